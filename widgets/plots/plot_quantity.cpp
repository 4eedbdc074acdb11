#include "widgets/plots/plot_quantity.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace lw {
namespace {

// In the order of the enumeration.
constexpr std::array<PlotQuantityInfo, 12> quantityTable = {{
    {PlotQuantity::Resistance, "r", QT_TRANSLATE_NOOP("Figure", "Resistance R"),
     [](const LinePoint& p) { return p.resistance; }, &MeasuredPoint::resistance, AxisScale::Log},
    {PlotQuantity::Inductance, "l", QT_TRANSLATE_NOOP("Figure", "Inductance L"),
     [](const LinePoint& p) { return p.inductance; }, &MeasuredPoint::inductance},
    {PlotQuantity::Attenuation, "alpha", QT_TRANSLATE_NOOP("Figure", "Attenuation α"),
     [](const LinePoint& p) { return p.attenuation(); }, &MeasuredPoint::attenuation, AxisScale::Log},
    {PlotQuantity::Impedance, "z0", QT_TRANSLATE_NOOP("Figure", "Impedance Re Z₀"),
     [](const LinePoint& p) { return p.impedance.real(); }, &MeasuredPoint::impedance, AxisScale::Linear, true},
    {PlotQuantity::EffectivePermittivity, "eps_eff", QT_TRANSLATE_NOOP("Figure", "Effective permittivity"),
     [](const LinePoint& p) { return p.effectivePermittivity; }, &MeasuredPoint::effectivePermittivity,
     AxisScale::Linear, true},
    {PlotQuantity::Conductance, "g", QT_TRANSLATE_NOOP("Figure", "Conductance G"),
     [](const LinePoint& p) { return p.conductance; }, &MeasuredPoint::conductance, AxisScale::Log},
    {PlotQuantity::Capacitance, "c", QT_TRANSLATE_NOOP("Figure", "Capacitance C"),
     [](const LinePoint& p) { return p.capacitance; }, &MeasuredPoint::capacitance},
    {PlotQuantity::Delay, "delay", QT_TRANSLATE_NOOP("Figure", "Phase delay"),
     [](const LinePoint& p) { return p.delay; }, nullptr, AxisScale::Linear, true},
    {PlotQuantity::Reactance, "z0_im", QT_TRANSLATE_NOOP("Figure", "Reactance Im Z₀"),
     [](const LinePoint& p) { return p.impedance.imag(); }, nullptr, AxisScale::Linear, true},
    {PlotQuantity::LossSplit, "loss_split", QT_TRANSLATE_NOOP("Figure", "Attenuation by part"),
     [](const LinePoint& p) { return p.attenuation(); }, nullptr, AxisScale::Log},
    {PlotQuantity::SurfaceCurrent, "surface_current", QT_TRANSLATE_NOOP("Figure", "Surface current for 1 A")},
    {PlotQuantity::InternalImpedance, "internal_impedance", QT_TRANSLATE_NOOP("Figure", "Internal impedance")},
}};

} // namespace

QString PlotQuantityInfo::label() const
{
    return QCoreApplication::translate("Figure", source);
}

std::span<const PlotQuantityInfo> plotQuantities()
{
    return quantityTable;
}

const PlotQuantityInfo& infoOf(PlotQuantity quantity)
{
    return quantityTable.at(std::size_t(quantity));
}

QuantityAxis quantityAxis(PlotQuantity quantity, const DisplayUnits& units)
{
    const PlotQuantityInfo& info = infoOf(quantity);
    const auto in = [&](const QString& unit, double factor, AxisPrefix prefix) {
        return QuantityAxis{{.label = info.label(), .unit = unit, .scale = info.scale, .prefix = prefix}, factor};
    };
    const auto perRun = [&](QChar unit, AxisPrefix prefix) {
        return in(QString(unit) + u'/' + units.runSymbol(), units.runInMetres(), prefix);
    };
    switch (quantity) {
    case PlotQuantity::Resistance:
        return perRun(u'Ω', AxisPrefix::None);
    case PlotQuantity::Inductance:
        return perRun(u'H', AxisPrefix::InTitle);
    case PlotQuantity::Conductance:
        return perRun(u'S', AxisPrefix::InTitle);
    case PlotQuantity::Capacitance:
        return perRun(u'F', AxisPrefix::InTitle);
    case PlotQuantity::Delay:
        return perRun(u's', AxisPrefix::InTitle);
    case PlotQuantity::Attenuation:
    case PlotQuantity::LossSplit:
        return in(units.lossSymbol(), units.lossPerNeper(), AxisPrefix::None);
    case PlotQuantity::Impedance:
    case PlotQuantity::Reactance:
        return in(QStringLiteral("Ω"), 1, AxisPrefix::None);
    case PlotQuantity::SurfaceCurrent:
        return in(QStringLiteral("A/m"), 1, AxisPrefix::InTitle);
    case PlotQuantity::InternalImpedance:
        return in(QStringLiteral("Ω"), 1, AxisPrefix::InTitle);
    case PlotQuantity::EffectivePermittivity:
        break;
    }
    return in({}, 1, AxisPrefix::None);
}

ImpedanceKind impedanceKind(const Design& design, PairMode mode)
{
    if (!design.isPair())
        return ImpedanceKind::Single;
    return mode == PairMode::Odd ? ImpedanceKind::Differential : ImpedanceKind::Common;
}

double pairFactor(PlotQuantity quantity, ImpedanceKind kind)
{
    if ((quantity != PlotQuantity::Impedance && quantity != PlotQuantity::Reactance) || kind == ImpedanceKind::Single)
        return 1;
    return kind == ImpedanceKind::Differential ? 2 : 0.5;
}

QString quantityLabel(PlotQuantity quantity, std::span<const ImpedanceKind> kinds)
{
    const auto has = [&](ImpedanceKind kind) {
        return std::ranges::count(kinds, kind) > 0 && pairFactor(quantity, kind) != 1;
    };
    const bool real = quantity == PlotQuantity::Impedance;
    const bool alike = std::ranges::adjacent_find(kinds, std::not_equal_to()) == kinds.end();
    if (alike && has(ImpedanceKind::Differential))
        return real ? QCoreApplication::translate("Figure", "Differential impedance")
                    : QCoreApplication::translate("Figure", "Differential reactance");
    if (alike && has(ImpedanceKind::Common))
        return real ? QCoreApplication::translate("Figure", "Common impedance")
                    : QCoreApplication::translate("Figure", "Common reactance");
    if (has(ImpedanceKind::Differential) && has(ImpedanceKind::Common))
        return real ? QCoreApplication::translate("Figure", "Zdiff, Zcomm")
                    : QCoreApplication::translate("Figure", "Im Zdiff, Im Zcomm");
    const QString symbol = real ? QStringLiteral("Z₀") : QStringLiteral("Im Z₀");
    if (has(ImpedanceKind::Differential))
        return QCoreApplication::translate("Figure", "%1, differential for pairs").arg(symbol);
    if (has(ImpedanceKind::Common))
        return QCoreApplication::translate("Figure", "%1, common for pairs").arg(symbol);
    return infoOf(quantity).label();
}

} // namespace lw
