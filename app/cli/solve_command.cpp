#include "app/cli/common_options.h"
#include "exports/table.h"
#include "model/parameters.h"
#include "solve/solver.h"

#include <algorithm>

namespace lw::cli {
namespace {

void noteWideMetal(const Design& design)
{
    for (const Parameter& each : parameters(design)) {
        if (each.named && each.whenAbsent == WhenAbsent::Wide && valueOf(design, each.key) == 0)
            note(translate("cli", "%1 is wide, and is taken as %2. R and L near DC depend on it.")
                     .arg(each.key)
                     .arg(displayQuantity(valueInUse(design, each.key), each.quantity, 3)));
    }
}

InputError singleLineRefusal(const Design& design)
{
    return {"--pair", std::ranges::count(parameters(design), Property::Spacing, &Parameter::property) > 0
                          ? translate("cli", "This design is a single line. line.spacing makes a pair.")
                      : design.nets().size() > 1
                          ? translate("cli", "This design is a single line. --nets A,B makes a pair.")
                          : translate("cli", "This design is a single line.")};
}

void runSolve(const Arguments& arguments)
{
    const SolveOptions options = givenAccuracy(arguments, givenSolveOptions(arguments));
    const Design design = givenDesign(arguments);
    requireOneLine(design);
    const std::vector<double> frequencies = givenFrequencies(arguments, design);
    Solver solver;
    noteWideMetal(design);

    if (arguments.has("--pair")) {
        if (drivenModes(design).size() == 1)
            throw singleLineRefusal(design);
        const SolvedOutputs solved = solveFor(solver, design, pairOutputs(), frequencies, options);
        for (const Result& mode : solved.modes)
            warnAbout(mode);
        return printTable(arguments, outputTable(solved, pairOutputs()));
    }
    warnOfUnusedMode(arguments, design);
    const Result result = solver.solveAt(design, frequencies, options);
    warnAbout(result);
    printTable(arguments, resultTable(result));
}

} // namespace

Command solveCommand()
{
    const std::vector<Option> own = {
        frequenciesOption(),
        {"--pair", "",
         translate("cli", "Print a pair's odd, even, differential and common impedance, and its coupling"),
         Takes::Nothing},
        errorOption(),
        toleranceOption(),
    };
    return {"solve", translate("cli", "Print R, L, G, C, impedance and loss against frequency"),
            "linewright-cli solve line.json --at 1GHz,46.4GHz --set line.gap=21um",
            joined({designOptions(), own, methodOptions(), tableOptions()}), runSolve};
}

} // namespace lw::cli
