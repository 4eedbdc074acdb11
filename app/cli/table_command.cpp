#include "app/cli/common_options.h"
#include "app/cli/picture_options.h"
#include "app/cli/stack_options.h"
#include "base/names.h"
#include "formats/words.h"
#include "stackups/impedance_table.h"
#include "stackups/kicad_rules.h"
#include "stackups/stack.h"
#include "widgets/common/format.h"
#include "widgets/report/impedance_sheet.h"

#include <algorithm>

namespace lw::cli {
namespace {

/// By its name, by the user's name for it in KiCad, or by either whatever its case.
std::optional<std::string> metalLayerNamed(const ImportedStack& stack, std::string_view given)
{
    std::vector<std::pair<std::string, std::string>> names;
    for (const std::string& name : metalLayerNames(stack.design))
        names.emplace_back(name, name);
    names.insert(names.end(), stack.aliases.begin(), stack.aliases.end());
    for (const bool exactly : {true, false}) {
        for (const auto& [name, layer] : names) {
            if (exactly ? name == given : lowerCase(name) == lowerCase(trimmed(given)))
                return layer;
        }
    }
    return std::nullopt;
}

std::vector<std::string> givenPlanes(const Arguments& arguments, const ImportedStack& stack)
{
    const std::string layers = listOfNames(metalLayerNames(stack.design));
    if (!arguments.has("--planes")) {
        std::vector<std::string> planes = stack.setup.planes.empty() ? drawnPlanes(stack.design) : stack.setup.planes;
        if (planes.empty() && metalLayers(stack.design).size() > 1)
            throw InputError(
                "--planes",
                translate("cli", "The file marks no planes, so name them. The metal layers are %1.").arg(layers));
        if (!planes.empty())
            note(translate("cli", "The planes are those that the file marks: %1.").arg(listOfNames(planes)));
        return planes;
    }
    std::vector<std::string> planes;
    for (const std::string& list : arguments.all("--planes")) {
        // A name may hold a comma.
        for (const std::string& given : metalLayerNamed(stack, list) ? std::vector{list} : splitAt(list, ',')) {
            if (const std::optional<std::string> name = metalLayerNamed(stack, given))
                planes.push_back(*name);
            else if (lowerCase(list) != "none")
                throw InputError("--planes",
                                 translate("cli", "There is no metal layer \"%1\". The metal layers are %2.")
                                     .arg(excerpt(given))
                                     .arg(layers));
        }
    }
    return planes;
}

std::vector<TableTarget> givenTargets(const Arguments& arguments, const ImportedStack& stack)
{
    std::vector<TableTarget> targets;
    for (const std::string option : {"--z0", "--zdiff"}) {
        for (const std::string& list : arguments.all(option)) {
            for (const std::string& ohms : splitAt(list, ','))
                targets.push_back(
                    {.ohms = parseQuantity(ohms, Quantity::Impedance, option), .pair = option == "--zdiff"});
        }
    }
    if (targets.empty())
        targets = stack.setup.targets.empty() ? usualTargets(stack.design) : stack.setup.targets;

    const std::optional<double> spacing = givenPositive(arguments, "--spacing", Quantity::Length);
    if (spacing && std::ranges::none_of(targets, &TableTarget::pair))
        throw InputError("--spacing", translate("cli", "This is the gap of a pair, so it needs --zdiff."));
    for (TableTarget& target : targets) {
        if (target.pair)
            target.spacing = spacing.value_or(target.spacing);
        target.groundGap = givenPositive(arguments, "--ground-gap", Quantity::Length).value_or(target.groundGap);
    }
    return targets;
}

ImpedanceTableSetup givenTableSetup(const Arguments& arguments, const ImportedStack& stack)
{
    ImpedanceTableSetup setup = stack.setup;
    setup.planes = givenPlanes(arguments, stack);
    setup.targets = givenTargets(arguments, stack);
    setup.frequency = givenFrequency(arguments).value_or(setup.frequency);
    FabLimits& fab = setup.fab;
    if (fab == FabLimits())
        fab = usualTolerances(stack.design);
    const auto take = [&](const std::string& option, Quantity quantity, double& value) {
        const std::string text = arguments.text(option);
        value = text == "0" || text == "none" ? 0 : givenQuantity(arguments, option, quantity).value_or(value);
        if (value < 0)
            throw InputError(option, translate("cli", "This must not be negative."));
    };
    take("--min-width", Quantity::Length, fab.smallestWidth);
    take("--min-gap", Quantity::Length, fab.smallestGap);
    take("--grid", Quantity::Length, fab.grid);
    take("--width-tolerance", Quantity::Length, fab.widthTolerance);
    take("--height-tolerance", Quantity::Fraction, fab.heightTolerance);
    take("--metal-tolerance", Quantity::Fraction, fab.metalTolerance);
    take("--permittivity-tolerance", Quantity::Fraction, fab.permittivityTolerance);
    return setup;
}

/// Throws SolveError if no row can be met.
void warnAboutRows(const ImpedanceTable& table)
{
    for (const ImpedanceRow& row : table.rows) {
        for (const std::string& text : row.line ? row.line->cautions : std::vector{row.problem})
            warn(row.layer + ", " + targetLabel(row.target) + ": " + text);
    }
    if (std::ranges::none_of(table.rows, [](const ImpedanceRow& row) { return row.line.has_value(); }))
        throw SolveError(translate("cli", "No target can be met on any layer."));
    const FabLimits& fab = table.setup.fab;
    note(translate("cli",
                   "The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and "
                   "permittivity ±%4.")
             .arg(displayQuantity(fab.widthTolerance, Quantity::Length))
             .arg(displayQuantity(fab.heightTolerance, Quantity::Fraction))
             .arg(displayQuantity(fab.metalTolerance, Quantity::Fraction))
             .arg(displayQuantity(fab.permittivityTolerance, Quantity::Fraction)));
}

void runTable(const Arguments& arguments)
{
    checkStackOutput(arguments);
    DisplayUnits units = givenUnits(arguments);
    const ImportedStack stack = givenStack(arguments);
    const ImpedanceTable table = impedanceTable(stack.design, givenTableSetup(arguments, stack), progressDisplay());
    warnAboutRows(table);

    if (outputEnding(arguments) == ".kicad_dru") {
        printText(arguments, formatKicadRules(table));
        note(translate("cli", "The rules apply to the net classes %1.")
                 .arg(listOfNames(kicadNetClasses(table.setup.targets))));
    } else if (outputIsPicture(arguments)) {
        units.technology = isChip(table.stack) ? Technology::Wafer : Technology::Board;
        if (units.technology == Technology::Board && !arguments.has("--length-unit"))
            units.length = LengthUnit::Millimetre;
        const QString title =
            arguments.has("--title") ? toQString(arguments.text("--title")) : shortName(arguments.text("FILE"));
        writePicture(arguments, [&] { return impedanceSheet(table, title, units); });
    } else {
        printTable(arguments, impedanceColumns(table));
    }
}

} // namespace

Command tableCommand()
{
    const std::vector<Option> own = {
        {"--planes", "LAYER,...",
         translate("cli", "The layers that are planes, or none. The default is those that the file marks."),
         Takes::Many},
        {"--z0", "OHMS,...",
         translate("cli", "Single lines. With no target, it takes the file's, or 50 and pairs of 90 and 100."),
         Takes::Many},
        {"--zdiff", "OHMS,...", translate("cli", "Pairs, by their differential impedance"), Takes::Many},
        {"--spacing", "LENGTH", translate("cli", "The gap of each pair. Without it, the gap is chosen.")},
        {"--ground-gap", "LENGTH", translate("cli", "Put a ground on each side of every line, this far away")},
        {"--min-width", "LENGTH", translate("cli", "The smallest width that the fab allows")},
        {"--min-gap", "LENGTH", translate("cli", "The smallest gap that the fab allows")},
        {"--grid", "LENGTH", translate("cli", "Round each width, and each chosen gap, to a multiple of this")},
        {"--width-tolerance", "LENGTH", translate("cli", "For the spread: plus or minus, in each width")},
        {"--height-tolerance", "PERCENT", translate("cli", "The same in the thickness of the dielectrics, as in 10%")},
        {"--metal-tolerance", "PERCENT", translate("cli", "The same in the thickness of the traces")},
        {"--permittivity-tolerance", "PERCENT", translate("cli", "The same in the permittivities")},
        frequencyOption(
            translate("cli", "The frequency of the delay and the loss. The default is 1 GHz, or 10 GHz on a chip.")),
        {"--title", "TEXT", translate("cli", "The heading of a page")},
        {"--length-unit", "um|mm|mil", translate("cli", "The unit of a page. The default is mm, or um for a chip.")},
        {"--loss-unit", "dB/cm|dB/m|dB/in|Np/m",
         translate("cli", "The unit of loss on a page, whose length the delay follows")},
        formatOption(),
        outputOption(translate(
            "cli", "A table (.csv, .json), a page for the fab (.pdf, .svg, .png) or KiCad's rules (.kicad_dru)")),
    };
    return {"table", translate("cli", "Find the width and gap for each impedance on every layer of a stack-up"),
            "linewright-cli table board.kicad_pcb --planes In1.Cu,In2.Cu --z0 50 --zdiff 90,100 --spacing 0.15mm",
            joined({stackOptions(), own}), runTable};
}

} // namespace lw::cli
