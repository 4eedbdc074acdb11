// On a chip a conductor lies inside the dielectrics, while the layers of a stack lie one upon another. So the
// dielectrics are cut at the faces of each conductor, and what lies between those faces becomes its fill.

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "import/stack_builder.h"
#include "stackups/assumptions.h"
#include "stackups/stack.h"

#include <algorithm>

namespace lw {
namespace {

// A common wafer, thinned: the values are those of IHP's SG13G2.
constexpr double usualSubstrateThickness = 180e-6;
constexpr double usualSubstratePermittivity = 11.9;
constexpr double usualSubstrateConductivity = 2;
/// Lower down, such thin lines are mostly resistance.
constexpr double usualChipFrequency = 1e10;

double topOf(const StatedLayer& layer)
{
    return layer.bottom + layer.thickness.value_or(0);
}

/// How much of a layer lies between two heights. Less than the smallest length is rounding, and counts as none.
double shareOf(const StatedLayer& layer, double bottom, double top)
{
    const double share = std::min(top, topOf(layer)) - std::max(bottom, layer.bottom);
    return share > 0.999 * limits::smallestLength ? std::max(limits::smallestLength, tidyValue(share, Quantity::Length))
                                                  : 0;
}

class ChipSlicer {
public:
    ChipSlicer(std::vector<StatedLayer> dielectrics, StackBuilder& builder)
        : m_dielectrics(std::move(dielectrics)), m_builder(builder)
    {
    }

    void addDielectrics(double bottom, double top)
    {
        for (const StatedLayer& stated : m_dielectrics) {
            if (const double share = shareOf(stated, bottom, top); share > 0) {
                StackLayer& layer = m_builder.add(stated.name, share);
                layer.dielectric = m_builder.dielectric(stated, layer.name, 0);
            }
        }
    }

    void addConductor(const StatedLayer& stated)
    {
        StackLayer& layer = m_builder.add(stated.name, stated.thickness.value_or(0));
        layer.inverted = stated.inverted.value_or(false);
        layer.undercut = tidyValue(stated.undercut.value_or(0), Quantity::Length);
        layer.metal = m_builder.metal(stated, layer.name, layer.inverted);

        // In series, so that the capacitance through the layer is kept. What no dielectric fills is air.
        double elastance = layer.thickness;
        std::vector<Dielectric> fills;
        for (const StatedLayer& each : m_dielectrics) {
            if (const double share = shareOf(each, stated.bottom, topOf(stated)); share > 0) {
                fills.push_back(m_builder.dielectric(each, each.name, 0));
                elastance -= share * (1 - 1 / fills.back().permittivity);
            }
        }
        if (fills.empty())
            return;
        const double mean = layer.thickness / elastance;
        layer.dielectric = fills.front();
        if (std::abs(mean / fills.front().permittivity - 1) > 1e-3) {
            layer.dielectric->permittivity = tidyValue(mean, Quantity::Number);
            m_mixed.push_back(layer.name);
        }
    }

