#pragma once

#include <array>
#include <cstddef>
#include <span>

namespace lw {

/// Enough for every line's polygon, and fixed so that the integrals allocate nothing.
inline constexpr std::size_t mostPrevertices = 10;

template <typename T>
using PerPrevertex = std::array<T, mostPrevertices>;

/// Rising points on the real axis, known only by the logarithms of the distances between them.
/// A narrow slot crowds them far beyond the precision, and even the range, of a double.
class Prevertices {
public:
    explicit Prevertices(std::span<const double> logGaps);

    [[nodiscard]] std::size_t size() const { return m_size; }
    /// The two must differ.
    [[nodiscard]] double logDistance(std::size_t a, std::size_t b) const { return m_logDistances[a][b]; }
    /// From point `index` to the next.
    [[nodiscard]] double logGap(std::size_t index) const { return logDistance(index, index + 1); }

private:
    std::size_t m_size;
    PerPrevertex<PerPrevertex<double>> m_logDistances = {};
};

/// log(e^a + e^b), without overflow.
double logOfSum(double a, double b);

} // namespace lw
