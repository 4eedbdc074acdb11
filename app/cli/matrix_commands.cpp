#include "app/cli/common_options.h"
#include "app/cli/net_options.h"
#include "exports/circuit_tables.h"

#include <numeric>

namespace lw::cli {
namespace {

LineMatrices givenMatrices(const Arguments& arguments, const Design& design)
{
    const SolveOptions options = givenAccuracy(arguments, givenSolveOptions(arguments));
    return solveAndWarn(design, givenFrequencies(arguments, design), options);
}

void runMatrices(const Arguments& arguments)
{
    printTable(arguments, matricesTable(givenMatrices(arguments, givenDesign(arguments))));
}

void runModes(const Arguments& arguments)
{
    printTable(arguments, modesTable(givenMatrices(arguments, givenDesign(arguments))));
}

void runImpedances(const Arguments& arguments)
{
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    const Design& design = document.design;
    const std::vector<std::string> names = design.nets();
    std::vector<std::size_t> nets;
    for (const std::string& name : arguments.all("--net"))
        nets.push_back(netIndex(names, name, "--net"));
    std::vector<NetPair> pairs;
    if (arguments.has("--pair") || nets.empty())
        pairs = givenPairs(arguments, document);
    if (!arguments.has("--pair") && nets.empty()) {
        nets.resize(names.size());
        std::iota(nets.begin(), nets.end(), 0);
    }
    printTable(arguments, impedancesTable(givenMatrices(arguments, design), nets, pairs));
}

std::vector<Option> matrixOptions(const std::vector<Option>& own)
{
    return joined(
        {designOptions(), {frequenciesOption()}, own, {toleranceOption()}, matrixMethodOptions(), tableOptions()});
}

} // namespace

Command matricesCommand()
{
    return {"matrices", translate("cli", "Print the R, L, G and C matrices of every net"),
            "linewright-cli matrices bus.json --at 1GHz,10GHz", matrixOptions({errorOption()}), runMatrices};
}

Command modesCommand()
{
    return {"modes", translate("cli", "Print the speed, loss and pattern of each mode"),
            "linewright-cli modes bus.json --at 10GHz", matrixOptions({}), runModes};
}

Command impedancesCommand()
{
    return {"impedances", translate("cli", "Print single-ended and differential impedances, and mode conversion"),
            "linewright-cli impedances bus.json --at 10GHz --net clock --pair d1,d2",
            matrixOptions({{"--net", "NET", translate("cli", "A net to take alone. Repeatable."), Takes::Many},
                           pairOption(translate("cli", "Two nets to take as a pair. Repeatable."))}),
            runImpedances};
}

} // namespace lw::cli
