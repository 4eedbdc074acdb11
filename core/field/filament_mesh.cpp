#include "field/filament_mesh.h"

#include "base/constants.h"
#include "field/layer_potentials.h"
#include "field/panels.h"
#include "mesh/grading.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

/// A layer's thickness over its depth. Uniform layers overstate the skin resistance by the square of this over 48.
constexpr double layerGrowth = 0.42;
/// What that growth starts from, in skin depths at the top frequency.
constexpr double surfaceLayer = 0.18;
/// Thinner metal has so few layers that each counts for more. Its first is a share of its thickness, down to this.
constexpr double thinSurfaceLayer = 0.125;
constexpr double surfaceShare = 0.034;
/// A column's width over its distance from its conductor's end.
constexpr double columnGrowth = 0.52;
/// A return's column width over its distance from a corner of the strip.
constexpr double planeGrowth = 0.28;
/// A place with this share of the loss gets the finest cells.
constexpr double fullShare = 0.025;
/// The coarsest that an end's columns may be: a share of the conductor's width, and their growth.
constexpr double endColumn = 0.015;
constexpr double endGrowth = 0.7;
/// Up to this share of L inside the metal, the sizes above keep the error in L under 0.5%.
constexpr double usualInternalShare = 0.25;
/// Metal thousands of skin depths thick gets larger cells, within reason, to stay near this many.
constexpr double usualCells = 3000;
/// Below this aspect ratio even extended precision cannot tell layers apart.
constexpr double slenderest = 1e-6;
/// Cells that are enlarged to keep their number down keep at least this fineness, and so under 1.6 times the error.
constexpr double leastFineness = 0.8;
/// The survey's panels. It needs the loss only roughly, since sizes go as its cube root.
constexpr double surveyFineness = 0.45;
/// Two faces whose directions have a smaller cosine run against each other.
constexpr double opposedFaces = -0.9;
/// The most that cells grow where there is no loss: to about one layer, or hardly at all if every face is to be seen.
constexpr double mostCoarseness = 30;
constexpr double mostVisibleCoarseness = 1.5;
/// An end's share of the loss is taken within its thickness, or this many first layers of very thin metal.
constexpr double layersAtEnd = 4;

/// Where a line of perfect conductors would lose its power.
class LossSurvey {
public:
    explicit LossSurvey(Section section)
    {
        section.regions.clear();
        const Boundaries panels = cutIntoPanels(section, surveyFineness);
        const Eigen::VectorXd currents = vacuumCharges(section, panels, layerPotentials(section, panels));
        double total = 0;
        double stripCurrent = 0;
        double internal = 0;
        for (const Edge& edge : panels.edges) {
            const Point along = panels.end(edge) - panels.start(edge);
            const double span = length(along);
            const Conductor& conductor = section.conductors[static_cast<std::size_t>(edge.left.index)];
            const double current = currents(std::ssize(m_stretches));
            const double density = std::pow(current / span, 2) / std::sqrt(conductor.metal.conductivity);
            stripCurrent += edge.left.index == 0 ? current : 0;
            internal += current * current / span * conductor.thickness / 6;
            m_stretches.push_back({edge.left.index, panels.start(edge), (1 / span) * along, span, density});
            total += density * span;
        }
        for (Stretch& stretch : m_stretches)
            stretch.density /= total;
        m_internalShare = internal / (internal + stripCurrent);
    }

    /// The share of the inductance that lies inside the metal when the skin depth is a third of its thickness.
    [[nodiscard]] double internalShare() const { return m_internalShare; }

    /// The share lost on a conductor within `radius` of a point, leaving out any face that runs against `direction`.
    [[nodiscard]] double shareNear(int conductor, Point point, double radius, Point direction = {}) const
    {
        double share = 0;
        for (const Stretch& stretch : m_stretches) {
            const double aside = cross(stretch.direction, point - stretch.start);
            if (stretch.conductor != conductor || std::abs(aside) >= radius ||
                dot(stretch.direction, direction) < opposedFaces)
                continue;
            const double along = dot(stretch.direction, point - stretch.start);
            const double half = std::sqrt(radius * radius - aside * aside);
            share +=
                stretch.density * std::max(0.0, std::min(along + half, stretch.span) - std::max(along - half, 0.0));
        }
        return share;
    }

private:
    struct Stretch {
        int conductor;
        Point start;
        Point direction;
        double span;
        double density;
    };
    std::vector<Stretch> m_stretches;
    double m_internalShare = 0;
};

/// Cuts one slab of one conductor.
class SlabCutter {
public:
    SlabCutter(const Section& section, const MeshSettings& settings, const LossSurvey& survey, int conductor,
               const Slab& slab)
        : m_section(section), m_settings(settings), m_survey(survey), m_conductor(conductor), m_slab(slab)
    {
        const Conductor& metal = section.conductors[static_cast<std::size_t>(conductor)];
        const double depth = skinDepth(settings.topFrequency, metal.metal.conductivity);
        m_skin = std::clamp(surfaceShare * metal.thickness, thinSurfaceLayer * depth, surfaceLayer * depth);
        const Point face = slab[2] - slab[3];
        m_direction = (1 / length(face)) * face;
        m_thickness = cross(m_direction, slab[3] - slab[0]);
        m_span = std::max(length(face), length(slab[1] - slab[0]));
    }

