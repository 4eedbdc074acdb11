#include "stackups/assumptions.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/words.h"
#include "model/layout.h"
#include "model/part_labels.h"
#include "model/preset.h"
#include "stackups/finishes.h"
#include "stackups/stack.h"

#include <algorithm>
#include <array>
#include <utility>

namespace lw {
namespace {

bool holdsFor(const Assumption& assumption, const StackLayer& layer)
{
    return assumption.layers.empty() || std::ranges::count(assumption.layers, layer.name) > 0;
}

enum class Place { Nowhere, Mask, MetalLayer, DielectricLayer, Substrate };

/// One part of a stack. What it lacks is null.
struct Holder {
    Place place = Place::Nowhere;
    StackLayer* layer = nullptr;
    Layer* film = nullptr; ///< A mask, or one of a layer's fills.
    Metal* metal = nullptr;
    Dielectric* material = nullptr;
};

struct AssumptionRow {
    Assumed what = Assumed::DielectricThickness;
    std::string_view key = {};
    Quantity quantity = Quantity::Number;
    std::string (*label)() = nullptr;
    std::string (*whenZero)() = [] { return std::string(); };
    std::string (*advice)() = [] { return std::string(); };
    Place place = Place::Nowhere;
    double* (*member)(const Holder&) = nullptr; ///< It gives null where the holder has no such value.
};

/// A fill's thickness is part of its layer's, and is not assumed.
double* thicknessOf(const Holder& in)
{
    if (in.place == Place::Mask)
        return &in.film->thickness;
    return in.layer != nullptr ? &in.layer->thickness : nullptr;
}

double* permittivityOf(const Holder& in)
{
    return in.material != nullptr ? &in.material->permittivity : nullptr;
}

double* lossTangentOf(const Holder& in)
{
    return &in.material->lossTangent;
}

std::string zeroIsNone()
{
    return translate("core", "none");
}

// clang-format off
constexpr std::array assumptionRows{
    AssumptionRow{.what = Assumed::DielectricThickness, .key = "dielectric_thickness", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Dielectric thickness").str(); },
        .place = Place::DielectricLayer, .member = thicknessOf},
    AssumptionRow{.what = Assumed::Permittivity, .key = "permittivity",
        .label = [] { return translate("core", "Dielectric permittivity").str(); },
        .place = Place::DielectricLayer, .member = permittivityOf},
    AssumptionRow{.what = Assumed::LossTangent, .key = "loss_tangent",
        .label = [] { return translate("core", "Dielectric loss tangent").str(); },
        .whenZero = zeroIsNone,
        .place = Place::DielectricLayer, .member = lossTangentOf},
    AssumptionRow{.what = Assumed::Frequency, .key = "frequency", .quantity = Quantity::Frequency,
        .label = [] { return translate("core", "Dielectrics hold at").str(); },
        .whenZero = [] { return translate("core", "every frequency").str(); },
        .advice = [] { return translate("core", "With a frequency, the permittivity falls as the frequency rises, "
            "as in a real laminate.").str(); },
        .place = Place::DielectricLayer, .member = [](const Holder& in) { return &in.material->at; }},
    AssumptionRow{.what = Assumed::Fill, .key = "fill",
        .label = [] { return translate("core", "Permittivity between traces").str(); },
        .whenZero = [] { return translate("core", "as the prepreg").str(); },
        .advice = [] { return translate("core", "An inner copper layer is filled by the prepreg beside it. "
            "Pure resin has less.").str(); },
        .place = Place::MetalLayer, .member = permittivityOf},
    AssumptionRow{.what = Assumed::MaskThickness, .key = "mask_thickness", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Mask thickness").str(); },
        .place = Place::Mask, .member = thicknessOf},
    AssumptionRow{.what = Assumed::MaskOnMetal, .key = "mask_on_metal", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Mask over copper").str(); },
        .whenZero = [] { return translate("core", "as elsewhere").str(); },
        .place = Place::Mask, .member = [](const Holder& in) { return &in.film->thicknessOnMetal; }},
    AssumptionRow{.what = Assumed::MaskPermittivity, .key = "mask_permittivity",
        .label = [] { return translate("core", "Mask permittivity").str(); },
        .place = Place::Mask, .member = permittivityOf},
    AssumptionRow{.what = Assumed::MaskLossTangent, .key = "mask_loss_tangent",
        .label = [] { return translate("core", "Mask loss tangent").str(); },
        .whenZero = zeroIsNone,
        .place = Place::Mask, .member = lossTangentOf},
    AssumptionRow{.what = Assumed::MetalThickness, .key = "metal_thickness", .quantity = Quantity::MetalThickness,
        .label = [] { return translate("core", "Metal thickness").str(); },
        .place = Place::MetalLayer, .member = thicknessOf},
    AssumptionRow{.what = Assumed::Conductivity, .key = "conductivity", .quantity = Quantity::Conductivity,
        .label = [] { return translate("core", "Metal conductivity").str(); },
        .place = Place::MetalLayer, .member = [](const Holder& in) { return &in.metal->conductivity; }},
    AssumptionRow{.what = Assumed::Undercut, .key = "undercut", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Etch undercut").str(); },
        .whenZero = [] { return translate("core", "upright walls").str(); },
        .advice = [] { return translate("core", "How far each wall leans in from the foot of a trace to its top.").str(); },
        .place = Place::MetalLayer, .member = [](const Holder& in) { return &in.layer->undercut; }},
    AssumptionRow{.what = Assumed::Roughness, .key = "roughness", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Roughness").str(); },
        .whenZero = [] { return translate("core", "smooth").str(); },
        .advice = [] { return translate("core", "The RMS height. Real foil is rough, and loses more.").str(); },
        .place = Place::MetalLayer, .member = [](const Holder& in) { return &in.metal->roughness; }},
    AssumptionRow{.what = Assumed::Finish, .key = "finish",
        .label = [] { return translate("core", "Finish on the traces").str(); },
        .whenZero = zeroIsNone,
        .advice = [] { return translate("core", "It plates the outer traces. If your fab leaves the copper under "
            "the mask bare, as most do, choose none.").str(); }},
    AssumptionRow{.what = Assumed::SubstrateThickness, .key = "substrate_thickness", .quantity = Quantity::Length,
        .label = [] { return translate("core", "Substrate thickness").str(); },
        .place = Place::Substrate, .member = thicknessOf},
    AssumptionRow{.what = Assumed::SubstratePermittivity, .key = "substrate_permittivity",
        .label = [] { return translate("core", "Substrate permittivity").str(); },
        .place = Place::Substrate, .member = permittivityOf},
    AssumptionRow{.what = Assumed::SubstrateConductivity, .key = "substrate_conductivity", .quantity = Quantity::Conductivity,
        .label = [] { return translate("core", "Substrate conductivity").str(); },
        .whenZero = zeroIsNone,
        .place = Place::Substrate, .member = [](const Holder& in) { return &in.material->conductivity; }},
};
// clang-format on

const AssumptionRow& rowOf(Assumed what)
{
    return *std::ranges::find(assumptionRows, what, &AssumptionRow::what);
}

/// A mask goes by the layer that it coats, and a fill by the layer that it lies in.
std::vector<Holder> holdersIn(Design& design, const Assumption& assumption)
{
    std::vector<Holder> holders;
    const auto addFilm = [&](Place place, Layer& film) {
        holders.push_back({.place = place, .film = &film, .material = &film.material});
    };
    for (std::size_t i = 0; i < design.stack.size(); ++i) {
        StackLayer& layer = design.stack[i];
        if (!holdsFor(assumption, layer))
            continue;
        if (design.cover && i == coatedLayerIndex(design))
            addFilm(Place::Mask, *design.cover);
        Dielectric* material = layer.dielectric ? &*layer.dielectric : nullptr;
        if (layer.metal)
            holders.push_back(
                {.place = Place::MetalLayer, .layer = &layer, .metal = &*layer.metal, .material = material});
        else if (material != nullptr)
            holders.push_back({.place = layer.name == substrateLayer ? Place::Substrate : Place::DielectricLayer,
                               .layer = &layer,
                               .material = material});
        for (Layer& fill : layer.fills)
            addFilm(Place::DielectricLayer, fill);
        if (design.bottomCover && i + 1 == design.stack.size())
            addFilm(Place::Mask, *design.bottomCover);
    }
    return holders;
}

/// Where the design keeps the values that an assumption stands for. One of an unknown key has none.
std::vector<double*> assumedMembers(Design& design, const Assumption& assumption)
{
    const auto row = std::ranges::find(assumptionRows, assumption.key, &AssumptionRow::key);
    std::vector<double*> members;
    for (const Holder& holder : holdersIn(design, assumption)) {
        if (row != assumptionRows.end() && holder.place == row->place)
            members.push_back(row->member(holder));
    }
    std::erase(members, nullptr);
    return members;
}

bool isFilledFromBeside(const Design& design, std::size_t metal)
{
    const std::optional<std::size_t> beside = fillingLayer(design, metal);
    return beside && design.stack[metal].dielectric == design.stack[*beside].dielectric;
}

} // namespace

std::vector<AssumptionKind> assumptionKinds()
{
    std::vector<AssumptionKind> kinds;
    kinds.reserve(assumptionRows.size());
    for (const AssumptionRow& row : assumptionRows)
        kinds.push_back(assumptionKind(row.what));
    return kinds;
}

AssumptionKind assumptionKind(Assumed what)
{
    const AssumptionRow& row = rowOf(what);
    return {what, std::string(row.key), row.label(), row.quantity, row.whenZero(), row.advice()};
}

AssumptionKind assumptionKind(std::string_view key)
{
    std::vector<std::string> keys;
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (matchingForm(kind.key) == matchingForm(key))
            return kind;
        keys.push_back(kind.key);
    }
    throw InputError(
        excerpt(key),
        translate("core", "There is no such assumption. The nearest is “%1”.").arg(nearestName(key, keys)));
}

