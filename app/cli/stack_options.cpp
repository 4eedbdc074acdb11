#include "app/cli/stack_options.h"

#include "app/cli/common_options.h"
#include "formats/design_file.h"
#include "import/catalogue.h"
#include "import/stack_file.h"
#include "model/preset.h"
#include "stackups/assumptions.h"
#include "stackups/kicad_rules.h"
#include "stackups/stack.h"

#include <algorithm>
#include <filesystem>

namespace lw::cli {
namespace {

void noteAssumptions(const ImportedStack& stack)
{
    bool any = false;
    for (const AssumptionKind& kind : assumptionKinds()) {
        const std::vector<Assumption>& listed = stack.setup.origin.assumptions;
        const auto assumption = std::ranges::find(listed, kind.key, &Assumption::key);
        const std::string value = assumption == listed.end() ? "" : assumedText(stack.design, *assumption);
        if (value.empty())
            continue;
        note(translate("cli", "Assumed %1: %2.").arg(kind.key).arg(value));
        any = true;
    }
    if (any)
        note(translate("cli", "Change any of these with --assume KEY=VALUE."));
}

} // namespace

std::vector<Option> stackOptions()
{
    return {{"FILE", "",
             translate("cli", "A KiCad board, an Altium stack-up, an IPC-2581 or ITF file, a design, or a name that "
                              "the command stackups lists"),
             Takes::One, true},
            {"--assume", "KEY=VALUE",
             translate("cli", "Change what was assumed, as in mask_permittivity=3.8 or finish=none. Repeatable."),
             Takes::Many},
            {"--set", "KEY=VALUE", translate("cli", "Change one value, as in stack.1.thickness=0.2mm. Repeatable."),
             Takes::Many}};
}

ImportedStack givenStack(const Arguments& arguments)
{
    const std::string file = arguments.text("FILE");
    std::error_code ignored;
    const std::optional<CatalogueEntry> entry =
        std::filesystem::exists(file, ignored) ? std::nullopt : findInCatalogue(file);
    ImportedStack stack = entry ? openFromCatalogue(*entry) : importStack(file);
    const bool isLine = bool(stack.design.preset);
    if (isLine) { // The settings name the line's own keys.
        stack.design = applySettings(stack.design, arguments.all("--set"));
        validate(stack.design);
        stack.design = withoutPreset(stack.design);
    }
    if (!hasStack(stack.design))
        throw InputError(file, translate("cli", "The design has no stack with a metal layer."));

    for (const std::string& setting : arguments.all("--assume"))
        stack.design = withAssumptionSetting(stack.design, stack.setup.origin, setting);
    if (!isLine)
        stack.design = applySettings(stack.design, arguments.all("--set"));
    validate(stack.design);

    warn(stack.setup.origin.remarks);
    warn(stackWarnings(stack.design, stack.setup.origin));
    if (!stack.design.shapes.empty())
        warn(translate("cli", "Only the design's stack is used, and not its shapes."));
    noteAssumptions(stack);
    return stack;
}

void checkStackOutput(const Arguments& arguments)
{
    if (!arguments.has("--output"))
        return;
    const std::string output = arguments.text("--output");
    refuseProjectFile(output);
    if (std::error_code ignored; std::filesystem::equivalent(output, arguments.text("FILE"), ignored))
        throw InputError(output, translate("cli", "This is the file that is read. Choose another name."));
}

} // namespace lw::cli
