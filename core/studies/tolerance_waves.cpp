#include "studies/tolerance_waves.h"

#include "studies/tolerance_draws.h"

#include <algorithm>
#include <numeric>

namespace lw {

SampleCorrection::SampleCorrection(const Design& design, const ToleranceSetup& setup,
                                   std::span<const std::vector<double>> draws, std::span<const double> frequencies,
                                   const SolveOptions& options, const TaskControl& control)
    : m_ratios(1 + setup.tolerances.size()), m_holds(frequencies.size(), true)
{
    const std::size_t anchors = m_ratios.size();
    std::vector<std::vector<double>> solvedDraws(anchors, std::vector<double>(setup.tolerances.size()));
    for (std::size_t index = 1; index < anchors; ++index)
        solvedDraws[index][index - 1] = 1;
    const auto reach = [](const std::vector<double>& draw) {
        return std::inner_product(draw.begin(), draw.end(), draw.begin(), 0.0);
    };
    solvedDraws.resize(anchors + std::min<std::size_t>(2, draws.size()));
    std::partial_sort_copy(draws.begin(), draws.end(), solvedDraws.begin() + static_cast<std::ptrdiff_t>(anchors),
                           solvedDraws.end(), [&](const auto& a, const auto& b) { return reach(a) > reach(b); });

    std::vector<std::vector<LinePoint>> plain(solvedDraws.size());
    std::vector<std::vector<LinePoint>> exact(solvedDraws.size());
    SolverPool().run(solvedDraws.size(), control, [&](Solver& solver, std::size_t job) {
        const Design sample = designAtDraw(design, setup, solvedDraws[job]);
        solver = Solver(false);
        plain[job] = solver.solveAt(quasiStaticOf(sample), frequencies, options, control.stop).points;
        exact[job] = solver.solveAt(sample, frequencies, options, control.stop).points;
    });

    for (std::size_t job = 0; job < anchors; ++job)
        std::ranges::transform(plain[job], exact[job], std::back_inserter(m_ratios[job]), waveRatioOf);
    for (std::size_t job = anchors; job < solvedDraws.size(); ++job) {
        for (std::size_t index = 0; index < frequencies.size(); ++index)
            m_holds[index] = m_holds[index] && isCloseToExact(at(solvedDraws[job], index).appliedTo(plain[job][index]),
                                                              exact[job][index]);
    }
}

WaveRatio SampleCorrection::at(std::span<const double> draw, std::size_t index) const
{
    const WaveRatio& nominal = m_ratios.front()[index];
    WaveRatio ratio = nominal;
    for (std::size_t varied = 0; m_holds[index] && varied < draw.size(); ++varied)
        ratio = ratio.plus(draw[varied], nominal, m_ratios[1 + varied][index]);
    return ratio;
}

} // namespace lw
