#include "widgets/plots/axis_text.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

int prefixExponent(double magnitude)
{
    if (!(magnitude > 0) || !std::isfinite(magnitude))
        return 0;
    return std::clamp(3 * int(std::floor(std::log10(magnitude) / 3 + 1e-9)), -15, 12);
}

QString prefixedUnit(int exponent, const QString& unit)
{
    return exponent == 0 ? unit : QStringView(u"fpnµm kMGT")[exponent / 3 + 5] + unit;
}

QString axisNumber(double value, int digits)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    // 'g' would turn to an exponent as soon as the whole part has more digits than were asked for.
    if (std::abs(value) >= 1 && std::abs(value) < 1e6)
        digits = std::max(digits, int(std::log10(std::abs(value))) + 1);
    return locale.toString(value, 'g', digits).replace(u'-', u'−');
}

QString powerOfTen(int exponent)
{
    QString text = exponent < 0 ? QStringLiteral("10⁻") : QStringLiteral("10");
    for (const QChar digit : QString::number(std::abs(exponent)))
        text += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    return text;
}

QString numberAndUnit(const QString& number, const QString& unit)
{
    return unit.isEmpty() ? number : number + u' ' + unit;
}

} // namespace

AxisText::AxisText(Axis axis, Interval range) : m_axis(std::move(axis))
{
    if (m_axis.prefix == AxisPrefix::None || m_axis.prefix == AxisPrefix::Fixed || m_axis.unit.isEmpty())
        return;
    const double largest = std::max(std::abs(range.low), std::abs(range.high));
    // A range that just passes 1000 reads better in the smaller unit.
    m_exponent = prefixExponent(m_axis.scale == AxisScale::Log ? std::sqrt(range.low * range.high) : largest / 2.001);
}

QString AxisText::title() const
{
    if (m_axis.unit.isEmpty() || m_axis.prefix == AxisPrefix::OnTicks || m_axis.prefix == AxisPrefix::Fixed)
        return printableText(m_axis.label);
    return printableText(
        QCoreApplication::translate("Figure", "%1 (%2)").arg(m_axis.label, prefixedUnit(m_exponent, m_axis.unit)));
}

QString AxisText::tick(double value) const
{
    if (!m_axis.categories.isEmpty())
        return printableText(m_axis.categories.value(qRound(value)));
    constexpr int digits = 10;
    if (m_axis.prefix == AxisPrefix::Fixed)
        return numberAndUnit(axisNumber(value, digits), m_axis.unit);
    const bool logarithmic = m_axis.scale == AxisScale::Log;
    if (m_axis.prefix == AxisPrefix::OnTicks) {
        const int exponent = logarithmic ? prefixExponent(value) : m_exponent;
        return numberAndUnit(axisNumber(value / std::pow(10.0, exponent), digits), prefixedUnit(exponent, m_axis.unit));
    }
    const double shown = value / std::pow(10.0, m_exponent);
    if (logarithmic) {
        const double decades = std::log10(shown);
        if ((decades > 4.5 || decades < -3.5) && std::abs(decades - std::round(decades)) < 1e-9)
            return powerOfTen(qRound(decades));
    }
    return axisNumber(shown, digits);
}

QString AxisText::reading(double value) const
{
    int exponent = m_exponent;
    if (m_axis.prefix != AxisPrefix::None && !m_axis.unit.isEmpty() && m_axis.scale == AxisScale::Log)
        exponent = prefixExponent(std::abs(value));
    return numberAndUnit(axisNumber(value / std::pow(10.0, exponent), 4), prefixedUnit(exponent, m_axis.unit));
}

QString printableText(const QString& text)
{
    QString result = text;
    for (QChar& character : result) {
        if (character.category() == QChar::Other_Control || character.isNonCharacter() ||
            character == QChar::LineSeparator || character == QChar::ParagraphSeparator)
            character = u' ';
    }
    return result;
}

} // namespace lw
