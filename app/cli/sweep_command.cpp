#include "app/cli/common_options.h"
#include "base/input_limits.h"
#include "exports/sweep_table.h"
#include "formats/words.h"
#include "studies/sweep.h"

namespace lw::cli {
namespace {

constexpr const char* sweepForm = "KEY=FROM:TO:STEPS";

SweepSetup givenSweep(const Arguments& arguments, const DocumentContent& document)
{
    SweepSetup setup;
    if (arguments.has("--vary")) {
        const KeyedValues range = keyedValues(document.design, "--vary", arguments.text("--vary"), sweepForm);
        setup.key = range.parameter.key;
        setup.from = range.quantity(0);
        setup.to = range.quantity(1);
        const std::string field = translate("cli", "--vary steps");
        setup.steps =
            wholeNumber(parseQuantity(range.values[2], Quantity::Number, field), 1, limits::sweepSteps, field);
        setup.frequency = needed(givenFrequency(arguments), "--at");
    } else {
        setup = needed(document.studies.sweep, "--vary");
        setup.frequency = givenFrequency(arguments).value_or(setup.frequency);
    }
    std::optional<double> ohms = givenPositive(arguments, "--hold-z0", Quantity::Impedance);
    if (!ohms && arguments.has("--by") && document.target)
        ohms = document.target->ohms;
    if (ohms.has_value() != arguments.has("--by"))
        throw InputError("", translate("cli", "--hold-z0 and --by go together. Give both."));
    if (ohms)
        setup.hold = ImpedanceHold{*ohms, arguments.text("--by")};
    return setup;
}

void runSweep(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    requireOneLine(document.design);
    const SweepResult result = sweep(document.design, givenSweep(arguments, document), options, progressDisplay());
    warn(result.warnings);
    if (result.interpolated > 0)
        note(translate("cli", "At %1 steps the full-wave correction is interpolated.").arg(result.interpolated));
    for (const SweepStep& step : result.steps) {
        if (!step.point)
            warn(step.problem);
    }
    printTable(arguments, sweepTable(result));
}

} // namespace

Command sweepCommand()
{
    const std::vector<Option> own = {
        {"--vary", sweepForm,
         translate("cli", "Even steps, ends included. The default is the sweep saved in the file.")},
        frequencyOption(translate("cli", "The frequency of the results")),
        {"--hold-z0", "OHMS", translate("cli", "Hold the lossless impedance at every step")},
        {"--by", "KEY", translate("cli", "The value that moves to hold it. Alone, it holds the file's target.")},
    };
    return {"sweep", translate("cli", "Step one value, with or without the impedance held"),
            "linewright-cli sweep line.json --vary line.groove_distance=20um:100um:9 --at 46.4GHz --hold-z0 50 --by "
            "line.gap",
            joined({designOptions(), own, methodOptions(), tableOptions()}), runSweep};
}

} // namespace lw::cli
