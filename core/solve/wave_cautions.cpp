#include "solve/wave_cautions.h"

#include "base/text.h"
#include "base/units.h"
#include "wave/wave_band.h"

#include <algorithm>

namespace lw {
namespace {

Text crossingReason(OtherMode::Kind kind)
{
    if (kind == OtherMode::Kind::UnderGround)
        return translate("core", "Near %1 a resonance between the grounds crosses the line's mode, and from %2 no "
                                 "single mode may be the line. Vias nearer to the signals raise that frequency.");
    if (kind == OtherMode::Kind::Transverse)
        return translate("core", "Near %1 a transverse mode of the strip crosses the line's mode, and from %2 no "
                                 "single mode may be the line. A narrower line raises that frequency.");
    return translate("core", "Near %1 a surface wave of the substrate crosses the line's mode, and from %2 no single "
                             "mode may be the line. A thinner substrate raises that frequency.");
}

Text mixingReason(std::optional<OtherMode::Kind> rival)
{
    if (rival == OtherMode::Kind::UnderGround)
        return translate("core", "Above %1 no single mode is the line: a resonance between the grounds takes part of "
                                 "its wave. The results are those of the strongest mode.");
    if (rival == OtherMode::Kind::Transverse)
        return translate("core", "Above %1 no single mode is the line: a transverse mode takes part of its wave. The "
                                 "results are those of the strongest mode.");
    if (rival == OtherMode::Kind::SurfaceWave)
        return translate("core", "Above %1 no single mode is the line: a surface wave takes part of its wave. The "
                                 "results are those of the strongest mode.");
    return translate("core", "Above %1 no single mode is the line: its wave spreads over several. The results are "
                             "those of the strongest mode.");
}

std::string roughly(double frequency)
{
    return displayQuantity(frequency, Quantity::Frequency, 2);
}

} // namespace

std::vector<Caution> waveCautions(const WaveBand& band, double top)
{
    const ModeEvents& events = band.events();
    std::vector<Caution> cautions;
    for (const ModeCrossing& crossing : events.crossings)
        cautions.push_back(
            {crossing.from,
             crossingReason(crossing.kind).arg(roughly(crossing.frequency)).arg(roughly(crossing.from))});
    const auto isNews = [&](double frequency) {
        return std::ranges::all_of(cautions, [&](const Caution& caution) { return frequency < caution.from; });
    };
    if (events.mixedFrom && (isNews(*events.mixedFrom) || events.crossings.empty()))
        cautions.push_back({*events.mixedFrom, mixingReason(events.rival).arg(roughly(*events.mixedFrom))});
    if (const std::optional<double> from = band.unresolvedFrom(); from && isNews(*from))
        cautions.push_back({*from, translate("core", "Above %1 the line's mode changes too fast to be followed "
                                                     "closely, as it does where another mode crosses it.")
                                       .arg(roughly(*from))});
    if (events.resistiveFrom)
        cautions.push_back(
            {*events.resistiveFrom, translate("core", "Above %1 the metal is so resistive that the line drives a wave "
                                                      "outside its ground, and the results depend on its surroundings.")
                                        .arg(roughly(*events.resistiveFrom))});
    if (band.solvedUpTo() < top)
        cautions.push_back({band.solvedUpTo(), translate("core", "The full-wave solution ends at %1, where the line "
                                                                 "carries many modes. The results above it only keep "
                                                                 "the correction found there: do not rely on them.")
                                                   .arg(roughly(band.solvedUpTo()))});
    return cautions;
}

std::vector<std::string> waveNotes(const WaveBand& band)
{
    std::vector<std::string> notes;
    if (band.isBridged())
        notes.push_back(translate("core", "The full-wave solution ties the separate pieces of each net together, as "
                                          "closely spaced air bridges would."));
    if (const std::optional<double> below = band.fadesBelow())
        notes.push_back(translate("core", "Below %1 the full-wave correction fades out, and so leaves out any return "
                                          "current in the conducting substrate, which would depend on its width.")
                            .arg(roughly(*below)));
    return notes;
}

} // namespace lw
