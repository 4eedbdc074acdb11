#include "app/cli/common_options.h"
#include "exports/circuit_tables.h"
#include "solve/solver.h"

#include <algorithm>

namespace lw::cli {
namespace {

void runLosses(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const Design design = givenDesign(arguments);
    requireOneLine(design);
    const std::vector<double> frequencies = givenFrequencies(arguments, design);
    if (std::ranges::count(frequencies, 0.0) > 0)
        throw InputError("--at", translate("cli", "No wave travels at 0 Hz, so there is no loss to divide."));
    warnOfUnusedMode(arguments, design);

    Solver solver;
    warnAbout(solver.solveAt(design, frequencies, options));
    std::vector<LossBudget> budgets;
    budgets.reserve(frequencies.size());
    for (const double frequency : frequencies)
        budgets.push_back(solver.lossBudget(design, frequency, options));
    printTable(arguments, lossTable(budgets));
}

} // namespace

Command lossesCommand()
{
    Option frequencies = frequenciesOption();
    frequencies.required = true;
    return {"losses", translate("cli", "Print the loss in each conductor and dielectric, and where the energy is"),
            "linewright-cli losses bus.json --at 10GHz --nets d1,d2",
            joined({designOptions(), {frequencies, modeOption()}, tableOptions()}), runLosses};
}

} // namespace lw::cli
