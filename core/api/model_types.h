#pragma once

#include "api/conversion.h"
#include "linewright/model/design.h"
#include "linewright/model/parameters.h"
#include "linewright/model/section.h"
#include "model/parameters.h"
#include "model/section.h"
#include "presets/line.h"

#include <functional>

// The released types of a design, its parameters and its section.
namespace linewright::api {

LINEWRIGHT_STRUCT(Point, x, y);
LINEWRIGHT_STRUCT(Interval, low, high);
LINEWRIGHT_ENUM(Quantity, Length, MetalThickness, Angle, Frequency, Conductivity, Impedance, Number, Fraction, Time);
LINEWRIGHT_STRUCT(ParseOptions, defaultUnit, decimalComma);

LINEWRIGHT_ENUM(RoughnessModel, Hammerstad, Gradient);
LINEWRIGHT_STRUCT(Magnetism, permeability, resonance, damping, permeabilityAbove);
LINEWRIGHT_STRUCT(Plating, name, thickness, conductivity, magnetism, penetrationDepth);
LINEWRIGHT_STRUCT(Metal, name, conductivity, roughness, noduleRadius, noduleRatio, topRoughness, roughnessModel,
                  magnetism, penetrationDepth, plating);
LINEWRIGHT_STRUCT(Dielectric, name, permittivity, lossTangent, conductivity, at, permittivityInPlane);
LINEWRIGHT_STRUCT(Layer, thickness, material, thicknessOnMetal);

LINEWRIGHT_STRUCT(Variable, name, value);
LINEWRIGHT_STRUCT(StackLayer, name, thickness, metal, dielectric, undercut, inverted);
LINEWRIGHT_STRUCT(Trace, layer, net, x, width, metal);
LINEWRIGHT_STRUCT(Shape, net, metal, dielectric, points, x, y, diameter, innerDiameter);
LINEWRIGHT_STRUCT(Via, x);
LINEWRIGHT_STRUCT_AS(FreeSection, lw::Design, variables, stack, traces, shapes, vias, bottomCover, drive, formulas);

template <>
struct Counterpart<LineKind> {
    using Core = const lw::LineType*;
    static void toCore(LineKind from, Core& to);
    static void fromCore(Core from, LineKind& to);
};

/// Nothing for a type that came after the releases.
std::optional<LineKind> kindOf(const lw::LineType& type);

LINEWRIGHT_STRUCT(Line, (kind, type), width, thickness, gap, groundWidth, height, heightAbove, grooveDistance,
                  grooveAngle, backThickness, backWidth, topWidth, spacing, undercut, viaOffset);
LINEWRIGHT_STRUCT(FrequencyRange, start, stop, points);
LINEWRIGHT_ENUM_AS(Mode, lw::PairMode, Odd, Even);

template <>
struct Counterpart<Design> {
    using Core = lw::Design;
    /// It takes any values, valid or not.
    static void toCore(const Design& from, Core& to);
    /// Gives presentable(from). Throws the core's InputError, naming the key, if any of that would be lost.
    static void fromCore(const Core& from, Design& to);
};

/// The design in the released terms, as far as it can be put in them. A line that the released Line has no members for
/// loses its preset, and the value of an angle is written into each formula that names it.
lw::Design presentable(lw::Design design);

/// The core is not told of the members that others overrule. This gives them back to a design made from `source`.
void restoreOverruled(Design& made, const Design& source);

/// The design that `edit` makes of the core's form of `source`.
Design editedInCore(const Design& source, const std::function<lw::Design(lw::Design)>& edit);

LINEWRIGHT_STRUCT(Parameter, key, label, quantity, limits, optional, geometric, group);

/// Those that the released types have a member for.
std::vector<lw::Parameter> releasedOnly(std::vector<lw::Parameter> parameters);

LINEWRIGHT_ENUM(Role, Strip, SideGround, BackMetal);
LINEWRIGHT_ENUM(Symmetry, None, Even, Odd);
LINEWRIGHT_STRUCT(Conductor, role, metal, thickness, outline, slabs, net, key, label, hole, platedOutlines, foot);
LINEWRIGHT_STRUCT(Region, key, material, polygons, label, hole);
LINEWRIGHT_STRUCT(ViaPath, x, bottom, top);
LINEWRIGHT_STRUCT(Section, symmetry, copies, conductors, regions, extent, far, nets, vias);

} // namespace linewright::api