Assumption assumptionOf(Assumed what, std::vector<std::string> layers)
{
    return {std::string(rowOf(what).key), std::move(layers)};
}

const Assumption* findAssumption(const StackOrigin& origin, Assumed what)
{
    const auto found = std::ranges::find(origin.assumptions, rowOf(what).key, &Assumption::key);
    return found != origin.assumptions.end() ? &*found : nullptr;
}

std::vector<double> assumedValues(const Design& design, const Assumption& assumption)
{
    Design copy = design;
    for (const std::size_t metal : metalLayers(copy)) {
        std::optional<Dielectric>& fill = copy.stack[metal].dielectric;
        if (fill && isFilledFromBeside(copy, metal))
            fill->permittivity = 0;
    }
    std::vector<double> values;
    for (const double* member : assumedMembers(copy, assumption)) {
        if (std::ranges::count(values, *member) == 0)
            values.push_back(*member);
    }
    return values;
}

Design withAssumedValue(Design design, const Assumption& assumption, double value)
{
    const Design before = design;
    const bool isFill = assumptionKind(assumption.key).what == Assumed::Fill;
    for (double* member : assumedMembers(design, assumption))
        *member = value;
    for (const std::size_t metal : metalLayers(design)) {
        StackLayer& layer = design.stack[metal];
        const bool follows =
            isFill ? value == 0 && layer.dielectric && holdsFor(assumption, layer) : isFilledFromBeside(before, metal);
        if (!follows)
            continue;
        const std::optional<std::size_t> beside = fillingLayer(design, metal);
        layer.dielectric = beside ? design.stack[*beside].dielectric : before.stack[metal].dielectric;
    }
    // As when a length is typed over its formula.
    for (std::size_t i = 0; i < design.stack.size(); ++i) {
        if (design.stack[i].thickness != before.stack[i].thickness)
            design.formulas.erase(itemKey("stack", i) + ".thickness");
        if (design.stack[i].undercut != before.stack[i].undercut)
            design.formulas.erase(itemKey("stack", i) + ".undercut");
    }
    return design;
}

