#pragma once

#include "base/geometry.h"

#include <functional>
#include <map>
#include <optional>

namespace lw {

/// Finds zeros of a costly function that need not be monotonic and may have small steps. Both the argument and the
/// value are taken to be logarithms, which sets the size of its strides. No argument is evaluated twice.
class RootSearch {
public:
    struct Sample {
        double x = 0;
        double y = 0;
    };

    /// The function may throw SolveError away from `start`, and the search then goes no further that way.
    RootSearch(std::function<double(double)> function, Interval range, double start);

    /// By secant steps from the start, for as long as they make progress.
    std::optional<Sample> follow();

    /// The zero nearest to the start. At a step across zero, it gives the better side.
    std::optional<Sample> nearest();

    /// The least (`sign` -1) or greatest (+1) value in the range. Call it after nearest() has found nothing.
    Sample extreme(double sign);

    /// What has been evaluated so far.
    [[nodiscard]] Interval explored() const { return {m_values.begin()->first, m_values.rbegin()->first}; }
    [[nodiscard]] int evaluations() const { return static_cast<int>(m_values.size()); }

private:
    Sample at(double x);
    std::optional<Sample> tryAt(double x);
    Sample narrow(Sample a, Sample b);
    Sample climb(double from, double to, double sign);
    void probeDips();
    std::optional<Sample> nearestBracketed();

    std::function<double(double)> m_function;
    Interval m_range;
    double m_start;
    std::map<double, double> m_values;
    std::map<double, double> m_strides; ///< The samples of the outward march alone.
};

} // namespace lw
