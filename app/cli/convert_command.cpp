#include "app/cli/common_options.h"
#include "formats/document_file.h"
#include "model/key_carrying.h"

namespace lw::cli {
namespace {

void runConvert(const Arguments& arguments)
{
    const DocumentContent given = givenDocument(arguments, arguments.text("FILE"));
    const CarriedDocument converted = convertDocument(given);
    if (given.design.free)
        note(translate("cli", "This is a free section already."));
    else if (given.design.dispersion)
        warn(translate(
            "cli",
            "The dispersion formulas are for the line types. Give a free section \"dispersion\": \"full-wave\"."));
    for (const std::string& key : converted.strandedKeys)
        warn(translate(
                 "cli",
                 "The target or a study uses %1, which is not one number of the free section. Give it another key.")
                 .arg(key));
    printText(arguments, formatDocument(converted.document));
}

} // namespace

Command convertCommand()
{
    return {"convert", translate("cli", "Turn a line into a free section, with its dimensions as variables"),
            "linewright-cli convert line.json -o section.json",
            joined({designOptions(), {outputOption(translate("cli", "Write the design to a file"))}}), runConvert};
}

} // namespace lw::cli
