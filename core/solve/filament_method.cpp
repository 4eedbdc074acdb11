#include "solve/filament_method.h"

#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "solve/refinement.h"
#include "solve/roughness.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

constexpr double refinementStep = 1.5;
// Errors go as the square of the cell size, so the difference between two meshes gives the error of each.
// The margin covers the corners, which converge more slowly, and the rounding of cell counts.
constexpr double refinementMargin = 1.4;
constexpr double finerError = refinementMargin / (refinementStep * refinementStep - 1);
constexpr ErrorRule meshErrors{finerError * refinementStep * refinementStep, finerError};

double finenessAt(int step)
{
    return std::pow(refinementStep, step);
}

/// Past these sizes, the next mesh would take more than about 200 MB.
constexpr int mostCellsToRefine = 2100;
constexpr int mostPanelsToRefine = 1000;

/// Refines until a few frequencies across the band are as accurate as the solver promises.
StandardPanels findStandardPanels(PanelStage& stage, const Section& section, FrequencyRange band,
                                  const std::stop_token& stop)
{
    constexpr double capacitanceAim = 0.004;
    constexpr double conductanceAim = 0.012;
    constexpr int mostPanels = 700;
    band.points = 2 + static_cast<int>(0.6 * std::log10(band.stop / band.start));
    const std::vector<double> probes = band.values();
    StandardPanels panels;
    NetSamples coarser = stage.shunt(section, 1 / refinementStep, probes, stop);
    for (;; panels.fineness *= refinementStep) {
        const NetSamples finer = stage.shunt(section, panels.fineness, probes, stop);
        panels.missedBy = 0;
        for (const SampleError& error : errorsFromChange(finer, coarser, probes, finerError)) {
            if (error.storage > capacitanceAim || error.loss > conductanceAim)
                panels.missedBy = std::max(panels.missedBy, error.largest());
        }
        if (panels.missedBy == 0 || std::ssize(stage.get(section, panels.fineness, stop)->panels().edges) > mostPanels)
            return panels;
        coarser = finer;
    }
}

} // namespace

NetSamples FilamentMethod::series(const SolveJob& job)
{
    const Section& section = job.section;
    const SolveOptions& options = job.options;
    const std::vector<double>& frequencies = job.frequencies;
    // Two meshes may agree at one frequency by chance, so the comparison looks to either side of it too.
    std::vector<double> asked(frequencies.begin(), frequencies.end());
    if (options.estimateError || options.tolerance > 0) {
        for (const double factor : {0.5, 2.0}) {
            for (const double frequency : frequencies)
                asked.push_back(std::min(job.top, factor * frequency));
        }
    }
    const auto modelAt = [&](int step) {
        return m_filaments.get(section, {topWithRoughness(section, job.top), finenessAt(step)}, job.stop);
    };
    const auto solve = [&](int step) {
        const ScaledFilaments filaments = modelAt(step);
        const auto smooth = [&](std::span<const double> list) { return filaments.series(list); };
        return seriesSamples(roughSeries(section, asked, smooth), static_cast<int>(filaments.model->cells().size()));
    };
    return solveOnMeshes(job, asked, meshErrors, solve,
                         [&](int step) { return std::ssize(modelAt(step).model->cells()) <= mostCellsToRefine; });
}

NetSamples FilamentMethod::shunt(const SolveJob& job)
{
    const Section& section = job.section;
    const SolveOptions& options = job.options;
    const FrequencyRange& band = job.band;
    const StandardPanels standard =
        isDelicate(section) && !isDraft(options)
            ? m_panels.standardPanels(section, band,
                                      [&] { return findStandardPanels(m_panels, section, band, job.stop); })
            : StandardPanels{};
    const auto solve = [&](int step) {
        return m_panels.shunt(section, standard.fineness * finenessAt(step), job.frequencies, job.stop);
    };
    NetSamples result = solveOnMeshes(job, job.frequencies, meshErrors, solve, [&](int step) {
        return std::ssize(m_panels.get(section, standard.fineness * finenessAt(step), job.stop)->panels().edges) <=
               mostPanelsToRefine;
    });
    if (standard.missedBy > 0 && options.tolerance <= 0)
        result.cautions.push_back(
            {0,
             translate("core",
                       "The field in this stack-up is hard to resolve: in part of the band, C or G may be out by %1.")
                 .arg(displayQuantity(standard.missedBy, Quantity::Fraction, 2))});
    return result;
}

} // namespace lw
