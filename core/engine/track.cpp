#include "engine/track.h"

#include "model/error.h"

#include <chrono>

namespace linewright {

bool Track::holds(const Design& design, const SolveOptions& options) const
{
    return m_last.design == design && m_last.options == options && (m_last.result || !m_last.problem.empty());
}

void Track::solve(const Design& design, const SolveOptions& options, double cursor, const std::stop_token& stop)
{
    if (!holds(design, options) || !m_last.result) {
        const auto start = std::chrono::steady_clock::now();
        auto result = std::make_shared<const Result>(m_solver.solve(design, options, stop));
        m_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        m_last = {design, options, std::move(result)};
    }
    if (!m_last.atCursor || m_last.atCursor->frequency != cursor)
        m_last.atCursor = m_solver.solveAt(design, {&cursor, 1}, options, stop).points.front();
}

const SideResult& Track::trySolve(const Design& design, const SolveOptions& options, double cursor,
                                  const std::stop_token& stop)
{
    if (holds(design, options) && !m_last.result)
        return m_last;
    try {
        solve(design, options, cursor, stop);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& failure) {
        m_last = {.design = design, .options = options, .problem = failure.what()};
    }
    return m_last;
}

void Track::estimateError(const std::stop_token& stop)
{
    if (!m_last.result || m_last.result->options.estimateError)
        return;
    SolveOptions options = m_last.options;
    options.estimateError = true;
    m_last.result = std::make_shared<const Result>(m_solver.solve(m_last.design, options, stop));
}

} // namespace linewright
