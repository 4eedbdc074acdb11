#include "solve/roughness.h"

#include "model/rough_surface.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

/// It depends on the metal alone, so that the result at one frequency does not depend on the band.
double roughnessReference(const Conductor& conductor)
{
    // The integral has settled long before this, and a mesh for a higher frequency costs more.
    constexpr double highEnough = 1e11;
    const Metal& metal = conductor.metal;
    const auto frequencyOf = [&](double depth) { return std::pow(skinDepth(1, metal.conductivity) / depth, 2); };
    // R is proportional to Rs only once the metal is several skin depths thick.
    return std::max(frequencyOf(conductor.thickness / 4),
                    std::min(highEnough, frequencyOf(std::max(metal.roughness, metal.noduleRadius))));
}

} // namespace

double topWithRoughness(const Section& section, double top)
{
    double highest = top;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.metal.isRough())
            highest = std::max(highest, roughnessReference(conductor));
    }
    return highest;
}

std::vector<SeriesPoint> roughSeries(const Section& section, std::span<const double> frequencies,
                                     const SmoothSeries& smooth)
{
    std::array<const Conductor*, roleCount> rough{};
    std::vector<double> asked(frequencies.begin(), frequencies.end());
    for (const Conductor& conductor : section.conductors) {
        if (conductor.metal.isRough())
            rough[static_cast<std::size_t>(conductor.role)] = &conductor;
    }
    for (const Conductor* conductor : rough) {
        if (conductor != nullptr)
            asked.push_back(roughnessReference(*conductor));
    }
    std::vector<SeriesPoint> points = smooth(asked);

    std::size_t reference = frequencies.size();
    for (std::size_t role = 0; role < roleCount; ++role) {
        if (rough[role] == nullptr)
            continue;
        const Metal& metal = rough[role]->metal;
        const RoughSurface surface(metal, MetalFace::Foot);
        const double squares =
            points[reference].shares[role] * metal.conductivity * skinDepth(asked[reference], metal.conductivity);
        for (std::size_t k = 0; k < frequencies.size(); ++k) {
            const Complex added = squares * surface.addedImpedance(frequencies[k]);
            points[k].resistance += added.real();
            points[k].shares[role] += added.real();
            points[k].inductance += added.imag() / (2 * pi * frequencies[k]);
        }
        ++reference;
    }
    points.resize(frequencies.size());
    return points;
}

} // namespace lw
