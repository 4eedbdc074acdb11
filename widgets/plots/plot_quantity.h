#pragma once

#include "model/measurement.h"
#include "model/section.h"
#include "solve/result.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

#include <optional>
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

/// What a line's impedance is shown as. A pair's is the differential one in its odd mode, and the common one in its
/// even.
enum class ImpedanceKind { Single, Differential, Common };

ImpedanceKind impedanceKind(const Design& design, PairMode mode);
/// What turns one strip's value of a quantity into the one that is shown. It is 1 for all but a pair's impedances.
double pairFactor(PlotQuantity quantity, ImpedanceKind kind);
/// The quantity's label on a plot of these kinds of line.
QString quantityLabel(PlotQuantity quantity, std::span<const ImpedanceKind> kinds);

} // namespace lw
