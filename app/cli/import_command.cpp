#include "app/cli/common_options.h"
#include "app/cli/stack_options.h"
#include "formats/design_file.h"
#include "import/catalogue.h"
#include "stackups/stack.h"

namespace lw::cli {
namespace {

void runImport(const Arguments& arguments)
{
    checkStackOutput(arguments);
    const ImportedStack stack = givenStack(arguments);
    if (arguments.has("--keep")) {
        keepStack(arguments.text("--keep"), stack.design, stack.setup);
        note(translate("cli", "Kept as %1.").arg(ownStackFile(arguments.text("--keep")).string()));
    }
    printText(arguments, formatDesign(bareStack(stack.design)));
}

void runStackups(const Arguments& arguments)
{
    Table table = {.columns = {"name", "title", "source"}};
    for (const CatalogueEntry& entry : stackCatalogue())
        table.rows.push_back({entry.name, entry.title, entry.source});
    printTable(arguments, table);
    note(translate("cli", "Your own stack-ups go in %1.").arg(ownStacksFolder().string()));
}

} // namespace

Command importCommand()
{
    return {"import", translate("cli", "Read a board's or a chip's stack-up, and print it as a free section"),
            "linewright-cli import board.kicad_pcb --assume mask_permittivity=3.8 -o stack.json",
            joined({stackOptions(),
                    {{"--keep", "NAME", translate("cli", "Also add it to your own stack-ups, under this name")},
                     outputOption(translate("cli", "Write to a file instead of standard output"))}}),
            runImport};
}

Command stackupsCommand()
{
    return {"stackups", translate("cli", "List the built-in stack-ups with their sources, and your own"),
            "linewright-cli stackups", tableOptions(), runStackups};
}

} // namespace lw::cli
