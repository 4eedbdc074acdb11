#include "circuit/sampling.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

void addScaled(RealMatrix& sum, const RealMatrix& term, double weight)
{
    if (sum.size == 0)
        sum = RealMatrix(term.size);
    for (std::size_t entry = 0; entry < term.values.size(); ++entry)
        sum.values[entry] += weight * term.values[entry];
}

void addScaled(MatrixPoint& sum, const MatrixPoint& term, double weight, double forResistance, double forConductance)
{
    addScaled(sum.resistance, term.resistance, weight * forResistance);
    addScaled(sum.inductance, term.inductance, weight);
    addScaled(sum.conductance, term.conductance, weight * forConductance);
    addScaled(sum.capacitance, term.capacitance, weight);
}

} // namespace

SmoothLine::SmoothLine(const LineMatrices& line) : m_line(line)
{
    // Knots that nearly coincide would magnify the solver's rounding.
    for (auto point = line.points.rbegin(); point != line.points.rend() && point->frequency > 0; ++point) {
        if (m_knots.empty() || point->frequency < 0.99 * m_knots.back()->frequency)
            m_knots.push_back(&*point);
    }
    std::ranges::reverse(m_knots);
}

MatrixPoint SmoothLine::at(double frequency) const
{
    if (frequency <= 0)
        return m_line.points.front();
    MatrixPoint point = {.frequency = frequency};
    if (const double ratio = frequency / m_knots.back()->frequency; ratio >= 1) {
        addScaled(point, *m_knots.back(), 1, std::sqrt(ratio), ratio);
        return point;
    }
    if (const double ratio = frequency / m_knots.front()->frequency; ratio <= 1) {
        addScaled(point, *m_knots.front(), 1, ratio, ratio);
        addScaled(point.resistance, m_line.points.front().resistance, 1 - ratio);
        addScaled(point.conductance, m_line.points.front().conductance, 1 - ratio);
        return point;
    }

    // A cubic in log f through the four nearest knots, for R/√f, L, G/f and C.
    const auto above = std::ranges::lower_bound(m_knots, frequency, {}, &MatrixPoint::frequency) - m_knots.begin();
    const std::ptrdiff_t count = std::min<std::ptrdiff_t>(4, std::ssize(m_knots));
    const std::span near(m_knots.begin() + std::clamp<std::ptrdiff_t>(above - 2, 0, std::ssize(m_knots) - count),
                         static_cast<std::size_t>(count));
    for (const MatrixPoint* knot : near) {
        double weight = 1;
        for (const MatrixPoint* other : near) {
            if (other != knot)
                weight *= std::log(frequency / other->frequency) / std::log(knot->frequency / other->frequency);
        }
        const double ratio = frequency / knot->frequency;
        addScaled(point, *knot, weight, std::sqrt(ratio), ratio);
    }
    return point;
}

LineMatrices SmoothLine::at(std::span<const double> frequencies) const
{
    LineMatrices line = m_line;
    line.points.clear();
    for (const double frequency : frequencies)
        line.points.push_back(at(frequency));
    return line;
}

std::vector<double> smoothingFrequencies(double lowest, double highest)
{
    constexpr double pointsPerDecade = 12;
    lowest = std::max(std::min(lowest, highest / 100), limits::lowestFrequency);
    const int points = 2 + static_cast<int>(pointsPerDecade * std::log10(highest / lowest));
    std::vector<double> frequencies = FrequencyRange{lowest, highest, points}.values();
    frequencies.insert(frequencies.begin(), 0);
    return frequencies;
}

double longestDelay(const MatrixPoint& point)
{
    return modesOf(point).front().propagation.imag() / (2 * pi * point.frequency);
}

std::vector<double> rippleFrequencies(const LineMatrices& line, double length)
{
    FrequencyRange band = line.design.frequencies;
    // The work at each frequency grows as the cube of the nets.
    const double most = std::clamp(2e6 / std::pow(line.nets.size(), 3), 200.0, 8000.0);
    band.points = std::min(200, static_cast<int>(most) / 4);
    std::vector<double> frequencies = band.values();
    const double wavelengths = length * band.stop * longestDelay(SmoothLine(line).at(band.stop));
    const auto steps = static_cast<int>(std::min(std::max(40 * wavelengths, 400.0), most));
    for (int step = 1; step < steps; ++step)
        frequencies.push_back(std::lerp(band.start, band.stop, static_cast<double>(step) / steps));
    std::ranges::sort(frequencies);
    frequencies.erase(std::unique(frequencies.begin(), frequencies.end()), frequencies.end());
    return frequencies;
}

double stepForDelay(double delay, double highest)
{
    const double widest = std::min(highest / 200, 0.05 / delay) * (1 + 1e-12);
    const double decade = std::pow(10, std::floor(std::log10(widest)));
    for (const double factor : {5.0, 2.5, 2.0}) {
        if (factor * decade <= widest)
            return factor * decade;
    }
    return decade;
}

std::vector<double> evenFrequencies(double step, double highest, const std::string& field)
{
    const double steps = std::floor(highest / step * (1 + 1e-12));
    const bool possible = steps >= 1 && steps < limits::frequencyPoints && step >= limits::lowestFrequency;
    if (!possible) {
        throw InputError(field, translate("core", "Steps of %1 up to %2 make %3 frequencies, but there must be from 2 "
                                                  "to %4. Change the step, the length or the band.")
                                    .arg(displayQuantity(step, Quantity::Frequency))
                                    .arg(displayQuantity(highest, Quantity::Frequency))
                                    .arg(steps + 1)
                                    .arg(limits::frequencyPoints));
    }
    std::vector<double> frequencies(static_cast<std::size_t>(steps) + 1);
    for (std::size_t index = 0; index < frequencies.size(); ++index)
        frequencies[index] = std::min(static_cast<double>(index) * step, highest);
    return frequencies;
}

} // namespace lw
