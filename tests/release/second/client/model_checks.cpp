#include "checks.h"

#include <linewright/free_section.h>
#include <linewright/material_values.h>
#include <linewright/model/input_limits.h>
#include <linewright/model/line_type.h>
#include <linewright/model/materials.h>
#include <linewright/model/parameters.h>
#include <linewright/model/section.h>

#include <algorithm>
#include <cmath>

using namespace linewright;

namespace {

using Names = std::vector<std::string>;

// A later release may take more, but never less.
static_assert(limits::smallestPermeability <= 0.1 && limits::largestPermeability >= 1e5);
static_assert(limits::smallestDamping <= 1e-3 && limits::largestDamping >= 1e3);
static_assert(limits::largestPenetrationDepth >= 1e-4 && limits::platingLayers >= 8 && limits::overcoats >= 8);
static_assert(limits::nets >= 32 && limits::stackLayers >= 160 && limits::traces >= 256 && limits::shapes >= 128);
static_assert(limits::corners >= 256 && limits::vias >= 64 && limits::variables >= 100);
static_assert(limits::nameBytes >= 100 && limits::formulaCharacters >= 1000);
static_assert(groundNet == "ground" && groundIndex == -1);

/// Every kind of part, with no formulas.
Design everyPart()
{
    const Metal plated = {.plating = {{.thickness = 2e-6}}};
    const Dielectric resin = {.permittivity = 4};
    const FreeSection section = {
        .variables = {{"spare", 1e-4}},
        .stack = {{"top", 30e-6, plated, {}, 5e-6, false},
                  {"core", 100e-6, {}, resin},
                  {"bottom", 20e-6, Metal(), {}, 4e-6, true}},
        .traces = {{"top", "a", -100e-6, 100e-6},
                   {"top", "ground", 300e-6, 200e-6, Metal{.conductivity = 4e7}},
                   {"bottom", "ground", 0, 2e-3}},
        .shapes = {{"wire", Metal(), {}, {}, -500e-6, 300e-6, 200e-6, 100e-6},
                   {.dielectric = Dielectric{.permittivity = 2}, .points = {{0, 0}, {100e-6, 0}, {50e-6, -50e-6}}}},
        .vias = {Via{300e-6}},
        .bottomCover = Layer{10e-6, resin}};
    return {.cover = Layer{20e-6, resin}, .free = section};
}

void checkMaterialValues()
{
    const Design design = platedLine();
    const Metal nickel = metalOf(design.metal.plating[0]);
    expect(nickel == Metal{.name = "nickel", .conductivity = 1e7, .magnetism = {6, 2.6e9, 0.18, 2}});
    expect(nickel.magnetism ==
           Magnetism{.permeability = 6, .resonance = 2.6e9, .damping = 0.18, .permeabilityAbove = 2});
    const Complex resonant = 2.0 + 4.0 * Complex(1, 0.18) / Complex(0, 0.36);
    expect(std::abs(permeabilityAt(nickel, 2.6e9) - resonant) < exact);
    expect(permeabilityAt(Metal(), 1e9) == Complex(1) && conductivityAt(nickel, 1e9) == Complex(1e7));

    const Complex paired = conductivityAt(metalOf({.conductivity = 1e6, .penetrationDepth = 1e-7}), 5e9);
    expectNear(paired.real(), 1e6, exact);
    expectNear(paired.imag(), -1 / (2 * pi * 5e9 * mu0 * 1e-14), exact);

    expectNear(permittivityAt(design.substrate, 1e10).real(), 3.55, 1e-6);
    expectNear(inPlanePermittivityAt(design.substrate, 1e10).real(), 3.8, 1e-6);
    expectNear(inPlanePermittivityAt(design.substrate, 1e10).imag(), -3.8 * 0.004, 1e-6);
    expect(inPlanePermittivityAt(design.cover->material, 1e9) == permittivityAt(design.cover->material, 1e9));

    expect(Metal{.topRoughness = 1e-6}.isRough() && !Metal{.topRoughness = 0}.isRough());
    // Hammerstad's model at most doubles the loss. The gradient model has no such limit.
    const double smooth = 1 / (5.8e7 * skinDepth(1e11, 5.8e7));
    expectNear(roughnessImpedance({.roughness = 2e-6}, 1e11).real(), smooth, 0.05);
    expect(roughnessImpedance({.roughness = 2e-6, .roughnessModel = RoughnessModel::Gradient}, 1e11).real() >
           2 * smooth);

    expectNear(parseQuantity("35 ps", Quantity::Time, "rise"), 35e-12, exact);
    expect(parseQuantity(formatQuantity(1.25e-10, Quantity::Time), Quantity::Time, "rise") == 1.25e-10);
    expectRefused("rise", [] { parseQuantity("35", Quantity::Time, "rise"); });
}

/// The key must be that of `number`, which lies in `design`, and of nothing else.
void expectKey(Design& design, double& number, const std::string& key, Quantity quantity)
{
    const Design before = design; // NOLINT(performance-unnecessary-copy-initialization): `number` changes `design`.
    const double old = number;
    const Parameter described = parameter(design, key);
    expect(described.key == key && described.quantity == quantity && !described.label.empty(), key);
    expect(valueOf(design, key) == old, key);
    number = old != 0 ? 1.01 * old : described.limits.high / 1000;
    expect(withValue(before, key, number) == design, key);
    expect(withValue(design, key, old) == before, key);
    number = old;
}

void expectMagnetismKeys(Design& design, Magnetism& magnetism, const std::string& key)
{
    expectKey(design, magnetism.permeability, key + ".permeability", Quantity::Number);
    expectKey(design, magnetism.resonance, key + ".resonance", Quantity::Frequency);
    expectKey(design, magnetism.damping, key + ".damping", Quantity::Number);
    expectKey(design, magnetism.permeabilityAbove, key + ".permeability_above", Quantity::Number);
}

void expectMetalKeys(Design& design, Metal& metal, const std::string& key)
{
    expectKey(design, metal.conductivity, key + ".conductivity", Quantity::Conductivity);
    expectKey(design, metal.roughness, key + ".roughness", Quantity::Length);
    expectKey(design, metal.penetrationDepth, key + ".penetration_depth", Quantity::Length);
    expectMagnetismKeys(design, metal.magnetism, key);
    if (metal.topRoughness)
        expectKey(design, *metal.topRoughness, key + ".top_roughness", Quantity::Length);
    for (std::size_t i = 0; i < metal.plating.size(); ++i) {
        Plating& layer = metal.plating[i];
        const std::string layerKey = key + ".plating." + std::to_string(i);
        expectKey(design, layer.thickness, layerKey + ".thickness", Quantity::Length);
        expectKey(design, layer.conductivity, layerKey + ".conductivity", Quantity::Conductivity);
        expectKey(design, layer.penetrationDepth, layerKey + ".penetration_depth", Quantity::Length);
        expectMagnetismKeys(design, layer.magnetism, layerKey);
    }
}

void expectDielectricKeys(Design& design, Dielectric& material, const std::string& key)
{
    expectKey(design, material.permittivity, key + ".permittivity", Quantity::Number);
    expectKey(design, material.permittivityInPlane, key + ".permittivity_in_plane", Quantity::Number);
    expectKey(design, material.lossTangent, key + ".loss_tangent", Quantity::Number);
    expectKey(design, material.conductivity, key + ".conductivity", Quantity::Conductivity);
    expectKey(design, material.at, key + ".at", Quantity::Frequency);
}

void expectCoatKeys(Design& design, Layer& coat, const std::string& key)
{
    expectKey(design, coat.thickness, key + ".thickness", Quantity::Length);
    expectKey(design, coat.thicknessOnMetal, key + ".thickness_on_metal", Quantity::Length);
    expectDielectricKeys(design, coat.material, key);
}

/// parameters() must list these in this order. A later release may list others among them.
void expectListed(const Design& design, const Names& keys)
{
    const std::vector<Parameter> all = parameters(design);
    auto next = all.begin();
    for (const std::string& key : keys) {
        const auto found = std::ranges::find(next, all.end(), key, &Parameter::key);
        expect(found != all.end(), key);
        next = found != all.end() ? found : next;
    }
}

void checkKeysOfLines()
{
    Design design = platedLine();
    expectKey(design, design.line.viaOffset, "line.via_offset", Quantity::Length);
    expectMetalKeys(design, design.metal, "metal");
    expectMetalKeys(design, *design.returnMetal, "return_metal");
    expectDielectricKeys(design, design.substrate, "substrate");
    expectCoatKeys(design, *design.cover, "cover");
    expectCoatKeys(design, design.overcoats[0], "overcoats.0");
    expectListed(design, {"line.width", "line.gap", "line.via_offset", "metal.conductivity", "metal.top_roughness",
                          "metal.plating.0.thickness", "metal.plating.0.permeability", "return_metal.conductivity",
                          "substrate.permittivity_in_plane", "cover.thickness_on_metal", "overcoats.0.thickness"});
    const Parameter coat = parameter(design, "overcoats[0].thickness");
    expect(coat.key == "overcoats.0.thickness" && !coat.group.empty());
    expect(fullLabel(coat).find(coat.group) != std::string::npos);
    expect(parameter(design, "via_offset").optional && parameter(design, "via_offset").geometric);

    Design backed = withLineKind(design, LineKind::Cpw);
    expect(backed.metal == design.metal && backed.overcoats == design.overcoats && backed.line.viaOffset == 0);
    backed.backing = Dielectric{.permittivity = 9};
    expectDielectricKeys(backed, *backed.backing, "backing");
    expect(isBuildable(backed) && isBuildable(withLineKind(backed, LineKind::Microstrip)));
}

void checkValuesInUse()
{
    const Design design = microstrip();
    const Line used = lineInUse(design);
    expect(used.backThickness == design.line.thickness && used.backWidth > 5 * design.line.width);
    expect(valueOf(design, "back_width") == 0 && valueInUse(design, "back_width") == used.backWidth);
    expect(valueInUse(design, "back_thickness") == 35e-6 && valueInUse(design, "width") == 380e-6);
    expect(lineInUse(withValue(design, "height", 2e-3)).backWidth > used.backWidth);
    expect(lineInUse(platedLine()) == platedLine().line);

    const Design unstated = withValue(platedLine(), "via_offset", 0);
    expectNear(lineInUse(unstated).viaOffset, unstated.line.height, exact);
    expectNear(valueInUse(withValue(unstated, "ground_width", 300e-6), "via_offset"), 150e-6, exact);
    expect(lineInUse(withValue(unstated, "ground_width", 0)).groundWidth > unstated.line.width);
    expect(valueOf(trace(), "traces.1.width") == 0 && valueInUse(trace(), "traces.1.width") > 5 * 380e-6);
}

void checkKeysOfSections()
{
    Design design = everyPart();
    FreeSection& section = *design.free;
    expectKey(design, section.variables[0].value, "variables.spare", Quantity::MetalThickness);
    expectKey(design, section.stack[0].thickness, "stack.0.thickness", Quantity::MetalThickness);
    expectKey(design, section.stack[0].undercut, "stack.0.undercut", Quantity::Length);
    expectMetalKeys(design, *section.stack[0].metal, "stack.0.metal");
    expectDielectricKeys(design, *section.stack[1].dielectric, "stack.1.dielectric");
    expectKey(design, section.traces[1].x, "traces.1.x", Quantity::Length);
    expectKey(design, section.traces[1].width, "traces.1.width", Quantity::Length);
    expectMetalKeys(design, *section.traces[1].metal, "traces.1.metal");
    expectKey(design, section.shapes[0].x, "shapes.0.x", Quantity::Length);
    expectKey(design, section.shapes[0].y, "shapes.0.y", Quantity::Length);
    expectKey(design, section.shapes[0].diameter, "shapes.0.diameter", Quantity::Length);
    expectKey(design, section.shapes[0].innerDiameter, "shapes.0.inner_diameter", Quantity::Length);
    expectMetalKeys(design, *section.shapes[0].metal, "shapes.0.metal");
    expectKey(design, section.shapes[1].points[2].x, "shapes.1.points.2.x", Quantity::Length);
    expectKey(design, section.shapes[1].points[2].y, "shapes.1.points.2.y", Quantity::Length);
    expectDielectricKeys(design, *section.shapes[1].dielectric, "shapes.1.dielectric");
    expectKey(design, section.vias[0].x, "vias.0.x", Quantity::Length);
    expectCoatKeys(design, *design.cover, "cover");
    expectCoatKeys(design, *section.bottomCover, "bottom_cover");
    expectListed(design, {"variables.spare", "stack.0.thickness", "stack.1.dielectric.permittivity", "traces.0.x",
                          "traces.0.width", "shapes.0.diameter", "vias.0.x", "cover.thickness"});

    expect(parameter(design, "spare").key == "variables.spare");
    expect(parameter(design, "stack.core.dielectric.permittivity").key == "stack.1.dielectric.permittivity");
    expectRefused("line.width", [&] { parameter(design, "line.width"); });
    expectRefused("traces.3.x", [&] { valueOf(design, "traces.3.x"); });
    expectRefused("traces.0.x", [] { withValue(microstrip(), "traces.0.x", 0); });
    expect(section.nets() == Names{"a", "wire"} && !design.isPair() && bus().isPair());
    expect(bus().free->nets() == Names{"p", "n", "clock"});
}

void checkFormulas()
{
    const Design wider = withValue(bus(), "w", 180e-6);
    expect(wider.free->variables[0] == Variable{.name = "w", .value = 180e-6});
    expect(wider.free->formulas == bus().free->formulas && wider.free->traces[1].width == 180e-6);
    expectNear(wider.free->traces[0].x, -150e-6, exact);
    expect(withValue(wider, "variables.w", 150e-6) == bus());

    const Design fixed = withValue(withValue(bus(), "traces.0.width", 100e-6), "w", 160e-6);
    expect(!fixed.free->formulas.contains("traces.0.width") && fixed.free->formulas.size() == 3);
    expect(valueOf(fixed, "traces.0.width") == 100e-6 && valueOf(fixed, "traces.1.width") == 160e-6);

    // The pair's outer edge, at w + s / 2, meets the clock at 350 µm.
    const Interval range = buildableRange(bus(), "w");
    expectNear(range.high, 290e-6, 0.01);
    expect(isBuildable(withValue(bus(), "w", range.low)) && isBuildable(withValue(bus(), "w", range.high)));
    expect(!isBuildable(withValue(bus(), "w", 300e-6)));
}

void expectInvalid(Design design, const std::string& field, const std::function<void(Design&)>& spoil,
                   Place place = Place::current())
{
    expect(isBuildable(design), field, place);
    spoil(design);
    expect(!isBuildable(design), field, place);
    const auto validated = [&] { validate(design); };
    expectRefused(field, validated, place);
}

void checkValidation()
{
    const Design line = platedLine();
    expectInvalid(line, "line.via_offset", [](Design& d) { d.line.viaOffset = 2e-3; });
    expectInvalid(line, "metal.top_roughness", [](Design& d) { d.metal.topRoughness = -1e-6; });
    expectInvalid(line, "metal.penetration_depth", [](Design& d) { d.metal.penetrationDepth = -1e-7; });
    expectInvalid(line, "metal.conductivity", [](Design& d) { d.metal.conductivity = 0; });
    expectInvalid(line, "metal.permeability", [](Design& d) { d.metal.magnetism.permeability = 0; });
    expectInvalid(line, "metal.plating.0.damping", [](Design& d) { d.metal.plating[0].magnetism.damping = -1; });
    expectInvalid(line, "metal.plating.1.thickness", [](Design& d) { d.metal.plating[1].thickness = 0; });
    expectInvalid(line, "metal.plating",
                  [](Design& d) { d.metal.plating.resize(limits::platingLayers + 1, {.thickness = 1e-7}); });
    expectInvalid(line, "", [](Design& d) { d.metal.plating[0].thickness = 250e-6; });
    expectInvalid(line, "substrate.permittivity_in_plane", [](Design& d) { d.substrate.permittivityInPlane = 0.5; });
    expectInvalid(line, "cover.thickness_on_metal", [](Design& d) { d.cover->thicknessOnMetal = -1e-6; });
    expectInvalid(line, "overcoats.0.thickness", [](Design& d) { d.overcoats[0].thickness = 0; });
    expectInvalid(line, "backing", [](Design& d) { d.backing = Dielectric(); });

    const Design parts = everyPart();
    expectInvalid(parts, "variables", [](Design& d) { d.free->variables[0].name = "2 w"; });
    expectInvalid(parts, "stack.1.thickness", [](Design& d) { d.free->stack[1].thickness = 0; });
    expectInvalid(parts, "stack.1.name", [](Design& d) { d.free->stack[1].name = "top"; });
    expectInvalid(parts, "stack.1", [](Design& d) { d.free->stack[1].dielectric.reset(); });
    expectInvalid(parts, "traces.0.layer", [](Design& d) { d.free->traces[0].layer = "tpo"; });
    expectInvalid(parts, "traces.0", [](Design& d) { d.free->traces[0].layer = "core"; });
    expectInvalid(parts, "traces.0.net", [](Design& d) { d.free->traces[0].net.clear(); });
    expectInvalid(parts, "traces.1", [](Design& d) { d.free->traces[0].x = 200e-6; });
    expectInvalid(parts, "shapes.0.inner_diameter", [](Design& d) { d.free->shapes[0].innerDiameter = 300e-6; });
    expectInvalid(parts, "shapes.1.points", [](Design& d) {
        d.free->shapes[1].points = {{0, 0}, {1e-4, -1e-4}, {1e-4, 0}, {0, -5e-5}};
    });
    expectInvalid(parts, "vias", [](Design& d) { d.free->vias.resize(limits::vias + 1, {300e-6}); });
    expectInvalid(parts, "bottom_cover.thickness", [](Design& d) { d.free->bottomCover->thickness = 0; });
    expectInvalid(parts, "drive", [](Design& d) { d.free->drive = {"absent"}; });
    expectInvalid(bus(), "drive", [](Design& d) { d.free->drive = {"p", "n", "clock"}; });

    validateForSolving(line);
    validateForSolving(parts);
    for (const std::size_t kept : {0, 1}) {
        Design unfinished = trace();
        unfinished.free->traces = {unfinished.free->traces[kept]};
        unfinished.free->formulas.clear();
        expect(isBuildable(unfinished));
        expectRefused("traces", [&] { validateForSolving(unfinished); });
    }
}

const Conductor& conductorAt(const Section& section, Point point)
{
    for (const Conductor& conductor : section.conductors) {
        if (contains(conductor.outline, point))
            return conductor;
    }
    throw SolveError("The section has no metal where it is expected.");
}

/// Air has no key.
std::string regionAt(const Section& section, Point point)
{
    for (const Region& region : section.regions) {
        const auto holds = [point](const Polygon& polygon) { return contains(polygon, point); };
        if (std::ranges::any_of(region.polygons, holds) && (region.hole.empty() || !holds(region.hole)))
            return region.key;
    }
    return {};
}

void checkSectionsOfLines()
{
    const Design design = platedLine();
    const Section half = buildSection(design);
    const Section whole = buildWholeSection(design);
    expect(half.symmetry == Symmetry::Even && half.copies == 2 && half.nets.size() == 1 && half.vias.size() == 1);
    expect(whole.symmetry == Symmetry::None && whole.copies == 1 && whole.nets == Names{"strip"});
    expect(whole.conductors.size() == 4 && whole.vias.size() == 2 && whole == buildWholeSection(design));
    for (const ViaPath& via : whole.vias) {
        expectNear(std::abs(via.x), 800e-6, exact);
        expectNear(via.top - via.bottom, 254e-6, exact);
        expect(via == ViaPath{via.x, via.bottom, via.top} && std::abs(via.top) < 1e-12);
    }

    const Conductor& strip = whole.conductors.front();
    expect(strip.role == Role::Strip && strip.net == 0 && strip.metal == design.metal && !strip.label.empty());
    expectNear(area(strip.outline), 390e-6 * 35e-6, exact);
    expectNear(area(half.conductors.front().outline), 195e-6 * 35e-6, exact);
    expect(strip.foot == 0.0 && strip.hole.empty() && !half.conductors.front().slabs.empty());
    expect(strip.platedOutlines.size() == 2 && strip.outerOutline() == strip.platedOutlines.back());
    expect(contains(strip.platedOutlines.at(0), {0, 38.9e-6}) && !contains(strip.platedOutlines.at(0), {0, 39.04e-6}));
    expect(contains(strip.outerOutline(), {0, 39.04e-6}) && !contains(strip.outerOutline(), {0, -1e-6}));
    const Conductor& side = conductorAt(whole, {-1e-3, 10e-6});
    expect(side.role == Role::SideGround && side.net == groundIndex && side.metal == *design.returnMetal);
    const Conductor& plane = conductorAt(whole, {0, -260e-6});
    expect(plane.role == Role::BackMetal && !plane.foot && plane.outerOutline() == plane.outline);

    for (const Section& section : {half, whole}) {
        expect(regionAt(section, {1e-6, -100e-6}) == "substrate" && regionAt(section, {1e-6, 53e-6}) == "cover");
        expect(regionAt(section, {1e-6, 55e-6}) == "overcoats.0" && regionAt(section, {1e-6, 63e-6}).empty());
        expect(regionAt(section, {300e-6, 29e-6}) == "cover" && regionAt(section, {300e-6, 41e-6}) == "overcoats.0");
        expect(std::ranges::none_of(section.regions, [](const Region& region) { return region.label.empty(); }));
    }

    const Section pair = buildWholeSection(striplinePair());
    expect(pair.nets == Names{"p", "n"} && pair.conductors.size() == 4 && pair.vias.size() == 2);
    expect(conductorAt(pair, {-135e-6, 9e-6}).net + conductorAt(pair, {135e-6, 9e-6}).net == 1);
    Design backed = withLineKind(microstrip(), LineKind::Cpw);
    backed.backing = Dielectric{.permittivity = 9};
    expect(regionAt(buildWholeSection(backed), {-1e-6, -1e-3}) == "backing");
}

void checkFreeSections()
{
    const Design design = everyPart();
    const Section section = buildSection(design);
    expect(section == buildWholeSection(design) && section.symmetry == Symmetry::None && section.copies == 1);
    expect(section.nets == Names{"a", "wire"} && section.conductors.size() == 4 && section.far > section.extent);

    const Conductor& signal = conductorAt(section, {-100e-6, 10e-6});
    expect(signal.key == "traces.0" && signal.net == 0 && signal.role == Role::Strip && signal.foot == 0.0);
    expectNear(area(signal.outline), 95e-6 * 30e-6, exact);
    expect(signal.platedOutlines.size() == 1 && contains(signal.outerOutline(), {-100e-6, 31e-6}));
    const Conductor& side = conductorAt(section, {300e-6, 10e-6});
    expect(side.key == "traces.1" && side.role == Role::SideGround && side.metal.conductivity == 4e7);
    const Conductor& hanging = conductorAt(section, {0, -110e-6});
    expect(hanging.key == "traces.2" && hanging.role == Role::BackMetal && hanging.net == groundIndex);
    expect(contains(hanging.outline, {998e-6, -101e-6}) && !contains(hanging.outline, {998e-6, -119e-6}));
    expectNear(hanging.foot.value_or(0), -100e-6, exact);
    const Conductor& tube = conductorAt(section, {-500e-6, 375e-6});
    expect(tube.key == "shapes.0" && tube.net == 1 && !tube.foot && !tube.label.empty());
    expectNear(area(tube.outline), pi * 1e-8, solved);
    expectNear(std::abs(area(tube.hole)), pi * 0.25e-8, solved);

    expect(regionAt(section, {50e-6, -10e-6}) == "shapes.1" && regionAt(section, {50e-6, -60e-6}) == "stack.1");
    expect(regionAt(section, {50e-6, 10e-6}) == "cover" && regionAt(section, {0, -125e-6}) == "bottom_cover");
    expect(section.vias.size() == 1 && section.vias.at(0).x == 300e-6);
    expectNear(section.vias.at(0).bottom, -100e-6, exact);

    Design sleeved = coax();
    sleeved.free->shapes[2].innerDiameter = 0.6e-3;
    const Section sleeve = buildSection(sleeved);
    expect(regionAt(sleeve, {0.4e-3, 0}) == "shapes.2" && regionAt(sleeve, {0.2e-3, 0}).empty());
}

} // namespace

void checkModel()
{
    checkMaterialValues();
    checkKeysOfLines();
    checkValuesInUse();
    checkKeysOfSections();
    checkFormulas();
    checkValidation();
    checkSectionsOfLines();
    checkFreeSections();
}