    [[nodiscard]] const std::vector<std::string>& mixed() const { return m_mixed; }

private:
    std::vector<StatedLayer> m_dielectrics;
    StackBuilder& m_builder;
    std::vector<std::string> m_mixed;
};

/// From the top down, without any that would share its height with the one above it.
std::vector<StatedLayer> separateConductors(const StatedStack& stated, StackBuilder& builder)
{
    std::vector<StatedLayer> all;
    std::ranges::copy_if(stated.layers, std::back_inserter(all),
                         [](const StatedLayer& layer) { return layer.kind == LayerKind::Conductor; });
    std::ranges::stable_sort(all, std::greater(), &StatedLayer::bottom);
    std::vector<StatedLayer> kept;
    for (const StatedLayer& layer : all) {
        if (layer.thickness.value_or(0) == 0)
            builder.remark(translate("core", "“%1” has no thickness, and is left out.").arg(excerpt(layer.name)));
        else if (!kept.empty() && topOf(layer) > kept.back().bottom + limits::smallestLength)
            builder.remark(translate("core", "“%1” shares its height with “%2”, and is left out.")
                               .arg(excerpt(layer.name))
                               .arg(excerpt(kept.back().name)));
        else if (layer.conductivity.value_or(1e9) < limits::smallestMetalConductivity)
            builder.remark(
                translate("core", "“%1” conducts too little to be a metal, and is left out.").arg(excerpt(layer.name)));
        else
            kept.push_back(layer);
    }
    if (kept.empty())
        throw InputError("", translate("core", "The file has no metal layers."));
    return kept;
}

/// Passivation that follows the top metal becomes the cover and its overcoats, and leaves `dielectrics`.
void takePassivation(std::vector<StatedLayer>& dielectrics, const StatedLayer& topMetal, StackBuilder& builder)
{
    const auto below = std::ranges::find_if(dielectrics, [&](const StatedLayer& layer) {
        return layer.bottom < topMetal.bottom - limits::smallestLength / 2;
    });
    const auto first =
        std::find_if(dielectrics.begin(), below, [](const StatedLayer& layer) { return layer.permittivity != 1.0; });
    const auto follows = [](const StatedLayer& layer) {
        return layer.thicknessOnMetal.value_or(0) > 0 && layer.thickness.value_or(0) > 0;
    };
    if (first == below || topMetal.inverted.value_or(false) || !std::all_of(first, below, follows))
        return;
    Design& design = builder.result().design;
    for (auto each = below; each-- != first;) {
        const Layer coat = {each->thickness.value_or(0), builder.dielectric(*each, each->name, 0),
                            each->thicknessOnMetal == each->thickness ? 0 : each->thicknessOnMetal.value_or(0)};
        if (design.cover)
            design.overcoats.push_back(coat);
        else
            design.cover = coat;
        if (each == first)
            break;
    }
    dielectrics.erase(dielectrics.begin(), below);
}

void remarkOnSmallestWidths(const std::vector<StatedLayer>& conductors, StackBuilder& builder)
{
    std::vector<std::string> widths;
    for (const StatedLayer& layer : conductors) {
        if (layer.smallestWidth > 0)
            widths.push_back(layer.name + ' ' + displayQuantity(layer.smallestWidth, Quantity::Length));
    }
    if (!widths.empty())
        builder.remark(
            translate("core", "Check each width against the process's smallest: %1.").arg(listOfNames(widths)));
}

} // namespace

void buildChip(const StatedStack& stated, StackBuilder& builder)
{
    const std::vector<StatedLayer> conductors = separateConductors(stated, builder);
    remarkOnSmallestWidths(conductors, builder);
    std::vector<StatedLayer> dielectrics;
    std::ranges::copy_if(stated.layers, std::back_inserter(dielectrics),
                         [](const StatedLayer& layer) { return layer.kind == LayerKind::Dielectric; });
    takePassivation(dielectrics, conductors.front(), builder);

    std::vector<std::string> flattened;
    for (StatedLayer& layer : dielectrics) {
        if (layer.thicknessOnMetal)
            flattened.push_back(layer.name);
        if (lowerCase(layer.name) == substrateLayer) // The name is kept for the wafer.
            layer.name += " oxide";
    }
    if (!flattened.empty())
        builder.remark(
            translate("core", "These follow the metal, and are taken as flat: %1.").arg(listOfNames(flattened)));

    ChipSlicer slicer(dielectrics, builder);
    double level = limits::largestLength;
    for (const StatedLayer& conductor : conductors) {
        slicer.addDielectrics(topOf(conductor), level);
        slicer.addConductor(conductor);
        level = conductor.bottom;
    }
    slicer.addDielectrics(0, level);
    if (!slicer.mixed().empty())
        builder.remark(translate("core", "Several dielectrics lie beside the traces of %1. One stands for them, with "
                                         "the same capacitance through the layer.")
                           .arg(listOfNames(slicer.mixed())));

    StackLayer& wafer = builder.add(std::string(substrateLayer), usualSubstrateThickness);
    wafer.dielectric = {.permittivity = usualSubstratePermittivity, .conductivity = usualSubstrateConductivity};
    for (const Assumed what :
         {Assumed::SubstrateThickness, Assumed::SubstratePermittivity, Assumed::SubstrateConductivity})
        builder.assume(what, wafer.name);
    builder.result().setup.frequency = usualChipFrequency;
}

} // namespace lw
