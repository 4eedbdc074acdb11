#include "engine/cached_solution.h"

#include "base/error.h"

#include <chrono>

namespace lw {

CachedSolution CachedSolution::sharingSolver() const
{
    CachedSolution other;
    other.m_solver = m_solver;
    return other;
}

bool CachedSolution::isFor(const Design& design, const SolveOptions& options) const
{
    return m_last.design == design && m_last.options == options && (m_last.result || !m_last.problem.empty());
}

void CachedSolution::solve(const Design& design, const SolveOptions& options, double cursor,
                           const std::stop_token& stop)
{
    if (!isFor(design, options) || !m_last.result) {
        const auto start = std::chrono::steady_clock::now();
        auto result = std::make_shared<const Result>(m_solver->solve(design, options, stop));
        m_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        m_last = {design, options, std::move(result)};
        m_checks = {};
    }
    if (!m_last.atCursor || m_last.atCursor->frequency != cursor)
        m_last.atCursor = m_solver->solveAt(design, {&cursor, 1}, options, stop).points.front();
}

const SideResult& CachedSolution::trySolve(const Design& design, const SolveOptions& options, double cursor,
                                           const std::stop_token& stop)
{
    if (isFor(design, options) && !m_last.result)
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

bool CachedSolution::lacks(Checks checks) const
{
    return m_last.result && ((checks.error && !m_checks.error) || (checks.widths && !m_checks.widths));
}

void CachedSolution::add(Checks checks, const std::stop_token& stop)
{
    const Checks all = {checks.error || m_checks.error, checks.widths || m_checks.widths};
    SolveOptions options = m_last.options;
    options.estimateError = all.error;
    options.checkWidths = all.widths;
    m_last.result = std::make_shared<const Result>(m_solver->solve(m_last.design, options, stop));
    m_checks = all;
}

} // namespace lw
