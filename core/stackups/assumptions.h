#pragma once

#include "base/units.h"
#include "model/design.h"
#include "model/impedance_table_setup.h"

#include <string>
#include <string_view>
#include <vector>

// The values that a stack-up's file may leave open. Each stands for the same value in several layers, and is read from
// the design and written to it, so it can be changed at any time. An assumption that names no layers holds for all.
namespace lw {

/// The layer that an imported chip stands on.
inline constexpr std::string_view substrateLayer = "substrate";

/// In the order in which they are shown.
enum class Assumed {
    DielectricThickness,
    Permittivity,
    LossTangent,
    Frequency,
    Fill,
    MaskThickness,
    MaskOnMetal,
    MaskPermittivity,
    MaskLossTangent,
    MetalThickness,
    Conductivity,
    Undercut,
    Roughness,
    Finish, ///< The one that is a name and not a number: see finishes.h.
    SubstrateThickness,
    SubstratePermittivity,
    SubstrateConductivity,
};

struct AssumptionKind {
    Assumed what = Assumed::DielectricThickness;
    std::string key = {};
    std::string label = {};
    Quantity quantity = Quantity::Number;
    std::string whenZero = {}; ///< What zero means, where it is allowed: "smooth".
    std::string advice = {};   ///< A sentence, where the value needs one.
};

std::vector<AssumptionKind> assumptionKinds();
AssumptionKind assumptionKind(Assumed what);
/// Throws InputError with the nearest key.
AssumptionKind assumptionKind(std::string_view key);

Assumption assumptionOf(Assumed what, std::vector<std::string> layers = {});
/// Null unless the stack's file left this open.
const Assumption* findAssumption(const StackOrigin& origin, Assumed what);

/// The different values that its layers now have. There are none if the layers have gone.
std::vector<double> assumedValues(const Design& design, const Assumption& assumption);

/// The design must have no preset. The result is not validated.
Design withAssumedValue(Design design, const Assumption& assumption, double value);

/// Its present value in words: "3.3", "smooth", "ENIG". Empty if its layers have gone.
std::string assumedText(const Design& design, const Assumption& assumption);

/// Applies "KEY=VALUE" to the layers for which `origin` lists that assumption, or else to all. It is not validated.
Design withAssumptionSetting(const Design& design, const StackOrigin& origin, const std::string& setting);

} // namespace lw
