#pragma once

#include "base/geometry.h"
#include "base/names.h"
#include "base/units.h"
#include "model/design.h"

#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// What a number is, whichever part it belongs to. Ask this, and never the spelling of a key.
enum class Property {
    // Dimensions.
    Variable,
    Position, ///< An x or a y, which may be zero or less.
    Width,    ///< Of a strip or a trace.
    TopWidth,
    Undercut,
    Spacing,
    Gap,
    GroundWidth, ///< Of a line's side grounds.
    PlaneWidth,
    PlaneThickness,
    MetalThickness,
    LayerThickness, ///< Of a flat dielectric, a line's substrate among them.
    CoatThickness,
    CoatThicknessOnMetal,
    PlatingThickness,
    Diameter,
    GrooveDistance,
    GrooveAngle,
    GrooveFlat,
    Trench,
    ViaOffset,
    // Of a metal.
    MetalConductivity,
    Roughness,
    TopRoughness,
    NoduleRadius,
    NoduleRatio,
    Permeability,
    Resonance,
    Damping,
    PermeabilityAbove,
    PenetrationDepth,
    // Of a dielectric.
    Permittivity,
    InPlanePermittivity,
    LossTangent,
    DielectricConductivity,
    MeasuredAt,
};

/// What it means to leave an optional number out.
enum class WhenAbsent {
    Zero,    ///< Zero is a value like any other: no loss, an upright wall, no trench.
    Lacking, ///< The design is of another sort: a single line and not a pair, a metal that is no superconductor.
    Follows, ///< It takes the value that valueInUse() gives.
    Wide,    ///< As Follows, for metal that is then as good as unbounded.
};

/// One number of a design. The form, the editor, the file reader, --set and the studies all go through these.
struct Parameter {
    /// Its path in the design file: "line.gap", "metal.roughness", "cover.thickness", "layers_below.0.permittivity".
    std::string key = {};
    std::string label = {}; ///< For people, translated, without its group: "Gap", "Loss tangent".
    Quantity quantity = Quantity::Number;
    Interval limits = {};   ///< On its own. The other dimensions may narrow them: see buildableRange().
    bool optional = false;  ///< Zero means that it is absent.
    bool geometric = false; ///< A dimension rather than a material value.
    std::string group = {}; ///< For people, translated: the part that it belongs to, or empty if it needs none.
    Property property = Property::Variable;
    WhenAbsent whenAbsent = WhenAbsent::Zero;
    std::string part = {}; ///< The key of what holds it: "line", "variables", "stack.1.dielectric".
    bool named = false;    ///< One of the few that the design is drawn from: a preset's dimension, or a variable.
};

/// Every parameter that this design takes, in the order of the form and the file. Absent optional ones are included,
/// but for the rare ones, such as a penetration depth. The functions below take those too.
std::vector<Parameter> parameters(const Design& design);
/// With the rare ones too.
std::vector<Parameter> everyParameter(const Design& design);

/// Also takes "gap", "line.gap" and "variables.gap" for one another, "layers_below[0].thickness", and a layer's name
/// for its number. The result holds the full key. Throws InputError with the nearest valid key.
Parameter parameter(const Design& design, std::string_view key);

/// The label with its group where that is needed: "Gap", "Substrate: Permittivity".
std::string fullLabel(const Parameter& parameter);

double valueOf(const Design& design, std::string_view key);

/// valueOf(), or for a number that is left to follow the rest, such as a wide plane's width, the value that it takes.
double valueInUse(const Design& design, std::string_view key);

/// A copy with one value changed. It is not validated. A top width and an undercut each replace the other.
/// The value replaces any formula for it, and the other formulas follow.
Design withValue(Design design, std::string_view key, double value);

/// Throws InputError, naming the field, unless the design is within the limits and can be built.
/// It may be unfinished.
void validate(const Design& design);
bool isBuildable(const Design& design);

/// validate(), and also throws for a design that is unfinished: one with no signal or no ground.
void validateForSolving(const Design& design);

/// The values of one parameter at which a buildable design stays so, ends included.
Interval buildableRange(const Design& design, std::string_view key);

} // namespace lw
