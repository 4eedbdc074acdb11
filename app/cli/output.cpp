#include "app/cli/common_options.h"

#include "app/cli/terminal.h"
#include "base/names.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "studies/outputs.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <set>
#include <system_error>

namespace lw::cli {
namespace {

void printOnce(const std::string& line)
{
    static std::set<std::string> printed;
    if (printed.insert(line).second)
        writeTo(stderr, singleLine(line) + '\n');
}

} // namespace

std::string outputEnding(const Arguments& arguments)
{
    return lowerCase(std::filesystem::path(arguments.text("--output")).extension().string());
}

bool outputIsPicture(const Arguments& arguments)
{
    const std::string ending = outputEnding(arguments);
    return ending == ".png" || ending == ".svg" || ending == ".pdf";
}

void printText(const Arguments& arguments, std::string_view text)
{
    if (arguments.has("--output") && arguments.text("--output") != "-")
        return writeFile(arguments.text("--output"), text);
    if (!writeTo(stdout, text))
        throw InputError(
            "", translate("cli", "Standard output cannot be written: %1.").arg(std::generic_category().message(errno)));
}

void printDocument(const Arguments& arguments, const DocumentContent& document)
{
    std::vector<std::string> leftOut;
    const std::string text = formatDocument(document, &leftOut);
    warn(leftOut);
    printText(arguments, text);
}

void printTable(const Arguments& arguments, const Table& table)
{
    const auto format = givenChoice(arguments, "--format", std::vector<std::string>{"csv", "json"});
    const bool json = format ? *format == 1 : lowerCase(arguments.text("--output")).ends_with(".json");
    printText(arguments, json ? formatJson(table) : formatCsv(table));
}

void warn(const std::string& message)
{
    printOnce(translate("cli", "warning: %1").arg(message));
}

void warn(std::span<const std::string> messages)
{
    for (const std::string& message : messages)
        warn(message);
}

void note(const std::string& message)
{
    printOnce(translate("cli", "note: %1").arg(message));
}

void warnOfUnusedMode(const Arguments& arguments, const Design& design)
{
    if (arguments.has("--mode") && drivenModes(design).size() == 1)
        warn(translate("cli", "--mode has no effect, because this design is a single line."));
}

void warnAbout(const Result& result)
{
    for (const Caution& caution : result.cautions)
        warn(caution.reason);
    for (const std::string& text : result.notes)
        note(text);
}

TaskControl progressDisplay()
{
    if (!isTerminal(stderr))
        return {};
    // The cursor goes back to the start, so that whatever comes next overwrites the figure.
    return {.progress = [](double fraction) {
        writeTo(stderr, fraction < 1 ? std::to_string(static_cast<int>(100 * fraction)) + "%\r" : "    \r");
    }};
}

} // namespace lw::cli
