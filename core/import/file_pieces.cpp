#include "import/file_pieces.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/files.h"

namespace lw {
namespace {

constexpr std::size_t pieceBytes = std::size_t{1} << 20U;
constexpr std::size_t largestBoardBytes = std::size_t{2000} << 20U;

} // namespace

FilePieces FilePieces::open(const std::filesystem::path& path)
{
    FilePieces pieces;
    std::error_code ignored;
    if (!std::filesystem::is_directory(path, ignored))
        pieces.m_file.open(path, std::ios::binary);
    if (!pieces.m_file.is_open()) {
        try {
            return of(readText(path, largestWhole)); // It has the words for each cause.
        } catch (const InputError& error) {
            throw InputError("", error.reason());
        }
    }
    while (pieces.m_file.good() && pieces.m_piece.size() <= largestWhole)
        pieces.read(pieceBytes);
    return pieces.m_piece.size() <= largestWhole ? of(pieces.m_piece) : std::move(pieces);
}

FilePieces FilePieces::of(std::string_view bytes)
{
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError("", translate("core", "This is a binary document, perhaps an Altium board. Save its stack-up "
                                               "from the Layer Stack Manager, and open that."));
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\x1F\x8B"))
        throw InputError("", translate("core", "This is a compressed archive. Unpack it first."));
    if (bytes.ends_with('\0') && bytes.find('\0') == bytes.size() - 1) // As Altium ends its lists.
        bytes.remove_suffix(1);
    FilePieces pieces;
    pieces.m_piece = decodeText(bytes, {});
    // Text that has been through a web page or a word processor has no-break spaces.
    std::string& text = pieces.m_piece;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool noBreak = text[i] == '\xC2' && text[i + 1] == '\xA0';
        i += noBreak ? 1 : 0;
        text[kept++] = noBreak ? ' ' : text[i];
    }
    text.resize(kept);
    return pieces;
}

std::string_view FilePieces::whole() const
{
    if (!isWhole())
        refuseFileSize({}, largestWhole);
    return m_piece;
}

std::string_view FilePieces::next()
{
    if (m_started) {
        m_piece.clear();
        if (!isWhole())
            read(pieceBytes);
    }
    m_started = true;
    return m_piece;
}

void FilePieces::read(std::size_t count)
{
    const std::size_t before = m_piece.size();
    m_piece.resize(before + count);
    m_file.read(m_piece.data() + before, static_cast<std::streamsize>(count));
    if (m_file.bad())
        throw InputError("", translate("core", "The file cannot be read to its end."));
    m_piece.resize(before + static_cast<std::size_t>(m_file.gcount()));
    m_bytesRead += m_piece.size() - before;
    if (m_bytesRead > largestBoardBytes)
        refuseFileSize({}, largestBoardBytes);
}

} // namespace lw
