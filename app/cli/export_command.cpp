#include "app/cli/common_options.h"
#include "app/cli/net_options.h"
#include "base/range_checks.h"
#include "exports/line_export.h"

#include <algorithm>

namespace lw::cli {
namespace {

/// A circuit follows a band, so --at gives its ends.
Design withGivenBand(const Arguments& arguments, Design design)
{
    if (!arguments.has("--at"))
        return design;
    std::vector<double> frequencies = givenFrequencies(arguments, design);
    std::erase(frequencies, 0.0);
    if (frequencies.empty())
        throw InputError("--at", translate("cli", "A subcircuit needs a frequency above zero."));
    const auto [lowest, highest] = std::ranges::minmax(frequencies);
    design.frequencies = {.start = lowest < highest ? lowest : std::min(design.frequencies.start, highest / 10),
                          .stop = highest};
    return design;
}

CircuitFormat givenCircuitFormat(const Arguments& arguments, std::size_t nets)
{
    const std::string extension = outputEnding(arguments);
    for (const CircuitFormat format : {CircuitFormat::Touchstone, CircuitFormat::Spice, CircuitFormat::WElement}) {
        if (extension == extensionOf(format, nets))
            return format;
    }
    throw InputError("-o", translate("cli", "This line has %1 ports, so the name must end in %2, or in .cir for SPICE, "
                                            "or in .sp for a W element.")
                               .arg(static_cast<double>(2 * nets))
                               .arg(extensionOf(CircuitFormat::Touchstone, nets)));
}

std::vector<NetPair> givenMixedPairs(const Arguments& arguments, const DocumentContent& document, CircuitFormat format)
{
    if (!arguments.has("--mixed-mode") && !arguments.has("--pair"))
        return {};
    const std::string option = arguments.has("--pair") ? "--pair" : "--mixed-mode";
    if (format != CircuitFormat::Touchstone)
        throw InputError(option, translate("cli", "Only a Touchstone file has mixed-mode ports."));
    std::vector<NetPair> pairs = givenPairs(arguments, document);
    const std::size_t nets = document.design.nets().size();
    if (pairs.empty())
        throw InputError(option, nets > 1 ? translate("cli", "Name each pair, as in --pair a,b.")
                                          : translate("cli", "A pair needs two different nets."));
    return pairs;
}

void runExport(const Arguments& arguments)
{
    const SolveOptions options = givenSolveOptions(arguments);
    LineExport request = {
        .length = givenLength(arguments), .reference = givenReference(arguments), .step = givenStep(arguments)};
    // Only mixed mode needs more of the file than its design: the pairs that were chosen in the window.
    DocumentContent document = arguments.has("--mixed-mode") ? givenDocument(arguments, arguments.text("FILE"))
                                                             : DocumentContent{givenDesign(arguments)};
    Design& design = document.design;
    validateTerminals(request.length, request.reference);
    if (arguments.has("--mode"))
        warn(translate("cli", "--mode has no effect, because an export holds every mode of the line."));

    request.format = givenCircuitFormat(arguments, std::max<std::size_t>(design.nets().size(), 1));
    request.mixedPairs = givenMixedPairs(arguments, document, request.format);
    if (request.format == CircuitFormat::Spice) {
        if (request.step)
            throw InputError("--step", translate("cli", "A subcircuit follows the whole band, and has no steps."));
        design = withGivenBand(arguments, design);
    } else if (arguments.has("--at")) {
        request.frequencies = givenFrequencies(arguments, design);
    }

    Solver solver;
    const ExportedLine file = exportLine(solver, design, request, options);
    warn(file.warnings);
    printText(arguments, file.text);
    for (const std::string& text : file.notes)
        note(text);
    if (request.format == CircuitFormat::Spice || request.step == 0)
        note(file.summary);
}

} // namespace

Command exportCommand()
{
    const std::vector<Option> own = {
        frequenciesOption(),
        stepOption(),
        {"--mixed-mode", "", translate("cli", "Give each pair differential and common ports, in Touchstone 2"),
         Takes::Nothing},
        pairOption(translate("cli", "Two nets to give mixed-mode ports. Repeatable.")),
        outputOption(translate("cli", "OUT.s2p, OUT.s4p and so on for Touchstone, OUT.cir for SPICE, or OUT.sp for a W "
                                      "element"),
                     true),
    };
    return {"export", translate("cli", "Write a length of line as Touchstone, a SPICE subcircuit or a W element"),
            "linewright-cli export line.json --length 10mm -o line.s2p",
            joined({designOptions(), terminalOptions(), own, methodOptions()}), runExport};
}

} // namespace lw::cli
