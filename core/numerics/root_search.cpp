#include "numerics/root_search.h"

#include "base/error.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace lw {

namespace {

/// In both the value and the argument: far inside the error of any solution, and above the steps of a changing mesh.
constexpr double rootTolerance = 1e-5;
constexpr double narrowestBracket = 1e-5;
/// Long enough for the slope to show above those steps.
constexpr double firstStride = 0.04;
/// A factor of 2.5, within which a line's curves turn at most once.
constexpr double longestStride = 0.9;
/// Each stride of the outward march over the distance so far. It reaches the longest in four.
constexpr double strideGrowth = 1.5;
/// A dip is worth a search if a neighbour is this many times as far from zero. A shallower one cannot reach it.
constexpr double leastDip = 1.5;

bool isRoot(RootSearch::Sample sample)
{
    return std::abs(sample.y) <= rootTolerance;
}

} // namespace

RootSearch::RootSearch(std::function<double(double)> function, Interval range, double start)
    : m_function(std::move(function)), m_range(range), m_start(std::clamp(start, range.low, range.high))
{
}

RootSearch::Sample RootSearch::at(double x)
{
    auto known = m_values.find(x);
    if (known == m_values.end())
        known = m_values.emplace(x, m_function(x)).first;
    return {x, known->second};
}

std::optional<RootSearch::Sample> RootSearch::tryAt(double x)
{
    try {
        return at(std::clamp(x, m_range.low, m_range.high));
    } catch (const SolveError&) {
        return std::nullopt;
    }
}

RootSearch::Sample RootSearch::narrow(Sample a, Sample b)
{
    if (a.x > b.x)
        std::swap(a, b);
    Sample best = std::abs(a.y) < std::abs(b.y) ? a : b;
    if (isRoot(best))
        return best;
    const auto value = [&](double x) {
        const Sample sample = at(x);
        if (std::abs(sample.y) < std::abs(best.y))
            best = sample;
        return isRoot(sample) ? 0.0 : sample.y;
    };
    const auto isNarrow = [](double low, double high) { return high - low < narrowestBracket; };
    std::uintmax_t iterations = 60; // Enough to bisect across a step, where no interpolation helps.
    boost::math::tools::toms748_solve(value, a.x, b.x, a.y, b.y, isNarrow, iterations);
    return best;
}

RootSearch::Sample RootSearch::climb(double from, double to, double sign)
{
    // An extreme is flat, so a rough place gives its value well.
    constexpr int bits = 9;
    std::uintmax_t iterations = 12;
    const auto depth = [&](double share) { return -sign * at(from + share * (to - from)).y; };
    return at(from + boost::math::tools::brent_find_minima(depth, 0.0, 1.0, bits, iterations).first * (to - from));
}

std::optional<RootSearch::Sample> RootSearch::follow()
{
    Sample previous = at(m_start);
    if (isRoot(previous))
        return previous;
    const double probe = m_start + firstStride <= m_range.high ? firstStride : -firstStride;
    std::optional<Sample> current = tryAt(m_start + probe);
    if (current && std::abs(current->y) > std::abs(previous.y))
        std::swap(previous, *current);

    constexpr int mostSteps = 12; // Secant steps that converge at all take half as many.
    for (int step = 0; current && step < mostSteps; ++step) {
        if (isRoot(*current))
            return current;
        if (current->y * previous.y < 0)
            return narrow(previous, *current);
        if (std::abs(current->y) >= std::abs(previous.y))
            break;
        const double secant = -current->y * (current->x - previous.x) / (current->y - previous.y);
        previous = *current;
        current = tryAt(previous.x + std::clamp(secant, -longestStride, longestStride));
    }
    return std::nullopt;
}

// Two zeros can hide between strides, where the curve turns back just short of zero.
void RootSearch::probeDips()
{
    if (m_strides.size() < 3)
        return;
    for (auto middle = std::next(m_strides.begin()); std::next(middle) != m_strides.end(); ++middle) {
        const auto [from, before] = *std::prev(middle);
        const auto [to, after] = *std::next(middle);
        const double sign = std::copysign(1.0, middle->second);
        const double height = sign * middle->second;
        const bool dips = height < sign * before && height < sign * after;
        if (dips && std::max(sign * before, sign * after) > leastDip * height)
            climb(from, to, -sign);
    }
}

std::optional<RootSearch::Sample> RootSearch::nearestBracketed()
{
    std::optional<Sample> best;
    const std::map<double, double> known = m_values;
    for (auto left = known.begin(); std::next(left) != known.end(); ++left) {
        const Sample a = {left->first, left->second};
        const Sample b = {std::next(left)->first, std::next(left)->second};
        if (a.y * b.y > 0 && !isRoot(a) && !isRoot(b))
            continue;
        const Sample root = narrow(a, b);
        if (!best || std::abs(root.x - m_start) < std::abs(best->x - m_start))
            best = root;
    }
    return best;
}

std::optional<RootSearch::Sample> RootSearch::nearest()
{
    const Sample start = at(m_start);
    if (isRoot(start))
        return start;
    m_strides = {{start.x, start.y}};

    constexpr std::array directions = {-1.0, 1.0};
    const std::array ends = {m_range.low, m_range.high};
    std::array open = {m_start > m_range.low, m_start < m_range.high};
    double distance = 0;
    while (open[0] || open[1]) {
        distance += std::clamp(strideGrowth * distance, 2 * firstStride, longestStride);
        for (std::size_t side = 0; side < directions.size(); ++side) {
            if (!open[side])
                continue;
            const std::optional<Sample> sample = tryAt(m_start + directions[side] * distance);
            open[side] = sample && sample->x != ends[side];
            if (sample)
                m_strides.emplace(sample->x, sample->y);
        }
        probeDips();
        if (const std::optional<Sample> root = nearestBracketed())
            return root;
    }
    return std::nullopt;
}

RootSearch::Sample RootSearch::extreme(double sign)
{
    const auto height = [sign](const auto& entry) { return sign * entry.second; };
    const auto peak = std::ranges::max_element(m_strides, {}, height);
    if (peak != m_strides.begin() && std::next(peak) != m_strides.end()) {
        constexpr double level = 1e-3; // On a plateau there is nothing to gain.
        const auto before = std::prev(peak);
        const auto after = std::next(peak);
        if (height(*peak) - std::min(height(*before), height(*after)) > level)
            climb(before->first, after->first, sign);
    }
    const auto best = std::ranges::max_element(m_values, {}, height);
    return {best->first, best->second};
}

} // namespace lw
