#include "conformal/internal_impedance.h"

#include "conformal/skin_functions.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// A point is on a bar's end if it is off it by less than this part of its distance from the corners.
constexpr double onBarEnd = 1e-3;

EquivalentBar equivalentBar(const Conductor& conductor, Symmetry symmetry)
{
    EquivalentBar bar{conductor.metal.conductivity, area(conductor.outline) / conductor.thickness, conductor.thickness};
    const Slab& first = conductor.slabs.front();
    const Slab& last = conductor.slabs.back();
    bar.ends.push_back({last[1], last[2]});
    if (symmetry != Symmetry::None && first[0].x == 0 && first[3].x == 0)
        bar.width *= 2;
    else
        bar.ends.push_back({first[3], first[0]});
    return bar;
}

/// All that a model knows of a point: a side of a bar, and the place on it.
struct BarPlace {
    double conductivity = 0;
    double depth = 0;      ///< To the middle of the bar, or through a plane that is fed from one side.
    double halfSide = 0;   ///< Zero where the corners do not matter.
    double fromMiddle = 0; ///< Of the side.
    bool planeRibbon = false;

    bool operator==(const BarPlace&) const = default;
};

BarPlace placeOnBar(const EquivalentBar& bar, const SurfacePoint& point, ImpedanceModel model)
{
    if (point.face == Face::OnlyOneOfPlane)
        return {bar.conductivity, bar.thickness};
    const double least = std::min(bar.width, bar.thickness) / 2;
    const bool planeRibbon = point.face == Face::EitherOfPlane;
    const BarPlace flat{bar.conductivity, least, 0, 0, planeRibbon};
    if (model == ImpedanceModel::Flat)
        return flat;

    BarPlace place{bar.conductivity, bar.thickness / 2, bar.width / 2, 0, planeRibbon};
    double toCorner = std::numeric_limits<double>::infinity();
    for (const auto& [a, b] : bar.ends) {
        const double distance = std::min(length(point.position - a), length(point.position - b));
        if (length(point.position - nearestOnSegment(a, b, point.position)) < onBarEnd * distance) {
            std::swap(place.depth, place.halfSide);
            toCorner = distance * bar.thickness / length(b - a);
            break;
        }
        toCorner = std::min(toCorner, distance);
    }
    if (model == ImpedanceModel::PlaneWave) {
        place.fromMiddle = std::max(0.0, place.halfSide - toCorner);
        return place;
    }
    // Each corner is a square of wedges that meet at its inner vertex. Between the corners the bar is flat.
    return toCorner < least ? BarPlace{bar.conductivity, least, least, least - toCorner} : flat;
}

/// `perMetre` is the inverse of the skin depth.
Complex modelImpedance(const BarPlace& place, ImpedanceModel model, double perMetre)
{
    const double sheet = 1 / (place.conductivity * place.depth);
    if (model == ImpedanceModel::Line && place.halfSide != 0)
        return 2 * sheet * wedgeFactor(std::hypot(place.depth, place.fromMiddle) * perMetre);
    const Complex facing = (place.planeRibbon ? planeRibbonFactor : layerFactor)(place.depth * perMetre);
    if (place.halfSide == 0)
        return sheet * facing;

    // One wave enters through this side and one through the two beside it. The second makes the model exact at DC,
    // but would double the impedance at the corners at high frequency, so it fades as the skin effect sets in.
    const Complex sideways = standingWave(place.halfSide * perMetre, place.fromMiddle / place.halfSide);
    const Complex fade = 1.0 / layerFactor(std::min(place.depth, place.halfSide) * perMetre);
    return sheet * facing + fade * sideways / (place.conductivity * place.halfSide);
}

} // namespace

ModelImpedance::ModelImpedance(const Section& section, ImpedanceModel model) : m_model(model)
{
    for (const Conductor& conductor : section.conductors)
        m_bars.push_back(equivalentBar(conductor, section.symmetry));
}

ImpedanceTable ModelImpedance::evaluate(std::span<const SurfacePoint> points, std::span<const double> frequencies) const
{
    ImpedanceTable table;
    table.rowOfPoint.reserve(points.size());
    std::vector<BarPlace> places;
    for (const SurfacePoint& point : points) {
        const BarPlace place = placeOnBar(m_bars.at(point.conductor), point, m_model);
        const auto found = std::ranges::find(places, place);
        table.rowOfPoint.push_back(static_cast<std::size_t>(found - places.begin()));
        if (found == places.end())
            places.push_back(place);
    }
    for (const BarPlace& place : places) {
        std::vector<Complex>& row = table.rows.emplace_back();
        row.reserve(frequencies.size());
        for (const double frequency : frequencies)
            row.push_back(modelImpedance(place, m_model, std::sqrt(pi * frequency * mu0 * place.conductivity)));
    }
    return table;
}

} // namespace lw
