#pragma once

#include "analysis/measurement.h"
#include "analysis/result.h"
#include "model/section.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

#include <span>
#include <string_view>

namespace linewright {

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

/// A quantity that can be plotted, described once.
struct PlotQuantityInfo {
    PlotQuantity quantity = PlotQuantity::Resistance;
    std::string_view name = {};                  ///< As on the command line.
    const char* source = nullptr;                ///< The label, before translation.
    double (*value)(const LinePoint&) = nullptr; ///< Null for those along a conductor's edge.
    MeasuredValue measured = nullptr;
    AxisScale scale = AxisScale::Linear;
    bool soars = false; ///< It grows without bound towards DC, where R outweighs ωL.

    [[nodiscard]] QString label() const;
    [[nodiscard]] bool isAlongEdge() const { return value == nullptr; }
};

std::span<const PlotQuantityInfo> plotQuantities();
const PlotQuantityInfo& infoOf(PlotQuantity quantity);

/// A vertical axis, and the factor that takes SI values to its unit.
struct QuantityAxis {
    Axis axis = {};
    double factor = 1;
};

QuantityAxis quantityAxis(PlotQuantity quantity, const DisplayUnits& units);

/// One part of the attenuation. It has the same name and colour wherever it is shown.
struct LossPart {
    QString name = {};
    double LossShares::*share = nullptr;
    int colour = 0;
};

/// Named as suits the line type.
std::vector<LossPart> lossParts(LineKind kind);
QString conductorName(Role role, LineKind kind);

} // namespace linewright
