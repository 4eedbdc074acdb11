#include "import/stack_file.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "import/readers.h"

#include <algorithm>
#include <array>
#include <fstream>

namespace lw {
namespace {

/// A design starts with a brace or a comment. No stack-up's format starts with either.
bool startsDesign(char letter)
{
    return letter == '{' || letter == '/';
}

ImportedStack stackOfPieces(FilePieces file)
{
    if (const std::string_view head = trimmed(file.head()); head.empty() || !startsDesign(head.front()))
        return buildStack(readStatedStack(file));
    if (file.head().size() > limits::designFileBytes)
        refuseFileSize({}, limits::designFileBytes);
    const DocumentContent document = parseDocument(file.whole());
    return {.design = document.design, .setup = document.studies.table.value_or(ImpedanceTableSetup())};
}

} // namespace

std::span<const std::string_view> stackFileEndings()
{
    static constexpr std::array<std::string_view, 6> endings = {"kicad_pcb", "stackup", "stackupx",
                                                                "xml",       "cvg",     "itf"};
    return endings;
}

bool isStackFile(const std::filesystem::path& path)
{
    const std::string ending = lowerCase(path.extension().string());
    if (!ending.empty() && std::ranges::count(stackFileEndings(), ending.substr(1)) > 0)
        return true;
    std::error_code ignored;
    if (ending == ".json" || !std::filesystem::is_regular_file(path, ignored))
        return false;
    // The first character after any byte-order mark and white space.
    std::ifstream file(path, std::ios::binary);
    char letter = 0;
    for (int count = 0; count < 4096 && file.get(letter); ++count) {
        if (const auto byte = static_cast<unsigned char>(letter); byte > ' ' && byte < 0x80)
            return !startsDesign(letter);
    }
    return false;
}

ImportedStack importStack(const std::filesystem::path& path)
{
    try {
        ImportedStack imported = stackOfPieces(FilePieces::open(path));
        if (imported.setup.origin.source.empty())
            imported.setup.origin.source = path.filename().string();
        return imported;
    } catch (const InputError& error) {
        throw InputError(path.string(), error.what());
    }
}

ImportedStack parseStack(std::string_view bytes)
{
    return stackOfPieces(FilePieces::of(bytes));
}

} // namespace lw
