#include "engine/preview_correction.h"

#include <cmath>

namespace lw {

PreviewCorrection::PreviewCorrection(const SideResult& quick, const SideResult& exact) : m_exact(exact.result)
{
    const auto add = [this](const LinePoint& from, const LinePoint& to) {
        if (from.frequency > 0)
            m_ratios[from.frequency] = waveRatioOf(from, to);
    };
    for (std::size_t k = 0; k < m_exact->points.size(); ++k)
        add(quick.result->points[k], m_exact->points[k]);
    if (quick.atCursor && exact.atCursor)
        add(*quick.atCursor, *exact.atCursor);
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

LinePoint PreviewCorrection::applied(const LinePoint& point) const
{
    if (m_ratios.empty())
        return point;
    const auto above = m_ratios.lower_bound(point.frequency);
    if (above == m_ratios.begin())
        return above->second.appliedTo(point);
    const auto& [frequency, ratio] = *std::prev(above);
    if (above == m_ratios.end())
        return ratio.appliedTo(point);
    const double share = std::log(point.frequency / frequency) / std::log(above->first / frequency);
    return ratio.plus(share, ratio, above->second).appliedTo(point);
}

SideResult PreviewCorrection::applied(SideResult solution) const
{
    Result result = *solution.result;
    result.design = solution.design;
    for (LinePoint& point : result.points)
        point = applied(point);
    if (m_exact)
        result.cautions = m_exact->cautions;
    solution.result = std::make_shared<const Result>(std::move(result));
    if (solution.atCursor)
        solution.atCursor = applied(*solution.atCursor);
    return solution;
}

} // namespace lw
