#include "widgets/common/display_units.h"

#include "base/constants.h"

namespace lw {

QString DisplayUnits::lengthSymbol() const
{
    if (length == LengthUnit::Micrometre)
        return QStringLiteral("µm");
    return length == LengthUnit::Millimetre ? QStringLiteral("mm") : QStringLiteral("mil");
}

double DisplayUnits::lengthInMetres() const
{
    if (length == LengthUnit::Micrometre)
        return 1e-6;
    return length == LengthUnit::Millimetre ? 1e-3 : 25.4e-6;
}

QString DisplayUnits::lossSymbol() const
{
    return (loss == LossUnit::NpPerM ? QStringLiteral("Np/") : QStringLiteral("dB/")) + runSymbol();
}

double DisplayUnits::lossPerNeper() const
{
    return loss == LossUnit::NpPerM ? 1 : decibelsPerNeper * runInMetres();
}

QString DisplayUnits::runSymbol() const
{
    if (loss == LossUnit::DbPerCm)
        return QStringLiteral("cm");
    return loss == LossUnit::DbPerInch ? QStringLiteral("in") : QStringLiteral("m");
}

double DisplayUnits::runInMetres() const
{
    if (loss == LossUnit::DbPerCm)
        return 0.01;
    return loss == LossUnit::DbPerInch ? 0.0254 : 1;
}

DisplayUnits lineLengthUnits(DisplayUnits units)
{
    if (units.length == LengthUnit::Micrometre)
        units.length = LengthUnit::Millimetre;
    return units;
}

} // namespace lw
