#include "widgets/plots/plot_style.h"

#include "widgets/common/theme.h"

#include <QPainter>
#include <QPalette>

#include <qwt_symbol.h>

#include <array>

namespace lw {
namespace {

// Hues that stay apart for the common kinds of colour blindness.
constexpr std::array<QRgb, 8> coloursOnLight = {0x0b66b2, 0xd55e00, 0x00875f, 0xb0488f,
                                                0xb38600, 0x2f9fd0, 0x6a51a3, 0x7a5c45};
constexpr std::array<QRgb, 8> coloursOnDark = {0x5cb0f5, 0xff9450, 0x3fcf9f, 0xe890cb,
                                               0xe8c547, 0x9bdcf5, 0xae9cf0, 0xc7a98f};

QColor withOpacity(QColor colour, float opacity)
{
    colour.setAlphaF(opacity);
    return colour;
}

/// In pen widths. Empty for a solid line.
QList<qreal> dashPattern(const Curve& curve)
{
    // Seven patterns against eight colours, so that the pairs do not repeat for a long time.
    static const std::array<QList<qreal>, 7> patterns = {
        {{}, {4.5, 2}, {1.2, 1.5}, {6, 1.6, 1.2, 1.6}, {9, 2.5}, {5, 1.5, 1.2, 1.5, 1.2, 1.5}, {2.5, 2.5}}};
    switch (curve.dash) {
    case CurveDash::ByColour:
        return patterns.at(std::size_t(std::max(curve.colour, 0)) % patterns.size());
    case CurveDash::Dashed:
        return patterns[1];
    case CurveDash::Dotted:
        return patterns[2];
    default:
        return {};
    }
}

} // namespace

PlotStyle::PlotStyle(const QPalette& palette)
    : m_ground(palette.color(QPalette::Active, QPalette::Base)), m_text(palette.color(QPalette::Active, QPalette::Text))
{
}

QColor PlotStyle::tone(double fraction) const
{
    return mixed(m_ground, m_text, fraction);
}

QColor PlotStyle::colour(int index) const
{
    if (index < 0)
        return tone(0.85);
    const auto& colours = isDark() ? coloursOnDark : coloursOnLight;
    return {colours.at(std::size_t(index) % colours.size())};
}

QColor PlotStyle::bandFill(int index) const
{
    return withOpacity(colour(index), 0.2F);
}

QColor PlotStyle::barFill(int index) const
{
    return mixed(m_ground, colour(index), 0.8);
}

QColor PlotStyle::shadeFill() const
{
    return withOpacity(QColor(0xe0, 0x9a, 0x1a), 0.17F);
}

QPen PlotStyle::pen(const Curve& curve) const
{
    if (curve.dash == CurveDash::None)
        return {Qt::NoPen};
    QPen result(colour(curve.colour), 1.8, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    if (curve.weight == CurveWeight::Ghost)
        result.setColor(mixed(m_ground, result.color(), 0.33));
    QList<qreal> pattern = dashPattern(curve);
    if (curve.weight == CurveWeight::Thin) {
        for (qreal& length : pattern)
            length *= result.widthF();
        result.setWidthF(1);
    }
    if (!pattern.isEmpty())
        result.setDashPattern(pattern);
    return result;
}

void PlotStyle::paintMarkers(QPainter& painter, const Curve& curve, const QList<QPointF>& positions) const
{
    if (curve.marker == CurveMarker::None)
        return;
    constexpr std::array shapes = {QwtSymbol::NoSymbol, QwtSymbol::Ellipse, QwtSymbol::Rect, QwtSymbol::Triangle,
                                   QwtSymbol::Diamond};
    const QColor ink = colour(curve.colour);
    // Markers without a line are open, so that a line which runs through them stays visible.
    const bool open = curve.dash == CurveDash::None;
    const int size = curve.marker == CurveMarker::Circle || curve.marker == CurveMarker::Square ? 5 : 7;
    QwtSymbol symbol(shapes.at(std::size_t(curve.marker)), open ? QBrush() : QBrush(ink), QPen(ink, 1),
                     QSize(size, size));
    symbol.setCachePolicy(QwtSymbol::NoCache);
    symbol.drawSymbols(&painter, QPolygonF(positions));
}

QFont plotFont(QFont font)
{
    if (font.pointSizeF() > 8)
        font.setPointSizeF(std::max(8.0, 0.9 * font.pointSizeF()));
    return font;
}

} // namespace lw
