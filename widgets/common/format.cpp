#include "widgets/common/format.h"

#include "base/constants.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

struct ShownUnit {
    QString symbol = {};
    double size = 1;
};

double toDigits(double value, int digits)
{
    return QString::number(value, 'e', digits - 1).toDouble();
}

int decadeOf(double value)
{
    return value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-12));
}

ShownUnit prefixedUnit(double value, const QString& unit)
{
    static constexpr std::array prefixes = {"f", "p", "n", "µ", "m", "", "k", "M", "G", "T"};
    const int step = std::clamp(static_cast<int>(std::floor(decadeOf(value) / 3.0)), -5, 4);
    const int index = step + 5;
    return {QString::fromUtf8(prefixes.at(static_cast<std::size_t>(index))) + unit, std::pow(10.0, 3 * step)};
}

ShownUnit shownUnit(double value, Quantity quantity, const DisplayUnits& units)
{
    switch (quantity) {
    case Quantity::Length:
    case Quantity::MetalThickness:
        return {units.lengthSymbol(), units.lengthInMetres()};
    case Quantity::Angle:
        return {QStringLiteral("°"), pi / 180};
    case Quantity::Frequency:
        return prefixedUnit(std::max(value, 1.0), QStringLiteral("Hz"));
    case Quantity::Conductivity:
        return prefixedUnit(value < 1e6 ? 1 : 1e6, QStringLiteral("S/m"));
    case Quantity::Impedance:
        return {QStringLiteral("Ω"), 1};
    case Quantity::Fraction:
        return {QStringLiteral("%"), 0.01};
    case Quantity::Time:
        return prefixedUnit(std::max(value, 1e-12), QStringLiteral("s"));
    case Quantity::Number:
        break;
    }
    return {};
}

QString withUnit(double value, const ShownUnit& unit, int digits, Zeros zeros)
{
    QString number = localNumber(value / unit.size, digits, zeros);
    if (!std::isfinite(value) || unit.symbol.isEmpty())
        return number;
    return unit.symbol == u"°" ? number + unit.symbol : number + u' ' + unit.symbol;
}

/// A length as it was typed keeps its digits. One that was solved or converted gets no more than can be made.
int lengthDigits(double number, LengthUnit unit, int most)
{
    if (toDigits(number, most) == toDigits(number, 9))
        return most;
    const int decade = decadeOf(number);
    return std::min(most, unit == LengthUnit::Mil && decade < 0 ? 3 : std::max(4, decade + 1));
}

/// Through decimal text, so that 21 µm is the same double as "21 um" in a file.
double fromShown(double number, const ShownUnit& unit, Quantity quantity)
{
    return quantity == Quantity::Angle ? number * pi / 180 : toDigits(number * unit.size, 14);
}

} // namespace

QStringList toQStrings(const std::vector<std::string>& texts)
{
    QStringList list;
    for (const std::string& text : texts)
        list << toQString(text);
    return list;
}

QString localNumber(double value, int digits, Zeros zeros)
{
    if (!std::isfinite(value))
        return QStringLiteral("–");
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    // The parser reads Latin digits only, so a field must not show others.
    if (locale.zeroDigit() != u"0")
        locale = QLocale::c();
    const double rounded = toDigits(value, digits);
    const int decade = decadeOf(rounded);
    if (decade < -5 || decade > 8)
        return QString::number(rounded, 'g', digits).replace(u'.', locale.decimalPoint());
    if (zeros == Zeros::Trim)
        return locale.toString(rounded, 'f', QLocale::FloatingPointShortest);
    return locale.toString(rounded, 'f', std::max(0, digits - 1 - decade));
}

QString localPrefixed(double value, const QString& unit, int digits, Zeros zeros)
{
    return withUnit(value, prefixedUnit(std::isfinite(value) ? toDigits(value, digits) : 0, unit), digits, zeros);
}

QString localQuantity(double value, Quantity quantity, const DisplayUnits& units, int digits)
{
    const ShownUnit unit = shownUnit(std::isfinite(value) ? value : 0, quantity, units);
    if (std::isfinite(value) && (quantity == Quantity::Length || quantity == Quantity::MetalThickness))
        digits = lengthDigits(value / unit.size, units.length, digits);
    return withUnit(value, unit, digits, Zeros::Trim);
}

QString localLoss(double nepersPerMetre, const DisplayUnits& units, int digits)
{
    return withUnit(nepersPerMetre * units.lossPerNeper(), {units.lossSymbol(), 1}, digits, Zeros::Keep);
}

QString localPercent(double fraction, int digits)
{
    return localQuantity(fraction, Quantity::Fraction, {}, digits);
}

QString localSignedPercent(double fraction, int digits)
{
    const QString size = localPercent(std::abs(fraction), digits);
    return fraction == 0 ? size : (fraction < 0 ? u'−' : u'+') + size;
}

double parseTyped(const QString& text, Quantity quantity, const DisplayUnits& units, double shown)
{
    const std::string unit = shownUnit(shown, quantity, units).symbol.toStdString();
    return parseQuantity(text.toStdString(), quantity, "",
                         {.defaultUnit = unit, .decimalComma = QLocale().decimalPoint() == u","});
}

double steppedValue(double value, int steps, Quantity quantity, const DisplayUnits& units, double first)
{
    if (value <= 0)
        return steps > 0 ? first : value;
    const ShownUnit unit = shownUnit(value, quantity, units);
    const double direction = steps > 0 ? 1 : -1;
    double number = value / unit.size;
    for (int i = 0; i < std::abs(steps); ++i) {
        // Below a power of ten the steps are finer, so that down undoes up.
        const double step = std::pow(10.0, decadeOf(number * (1 + 1e-9 * direction)) - 1);
        number = direction * (std::floor(direction * number / step + 1e-6) + 1) * step;
    }
    return fromShown(toDigits(number, 12), unit, quantity);
}

int stepsOfKey(int key)
{
    switch (key) {
    case Qt::Key_Up:
        return 1;
    case Qt::Key_Down:
        return -1;
    case Qt::Key_PageUp:
        return 10;
    case Qt::Key_PageDown:
        return -10;
    default:
        return 0;
    }
}

double roundedValue(double value, Quantity quantity, const DisplayUnits& units, int digits)
{
    const ShownUnit unit = shownUnit(value, quantity, units);
    return fromShown(toDigits(value / unit.size, digits), unit, quantity);
}

QString plainToolTip(const QString& text)
{
    if (text.isEmpty())
        return {};
    return QStringLiteral("<p>%1</p>").arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace lw
