#include "studies/tolerance_draws.h"

#include "presets/line.h"
#include "studies/study_support.h"
#include "studies/tolerance.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace lw {

namespace {

/// SplitMix64's output function, by Steele, Lea and Flood.
std::uint64_t scramble(std::uint64_t state)
{
    state += 0x9e3779b97f4a7c15U;
    state = (state ^ (state >> 30U)) * 0xbf58476d1ce4e5b9U;
    state = (state ^ (state >> 27U)) * 0x94d049bb133111ebU;
    return state ^ (state >> 31U);
}

double openUnitInterval(std::uint64_t bits)
{
    return std::ldexp(static_cast<double>(bits >> 12U) + 0.5, -52);
}

/// In units of the tolerance. Each key has its own stream, so adding a tolerance leaves the others' draws alone.
double drawDeviation(const ToleranceSetup& setup, const std::string& key, int index)
{
    std::uint64_t state = scramble((std::uint64_t{setup.seed} << 32U) | static_cast<std::uint32_t>(index));
    for (const char letter : key)
        state = scramble(state ^ static_cast<unsigned char>(letter));
    const double first = openUnitInterval(state);
    if (setup.distribution == Distribution::Uniform)
        return 2 * first - 1;
    return std::sqrt(-2 * std::log(first)) * std::cos(2 * pi * openUnitInterval(scramble(state))) / 3;
}

/// A material stops at its physical limit, such as no loss at all, and so does a dimension that may be zero.
Design shifted(const Design& design, const Parameter& varied, double shift)
{
    double value = valueOf(design, varied.key) + shift;
    if (!varied.geometric || varied.limits.low == 0)
        value =
            varied.optional && value < varied.limits.low ? 0 : std::clamp(value, varied.limits.low, varied.limits.high);
    return withVariedValue(design, varied, value);
}

} // namespace

std::vector<double> toleranceDraw(const ToleranceSetup& setup, int index)
{
    std::vector<double> draw;
    draw.reserve(setup.tolerances.size());
    for (const Tolerance& tolerance : setup.tolerances)
        draw.push_back(drawDeviation(setup, tolerance.key, index));
    return draw;
}

double toleranceAmount(const Design& design, const Tolerance& tolerance)
{
    return tolerance.relative ? tolerance.amount * std::abs(valueOf(design, tolerance.key)) : tolerance.amount;
}

Design designAtDraw(const Design& design, const ToleranceSetup& setup, std::span<const double> draw)
{
    Design sample = design;
    // A dimension that follows a formula first moves with its variables, and then by its own tolerance.
    for (const bool dependent : {false, true}) {
        for (std::size_t index = 0; index < draw.size(); ++index) {
            const Tolerance& tolerance = setup.tolerances[index];
            if (draw[index] != 0 && followsFormula(design, tolerance.key) == dependent)
                sample =
                    shifted(sample, parameter(design, tolerance.key), toleranceAmount(design, tolerance) * draw[index]);
        }
    }
    return withGrooveWithinSubstrate(std::move(sample));
}

Design toleranceSample(const Design& design, const ToleranceSetup& setup, int index)
{
    ToleranceSetup full = setup;
    for (Tolerance& tolerance : full.tolerances)
        tolerance.key = parameter(design, tolerance.key).key;
    return designAtDraw(design, full, toleranceDraw(full, index));
}

} // namespace lw
