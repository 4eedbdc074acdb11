#include "exports/line_export.h"

#include "base/error.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "base/units.h"
#include "circuit/channels.h"
#include "circuit/sampling.h"
#include "exports/export_notes.h"
#include "model/parameters.h"
#include "network/ports.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {

namespace {

/// Rising, and each once.
std::vector<double> exportFrequencies(Solver& solver, const Design& design, const LineExport& request,
                                      const SolveOptions& options, const std::stop_token& stop)
{
    if (request.step) {
        const double top = design.frequencies.stop;
        double step = *request.step;
        if (step == 0) {
            const LineMatrices line = solver.matricesAt(design, std::array{top}, options, stop);
            step = stepForDelay(request.length * longestDelay(line.points.front()), top);
        }
        return evenFrequencies(step, top, {});
    }
    std::vector<double> frequencies = request.frequencies.empty() ? design.frequencies.values() : request.frequencies;
    // A simulator finds its operating point from the table's first row.
    if (request.format == CircuitFormat::WElement)
        frequencies.push_back(0);
    std::ranges::sort(frequencies);
    frequencies.erase(std::unique(frequencies.begin(), frequencies.end()), frequencies.end());
    return frequencies;
}

void requireWritable(std::size_t frequencies, std::size_t nets)
{
    constexpr std::size_t mostValues = 10'000'000;
    if (const std::size_t most = mostValues / std::max<std::size_t>(4 * nets * nets, 1); frequencies > most) {
        throw InputError({}, translate("core", "A file of %1 nets can hold %2 frequencies, not %3. Take wider steps, "
                                               "or lower the band.")
                                 .arg(static_cast<double>(nets))
                                 .arg(static_cast<double>(most))
                                 .arg(static_cast<double>(frequencies)));
    }
}

/// Where the phase first turns by over a quarter of a cycle from one point to the next, while a wave still arrives.
std::optional<double> firstCoarseStep(const LineMatrices& line, double length)
{
    const double delay = line.points.size() > 1 ? length * longestDelay(line.points.back()) : 0;
    for (std::size_t index = 1; index < line.points.size(); ++index) {
        const MatrixPoint& point = line.points[index - 1];
        if ((line.points[index].frequency - point.frequency) * delay < 0.25)
            continue;
        const auto arrives = [&](const Eigenmode& mode) { return std::exp(-mode.attenuation() * length) > 0.01; };
        return std::ranges::any_of(modesOf(point), arrives) ? std::optional(point.frequency) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

std::string extensionOf(CircuitFormat format, std::size_t nets)
{
    if (format == CircuitFormat::Touchstone)
        return ".s" + std::to_string(2 * nets) + 'p';
    return format == CircuitFormat::Spice ? ".cir" : ".sp";
}

ExportedLine exportLine(Solver& solver, const Design& design, const LineExport& request, const SolveOptions& options,
                        const std::stop_token& stop)
{
    validateTerminals(request.length, request.reference);
    validate(design);
    if (request.format == CircuitFormat::Spice) {
        SpiceExport circuit = spiceSubcircuit(solver, design, request.length, request.reference, options, stop);
        return {std::move(circuit.text),
                translate("core", "Up to %1, the circuit's S-parameters are within %2 of the line's.")
                    .arg(displayQuantity(design.frequencies.stop, Quantity::Frequency))
                    .arg(formatNumber(std::max(circuit.transmissionError, circuit.reflectionError), 2)),
                std::move(circuit.warnings)};
    }

    const std::vector<double> frequencies = exportFrequencies(solver, design, request, options, stop);
    requireWritable(frequencies.size(), design.nets().size());
    const LineMatrices line = solver.matricesAt(design, frequencies, options, stop);
    ExportedLine file = {.warnings = exportCautions(line), .notes = line.notes};
    const std::string top = displayQuantity(frequencies.back(), Quantity::Frequency);
    file.summary = request.step ? translate("core", "The frequencies go from DC to %1 in steps of %2.")
                                      .arg(top)
                                      .arg(displayQuantity(frequencies.at(1), Quantity::Frequency))
                                : translate("core", "The frequencies go up to %1.").arg(top);
    // A quasi-static line is always passive, but a full-wave mode's R or G can be negative.
    if (const std::optional<double> active =
            design.correction == Correction::FullWave
                ? firstActiveFrequency(lineNetwork(line.points, request.length, request.reference))
                : std::nullopt) {
        file.warnings.push_back(translate("core", "At %1 this length of line is not passive, so a transient simulation "
                                                  "may grow without bound. Lower the band, or export a SPICE circuit.")
                                    .arg(displayQuantity(*active, Quantity::Frequency, 3)));
    }
    if (request.format == CircuitFormat::WElement) {
        file.text = wElement(line, request.length);
        return file;
    }
    file.text = matricesTouchstone(line, request.length, request.reference, request.mixedPairs);
    // Whoever lists the frequencies wants those points, rather than a curve through them.
    const std::optional<double> coarse =
        request.frequencies.empty() ? firstCoarseStep(line, request.length) : std::nullopt;
    if (coarse) {
        file.warnings.push_back(
            translate("core", "From %1 up, the frequencies are too far apart for a simulator to interpolate a line "
                              "this long. Even steps of %2 would do.")
                .arg(displayQuantity(*coarse, Quantity::Frequency, 3))
                .arg(
                    displayQuantity(stepForDelay(request.length * longestDelay(line.points.back()), frequencies.back()),
                                    Quantity::Frequency)));
    }
    return file;
}

} // namespace lw
