#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "import/stack_builder.h"
#include "stackups/assumptions.h"
#include "stackups/finishes.h"
#include "stackups/stack.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

// Where a file is silent, these are what KiCad takes. Only the mask's loss is not: KiCad's has none.
constexpr double usualBoardThickness = 1.6e-3;
constexpr double usualCopperThickness = 35e-6;
constexpr double usualMaskThickness = 10e-6;
constexpr double usualMaskPermittivity = 3.3;
constexpr double usualBoardLossTangent = 0.02;

bool isCopper(const StatedLayer& layer)
{
    return layer.kind == LayerKind::Conductor;
}

/// For a board that only lists its copper: masks and dielectrics of which nothing is known.
std::vector<StatedLayer> withUnknownLayers(const std::vector<StatedLayer>& copper)
{
    std::vector<StatedLayer> layers = {{.kind = LayerKind::Mask}};
    for (std::size_t i = 0; i < copper.size(); ++i) {
        layers.push_back(copper[i]);
        if (i + 1 < copper.size() || i == 0)
            layers.push_back({.name = "dielectric " + std::to_string(i + 1)});
    }
    layers.push_back({.kind = LayerKind::Mask});
    return layers;
}

/// What is left of the board's thickness, shared among the dielectrics that state none.
double sharedThickness(const std::vector<StatedLayer>& layers, std::optional<double> board)
{
    double left = board.value_or(0) > 0 ? board.value_or(0) : usualBoardThickness;
    int sharers = 0;
    for (const StatedLayer& layer : layers) {
        if (layer.kind == LayerKind::Dielectric && layer.thickness.value_or(0) == 0)
            ++sharers;
        else
            left -= layer.thickness.value_or(isCopper(layer) ? usualCopperThickness : usualMaskThickness);
    }
    if (sharers > 0 && left <= 0)
        throw InputError("",
                         translate("core", "Some dielectrics have no thickness, and the board's leaves them none."));
    return sharers > 0 ? tidyValue(left / sharers, Quantity::Length) : 0;
}

/// Takes the masks and finishes off the front of `layers`, and layers of no thickness with them.
std::vector<StatedLayer> takeCoats(std::vector<StatedLayer>& layers, StackBuilder& builder)
{
    std::vector<StatedLayer> coats;
    while (!isCopper(layers.front()) &&
           (layers.front().kind != LayerKind::Dielectric || layers.front().thickness == 0.0)) {
        if (layers.front().kind == LayerKind::Mask && layers.front().thickness == 0.0)
            builder.remark(translate("core", "“%1” has no thickness, so that side has no mask.")
                               .arg(excerpt(layers.front().name)));
        else if (layers.front().kind != LayerKind::Dielectric)
            coats.push_back(layers.front());
        layers.erase(layers.begin());
    }
    return coats;
}

std::optional<Layer> maskOf(const std::vector<StatedLayer>& coats, const std::string& beneath, StackBuilder& builder)
{
    std::optional<Layer> mask;
    for (const StatedLayer& coat : coats) {
        if (coat.kind != LayerKind::Mask)
            continue;
        if (mask) {
            mask->thickness += coat.thickness.value_or(0);
            builder.remark(
                translate("core", "“%1” is added to the thickness of the mask over it.").arg(excerpt(coat.name)));
            continue;
        }
        if (!coat.lossTangent)
            builder.assume(Assumed::MaskLossTangent, beneath);
        builder.assume(Assumed::MaskOnMetal, beneath);
        mask = Layer{builder.statedOr(coat.thickness, usualMaskThickness, Assumed::MaskThickness, beneath),
                     {.name = coat.material,
                      .permittivity = builder.statedOr(coat.permittivity, usualMaskPermittivity,
                                                       Assumed::MaskPermittivity, beneath),
                      .lossTangent = coat.lossTangent.value_or(usualBoardLossTangent),
                      .at = coat.frequency.value_or(0)}};
    }
    return mask;
}

void plate(const std::vector<StatedLayer>& coats, const std::string& boardFinish, StackLayer& outer,
           StackBuilder& builder)
{
    // Even a named finish is listed: a file does not say what it is made of, nor that it lies under the mask.
    builder.assume(Assumed::Finish, outer.name);
    const auto own = std::ranges::find(coats, LayerKind::Finish, &StatedLayer::kind);
    const std::string name = boardFinish.empty() && own != coats.end() ? own->material : boardFinish;
    try {
        std::vector<Plating> plating = platingOfFinish(name);
        if (own != coats.end() && own->thickness.value_or(0) > 0)
            plating = withTotalThickness(plating, own->thickness.value_or(0));
        outer.metal.value().plating = plating;
    } catch (const InputError&) {
        builder.remark(
            translate("core", "The finish “%1” is not in the library, so the copper is bare.").arg(excerpt(name)));
    }
}

