// Each holds only what its source states. The rest is assumed, and listed, as it is for a file.

#include "import/built_in_stacks.h"

#include "base/text.h"
#include "base/units.h"
#include "formats/material_library.h"
#include "stackups/assumptions.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

StatedLayer builtInCopper(const char* thickness, bool plane = false)
{
    return {.kind = LayerKind::Conductor, .thickness = statedLength(thickness, {}, {}), .plane = plane};
}

StatedLayer builtInLaminate(Laminate laminate, const char* thickness, const char* material, double permittivity,
                            std::optional<double> lossTangent, double frequency)
{
    return {.name = laminate == Laminate::Core ? "Core" : "Prepreg",
            .thickness = statedLength(thickness, {}, {}),
            .permittivity = permittivity,
            .lossTangent = lossTangent,
            .frequency = frequency,
            .material = material,
            .laminate = laminate};
}

/// From the layers down to the middle one, which the lower half mirrors. The copper is named L1, L2 and so on.
ImportedStack mirroredBoard(const std::vector<StatedLayer>& upper)
{
    StatedStack stack = {.layers = upper};
    stack.layers.insert(stack.layers.end(), upper.rbegin() + 1, upper.rend());
    int count = 0;
    for (StatedLayer& layer : stack.layers) {
        if (layer.kind == LayerKind::Conductor)
            layer.name = "L" + std::to_string(++count);
    }
    if (count == 2)
        std::ranges::find(stack.layers, "L2", &StatedLayer::name)->plane = true;
    return buildStack(stack);
}

StatedLayer jlcMask()
{
    return {.kind = LayerKind::Mask, .thickness = 15.24e-6, .permittivity = 3.8};
}

ImportedStack twoLayerBoard()
{
    // The source gives the board as 1.6 mm, with its copper.
    return mirroredBoard({{.kind = LayerKind::Mask},
                          builtInCopper("35 um"),
                          builtInLaminate(Laminate::Core, "1.53 mm", "FR4", 4.6, std::nullopt, 1e6)});
}

ImportedStack jlcFourLayers()
{
    return mirroredBoard({jlcMask(), builtInCopper("35 um"),
                          builtInLaminate(Laminate::Prepreg, "0.2104 mm", "NP-155F 7628", 4.4, 0.02, 1e9),
                          builtInCopper("15.2 um", true),
                          builtInLaminate(Laminate::Core, "1.065 mm", "NP-155F", 4.43, 0.02, 1e9)});
}

ImportedStack oshParkFourLayers()
{
    return mirroredBoard({{.kind = LayerKind::Mask, .thickness = 25.4e-6},
                          builtInCopper("1.4 mil"),
                          builtInLaminate(Laminate::Prepreg, "6.7 mil", "FR408", 3.66, 0.012, 1e9),
                          builtInCopper("0.7 mil", true),
                          builtInLaminate(Laminate::Core, "47 mil", "FR408", 3.66, 0.012, 1e9)});
}

ImportedStack jlcSixLayers()
{
    return mirroredBoard(
        {jlcMask(), builtInCopper("35 um"),
         builtInLaminate(Laminate::Prepreg, "0.0994 mm", "NP-155F 3313", 4.1, 0.02, 1e9),
         builtInCopper("15.2 um", true), builtInLaminate(Laminate::Core, "0.55 mm", "NP-155F", 4.41, 0.02, 1e9),
         builtInCopper("15.2 um"), builtInLaminate(Laminate::Prepreg, "0.1164 mm", "NP-155F 2116", 4.16, 0.02, 1e9)});
}

ImportedStack rogersLaminate()
{
    return mirroredBoard(
        {builtInCopper("35 um"), builtInLaminate(Laminate::Core, "0.508 mm", "Rogers RO4350B", 3.66, 0.0037, 1e10)});
}

