#pragma once

#include "model/section.h"
#include "studies/outputs.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

#include <span>
#include <string_view>

namespace lw {

enum class PlotQuantity {
    Resistance,
    Inductance,
    Attenuation,
    Impedance,
    EffectivePermittivity,
    Conductance,
    Capacitance,
    Delay,
    Reactance,
    LossSplit,
    SurfaceCurrent,
    InternalImpedance,
};

/// How an output is plotted, or else a picture that is more than one output.
struct PlotQuantityInfo {
    PlotQuantity quantity = PlotQuantity::Resistance;
    const Output* output = nullptr; ///< Null for those along a conductor's edge.
    AxisScale scale = AxisScale::Linear;
    bool soars = false;           ///< It grows without bound towards DC, where R outweighs ωL.
    std::string_view name = {};   ///< As on the command line.
    const char* source = nullptr; ///< A label of its own, before translation.
    MeasuredValue measured = nullptr;

    [[nodiscard]] QString label() const;
    [[nodiscard]] bool isAlongEdge() const { return output == nullptr; }
};

std::span<const PlotQuantityInfo> plotQuantities();
const PlotQuantityInfo& infoOf(PlotQuantity quantity);

/// A vertical axis, and the factor that takes SI values to its unit.
struct QuantityAxis {
    Axis axis = {};
    double factor = 1;
};

QuantityAxis quantityAxis(PlotQuantity quantity, const DisplayUnits& units);

/// For an output's ofStrip() values, as shownFactor() and shownLabel() have them for a line of this kind.
QuantityAxis outputAxis(const Output& output, ImpedanceKind kind, const DisplayUnits& units);

} // namespace lw
