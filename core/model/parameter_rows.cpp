#include "model/parameter_table.h"

#include "base/constants.h"
#include "base/input_limits.h"
#include "base/text.h"

namespace lw::table {
namespace {

constexpr Interval sizes{limits::smallestLength, limits::largestLength};
constexpr Interval positions{-limits::largestLength, limits::largestLength};
constexpr Interval roughHeights{0, limits::largestRoughness};
constexpr Interval permeabilities{limits::smallestPermeability, limits::largestPermeability};

// clang-format off
constexpr Row thicknessRow{.name = "thickness", .label = [] { return translate("core", "Thickness").str(); },
    .property = Property::LayerThickness, .quantity = Quantity::Length, .limits = sizes, .geometric = true};
constexpr Row metalThicknessRow{.name = "thickness", .label = thicknessRow.label,
    .property = Property::MetalThickness, .quantity = Quantity::MetalThickness, .limits = sizes, .geometric = true};
constexpr Row coatThicknessRow{.name = "thickness", .label = thicknessRow.label,
    .property = Property::CoatThickness, .quantity = Quantity::Length, .limits = sizes, .geometric = true};
constexpr Row platingThicknessRow{.name = "thickness", .label = thicknessRow.label,
    .property = Property::PlatingThickness, .quantity = Quantity::Length, .limits = sizes, .geometric = true,
    .format = 2, .realistic = Interval{5e-9, 5e-5}};
constexpr Row onMetalRow{.name = "thickness_on_metal",
    .label = [] { return translate("core", "Thickness on metal").str(); },
    .property = Property::CoatThicknessOnMetal, .quantity = Quantity::Length, .limits = sizes, .optional = true,
    .whenAbsent = WhenAbsent::Follows, .geometric = true, .rare = true, .format = 2};

constexpr Row conductivityRow{.name = "conductivity", .label = [] { return translate("core", "Conductivity").str(); },
    .property = Property::MetalConductivity, .quantity = Quantity::Conductivity,
    .limits = {limits::smallestMetalConductivity, limits::largestMetalConductivity},
    .realistic = Interval{1e5, 6.4e7}}; // From printed inks to silver.
/// That of a superconductor's unpaired electrons, of which there may be none.
constexpr Row normalConductivityRow{.name = "conductivity", .label = conductivityRow.label,
    .property = Property::MetalConductivity, .quantity = Quantity::Conductivity,
    .limits = {0, limits::largestMetalConductivity}, .optional = true, .alwaysWritten = true,
    .realistic = Interval{0, 1e10}};
constexpr Row roughnessRow{.name = "roughness", .label = [] { return translate("core", "RMS roughness").str(); },
    .property = Property::Roughness, .quantity = Quantity::Length, .limits = roughHeights, .optional = true,
    .realistic = Interval{0, 10e-6}};
constexpr Row topRoughnessRow{.name = "top_roughness", .label = [] { return translate("core", "Top roughness").str(); },
    .property = Property::TopRoughness, .quantity = Quantity::Length, .limits = roughHeights, .optional = true,
    .rare = true, .format = 2, .realistic = Interval{0, 10e-6}};
constexpr Row noduleRadiusRow{.name = "nodule_radius", .label = [] { return translate("core", "Nodule radius").str(); },
    .property = Property::NoduleRadius, .quantity = Quantity::Length, .limits = roughHeights, .optional = true,
    .realistic = Interval{0, 5e-6}};
constexpr Row noduleRatioRow{.name = "nodule_ratio",
    .label = [] { return translate("core", "Nodule surface ratio").str(); },
    .property = Property::NoduleRatio, .limits = {0, limits::largestNoduleRatio}, .optional = true,
    .realistic = Interval{0, 10}};
constexpr Row permeabilityRow{.name = "permeability", .label = [] { return translate("core", "Permeability").str(); },
    .property = Property::Permeability, .limits = permeabilities, .rare = true, .standard = 1, .format = 2,
    .realistic = Interval{0.99, 2000}};
constexpr Row resonanceRow{.name = "resonance", .label = [] { return translate("core", "Resonance").str(); },
    .property = Property::Resonance, .quantity = Quantity::Frequency, .limits = {1, limits::highestFrequency},
    .optional = true, .whenAbsent = WhenAbsent::Lacking, .rare = true, .format = 2, .realistic = Interval{1e8, 3e11}};
constexpr Row dampingRow{.name = "damping", .label = [] { return translate("core", "Damping").str(); },
    .property = Property::Damping, .limits = {limits::smallestDamping, limits::largestDamping}, .optional = true,
    .whenAbsent = WhenAbsent::Lacking, .rare = true, .format = 2, .realistic = Interval{0.01, 10}};
constexpr Row permeabilityAboveRow{.name = "permeability_above",
    .label = [] { return translate("core", "Permeability above").str(); },
    .property = Property::PermeabilityAbove, .limits = permeabilities, .optional = true,
    .whenAbsent = WhenAbsent::Lacking, .rare = true, .format = 2, .realistic = Interval{0.5, 100}};
constexpr Row penetrationRow{.name = "penetration_depth",
    .label = [] { return translate("core", "Penetration depth").str(); },
    .property = Property::PenetrationDepth, .quantity = Quantity::Length,
    .limits = {limits::smallestLength, limits::largestPenetrationDepth}, .optional = true,
    .whenAbsent = WhenAbsent::Lacking, .rare = true, .format = 2, .realistic = Interval{1e-8, 2e-5}};

constexpr Row permittivityRow{.name = "permittivity", .label = [] { return translate("core", "Permittivity").str(); },
    .property = Property::Permittivity, .limits = {1, limits::largestPermittivity},
    .realistic = Interval{1, 350}}; // Up to strontium titanate.
constexpr Row inPlaneRow{.name = "permittivity_in_plane",
    .label = [] { return translate("core", "Permittivity in plane").str(); },
    .property = Property::InPlanePermittivity, .limits = permittivityRow.limits, .optional = true,
    .whenAbsent = WhenAbsent::Follows, .rare = true, .format = 2, .realistic = Interval{1, 350}};
constexpr Row lossTangentRow{.name = "loss_tangent", .label = [] { return translate("core", "Loss tangent").str(); },
    .property = Property::LossTangent, .limits = {0, limits::largestLossTangent}, .optional = true,
    .realistic = Interval{0, 0.2}};
constexpr Row leakageRow{.name = "conductivity", .label = conductivityRow.label,
    .property = Property::DielectricConductivity, .quantity = Quantity::Conductivity,
    .limits = {0, limits::largestDielectricConductivity}, .optional = true,
    .realistic = Interval{0, 2e5}}; // Up to the most heavily doped silicon.
constexpr Row measuredAtRow{.name = "at", .label = [] { return translate("core", "Measured at").str(); },
    .property = Property::MeasuredAt, .quantity = Quantity::Frequency,
    .limits = {limits::debyeLow, limits::debyeHigh}, .optional = true, .whenAbsent = WhenAbsent::Lacking};

/// A variable has its own name for a key and a label.
constexpr Row variableRow{.quantity = Quantity::MetalThickness, .limits = positions, .geometric = true, .named = true};
constexpr Row angleVariableRow{.quantity = Quantity::Angle, .limits = {-2 * pi, 2 * pi}, .geometric = true,
    .named = true, .format = 3};
constexpr Row undercutRow{.name = "undercut", .label = [] { return translate("core", "Undercut").str(); },
    .property = Property::Undercut, .quantity = Quantity::Length, .limits = positions, .optional = true,
    .geometric = true};
constexpr Row traceWidthRow{.name = "width", .label = [] { return translate("core", "Width").str(); },
    .property = Property::Width, .quantity = Quantity::Length, .limits = sizes, .optional = true,
    .whenAbsent = WhenAbsent::Wide, .geometric = true};
constexpr Row centreXRow{.name = "x", .label = [] { return translate("core", "Centre x").str(); },
    .property = Property::Position, .quantity = Quantity::Length, .limits = positions, .geometric = true,
    .standard = 0};
constexpr Row centreYRow{.name = "y", .label = [] { return translate("core", "Centre y").str(); },
    .property = Property::Position, .quantity = Quantity::Length, .limits = positions, .geometric = true,
    .standard = 0, .alwaysWritten = true};
constexpr Row circleXRow{.name = "x", .label = centreXRow.label,
    .property = Property::Position, .quantity = Quantity::Length, .limits = positions, .geometric = true,
    .standard = 0, .alwaysWritten = true};
constexpr Row diameterRow{.name = "diameter", .label = [] { return translate("core", "Diameter").str(); },
    .property = Property::Diameter, .quantity = Quantity::Length, .limits = sizes, .geometric = true};
constexpr Row innerDiameterRow{.name = "inner_diameter",
    .label = [] { return translate("core", "Inner diameter").str(); },
    .property = Property::Diameter, .quantity = Quantity::Length, .limits = sizes, .optional = true,
    .whenAbsent = WhenAbsent::Lacking, .geometric = true};
constexpr Row xRow{.name = "x", .label = [] { return std::string("x"); },
    .property = Property::Position, .quantity = Quantity::Length, .limits = positions, .geometric = true};
constexpr Row yRow{.name = "y", .label = [] { return std::string("y"); },
    .property = Property::Position, .quantity = Quantity::Length, .limits = positions, .geometric = true};
// clang-format on

/// What a metal and a layer of plating have in common, with `surface` after the conductivity.
template <typename Conducting>
Numbers conductingNumbers(Conducting& metal, Numbers before, const Numbers& surface)
{
    before.push_back({metal.penetrationDepth != 0 ? &normalConductivityRow : &conductivityRow, &metal.conductivity});
    before.insert(before.end(), surface.begin(), surface.end());
    before.insert(before.end(), {{&permeabilityRow, &metal.magnetism.permeability},
                                 {&resonanceRow, &metal.magnetism.resonance},
                                 {&dampingRow, &metal.magnetism.damping},
                                 {&permeabilityAboveRow, &metal.magnetism.permeabilityAbove},
                                 {&penetrationRow, &metal.penetrationDepth}});
    return before;
}

} // namespace

bool Number::isGiven() const
{
    return own != nullptr ? own->has_value() : row->isNeeded() || *value != row->standard.value_or(0);
}

void Number::set(double to) const
{
    if (own != nullptr)
        *own = to;
    else
        *value = to;
    if (replaced != nullptr && to != 0)
        *replaced = 0;
}

void Number::clear() const
{
    if (own != nullptr)
        own->reset();
    else
        *value = row->standard.value_or(0);
}

Numbers numbersOf(Metal& metal)
{
    return conductingNumbers(metal, {},
                             {{&roughnessRow, &metal.roughness},
                              {&topRoughnessRow, &metal.roughness, &metal.topRoughness},
                              {&noduleRadiusRow, &metal.noduleRadius},
                              {&noduleRatioRow, &metal.noduleRatio}});
}

Numbers numbersOf(Plating& layer)
{
    return conductingNumbers(layer, {{&platingThicknessRow, &layer.thickness}}, {});
}

Numbers numbersOf(Dielectric& material)
{
    return {{&permittivityRow, &material.permittivity},
            {.row = &inPlaneRow, .value = &material.permittivityInPlane, .followed = &material.permittivity},
            {&lossTangentRow, &material.lossTangent},
            {&leakageRow, &material.conductivity},
            {&measuredAtRow, &material.at}};
}

Numbers numbersOf(Layer& layer)
{
    Numbers numbers = numbersOf(layer.material);
    numbers.insert(numbers.begin(), {&thicknessRow, &layer.thickness});
    return numbers;
}

Numbers numbersOfCoat(Layer& coat)
{
    Numbers numbers = numbersOf(coat.material);
    numbers.insert(numbers.begin(),
                   {{&coatThicknessRow, &coat.thickness},
                    {.row = &onMetalRow, .value = &coat.thicknessOnMetal, .followed = &coat.thickness}});
    return numbers;
}

Numbers numbersOf(Variable& variable)
{
    return {{variable.isAngle ? &angleVariableRow : &variableRow, &variable.value}};
}

Numbers numbersOf(StackLayer& layer)
{
    if (!layer.metal && layer.undercut == 0)
        return {{&thicknessRow, &layer.thickness}};
    return {{&metalThicknessRow, &layer.thickness}, {&undercutRow, &layer.undercut}};
}

Numbers numbersOf(Trace& trace)
{
    return {{&centreXRow, &trace.x}, {&traceWidthRow, &trace.width}};
}

Numbers numbersOf(Shape& shape)
{
    if (!shape.points.empty())
        return {};
    return {{&circleXRow, &shape.x},
            {&centreYRow, &shape.y},
            {&diameterRow, &shape.diameter},
            {&innerDiameterRow, &shape.innerDiameter}};
}

Numbers numbersOf(Point& corner)
{
    return {{&xRow, &corner.x}, {&yRow, &corner.y}};
}

Numbers numbersOf(Via& via)
{
    return {{&xRow, &via.x}};
}

} // namespace lw::table
