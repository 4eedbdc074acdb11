#include "engine/preview_correction.h"

#include <tuple>

namespace lw {

PreviewCorrection::PreviewCorrection(const SideResult& quick, const SideResult& exact) : m_exact(exact.result)
{
    const bool withCursor = quick.atCursor && exact.atCursor;
    const auto pointsOf = [withCursor](const SideResult& solution) {
        std::vector points = solution.result->points;
        if (withCursor)
            points.push_back(solution.atCursor.value());
        return points;
    };
    m_correction = {pointsOf(quick), pointsOf(exact)};
}

bool PreviewCorrection::suits(const Design& design, const SolveOptions& options) const
{
    const auto kindOf = [](const Design& line) {
        return std::tuple(line.traces.size(), line.stack.size(), line.drive, line.frequencies);
    };
    return m_exact && kindOf(design) == kindOf(m_exact->design) && options.mode == m_exact->options.mode;
}

bool PreviewCorrection::isFrom(const SideResult& exact) const
{
    return m_exact == exact.result;
}

SideResult PreviewCorrection::applied(SideResult solution) const
{
    Result result = m_correction.appliedTo(*solution.result);
    result.design = solution.design;
    if (m_exact)
        result.cautions = m_exact->cautions;
    solution.result = std::make_shared<const Result>(std::move(result));
    if (solution.atCursor)
        solution.atCursor = m_correction.appliedTo(*solution.atCursor);
    return solution;
}

} // namespace lw
