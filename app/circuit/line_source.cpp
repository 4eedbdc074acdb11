#include "app/circuit/line_source.h"

namespace lw {

std::shared_ptr<const LineMatrices> LineSource::matrices(const Design& design, const std::vector<double>& frequencies,
                                                         const SolveOptions& options, const std::stop_token& stop)
{
    const std::scoped_lock turn(m_turn);
    if (!m_line || m_line->design != design || m_frequencies != frequencies || m_options != options) {
        m_line = std::make_shared<const LineMatrices>(m_solver.matricesAt(design, frequencies, options, stop));
        m_frequencies = frequencies;
        m_options = options;
    }
    return m_line;
}

MatrixPoint LineSource::checkedPoint(const Design& design, double frequency, SolveOptions options,
                                     const std::stop_token& stop)
{
    const std::scoped_lock turn(m_turn);
    options.estimateError = true;
    return m_solver.matricesAt(design, {&frequency, 1}, options, stop).points.front();
}

LossBudget LineSource::lossBudget(const Design& design, double frequency, PairMode mode, const std::stop_token& stop)
{
    const std::scoped_lock turn(m_turn);
    return m_solver.lossBudget(design, frequency, {.mode = mode}, stop);
}

} // namespace lw
