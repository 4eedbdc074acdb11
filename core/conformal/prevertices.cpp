#include "conformal/prevertices.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace lw {

Prevertices::Prevertices(std::span<const double> logGaps) : m_size(logGaps.size() + 1)
{
    if (m_size > mostPrevertices)
        throw std::length_error("Prevertices: too many");
    for (std::size_t a = 0; a < m_size; ++a) {
        for (std::size_t b = a + 1; b < m_size; ++b) {
            m_logDistances[a][b] = b == a + 1 ? logGaps[a] : logOfSum(m_logDistances[a][b - 1], logGaps[b - 1]);
            m_logDistances[b][a] = m_logDistances[a][b];
        }
    }
}

double logOfSum(double a, double b)
{
    return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

} // namespace lw
