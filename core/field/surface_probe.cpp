#include "field/surface_probe.h"

#include "field/cell_shape.h"
#include "field/panels.h"

#include <algorithm>
#include <map>

namespace lw {
namespace {

/// A cell's corner within this part of the section's extent is on the outline, but for rounding.
constexpr double onOutline = 1e-13;

struct ExposedSide {
    std::size_t cell;
    Point middle;
    double span;
};

/// The cells' sides that lie on the outline's side from `a` to `b`, by their distance from `a`.
std::map<double, ExposedSide> sidesAlong(Point a, Point b, int conductor, std::span<const Filament> cells, double touch)
{
    const auto onSide = [&](Point point) { return length(nearestOnSegment(a, b, point) - point) <= touch; };
    std::map<double, ExposedSide> sides;
    for (std::size_t k = 0; k < cells.size(); ++k) {
        for (std::size_t corner = 0; cells[k].conductor == conductor && corner < 4; ++corner) {
            const Point from = cells[k].corners[corner];
            const Point to = cells[k].corners[(corner + 1) % 4];
            const Point middle = between(from, to, 0.5);
            if (length(to - from) > touch && onSide(from) && onSide(to))
                sides.insert({length(middle - a), {k, middle, length(to - from)}});
        }
    }
    return sides;
}

} // namespace

SurfaceProbe::SurfaceProbe(const Section& section, std::span<const Filament> cells)
{
    const double sign = imageSign(section.symmetry);
    std::vector<CellShape> shapes;
    for (const Filament& cell : cells)
        shapes.push_back(shapeOf(cell.corners));
    const auto responseAt = [&](Point point, Point tangent) {
        std::vector<double> response;
        response.reserve(shapes.size());
        for (const CellShape& shape : shapes) {
            Complex field = meanReciprocal(shape, point);
            if (sign != 0)
                field -= sign * std::conj(meanReciprocal(shape, mirrored(point)));
            response.push_back((field.imag() * tangent.x + field.real() * tangent.y) / (2 * pi));
        }
        return response;
    };

    for (std::size_t index = 0; index < section.conductors.size(); ++index) {
        const Conductor& conductor = section.conductors[index];
        EdgeProfile profile{conductor.role};
        double distance = 0;
        for (std::size_t k = 0; k < conductor.outline.size(); ++k) {
            const Point a = conductor.outline[k];
            const Point b = conductor.outline[(k + 1) % conductor.outline.size()];
            if (sign != 0 && a.x == 0 && b.x == 0)
                continue;
            if (k > 0)
                profile.corners.push_back(distance);
            for (const auto& [along, side] :
                 sidesAlong(a, b, static_cast<int>(index), cells, onOutline * section.extent)) {
                const double cellArea = shapes[side.cell].area;
                profile.samples.push_back({side.middle, distance + along});
                m_sites.push_back({side.cell, cellArea, cellArea / side.span, conductor.metal.conductivity,
                                   responseAt(side.middle, (1 / length(b - a)) * (b - a))});
            }
            distance += length(b - a);
        }
        m_profiles.push_back(profile);
    }
}

std::vector<EdgeProfile> SurfaceProbe::profiles(double frequency, std::span<const Complex> currents) const
{
    std::vector<EdgeProfile> profiles = m_profiles;
    auto site = m_sites.begin();
    for (EdgeProfile& profile : profiles) {
        for (EdgeSample& sample : profile.samples) {
            Complex magnetic = 0;
            for (std::size_t k = 0; k < currents.size(); ++k)
                magnetic += site->response[k] * currents[k];
            // A cell's current gives its mean E. Faraday's law carries that out to the surface.
            const Complex density = currents[site->cell] / site->area;
            const Complex flux = mu0 * site->depth * (magnetic / 2.0 - density * site->depth / 6.0);
            sample.surfaceCurrent = magnetic;
            sample.internalImpedance =
                (density / site->conductivity + Complex(0, 2 * pi * frequency) * flux) / magnetic;
            ++site;
        }
    }
    return profiles;
}

} // namespace lw
