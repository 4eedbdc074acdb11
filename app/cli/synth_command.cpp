#include "app/cli/common_options.h"
#include "studies/synthesis_outcome.h"

namespace lw::cli {
namespace {

/// The file's target is met as the window meets it, at the saved cursor.
Goal givenGoal(const Arguments& arguments, const DocumentContent& document)
{
    const std::optional<double> frequency = givenFrequency(arguments);
    if (const auto ohms = givenPositive(arguments, "--z0", Quantity::Impedance))
        return impedanceGoal(*ohms, frequency);
    const DesignTarget saved = needed(document.target, "--z0");
    if (frequency)
        return impedanceGoal(saved.ohms, frequency);
    if (!saved.lossless)
        return {&outputs::impedance, saved.ohms, needed(document.view.cursorFrequency, "--at")};
    return {&outputs::losslessImpedance, saved.ohms, document.view.cursorFrequency};
}

std::string givenKey(const Arguments& arguments, const DocumentContent& document)
{
    if (arguments.has("--vary"))
        return arguments.text("--vary");
    const bool saved = document.target && !document.target->key.empty();
    return needed(saved ? std::optional(document.target->key) : std::nullopt, "--vary");
}

void runSynth(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    requireOneLine(document.design);
    const Goal goal = givenGoal(arguments, document);
    const Parameter varied = parameter(document.design, givenKey(arguments, document));

    Solver solver;
    const Synthesis found = synthesize(solver, document.design, varied.key, goal, options);
    warn(synthesisCautions(solver, document.design, varied.key, found.design, goal, options));
    printDocument(arguments, withSynthesis(document, found.design, goal.value));
    note(translate("cli", "%1 = %2 gives %3.")
             .arg(varied.key)
             .arg(displayQuantity(found.value, varied.quantity, 5))
             .arg(displayOutput(*goal.output, found.reached, 5)));
}

} // namespace

Command synthCommand()
{
    const std::vector<Option> own = {
        {"--z0", "OHMS",
         translate("cli",
                   "The impedance to meet: for a pair, the differential one. The default is the file's target.")},
        {"--vary", "KEY", translate("cli", "The value to solve for. The default is that of the file's target.")},
        frequencyOption(translate("cli", "Meet Re Z0 at this frequency, instead of the lossless impedance")),
    };
    return {
        "synth", translate("cli", "Solve one dimension for an impedance, and print the design"),
        "linewright-cli synth line.json --z0 50 --vary line.gap -o solved.json",
        joined({designOptions(), own, methodOptions(), {outputOption(translate("cli", "Write the design to a file"))}}),
        runSynth};
}

} // namespace lw::cli
