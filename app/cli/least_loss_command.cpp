#include "app/cli/common_options.h"
#include "exports/study_tables.h"
#include "formats/document_file.h"
#include "studies/least_loss.h"

namespace lw::cli {
namespace {

constexpr const char* boundsForm = "KEY=LOW:HIGH";

LeastLossSetup givenSearch(const Arguments& arguments, const DocumentContent& document)
{
    const std::optional<double> ohms = givenPositive(arguments, "--z0", Quantity::Impedance);
    const std::optional<double> frequency = givenFrequency(arguments);
    if (!arguments.has("--vary")) {
        const LeastLossSetup saved = needed(document.studies.leastLoss, "--vary");
        return {ohms.value_or(saved.ohms), frequency.value_or(saved.frequency), saved.bounds};
    }
    LeastLossSetup setup = {.ohms = !ohms && document.target ? document.target->ohms : needed(ohms, "--z0"),
                            .frequency = needed(frequency, "--at")};
    for (const std::string& text : arguments.all("--vary")) {
        const KeyedValues bounds = keyedValues(document.design, "--vary", text, boundsForm);
        setup.bounds.push_back({bounds.parameter.key, bounds.quantity(0), bounds.quantity(1)});
    }
    return setup;
}

void runLeastLoss(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    requireOneLine(document.design);
    const LeastLossResult result =
        findLeastLoss(document.design, givenSearch(arguments, document), options, progressDisplay());
    warn(result.warnings);
    if (arguments.has("--save")) {
        document.design = result.design;
        warn(writeDocument(arguments.text("--save"), document));
    }
    printTable(arguments, leastLossTable(result));
}

} // namespace

Command leastLossCommand()
{
    const std::vector<Option> own = {
        {"--z0", "OHMS", translate("cli", "The lossless impedance to hold. The default is the file's target.")},
        frequencyOption(translate("cli", "The frequency at which the loss is to be least")),
        {"--vary", boundsForm,
         translate("cli", "A value that may move. Repeatable. The default is the search saved in the file."),
         Takes::Many},
        {"--save", "DESIGN", translate("cli", "Write the design that was found to a file")},
    };
    return {
        "least-loss", translate("cli", "Find the design with the least loss at a fixed impedance"),
        "linewright-cli least-loss line.json --z0 50 --at 40GHz --vary line.width=10um:60um --vary line.gap=5um:90um",
        joined({designOptions(), own, methodOptions(), tableOptions()}), runLeastLoss};
}

} // namespace lw::cli
