#include "studies/tolerance_waves.h"

#include "studies/tolerance_draws.h"

#include <algorithm>
#include <numeric>

namespace lw {

SampleCorrection::SampleCorrection(const Design& design, const ToleranceSetup& setup,
                                   std::span<const std::vector<double>> draws, std::span<const double> frequencies,
                                   const SolveOptions& options, const TaskControl& control)
    : m_anchors(1 + setup.tolerances.size()), m_holds(frequencies.size(), true)
{
    const std::size_t anchors = m_anchors.size();
    std::vector<std::vector<double>> solvedDraws(anchors, std::vector<double>(setup.tolerances.size()));
    for (std::size_t index = 1; index < anchors; ++index)
        solvedDraws[index][index - 1] = 1;
    const auto reach = [](const std::vector<double>& draw) {
        return std::inner_product(draw.begin(), draw.end(), draw.begin(), 0.0);
    };
    solvedDraws.resize(anchors + std::min<std::size_t>(2, draws.size()));
    std::partial_sort_copy(draws.begin(), draws.end(), solvedDraws.begin() + static_cast<std::ptrdiff_t>(anchors),
                           solvedDraws.end(), [&](const auto& a, const auto& b) { return reach(a) > reach(b); });

    std::vector<CorrectionSource> solved(solvedDraws.size());
    SolverPool().run(solvedDraws.size(), control, [&](Solver& solver, std::size_t job) {
        solver = Solver(false);
        solved[job] = {solver, designAtDraw(design, setup, solvedDraws[job]), frequencies, options, control.stop};
    });

    for (std::size_t job = 0; job < anchors; ++job)
        m_anchors[job] = solved[job].correction();
    for (std::size_t job = anchors; job < solvedDraws.size(); ++job) {
        const Result borrowed = appliedTo(solved[job].quick, solvedDraws[job], 0);
        for (std::size_t index = 0; index < frequencies.size(); ++index)
            m_holds[index] = m_holds[index] && isCloseToExact(borrowed.points[index], solved[job].exact.points[index]);
    }
}

Result SampleCorrection::appliedTo(Result quick, std::span<const double> draw, std::size_t first) const
{
    const BorrowedCorrection& nominal = m_anchors.front();
    BorrowedCorrection own = nominal;
    for (std::size_t varied = 0; varied < draw.size(); ++varied)
        own = own.plus(draw[varied], nominal, m_anchors[1 + varied]);
    for (std::size_t index = 0; index < quick.points.size(); ++index)
        quick.points[index] = (m_holds[first + index] ? own : nominal).appliedTo(quick.points[index]);
    return quick;
}

} // namespace lw
