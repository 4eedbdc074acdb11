#include "import/xml_tree.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "import/stated_stack.h"

#include <expat.h>

#include <algorithm>
#include <exception>
#include <iterator>
#include <memory>

namespace lw {
namespace {

/// Of what is kept, and of any one tag or comment.
constexpr std::size_t mostXmlBytes = std::size_t{32} << 20U;

std::string_view withoutPrefix(std::string_view name)
{
    return name.substr(name.rfind(':') + 1);
}

[[noreturn]] void refuseXmlSize()
{
    throw InputError("", translate("core", "The stack-up's part of the file is larger than the limit of %1 MiB.")
                             .arg(static_cast<double>(mostXmlBytes >> 20U)));
}

/// Builds the tree from Expat's calls. Expat is a stream parser, so the layout of a board costs no memory.
class XmlTreeBuilder {
public:
    /// Decoded text is UTF-8, whatever its declaration says.
    XmlTreeBuilder(const XmlSelection& selection, bool decoded)
        : m_selection(selection), m_parser(XML_ParserCreate(decoded ? "UTF-8" : nullptr), XML_ParserFree)
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), guarded<&XmlTreeBuilder::open>, guarded<&XmlTreeBuilder::close>);
        XML_SetCharacterDataHandler(m_parser.get(), guarded<&XmlTreeBuilder::addText>);
        XML_SetStartDoctypeDeclHandler(m_parser.get(), guarded<&XmlTreeBuilder::checkDocumentType>);
    }

    /// An empty piece ends the document.
    void feed(std::string_view piece)
    {
        m_pendingBytes += piece.size();
        if (m_pendingBytes > mostXmlBytes)
            refuseXmlSize();
        const XML_Status status =
            XML_Parse(m_parser.get(), piece.data(), static_cast<int>(piece.size()), piece.empty() ? 1 : 0);
        if (m_failure)
            std::rethrow_exception(m_failure);
        if (status != XML_STATUS_ERROR || m_foreign)
            return;
        if (piece.empty())
            refuseTruncated();
        throw InputError(
            translate("core", "line %1").arg(std::to_string(XML_GetCurrentLineNumber(m_parser.get()))),
            translate("core", "The XML is damaged: %1.").arg(XML_ErrorString(XML_GetErrorCode(m_parser.get()))));
    }

    [[nodiscard]] bool isForeign() const { return m_foreign; }
    [[nodiscard]] bool hasAllNeeded() const { return m_allNeeded && !m_open.empty(); }
    [[nodiscard]] XmlElement& root() { return m_root; }

private:
    /// An exception must not pass through Expat, which is C.
    template <auto handler, typename... Arguments>
    static void guarded(void* data, Arguments... arguments)
    {
        auto& self = *static_cast<XmlTreeBuilder*>(data);
        self.m_pendingBytes = 0;
        try {
            if (!self.m_failure && !self.m_foreign)
                (self.*handler)(arguments...);
        } catch (...) {
            self.m_failure = std::current_exception();
        }
        if (self.m_failure || self.m_foreign)
            XML_StopParser(self.m_parser.get(), XML_FALSE);
    }

    void open(const char* fullName, const char** attributes)
    {
        if (std::ssize(m_open) + m_skipping >= limits::nesting)
            refuseDeepNesting();
        const std::string_view name = withoutPrefix(fullName);
        if (m_skipping > 0 || (!m_open.empty() && std::ranges::count(m_selection.skipped, name) > 0)) {
            ++m_skipping;
            m_allNeeded = m_sawLastNeeded;
            return;
        }
        m_foreign = m_open.empty() && std::ranges::count(m_selection.roots, name) == 0;
        XmlElement& element = m_open.empty() ? m_root : m_open.back()->children.emplace_back();
        element.name = name;
        charge(name.size());
        for (; *attributes != nullptr; attributes += 2) {
            const auto& [key, value] = *element.attributes.emplace(withoutPrefix(attributes[0]), attributes[1]).first;
            charge(key.size() + value.size());
        }
        m_open.push_back(&element);
    }

    void close(const char* /*name*/)
    {
        if (m_skipping > 0) {
            --m_skipping;
            return;
        }
        m_sawLastNeeded = m_sawLastNeeded || m_open.back()->name == m_selection.lastNeeded;
        m_open.pop_back();
    }

    void addText(const char* text, int length)
    {
        if (m_skipping > 0 || m_open.empty() || !m_open.back()->children.empty())
            return;
        m_open.back()->text.append(text, static_cast<std::size_t>(length));
        charge(static_cast<std::size_t>(length), 0);
    }

    // NOLINTNEXTLINE(readability-convert-member-functions-to-static): guarded() calls members
    void checkDocumentType(const char* /*name*/, const char* systemId, const char* /*publicId*/, int hasSubset)
    {
        if (systemId != nullptr || hasSubset != 0)
            throw InputError("", translate("core", "The XML has a document type that may declare entities. A "
                                                   "stack-up needs none, and they are never loaded."));
    }

    void charge(std::size_t bytes, std::size_t overhead = sizeof(XmlElement))
    {
        m_keptBytes += bytes + overhead;
        if (m_keptBytes > mostXmlBytes)
            refuseXmlSize();
    }

    const XmlSelection& m_selection;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser;
    XmlElement m_root;
    std::vector<XmlElement*> m_open;
    int m_skipping = 0;
    std::size_t m_keptBytes = 0;
    std::size_t m_pendingBytes = 0; ///< Fed since Expat last called.
    bool m_foreign = false;
    bool m_sawLastNeeded = false;
    bool m_allNeeded = false;
    std::exception_ptr m_failure;
};

void requireClosingTag(FilePieces& file, std::string_view piece, const std::string& root)
{
    constexpr std::size_t kept = 4096;
    std::string tail;
    for (; !piece.empty(); piece = file.next()) {
        tail += piece.substr(piece.size() - std::min(piece.size(), kept));
        tail.erase(0, tail.size() - std::min(tail.size(), kept));
    }
    std::erase(tail, '\0'); // Of UTF-16.
    const std::size_t start = tail.rfind("</");
    if (start == std::string::npos || tail.find(root + '>', start) == std::string::npos)
        refuseTruncated();
}

} // namespace

std::string XmlElement::attribute(std::string_view key) const
{
    const auto found = attributes.find(key);
    return found == attributes.end() ? std::string() : found->second;
}

std::vector<const XmlElement*> XmlElement::find(std::string_view wanted) const
{
    std::vector<const XmlElement*> found;
    std::vector<const XmlElement*> waiting = {this};
    while (!waiting.empty()) {
        const XmlElement* element = waiting.back();
        waiting.pop_back();
        if (element != this && element->name == wanted) {
            found.push_back(element);
            continue;
        }
        std::transform(element->children.rbegin(), element->children.rend(), std::back_inserter(waiting),
                       [](const XmlElement& child) { return &child; });
    }
    return found;
}

XmlElement parseXml(FilePieces& file, const XmlSelection& selection)
{
    XmlTreeBuilder builder(selection, file.isWhole());
    std::string_view piece = file.next();
    // XML allows nothing before its declaration, but editors leave blank lines there.
    piece.remove_prefix(std::min(piece.find_first_not_of(" \t\r\n"), piece.size()));
    for (;; piece = file.next()) {
        builder.feed(piece);
        if (piece.empty() || builder.isForeign())
            break;
        if (builder.hasAllNeeded()) {
            requireClosingTag(file, piece, builder.root().name);
            break;
        }
    }
    return std::move(builder.root());
}

} // namespace lw
