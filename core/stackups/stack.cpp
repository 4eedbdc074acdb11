#include "stackups/stack.h"

#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "model/formulas.h"
#include "model/layout.h"
#include "model/preset.h"
#include "stackups/assumptions.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <iterator>
#include <set>

namespace lw {
namespace {

bool isNear(double value, double expected)
{
    return std::abs(value - expected) <= 0.005 * expected;
}

/// KiCad shares the board's thickness equally among the dielectrics. Newer versions give each prepreg 0.1 mm first.
bool hasKicadThicknesses(const std::vector<const StackLayer*>& dielectrics)
{
    const bool equal = std::ranges::all_of(
        dielectrics, [&](const StackLayer* layer) { return isNear(layer->thickness, dielectrics[0]->thickness); });
    bool alternate = dielectrics.size() >= 3;
    for (std::size_t i = 0; alternate && i < dielectrics.size(); ++i)
        alternate = isNear(dielectrics[i]->thickness, i % 2 == 0 ? 1e-4 : dielectrics[1]->thickness);
    return equal || alternate;
}

bool hasPlaceholder(const StackLayer& layer)
{
    return layer.dielectric && layer.dielectric->permittivity == placeholderPermittivity;
}

bool soundsLikePlane(const std::string& name)
{
    const std::string lower = lowerCase(name);
    return std::ranges::any_of(
        std::initializer_list<const char*>{"gnd", "ground", "pwr", "power", "plane", "vcc", "vdd"},
        [&](const char* word) { return lower.find(word) != std::string::npos; });
}

std::vector<std::string> dielectricWarnings(const Design& design, const StackOrigin& origin)
{
    std::vector<const StackLayer*> dielectrics;
    for (const StackLayer& layer : design.stack) {
        if (!layer.metal && layer.dielectric)
            dielectrics.push_back(&layer);
    }
    const auto isKicadDefault = [](const StackLayer* layer) {
        return lowerCase(layer->name).starts_with("dielectric") && hasPlaceholder(*layer) &&
               layer->dielectric.value().lossTangent == 0.02;
    };
    if (!dielectrics.empty() && std::ranges::count(design.stack, "F.Cu", &StackLayer::name) > 0 &&
        std::ranges::all_of(dielectrics, isKicadDefault)) {
        if (hasKicadThicknesses(dielectrics))
            return {translate("core", "This is KiCad's default stack-up, not the one that a fab will build, so widths "
                                      "from it will be wrong. Enter your fab's thicknesses and permittivities.")};
        return {translate("core", "Every dielectric still has KiCad's default permittivity of 4.5. Check it against "
                                  "your fab's stack-up.")};
    }

    const auto assumedFor = [&](Assumed what, bool (*still)(const StackLayer&)) {
        const Assumption* assumption = findAssumption(origin, what);
        std::vector<std::string> names;
        for (const StackLayer* layer : dielectrics) {
            if (assumption != nullptr && std::ranges::count(assumption->layers, layer->name) > 0 && still(*layer))
                names.push_back(layer->name);
        }
        return names;
    };
    std::vector<std::string> warnings;
    // A board with no stack-up at all has its warning above.
    if (const auto names = assumedFor(Assumed::DielectricThickness, [](const StackLayer&) { return true; });
        !names.empty() && (names.size() < dielectrics.size() || hasKicadThicknesses(dielectrics)))
        warnings.push_back(
            translate("core", "The file gives no thickness for %1. Check it against your fab's stack-up.")
                .arg(listOfNames(names)));
    if (const auto names = assumedFor(Assumed::Permittivity, hasPlaceholder); !names.empty())
        warnings.push_back(
            translate("core",
                      "The file gives no permittivity for %1, so widths will be wrong until you enter your fab's.")
                .arg(listOfNames(names)));
    return warnings;
}

} // namespace

bool hasStack(const Design& design)
{
    return !metalLayers(design).empty();
}

std::vector<std::size_t> metalLayers(const Design& design)
{
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < design.stack.size(); ++i) {
        if (design.stack[i].metal)
            places.push_back(i);
    }
    return places;
}

std::vector<std::string> metalLayerNames(const Design& design)
{
    std::vector<std::string> names;
    for (const std::size_t i : metalLayers(design))
        names.push_back(design.stack[i].name);
    return names;
}

Design bareStack(Design design)
{
    design = withoutPreset(std::move(design));
    design.traces.clear();
    design.shapes.clear();
    design.vias.clear();
    design.drive.clear();
    std::set<std::string> remaining;
    table::inspect(design, {.number = [&](const std::string& key, const table::Number&) { remaining.insert(key); }});
    std::erase_if(design.formulas, [&](const auto& formula) { return !remaining.contains(formula.first); });
    for (std::size_t before = 0; before != design.variables.size();) {
        before = design.variables.size();
        std::erase_if(design.variables, [&](const Variable& variable) {
            const bool unused = std::ranges::none_of(design.formulas, [&](const auto& formula) {
                return std::ranges::count(variablesIn(formula.second), variable.name) > 0;
            });
            if (unused)
                design.formulas.erase("variables." + variable.name);
            return unused;
        });
    }
    return design;
}

