#include "studies/borrowed_correction.h"

#include <algorithm>
#include <cmath>

namespace lw {

Design withoutSlowCorrection(Design design)
{
    if (isSlow(design.correction))
        design.correction = Correction::None;
    return design;
}

BorrowedCorrection::BorrowedCorrection(std::span<const LinePoint> quick, std::span<const LinePoint> exact)
{
    for (std::size_t index = 0; index < quick.size(); ++index) {
        const double frequency = quick[index].frequency;
        const auto place = std::ranges::lower_bound(m_known, frequency, {}, &Known::frequency);
        if (frequency > 0 && (place == m_known.end() || place->frequency != frequency))
            m_known.insert(place, {frequency, waveRatioOf(quick[index], exact[index])});
    }
}

BorrowedCorrection BorrowedCorrection::plus(double weight, const BorrowedCorrection& from,
                                            const BorrowedCorrection& to) const
{
    BorrowedCorrection moved = *this;
    for (std::size_t index = 0; index < m_known.size(); ++index)
        moved.m_known[index].ratio =
            m_known[index].ratio.plus(weight, from.m_known.at(index).ratio, to.m_known.at(index).ratio);
    return moved;
}

LinePoint BorrowedCorrection::appliedTo(const LinePoint& quick) const
{
    if (m_known.empty())
        return quick;
    const auto above = std::ranges::upper_bound(m_known, quick.frequency, {}, &Known::frequency);
    if (above == m_known.begin())
        return above->ratio.appliedTo(quick);
    const auto& [frequency, ratio] = *std::prev(above);
    if (above == m_known.end())
        return ratio.appliedTo(quick);
    const double share = std::log(quick.frequency / frequency) / std::log(above->frequency / frequency);
    return ratio.plus(share, ratio, above->ratio).appliedTo(quick);
}

Result BorrowedCorrection::appliedTo(Result quick) const
{
    for (LinePoint& point : quick.points)
        point = appliedTo(point);
    return quick;
}

CorrectionSource::CorrectionSource(Solver& solver, const Design& design, std::span<const double> frequencies,
                                   const SolveOptions& options, const std::stop_token& stop)
    : quick(solver.solveAt(withoutSlowCorrection(design), frequencies, options, stop)),
      exact(solver.solveAt(design, frequencies, options, stop))
{
}

} // namespace lw
