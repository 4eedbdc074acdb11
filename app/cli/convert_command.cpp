#include "app/cli/common_options.h"
#include "model/key_carrying.h"
#include "model/preset.h"

namespace lw::cli {
namespace {

void runConvert(const Arguments& arguments)
{
    const DocumentContent given = givenDocument(arguments, arguments.text("FILE"));
    const CarriedDocument converted = withEditedDesign(given, withoutPreset(given.design));
    if (converted.document.design == given.design)
        note(translate("cli", "This is a free section already."));
    for (const std::string& key : converted.strandedKeys)
        warn(translate(
                 "cli",
                 "The target or a study uses %1, which is not one number of the free section. Give it another key.")
                 .arg(key));
    printDocument(arguments, converted.document);
}

} // namespace

Command convertCommand()
{
    return {"convert", translate("cli", "Turn a line into a free section, with its dimensions as variables"),
            "linewright-cli convert line.json -o section.json",
            joined({designOptions(), {outputOption(translate("cli", "Write the design to a file"))}}), runConvert};
}

} // namespace lw::cli