    void cut(std::vector<Filament>& filaments) const
    {
        const std::vector<double> columns = columnCuts();
        for (std::size_t i = 1; i < columns.size(); ++i) {
            const double left = columns[i - 1];
            const double right = columns[i];
            const std::vector<double> rows = layerCuts(left, right);
            for (std::size_t j = 1; j < rows.size(); ++j)
                filaments.push_back(
                    {{at(left, rows[j - 1]), at(right, rows[j - 1]), at(right, rows[j]), at(left, rows[j])},
                     m_conductor});
        }
    }

private:
    [[nodiscard]] Point at(double along, double through) const
    {
        return between(between(m_slab[0], m_slab[1], along), between(m_slab[3], m_slab[2], along), through);
    }

    /// How much larger than the finest a place's cells may be. The error that it adds goes as its share times the
    /// square of this, and its cost as the inverse, so the cube root spends cells best.
    [[nodiscard]] double coarseness(double share) const
    {
        return std::clamp(std::cbrt(fullShare / std::max(share, std::numeric_limits<double>::min())), 1.0,
                          m_settings.everyFace ? mostVisibleCoarseness : mostCoarseness);
    }

    [[nodiscard]] std::vector<double> columnCuts() const
    {
        // A flat slab that the mirror plane cuts has no end there.
        const bool openStart = m_section.symmetry != Symmetry::None && m_slab[0].x == 0 && m_direction.y == 0;
        const auto endCoarseness = [&](double along) {
            const double radius = std::max(m_thickness, layersAtEnd * m_skin);
            return coarseness(std::max(m_survey.shareNear(m_conductor, at(along, 0), radius),
                                       m_survey.shareNear(m_conductor, at(along, 1), radius)));
        };
        const std::array<double, 2> ends{endCoarseness(0), endCoarseness(1)};
        const auto fromEnd = [&](double factor, double distance) {
            // However little an edge loses at high frequency, current crowds toward it at some lower one.
            return std::min(factor * (m_skin + columnGrowth * distance), endColumn * m_span + endGrowth * distance);
        };
        const std::vector<Point> corners = otherCorners();
        return gradedCuts([&](double along) {
            double size = fromEnd(ends[1], (1 - along) * m_span);
            if (!openStart)
                size = std::min(size, fromEnd(ends[0], along * m_span));
            const Point bottom = at(along, 0);
            const Point top = at(along, 1);
            double nearest = std::numeric_limits<double>::infinity();
            for (const Point corner : corners) {
                const Point away = nearestOnSegment(bottom, top, corner) - corner;
                nearest = std::min(nearest, dot(away, away));
            }
            size = std::min(size, (m_conductor == 0 ? columnGrowth : planeGrowth) * std::sqrt(nearest));
            return size / (m_span * m_settings.fineness);
        });
    }

    /// The corners whose fields shape the current here: the strip's for a return, and the returns' for the strip.
    [[nodiscard]] std::vector<Point> otherCorners() const
    {
        std::vector<Point> corners;
        for (std::size_t k = 0; k < m_section.conductors.size(); ++k) {
            if ((k == 0) == (m_conductor == 0))
                continue;
            for (const Slab& slab : m_section.conductors[k].slabs) {
                const bool flat = slab[2].y == slab[3].y;
                std::copy_if(slab.begin(), slab.end(), std::back_inserter(corners),
                             [&](Point corner) { return corner.x != 0 || !flat; });
            }
        }
        return corners;
    }

    [[nodiscard]] std::vector<double> layerCuts(double left, double right) const
    {
        const double width = (right - left) * m_span;
        const double middle = (left + right) / 2;
        const double radius = std::max(width, m_thickness) / 2;
        const double below = coarseness(m_survey.shareNear(m_conductor, at(middle, 0), radius, m_direction));
        const double above = coarseness(m_survey.shareNear(m_conductor, at(middle, 1), radius, -1 * m_direction));
        return gradedCuts([&](double through) {
            const double size = std::min(below * (m_skin + layerGrowth * through * m_thickness),
                                         above * (m_skin + layerGrowth * (1 - through) * m_thickness));
            return std::max(size / m_settings.fineness, slenderest * width) / m_thickness;
        });
    }

    const Section& m_section;
    const MeshSettings& m_settings;
    const LossSurvey& m_survey;
    int m_conductor;
    Slab m_slab;
    Point m_direction;
    double m_skin = 0;
    double m_thickness = 0;
    double m_span = 0;
};

} // namespace

std::vector<Filament> cutIntoFilaments(const Section& section, const MeshSettings& settings)
{
    const LossSurvey survey(section);
    const auto cutWith = [&](double factor) {
        MeshSettings adapted = settings;
        adapted.fineness *= factor;
        std::vector<Filament> filaments;
        for (std::size_t k = 0; k < section.conductors.size(); ++k) {
            for (const Slab& slab : section.conductors[k].slabs)
                SlabCutter(section, adapted, survey, static_cast<int>(k), slab).cut(filaments);
        }
        return filaments;
    };
    // The mesh's error in L is in its internal part, which is large only where conductors nearly touch.
    const double factor = std::sqrt(std::max(1.0, survey.internalShare() / usualInternalShare));
    const std::vector<Filament> filaments = cutWith(factor);
    const double excess = static_cast<double>(filaments.size()) / (usualCells * settings.fineness * settings.fineness);
    return excess > 1 ? cutWith(std::max(leastFineness, factor / std::sqrt(excess))) : filaments;
}

} // namespace lw