std::string assumedText(const Design& design, const Assumption& assumption)
{
    const AssumptionKind kind = assumptionKind(assumption.key);
    if (kind.what == Assumed::Finish) {
        const std::string name = finishOf(design);
        return name.empty() ? kind.whenZero : name;
    }
    std::vector<std::string> texts;
    for (const double value : assumedValues(design, assumption))
        texts.push_back(value == 0 && !kind.whenZero.empty() ? kind.whenZero : displayQuantity(value, kind.quantity));
    return listOfNames(texts);
}

Design withAssumptionSetting(const Design& design, const StackOrigin& origin, const std::string& setting)
{
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
        throw InputError(excerpt(setting), translate("core", "An assumption is changed as KEY=VALUE."));
    const AssumptionKind kind = assumptionKind(trimmed(std::string_view(setting).substr(0, equals)));
    const std::string_view text = trimmed(std::string_view(setting).substr(equals + 1));
    if (kind.what == Assumed::Finish) {
        Design plated = withoutPreset(design);
        setFinish(plated, platingOfFinish(text));
        return plated;
    }

    const Assumption* listed = findAssumption(origin, kind.what);
    const Assumption assumption = listed != nullptr ? *listed : assumptionOf(kind.what);
    if (assumedValues(design, assumption).empty())
        throw InputError(kind.key, translate("core", "This stack has nothing that it applies to."));
    const bool zero = !kind.whenZero.empty() && (lowerCase(text) == "none" || text == "0");
    return withAssumedValue(withoutPreset(design), assumption, zero ? 0 : parseQuantity(text, kind.quantity, kind.key));
}

} // namespace lw
