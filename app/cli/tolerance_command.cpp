#include "app/cli/common_options.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "formats/words.h"
#include "studies/outputs.h"
#include "studies/tolerance.h"

#include <array>
#include <limits>

namespace lw::cli {
namespace {

constexpr const char* toleranceForm = "KEY=AMOUNT";

Tolerance givenTolerance(const Design& design, const std::string& text)
{
    KeyedValues given = keyedValues(design, "--vary", text, toleranceForm);
    std::string& amount = given.values.front();
    if (const std::string_view sign = "±"; amount.starts_with(sign))
        amount.erase(0, sign.size());
    const bool relative = amount.find('%') != std::string::npos;
    return {given.parameter.key,
            relative ? parseQuantity(amount, Quantity::Fraction, given.parameter.key) : given.quantity(0), relative};
}

Interval givenWindow(const std::string& text)
{
    const std::vector<std::string> ends = splitAt(text, ':');
    if (ends.size() != 2)
        throw InputError("--window", translate("cli", "\"%1\" is not of the form %2.").arg(text).arg("LOW:HIGH"));
    return {parseQuantity(ends[0], Quantity::Impedance, "--window"),
            parseQuantity(ends[1], Quantity::Impedance, "--window")};
}

ToleranceSetup givenTolerances(const Arguments& arguments, const DocumentContent& document, const SolveOptions& options)
{
    const bool saved = !arguments.has("--vary");
    ToleranceSetup setup = saved ? needed(document.studies.tolerances, "--vary") : ToleranceSetup();
    for (const std::string& text : arguments.all("--vary"))
        setup.tolerances.push_back(givenTolerance(document.design, text));
    if (!saved || arguments.has("--at"))
        setup.frequency = needed(givenFrequency(arguments), "--at");
    if (const auto samples = givenQuantity(arguments, "--samples", Quantity::Number))
        setup.samples = wholeNumber(*samples, 2, limits::monteCarloSamples, "--samples");
    if (const auto seed = givenQuantity(arguments, "--seed", Quantity::Number))
        setup.seed = static_cast<std::uint32_t>(wholeNumber(*seed, 0, std::numeric_limits<int>::max(), "--seed"));
    if (const auto index = givenChoice(arguments, "--distribution", std::vector<std::string>{"normal", "uniform"}))
        setup.distribution = *index == 0 ? Distribution::Normal : Distribution::Uniform;

    Interval window = {setup.lowOhms, setup.highOhms};
    if (arguments.has("--window")) {
        window = givenWindow(arguments.text("--window"));
    } else if (!saved) {
        Solver solver;
        const double nominal = document.target
                                   ? document.target->ohms
                                   : solveOutput(solver, document.design, outputs::impedance, setup.frequency, options);
        window = {0.9 * nominal, 1.1 * nominal};
    }
    setup.lowOhms = window.low;
    setup.highOhms = window.high;
    return setup;
}

void runTolerance(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const std::size_t table =
        givenChoice(arguments, "--table", std::vector<std::string>{"sensitivity", "yield", "bands"}).value_or(0);
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    requireOneLine(document.design);
    const ToleranceResult result =
        analyseTolerances(document.design, givenTolerances(arguments, document, options), options, progressDisplay());
    warn(result.warnings);
    printTable(arguments, std::array{sensitivityTable, yieldTable, bandTable}.at(table)(result));
    note(translate("cli", "%1 of %2 samples lie between %3 and %4.")
             .arg(displayQuantity(result.yield, Quantity::Fraction))
             .arg(result.setup.samples)
             .arg(displayQuantity(result.setup.lowOhms, Quantity::Impedance))
             .arg(displayQuantity(result.setup.highOhms, Quantity::Impedance)));
    if (result.interpolated > 0)
        note(translate("cli", "%1 samples, all clear of the window's edges, were interpolated with an RMS error of %2.")
                 .arg(result.interpolated)
                 .arg(displayQuantity(result.interpolationError, Quantity::Impedance, 2)));
}

} // namespace

Command toleranceCommand()
{
    const std::vector<Option> own = {
        {"--vary", toleranceForm,
         translate("cli", "Plus or minus an amount or a percentage. Repeatable. The default is the file's tolerances."),
         Takes::Many},
        frequencyOption(translate("cli", "The frequency of the ranking and the yield")),
        {"--window", "LOW:HIGH",
         translate("cli",
                   "The impedances that pass. The default is ±10% of the file's target, or else of the design's own.")},
        {"--samples", "N",
         translate("cli", "The number of Monte Carlo samples. The default is %1.").arg(ToleranceSetup().samples)},
        {"--seed", "N", translate("cli", "The same seed gives the same samples")},
        {"--distribution", "normal|uniform",
         translate("cli", "With normal, the default, a tolerance is three standard deviations")},
        {"--table", "sensitivity|yield|bands", translate("cli", "What to print. The default is the first.")},
    };
    return {"tolerance", translate("cli", "Rank fabrication tolerances, and estimate the yield"),
            "linewright-cli tolerance line.json --at 10GHz --vary line.width=1um --vary substrate.permittivity=2% "
            "--window 48:52",
            joined({designOptions(), own, methodOptions(), tableOptions()}), runTolerance};
}

} // namespace lw::cli
