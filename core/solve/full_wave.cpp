#include "solve/full_wave.h"

#include "base/text.h"
#include "elements/field_tracing.h"
#include "model/materials.h"
#include "solve/field_region.h"
#include "solve/wave_cautions.h"
#include "wave/wave_band.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace lw {
namespace {

/// Where a strip and the way to its ground on both sides are three wavelengths across. Far below it, the line has
/// stopped being one mode.
double highestWaveFrequency(const Section& section)
{
    double across = 0;
    for (const FieldRegion& region : fieldRegions(section))
        across = std::max(across, region.width + 2 * region.clearance);
    double densest = 1;
    for (const Region& region : section.regions)
        densest = std::max({densest, region.material.permittivity, region.material.permittivityInPlane});
    return 3 * speedOfLight / (across * std::sqrt(densest));
}

/// There the line's mode is TEM at any frequency, and as fast as every wave of the open space.
bool liesInVacuum(const SolveJob& job)
{
    return std::ranges::all_of(job.section.regions, [&](const Region& region) {
        return std::abs(permittivityAt(region.material, job.top) - 1.0) < 1e-3 &&
               std::abs(inPlanePermittivityAt(region.material, job.top) - 1.0) < 1e-3;
    });
}

} // namespace

WaveBand& FullWaveCorrector::bandFor(const SolveJob& job, const Section& whole, int level)
{
    const double top = std::min(job.top, highestWaveFrequency(whole));
    // Equal coplanar strips have a common mode of much the same speed, which only an exact symmetry keeps apart.
    BandRequest request{job.balancedHalf.value_or(job.section),
                        std::min(job.band.start, std::ranges::min(job.frequencies)), top, level};
    const auto known = std::ranges::find(m_bands, request, &WaveBand::request);
    if (known != m_bands.end()) {
        std::rotate(known, known + 1, m_bands.end());
    } else {
        m_bands.push_back(std::make_shared<WaveBand>(std::move(request), job.stop));
        if (m_bands.size() > 4)
            m_bands.erase(m_bands.begin());
    }
    if (job.options.estimateError || job.options.tolerance > 0)
        m_bands.back()->checkMesh(job.stop);
    return *m_bands.back();
}

CorrectionBand FullWaveCorrector::solve(const SolveJob& job, const Section& whole, const Solution& /*quasiStatic*/,
                                        int level)
{
    if (liesInVacuum(job))
        return {.notes = {translate("core", "A line in air is TEM, and needs no full-wave correction.")}};
    const WaveBand& band = bandFor(job, whole, level);
    CorrectionBand result{.cautions = waveCautions(band, job.top), .notes = waveNotes(band)};
    const bool withErrors = job.options.estimateError || job.options.tolerance > 0;
    for (const double frequency : job.frequencies) {
        BandPoint ratios = band.at(frequency);
        const BandError error = withErrors ? band.errorAt(frequency) : BandError();
        result.points.push_back({std::move(ratios.series), std::move(ratios.shunt), std::move(ratios.radiated),
                                 std::move(ratios.eddies), error.series, error.shunt});
    }
    return result;
}

int FullWaveCorrector::levels() const
{
    return WaveModel::finestLevel;
}

std::optional<FieldLines> FullWaveCorrector::fieldLines(const SolveJob& job, const Section& whole)
{
    if (liesInVacuum(job))
        return std::nullopt;
    const WaveBand& band = bandFor(job, whole, 0);
    const double frequency = std::min(job.frequencies.front(), band.solvedUpTo());
    if (frequency < band.lowestSolved())
        return std::nullopt;
    // The standard elements would give the lines kinks.
    const WaveModel model(job.section, frequency, 1, job.stop);
    const std::vector<Complex> field = findField(model, band.queryAt(frequency), job.drives, job.stop);
    if (field.empty())
        return std::nullopt;
    const FieldSlope slope = [&](std::size_t triangle, const Barycentric& at) {
        const auto [x, y] = model.transverseField(triangle, at, field);
        return Point{x.real(), y.real()};
    };
    return FieldLines{fluxLinesOf(job.section, model.grid(), slope, frequency, job.stop)};
}

} // namespace lw
