#include "app/cli/common_options.h"
#include "exports/study_tables.h"
#include "solve/solver.h"
#include "studies/study_support.h"

#include <filesystem>

namespace lw::cli {
namespace {

void runCompare(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const std::vector<double> frequencies = {needed(givenFrequency(arguments), "--at")};
    std::vector<Pin> designs;
    for (const std::string& file : arguments.all("FILE")) {
        const DocumentContent document = givenDocument(arguments, file);
        requireOneLine(document.design);
        designs.push_back({std::filesystem::path(file).stem().string(), document.design});
        designs.insert(designs.end(), document.pins.begin(), document.pins.end());
    }
    Solver solver;
    std::vector<LinePoint> points;
    for (const Pin& each : designs) {
        if (lacksDrive(each.design))
            throw InputError(each.name, translate("cli", "This pinned section has several nets, and no drive."));
        const Result result = solver.solveAt(each.design, frequencies, options);
        for (const Caution& caution : result.cautions)
            warn(each.name + ": " + caution.reason);
        points.push_back(result.points.front());
    }
    printTable(arguments, comparisonTable(designs, points));
}

} // namespace

Command compareCommand()
{
    return {"compare", translate("cli", "Print several designs, and those pinned in them, side by side"),
            "linewright-cli compare cpw.json microstrip.json --at 46.4GHz",
            joined({designOptions(Takes::Many),
                    {frequencyOption(translate("cli", "The frequency of the results"))},
                    methodOptions(),
                    tableOptions()}),
            runCompare};
}

} // namespace lw::cli
