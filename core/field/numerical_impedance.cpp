#include "field/numerical_impedance.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

/// A place between two neighbouring samples of a profile.
struct BetweenSamples {
    std::size_t first = 0;
    double fraction = 0;
};

BetweenSamples locateOn(const std::vector<EdgeSample>& samples, Point point)
{
    BetweenSamples place;
    double nearest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i + 1 < samples.size(); ++i) {
        const Point a = samples[i].position;
        const Point b = samples[i + 1].position;
        const Point foot = nearestOnSegment(a, b, point);
        if (const double distance = dot(foot - point, foot - point); distance < nearest) {
            nearest = distance;
            place = {i, length(foot - a) / length(b - a)};
        }
    }
    return place;
}

/// H/E, which unlike its inverse is smooth where H passes through zero.
Complex passiveAdmittance(const std::vector<EdgeSample>& samples, BetweenSamples place)
{
    const Complex admittance = (1 - place.fraction) / samples[place.first].internalImpedance +
                               place.fraction / samples[place.first + 1].internalImpedance;
    // Where a neighbour's field prevails, E/H can be negative or capacitive. As a branch of a circuit that would
    // resonate with the others, so a negative one is left nearly open, and a capacitive one resistive.
    constexpr double nearlyOpen = 1e-3;
    return {std::max(admittance.real(), nearlyOpen * std::abs(admittance)), std::min(admittance.imag(), 0.0)};
}

} // namespace

NumericalImpedance::NumericalImpedance(const Section& section, std::span<const Filament> cells, Currents currents)
    : m_probe(section, cells), m_currents(std::move(currents))
{
}

ImpedanceTable NumericalImpedance::evaluate(std::span<const SurfacePoint> points,
                                            std::span<const double> frequencies) const
{
    ImpedanceTable table;
    table.rows.resize(points.size());
    std::vector<BetweenSamples> places;
    for (const double frequency : frequencies) {
        const std::vector<EdgeProfile> profiles = m_probe.profiles(frequency, m_currents(frequency));
        for (std::size_t i = 0; i < points.size(); ++i) {
            const std::vector<EdgeSample>& samples = profiles.at(points[i].conductor).samples;
            if (i == places.size()) {
                places.push_back(locateOn(samples, points[i].position));
                table.rowOfPoint.push_back(i);
            }
            table.rows[i].push_back(1.0 / passiveAdmittance(samples, places[i]));
        }
    }
    return table;
}

} // namespace lw
