#include "wave/surface_waves.h"

#include "model/materials.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// Keeps the field's slope finite in a layer whose permittivity is the wave's own.
constexpr double leastRate = 1e-9;
/// Of the bisection. The result only decides whether a mode may leak.
constexpr double freeWaveTolerance = 1e-4;

struct FlatLayer {
    double bottom = 0;
    double thickness = 0; ///< In radians of free space.
    double permittivity = 1;
};

double higherPermittivity(const Dielectric& material, double frequency)
{
    return std::max(permittivityAt(material, frequency).real(), inPlanePermittivityAt(material, frequency).real());
}

/// By Sturm's theorem it does if the TE field that grows out of the lower half-space passes through zero.
bool carriesSlowerWave(const std::vector<FlatLayer>& layers, double permittivity)
{
    double slope = std::sqrt(permittivity - layers.front().permittivity); // Over the field itself.
    for (const FlatLayer& layer : layers) {
        const double excess = layer.permittivity - permittivity;
        const double rate = std::max(std::sqrt(std::abs(excess)), leastRate);
        if (excess > 0) {
            const double phase = std::atan2(rate, slope) + rate * layer.thickness;
            if (phase >= pi)
                return true;
            slope = rate / std::tan(phase);
        } else {
            const double tangent = std::tanh(rate * layer.thickness);
            if (rate + slope * tangent <= 0)
                return true;
            slope = rate * (slope + rate * tangent) / (rate + slope * tangent);
        }
    }
    return slope < -std::sqrt(permittivity - layers.back().permittivity);
}

} // namespace

double slowestFreeWave(const Section& section, const SectionMesh& grid, double frequency)
{
    std::vector<FlatLayer> layers;
    for (const Mesh::Triangle& triangle : grid.mesh.triangles) {
        for (const int edge : triangle.edges) {
            const Point a = grid.mesh.points[grid.mesh.edges[edge][0]];
            const Point b = grid.mesh.points[grid.mesh.edges[edge][1]];
            if (const int region = grid.fillOf(triangle).region; a.x == grid.box.right && b.x == grid.box.right)
                layers.push_back({std::min(a.y, b.y), std::abs(a.y - b.y) * 2 * pi * frequency / speedOfLight,
                                  region < 0 ? 1 : higherPermittivity(section.regions[region].material, frequency)});
        }
    }
    std::ranges::sort(layers, {}, &FlatLayer::bottom);
    double low = std::max(layers.front().permittivity, layers.back().permittivity);
    double high = std::ranges::max(layers, {}, &FlatLayer::permittivity).permittivity;
    while (high > (1 + freeWaveTolerance) * low) {
        const double middle = (low + high) / 2;
        (carriesSlowerWave(layers, middle) ? low : high) = middle;
    }
    return low;
}

double densestPermittivity(const Section& section, double frequency)
{
    double densest = 1;
    for (const Region& region : section.regions)
        densest = std::max(densest, higherPermittivity(region.material, frequency));
    return densest;
}

} // namespace lw
