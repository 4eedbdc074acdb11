#include "wave/mode_kind.h"

#include <algorithm>

namespace lw {
namespace {

/// A mode that has mixed with the line's has much of its energy at the signals, whatever it is. So that counts for
/// less.
constexpr double weightAtSignals = 1.0 / 3;

struct ConductorSpan {
    double left = 0;
    double right = 0;
    double level = 0;
    bool ground = false;
};

OtherMode::Kind kindAt(std::span<const ConductorSpan> spans, Point point)
{
    bool groundAbove = false;
    bool groundBelow = false;
    for (const ConductorSpan& span : spans) {
        const double fringe = span.ground ? 0 : (span.right - span.left) / 2;
        if (point.x < span.left - fringe || point.x > span.right + fringe)
            continue;
        if (!span.ground)
            return OtherMode::Kind::Transverse;
        (span.level > point.y ? groundAbove : groundBelow) = true;
    }
    return groundAbove && groundBelow ? OtherMode::Kind::UnderGround : OtherMode::Kind::SurfaceWave;
}

} // namespace

OtherMode::Kind kindOfMode(const WaveModel& model, std::span<const Complex> field)
{
    std::vector<ConductorSpan> spans;
    for (const Conductor& conductor : model.section().conductors) {
        const auto [left, right] = std::ranges::minmax(conductor.outline, {}, &Point::x);
        spans.push_back(
            {left.x, right.x, std::ranges::min(conductor.outline, {}, &Point::y).y, conductor.net == groundIndex});
    }
    const Mesh& mesh = model.grid().mesh;
    constexpr Barycentric middle{1.0 / 3, 1.0 / 3, 1.0 / 3};
    std::array<double, 3> energies{};
    for (std::size_t index = 0; index < mesh.triangles.size(); ++index) {
        const MeshFill& fill = model.grid().fillOf(mesh.triangles[index]);
        if (fill.isMetal())
            continue;
        const TriangleGeometry geometry(mesh, mesh.triangles[index]);
        const auto [x, y] = model.transverseField(index, middle, field);
        const double permittivity = fill.region < 0 ? 1 : model.section().regions[fill.region].material.permittivity;
        energies[static_cast<std::size_t>(kindAt(spans, geometry.at(middle)))] +=
            permittivity * geometry.area * (std::norm(x) + std::norm(y));
    }
    energies[static_cast<std::size_t>(OtherMode::Kind::Transverse)] *= weightAtSignals;
    return static_cast<OtherMode::Kind>(std::ranges::max_element(energies) - energies.begin());
}

} // namespace lw