/// Whether the traces of a copper layer hang from the dielectric above it. They are etched on a core, or else on the
/// side that faces the middle of the board.
bool hangs(const std::vector<StatedLayer>& layers, std::size_t i)
{
    const auto above = std::count_if(layers.begin(), layers.begin() + static_cast<std::ptrdiff_t>(i), isCopper);
    const auto below = std::ranges::count_if(layers, isCopper) - above - 1;
    if (i == 0 || i + 1 == layers.size() || above == 0 || below == 0)
        return i > 0 && (above > 0 || i + 1 == layers.size());
    // Scripts write "above" for every layer, the bottom one included, and that says nothing.
    const auto bottom = std::find_if(layers.rbegin(), layers.rend(), isCopper);
    if (layers[i].inverted && bottom->inverted.value_or(true))
        return layers[i].inverted.value_or(false);
    const auto firmness = [](const StatedLayer& layer) {
        return layer.laminate == Laminate::Core ? 1 : layer.laminate == Laminate::Prepreg ? -1 : 0;
    };
    const int lead = firmness(layers[i - 1]) - firmness(layers[i + 1]);
    return lead != 0 ? lead > 0 : above > below;
}

void addBoardLayers(const std::vector<StatedLayer>& layers, double shared, StackBuilder& builder)
{
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const StatedLayer& stated = layers[i];
        if (i > 0 && isCopper(stated) && isCopper(layers[i - 1]))
            throw InputError(excerpt(stated.name),
                             translate("core", "No dielectric lies between this layer and the one above."));
        StackLayer& layer = builder.add(stated.name, 0);
        if (isCopper(stated)) {
            layer.thickness =
                builder.statedOr(stated.thickness, usualCopperThickness, Assumed::MetalThickness, layer.name);
            layer.inverted = hangs(layers, i);
            layer.undercut = stated.undercut.value_or(0);
            layer.metal = builder.metal(stated, layer.name, layer.inverted);
        } else {
            layer.thickness = builder.statedOr(stated.thickness, shared, Assumed::DielectricThickness, layer.name);
            layer.dielectric = builder.dielectric(stated, layer.name, usualBoardLossTangent);
            if (!stated.frequency)
                builder.assume(Assumed::Frequency, layer.name);
        }
    }
    Design& design = builder.design();
    for (const std::size_t metal : metalLayers(design)) {
        if (const std::optional<std::size_t> beside = fillingLayer(design, metal)) {
            design.stack[metal].dielectric = design.stack[*beside].dielectric;
            builder.assume(Assumed::Fill, design.stack[metal].name);
        }
    }
}

void checkBoardThickness(const StatedStack& stated, StackBuilder& builder)
{
    double total = 0;
    for (const StackLayer& layer : builder.design().stack)
        total += layer.thickness;
    if (const double board = stated.boardThickness.value_or(0); board > 0 && std::abs(total / board - 1) > 0.15)
        builder.remark(translate("core", "The layers add up to %1, but the file says that the board is %2 thick.")
                           .arg(displayQuantity(total, Quantity::Length))
                           .arg(displayQuantity(board, Quantity::Length)));
}

} // namespace

void buildBoard(const StatedStack& stated, StackBuilder& builder)
{
    std::vector<StatedLayer> layers = stated.onlyNames ? withUnknownLayers(stated.layers) : stated.layers;
    if (stated.onlyNames)
        builder.remark(translate("core", "The board has no stack-up, so KiCad's default was taken."));

    const std::vector<StatedLayer> top = takeCoats(layers, builder);
    std::ranges::reverse(layers);
    const std::vector<StatedLayer> bottom = takeCoats(layers, builder);
    std::ranges::reverse(layers);
    std::erase_if(layers, [&](const StatedLayer& layer) {
        const bool leftOut =
            layer.kind == LayerKind::Finish || (layer.kind == LayerKind::Mask && layer.thickness.value_or(0) == 0);
        if (leftOut)
            builder.remark(translate("core", "“%1” lies inside the board, and is left out.").arg(excerpt(layer.name)));
        return leftOut;
    });

    std::vector<StatedLayer> all = layers;
    for (const std::vector<StatedLayer>& coats : {top, bottom})
        std::ranges::copy_if(coats, std::back_inserter(all),
                             [](const StatedLayer& coat) { return coat.kind == LayerKind::Mask; });
    addBoardLayers(layers, sharedThickness(all, stated.boardThickness), builder);

    Design& design = builder.design();
    // A mask coats bare copper. Over a dielectric, such as a coverlay, it is too far from any trace to matter.
    const auto finishSide = [&](const std::vector<StatedLayer>& coats, StackLayer& outer) -> std::optional<Layer> {
        if (outer.metal) {
            plate(coats, stated.finish, outer, builder);
            return maskOf(coats, outer.name, builder);
        }
        if (!coats.empty())
            builder.remark(
                translate("core", "What coats “%1” touches no copper, and is left out.").arg(excerpt(outer.name)));
        return std::nullopt;
    };
    design.cover = finishSide(top, design.stack.front());
    if (design.stack.size() > 1)
        design.bottomCover = finishSide(bottom, design.stack.back());
    checkBoardThickness(stated, builder);
}

} // namespace lw
