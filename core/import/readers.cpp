#include "import/readers.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/text_scan.h"

namespace lw {
namespace {

[[noreturn]] void refuseForeign()
{
    throw InputError("", translate("core", "This is not a stack-up in a known format: a KiCad board, an Altium "
                                           ".stackup or .stackupx, IPC-2581 or ITF."));
}

bool looksLikeItf(std::string_view text)
{
    LineScanner lines(text, {});
    while (const std::optional<std::string_view> line = lines.next()) {
        const std::string start = lowerCase(trimmed(*line).substr(0, 200));
        const std::vector<std::string_view> words = wordsOf(start);
        if (start.starts_with("technology") && trimmed(std::string_view(start).substr(10)).starts_with('='))
            return true;
        const bool opensBlock = words.size() == 2 || (words.size() >= 2 && start.find('{') != std::string::npos);
        if (opensBlock && (words.front() == "dielectric" || words.front() == "conductor"))
            return true;
    }
    return false;
}

StatedStack readXmlStack(FilePieces& file)
{
    const XmlElement root = parseXml(file, {.roots = {"IPC-2581", "StackupDocument"},
                                            .skipped = {"Content", "Bom", "Step", "Avl"},
                                            .lastNeeded = "Stackup"});
    if (root.name == "IPC-2581")
        return readIpc2581(root);
    if (root.name == "StackupDocument")
        return readAltiumXml(root);
    refuseForeign();
}

} // namespace

StatedStack readStatedStack(FilePieces& file)
{
    std::string_view head = file.head();
    if (head.starts_with("\xEF\xBB\xBF"))
        head.remove_prefix(3);
    head = trimmed(head);
    if (head.empty())
        throw InputError("", translate("core", "The file is empty."));
    if (head.starts_with('<') || head.starts_with("\xFF\xFE<"))
        return readXmlStack(file);

    std::string_view code = head;
    while (code.starts_with('#'))
        code = trimmed(code.substr(std::min(code.find('\n'), code.size())));
    if (code.starts_with('(') && trimmed(code.substr(1)).starts_with("kicad_pcb"))
        return readKicadBoard(file);
    if (head.find("STACKUPVERSION=") != std::string_view::npos || head.find("|LAYER_V8_") != std::string_view::npos)
        return readAltiumStackup(file.whole());
    if (looksLikeItf(head))
        return readItf(file.whole());
    refuseForeign();
}

} // namespace lw
