#pragma once

#include "base/constants.h"
#include "model/section.h"

#include <cstddef>
#include <span>
#include <vector>

namespace lw {

/// A plane has nearly all its field on one side, which the closed-form models allow for.
enum class Face {
    OfBar,
    OnlyOneOfPlane, ///< As in a map, which does not see the far face.
    EitherOfPlane,  ///< As with ribbons, which lie on both faces and let some field pass between them.
};

/// A place on the outline of a conductor. A map, whose grounds are unbounded, may give one beyond their real edges.
struct SurfacePoint {
    std::size_t conductor = 0; ///< Its index in the Section.
    Point position = {};
    Face face = Face::OfBar;
};

/// Impedances in ohms per square, for some points at some frequencies. Points that are alike share a row.
struct ImpedanceTable {
    std::vector<std::size_t> rowOfPoint = {};
    std::vector<std::vector<Complex>> rows = {}; ///< Each has one value for each frequency.

    [[nodiscard]] const std::vector<Complex>& ofPoint(std::size_t point) const { return rows[rowOfPoint[point]]; }
};

/// The effective internal impedance: a ratio E/H on the surface that stands in for the inside of the metal.
class InternalImpedance {
public:
    virtual ~InternalImpedance() = default;

    /// The frequencies must be above zero. The imaginary parts keep their relative accuracy however small they are.
    [[nodiscard]] virtual ImpedanceTable evaluate(std::span<const SurfacePoint> points,
                                                  std::span<const double> frequencies) const = 0;
};

enum class ImpedanceModel { Flat, Line, PlaneWave };

/// A conductor, straightened into a rectangle of the same thickness and area.
struct EquivalentBar {
    double conductivity = 0;
    double width = 0;
    double thickness = 0;
    std::vector<std::array<Point, 2>> ends = {}; ///< The real conductor's free ends, from face to face.
};

/// The closed-form models, which see each conductor alone, as a rectangular bar. It is cheap to make.
class ModelImpedance final : public InternalImpedance {
public:
    ModelImpedance(const Section& section, ImpedanceModel model);

    [[nodiscard]] ImpedanceTable evaluate(std::span<const SurfacePoint> points,
                                          std::span<const double> frequencies) const override;

private:
    ImpedanceModel m_model;
    std::vector<EquivalentBar> m_bars;
};

} // namespace lw