ImportedStack highResistivityWafer()
{
    const MaterialLibrary& library = MaterialLibrary::builtIn();
    Dielectric silicon = library.dielectric("silicon");
    silicon.conductivity = 0.01; // 10 kΩ·cm.
    const std::string wafer(substrateLayer);
    ImportedStack stack;
    stack.design = Design{.stack = {{.name = "Metal", .thickness = 1e-6, .metal = library.metal("gold")},
                                    {.name = wafer, .thickness = 525e-6, .dielectric = silicon}}};
    stack.setup.frequency = 1e10;
    for (const Assumed what : {Assumed::MetalThickness, Assumed::Conductivity, Assumed::Undercut, Assumed::Roughness})
        stack.setup.origin.assumptions.push_back(assumptionOf(what, {"Metal"}));
    stack.setup.origin.assumptions.push_back(assumptionOf(Assumed::SubstrateConductivity, {wafer}));
    return stack;
}

ImportedStack sg13g2()
{
    struct Level {
        const char* metal;
        double thickness; ///< µm, as the next is.
        double oxide;     ///< From its foot to the foot of the level above, or to the nitride.
        double sheetResistance;
        double smallestWidth; ///< µm.
    };
    // The wiring levels from the bottom up. What lies beneath them is oxide too, but for 0.05 µm of nitride.
    constexpr std::array<Level, 7> levels = {{{"Metal1", 0.42, 0.96, 0.11, 0.16},
                                              {"Metal2", 0.49, 1.03, 0.088, 0.2},
                                              {"Metal3", 0.49, 1.03, 0.088, 0.2},
                                              {"Metal4", 0.49, 1.03, 0.088, 0.2},
                                              {"Metal5", 0.49, 1.34, 0.088, 0.2},
                                              {"TopMetal1", 2, 4.8, 0.018, 1.64},
                                              {"TopMetal2", 3, 4.5, 0.011, 2}}};
    StatedStack stack = {.chip = true};
    double height = 0;
    const auto lay = [&](const std::string& name, double thickness, double permittivity) {
        stack.layers.insert(
            stack.layers.begin(),
            {.name = name, .thickness = thickness / 1e6, .permittivity = permittivity, .bottom = height});
        height += thickness / 1e6;
    };
    lay("Trench", 0.4, 8.85);
    lay("Field oxide", 0.4, 3.95);
    lay("Nitride", 0.05, 6.5);
    lay("Oxide 0", 0.59, 4.1);
    for (int count = 0; const Level& level : levels) {
        stack.layers.insert(stack.layers.begin(),
                            {.name = level.metal,
                             .kind = LayerKind::Conductor,
                             .thickness = statedLength(formatNumber(level.thickness, 6), "um", {}),
                             .conductivity = 1e6 / (level.sheetResistance * level.thickness),
                             .plane = count == 0,
                             .bottom = height,
                             .smallestWidth = level.smallestWidth / 1e6});
        lay("Oxide " + std::to_string(++count), level.oxide, 4.1);
    }
    lay("Passivation", 0.4, 6.6);
    stack.remarks = {translate("core", "The polysilicon and the diffusion are left out.")};
    return buildStack(stack);
}

} // namespace

std::vector<BuiltInStack> builtInStacks()
{
    const std::string jlc = "JLCPCB's figures, from github.com/gsuberland/jlcpcb_autogenerated_stackups";
    return {
        {"2-layer", translate("core", "2 layers, 1.6 mm FR-4 (OSH Park)"), "docs.oshpark.com, 2 Layer PCB Specs",
         twoLayerBoard},
        {"4-layer", translate("core", "4 layers, 1.6 mm FR-4 (JLC04161H-7628)"), jlc, jlcFourLayers},
        {"4-layer-fr408", translate("core", "4 layers, 1.6 mm FR408 (OSH Park)"),
         "docs.oshpark.com, 4 Layer Prototype Service; the loss tangent is the material library's", oshParkFourLayers},
        {"6-layer", translate("core", "6 layers, 1.6 mm FR-4 (JLC06161H-3313)"), jlc, jlcSixLayers},
        {"ro4350b", translate("core", "Rogers RO4350B, 20 mil, no mask"),
         "Rogers' standard thicknesses, and the material library's design permittivity", rogersLaminate},
        {"hr-silicon", translate("core", "High-resistivity silicon, 525 µm"),
         "siliconmaterials.com, 100 mm wafer specifications, and the material library's silicon", highResistivityWafer},
        {"sg13g2", translate("core", "IHP SG13G2, 130 nm BiCMOS"), "sg13g2_typ.itf in github.com/IHP-GmbH/IHP-Open-PDK",
         sg13g2},
    };
}

} // namespace lw
