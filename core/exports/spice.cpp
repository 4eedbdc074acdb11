#include "exports/spice.h"

#include "base/range_checks.h"
#include "base/text.h"
#include "base/units.h"
#include "circuit/ladder.h"
#include "circuit/sampling.h"
#include "exports/export_notes.h"
#include "exports/ladder_netlist.h"
#include "exports/line_export.h"
#include "model/parameters.h"

#include <algorithm>

namespace lw {

namespace {

std::optional<std::string> accuracyWarning(const LineMatrices& line, const Ladder& ladder, const LadderError& error)
{
    if (error.firstMiss == 0)
        return std::nullopt;
    const MatrixPoint& top = line.points.back();
    const std::string miss =
        translate("core", "The line is %1 wavelengths long at %2. From %3 up, the circuit's S-parameters are out by "
                          "over %4, and by as much as %5.")
            .arg(formatNumber(ladder.length * top.frequency * longestDelay(top), 3))
            .arg(displayQuantity(top.frequency, Quantity::Frequency))
            .arg(displayQuantity(error.firstMiss, Quantity::Frequency, 3))
            .arg(promisedLadderError)
            .arg(formatNumber(std::max(error.transmission, error.reflection), 2));
    const std::string remedy =
        ladder.atSizeLimit
            ? translate("core", "A larger circuit would be too slow to simulate. Shorten the line, lower the band, or "
                                "use Touchstone.")
            : translate("core", "No passive circuit was found that follows it more closely. Lower the band, use "
                                "Touchstone, or give each lossy dielectric the frequency at which its values hold, "
                                "which makes it causal.");
    return miss + ' ' + remedy;
}

} // namespace

SpiceExport spiceSubcircuit(const LineMatrices& line, double length, double reference, const std::stop_token& stop)
{
    validateTerminals(length, reference);
    const Ladder ladder = fitLadder(line, length, reference, stop);
    const LadderError error = ladderError(ladder, line, reference, stop);
    SpiceExport circuit = {.sections = ladder.sections(),
                           .transmissionError = error.transmission,
                           .warnings = exportCautions(line),
                           .reflectionError = error.reflection};

    const FrequencyRange& band = line.design.frequencies;
    std::vector<std::string> notes = exportNotes(line, length);
    notes.push_back("band = " + formatQuantity(band.start, Quantity::Frequency) + " to " +
                    formatQuantity(band.stop, Quantity::Frequency));
    notes.push_back("largest error of S21 = " + formatNumber(error.transmission, 2) + ", between ports of " +
                    formatNumber(reference, 6) + " ohm");
    notes.push_back("largest error of S11 = " + formatNumber(error.reflection, 2));
    if (line.nets.size() > 1)
        notes.emplace_back("Those errors include the far-end and the near-end crosstalk.");
    notes.emplace_back("It is passive: each R, L and C is positive, and the G sources pair up as lossless gyrators.");
    if (const std::optional<std::string> warning = accuracyWarning(line, ladder, error)) {
        circuit.warnings.push_back(*warning);
        notes.push_back("warning: " + *warning);
    }
    circuit.text = commentLines(notes, '*') + ladderNetlist(ladder);
    return circuit;
}

SpiceExport spiceSubcircuit(Solver& solver, const Design& design, double length, double reference,
                            const SolveOptions& options, const std::stop_token& stop)
{
    validateTerminals(length, reference);
    validate(design);
    return spiceSubcircuit(solver.matricesAt(design, ladderFrequencies(design.frequencies), options, stop), length,
                           reference, stop);
}

} // namespace lw
