#include "app/cli/common_options.h"
#include "app/cli/net_options.h"
#include "app/cli/picture_options.h"
#include "base/range_checks.h"
#include "circuit/sampling.h"
#include "exports/circuit_tables.h"
#include "solve/method_choice.h"
#include "widgets/common/format.h"
#include "widgets/plots/crosstalk_figures.h"

namespace lw::cli {
namespace {

CrosstalkSetup givenCrosstalk(const Arguments& arguments, const DocumentContent& document)
{
    const Design& design = document.design;
    CrosstalkSetup setup = {.length = givenLength(arguments), .termination = givenReference(arguments)};
    validateTerminals(setup.length, setup.termination);
    setup.riseTime = givenPositive(arguments, "--rise-time", Quantity::Time).value_or(setup.riseTime);
    validateRiseTime(setup.riseTime, "--rise-time");
    CircuitSetup saved = document.studies.circuit.value_or(CircuitSetup());
    if (arguments.has("--nets"))
        saved.aggressor.clear();
    setup.aggressor = arguments.has("--drive") ? parseChannel(design, arguments.text("--drive"), "--drive")
                                               : chosenAggressor(design, saved);
    setup.victims =
        victimsOf(setup.aggressor, design.nets().size(),
                  arguments.has("--single-ended") ? std::vector<NetPair>() : givenPairs(arguments, document));
    if (setup.victims.empty())
        throw InputError({}, translate("core", "Crosstalk needs a net that is not driven."));
    return setup;
}

std::vector<double> crosstalkFrequencies(const Arguments& arguments, const Design& design, double length,
                                         const SolveOptions& options)
{
    std::optional<double> step = givenStep(arguments);
    if (!step)
        return givenFrequencies(arguments, design);
    const double top = design.frequencies.stop;
    if (*step == 0)
        step = stepForDelay(length * longestDelay(solveAndWarn(design, {top}, options).points.front()), top);
    return evenFrequencies(*step, top, "--step");
}

void runCrosstalk(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    const DocumentContent document = givenDocument(arguments, arguments.text("FILE"));
    const Design& design = document.design;
    const CrosstalkSetup setup = givenCrosstalk(arguments, document);
    const bool picture = outputIsPicture(arguments);
    const auto print = [&](const auto& crosstalk) {
        if (!picture)
            return printTable(arguments, crosstalkTable(crosstalk));
        writePicture(arguments, [&] {
            const bool mils = document.view.lengthUnit == LengthUnit::Mil;
            const DisplayUnits units = {.length = mils ? LengthUnit::Mil : LengthUnit::Millimetre};
            std::vector<Figure> figures;
            for (const LineEnd end : {LineEnd::Near, LineEnd::Far}) {
                figures.push_back(crosstalkFigure(crosstalk, end, {setup, units}));
                figures.back().caption +=
                    u'\n' + toQString(translate("cli", "Method: %1.").arg(describeMethod(design, options)));
                figures.back().subjects = {
                    {shortName(arguments.text("FILE")), std::make_shared<const Design>(design), units}};
            }
            return figureGridArtwork(figures);
        });
    };

    if (arguments.has("--rise-time")) {
        for (const char* option : {"--at", "--step"}) {
            if (arguments.has(option))
                throw InputError(option, translate("cli", "With --rise-time, the edge sets the frequencies."));
        }
        Solver solver;
        const CrosstalkWaveforms waves =
            crosstalkWaveforms(solver.matricesAt(design, edgeFrequencies(setup.riseTime), options), setup);
        warn(waves.warnings);
        print(waves);
    } else if (picture && !arguments.has("--at") && !arguments.has("--step")) {
        const LineMatrices line =
            solveAndWarn(design, smoothingFrequencies(design.frequencies.start, design.frequencies.stop), options);
        print(crosstalkSpectrum(SmoothLine(line).at(rippleFrequencies(line, setup.length)), setup));
    } else {
        const std::vector<double> frequencies = crosstalkFrequencies(arguments, design, setup.length, options);
        print(crosstalkSpectrum(solveAndWarn(design, frequencies, options), setup));
    }
}

} // namespace

Command crosstalkCommand()
{
    const std::vector<Option> own = {
        {"--drive", "NET|P,N", translate("cli", "The aggressor: one net, or a pair")},
        pairOption(translate("cli", "Two victims to take as a pair. Repeatable.")),
        {"--single-ended", "", translate("cli", "Take each victim alone, even if its name makes it one of a pair"),
         Takes::Nothing},
        {"--rise-time", "TIME", translate("cli", "Give volts against time, for a straight edge that takes this long")},
        frequenciesOption(),
        stepOption(),
        formatOption(),
        outputOption(translate("cli", "A table, or a picture if OUT ends in .png, .svg or .pdf")),
    };
    return {"crosstalk", translate("cli", "Print or plot near-end and far-end crosstalk, against frequency or time"),
            "linewright-cli crosstalk bus.json --length 50mm --drive clock --rise-time 100ps",
            joined({designOptions(), terminalOptions(), own, matrixMethodOptions()}), runCrosstalk};
}

} // namespace lw::cli
