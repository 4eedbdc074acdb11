#include "widgets/plots/plot_quantity.h"

#include "widgets/common/format.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace lw {
namespace {

PlotQuantityInfo plotOf(PlotQuantity quantity, const Output& output, AxisScale scale = AxisScale::Linear)
{
    const bool soars = output.unit == OutputUnit::Ohm || output.unit == OutputUnit::SecondPerMetre ||
                       &output == &outputs::effectivePermittivity;
    return {quantity, &output, scale, soars, output.shortName, nullptr, output.measured};
}

QuantityAxis axisIn(OutputUnit unit, const DisplayUnits& units)
{
    const auto perRun = [&](QChar symbol, AxisPrefix prefix) {
        return QuantityAxis{{.unit = QString(symbol) + u'/' + units.runSymbol(), .prefix = prefix},
                            units.runInMetres()};
    };
    switch (unit) {
    case OutputUnit::OhmPerMetre:
        return perRun(u'Ω', AxisPrefix::None);
    case OutputUnit::HenryPerMetre:
        return perRun(u'H', AxisPrefix::InTitle);
    case OutputUnit::SiemensPerMetre:
        return perRun(u'S', AxisPrefix::InTitle);
    case OutputUnit::FaradPerMetre:
        return perRun(u'F', AxisPrefix::InTitle);
    case OutputUnit::SecondPerMetre:
        return perRun(u's', AxisPrefix::InTitle);
    case OutputUnit::NeperPerMetre:
        return {{.unit = units.lossSymbol(), .prefix = AxisPrefix::None}, units.lossPerNeper()};
    case OutputUnit::Ohm:
        return {{.unit = QStringLiteral("Ω"), .prefix = AxisPrefix::None}};
    case OutputUnit::Fraction:
        return {{.unit = QStringLiteral("%"), .prefix = AxisPrefix::None}, 100};
    case OutputUnit::None:
        break;
    }
    return {{.prefix = AxisPrefix::None}};
}

} // namespace

QString PlotQuantityInfo::label() const
{
    return source != nullptr ? QCoreApplication::translate("Figure", source) : toQString(output->label());
}

std::span<const PlotQuantityInfo> plotQuantities()
{
    // In the order of the enumeration.
    static const std::array<PlotQuantityInfo, 12> all = {{
        plotOf(PlotQuantity::Resistance, outputs::resistance, AxisScale::Log),
        plotOf(PlotQuantity::Inductance, outputs::inductance),
        plotOf(PlotQuantity::Attenuation, outputs::attenuation, AxisScale::Log),
        plotOf(PlotQuantity::Impedance, outputs::stripImpedance),
        plotOf(PlotQuantity::EffectivePermittivity, outputs::effectivePermittivity),
        plotOf(PlotQuantity::Conductance, outputs::conductance, AxisScale::Log),
        plotOf(PlotQuantity::Capacitance, outputs::capacitance),
        plotOf(PlotQuantity::Delay, outputs::delay),
        plotOf(PlotQuantity::Reactance, outputs::stripReactance),
        {.quantity = PlotQuantity::LossSplit,
         .output = &outputs::attenuation,
         .scale = AxisScale::Log,
         .name = "loss_split",
         .source = QT_TRANSLATE_NOOP("Figure", "Attenuation by part")},
        {.quantity = PlotQuantity::SurfaceCurrent,
         .name = "surface_current",
         .source = QT_TRANSLATE_NOOP("Figure", "Surface current for 1 A")},
        {.quantity = PlotQuantity::InternalImpedance,
         .name = "internal_impedance",
         .source = QT_TRANSLATE_NOOP("Figure", "Internal impedance")},
    }};
    return all;
}

const PlotQuantityInfo& infoOf(PlotQuantity quantity)
{
    return plotQuantities()[std::size_t(quantity)];
}

QuantityAxis quantityAxis(PlotQuantity quantity, const DisplayUnits& units)
{
    const PlotQuantityInfo& info = infoOf(quantity);
    const QString alongEdge = quantity == PlotQuantity::SurfaceCurrent ? QStringLiteral("A/m") : QStringLiteral("Ω");
    QuantityAxis vertical = info.isAlongEdge() ? QuantityAxis{{.unit = alongEdge, .prefix = AxisPrefix::InTitle}}
                                               : axisIn(info.output->unit, units);
    vertical.axis.label = info.label();
    vertical.axis.scale = info.scale;
    return vertical;
}

QuantityAxis outputAxis(const Output& output, ImpedanceKind kind, const DisplayUnits& units)
{
    QuantityAxis vertical = axisIn(output.unit, units);
    vertical.axis.label = toQString(shownLabel(output, kind));
    vertical.factor *= shownFactor(output, kind);
    const std::span<const PlotQuantityInfo> plotted = plotQuantities();
    if (const auto info = std::ranges::find(plotted, &output, &PlotQuantityInfo::output); info != plotted.end())
        vertical.axis.scale = info->scale;
    return vertical;
}

} // namespace lw