std::optional<std::size_t> fillingLayer(const Design& design, std::size_t metal)
{
    const std::size_t beside = design.stack[metal].inverted ? metal + 1 : metal - 1;
    if (beside >= design.stack.size() || design.stack[beside].metal)
        return std::nullopt;
    return beside;
}

void setDielectric(Design& design, std::size_t layer, const Dielectric& material)
{
    for (const std::size_t metal : metalLayers(design)) {
        if (fillingLayer(design, metal) == layer && design.stack[metal].dielectric == design.stack[layer].dielectric)
            design.stack[metal].dielectric = material;
    }
    design.stack[layer].dielectric = material;
}

bool isChip(const Design& design)
{
    constexpr double thinnestFoil = 5e-6;
    return std::ranges::any_of(design.stack,
                               [](const StackLayer& layer) { return layer.metal && layer.thickness < thinnestFoil; });
}

std::vector<std::string> stackWarnings(const Design& design, const StackOrigin& origin)
{
    std::vector<std::string> warnings = dielectricWarnings(design, origin);
    const auto isPlated = [](const StackLayer& layer) { return layer.metal && !layer.metal->plating.empty(); };
    const bool underMask = (design.cover && isPlated(design.stack[coatedLayerIndex(design)])) ||
                           (design.bottomCover && isPlated(design.stack.back()));
    if (underMask && findAssumption(origin, Assumed::Finish) != nullptr)
        warnings.push_back(
            translate("core", "The finish is taken to coat the traces under the mask, which changes their width and "
                              "loss. Most fabs leave them bare: then set the assumed finish to none."));
    return warnings;
}

std::vector<std::string> drawnPlanes(const Design& design)
{
    std::vector<std::string> planes;
    std::ranges::copy_if(metalLayerNames(design), std::back_inserter(planes), [&](const std::string& name) {
        const bool alone = std::ranges::count(design.traces, name, &Trace::layer) == 1;
        return std::ranges::any_of(design.traces, [&](const Trace& trace) {
            return trace.layer == name && trace.net == groundNet && (alone || trace.width == 0);
        });
    });
    return planes;
}

double drawnGroundGap(const Design& design)
{
    double nearest = 0;
    for (const Trace& signal : design.traces) {
        for (const Trace& ground : design.traces) {
            if (signal.net == groundNet || ground.net != groundNet || ground.layer != signal.layer)
                continue;
            const double gap = std::abs(ground.x - signal.x) - (ground.width + signal.width) / 2;
            nearest = nearest > 0 ? std::min(nearest, gap) : gap;
        }
    }
    return tidyValue(nearest, Quantity::Length);
}

std::vector<std::string> likelyPlanes(const Design& design, const std::map<std::string, std::string>& aliases)
{
    const std::vector<std::string> names = metalLayerNames(design);
    std::vector<std::string> planes = drawnPlanes(design);
    if (!planes.empty() || names.size() < 2)
        return planes;
    std::ranges::copy_if(names, std::back_inserter(planes), [&](const std::string& name) {
        return soundsLikePlane(name) || std::ranges::any_of(aliases, [&](const auto& alias) {
                   return alias.second == name && soundsLikePlane(alias.first);
               });
    });
    if (!planes.empty() && planes != names)
        return planes;
    planes.clear();

    if (isChip(design)) {
        // The lowest wiring level. Polysilicon and diffusion lie beneath it, and conduct far less.
        constexpr double poorestWiring = 1e7;
        const auto lowest = std::find_if(design.stack.rbegin(), design.stack.rend(), [](const StackLayer& layer) {
            return layer.metal && layer.metal->conductivity >= poorestWiring;
        });
        return {lowest == design.stack.rend() ? names.back() : lowest->name};
    }
    // Every other layer, counted inward from each face. Of six layers, both middle ones then carry signals.
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names.size() == 2 ? i == 1 : std::min(i, names.size() - 1 - i) % 2 == 1)
            planes.push_back(names[i]);
    }
    return planes;
}

FabLimits usualTolerances(const Design& design)
{
    return {.widthTolerance = isChip(design) ? 2e-8 : 1e-5,
            .heightTolerance = 0.1,
            .metalTolerance = 0.1,
            .permittivityTolerance = 0.05};
}

std::vector<TableTarget> usualTargets(const Design& design)
{
    if (metalLayers(design).size() == 1)
        return {{.ohms = 50, .groundGap = isChip(design) ? 3e-5 : 2e-4}};
    return {{.ohms = 50}, {.ohms = 90, .pair = true}, {.ohms = 100, .pair = true}};
}

std::string listOfNames(std::span<const std::string> names)
{
    std::string list;
    for (const std::string& name : names)
        list += (list.empty() ? "" : ", ") + excerpt(name);
    return list;
}

} // namespace lw
