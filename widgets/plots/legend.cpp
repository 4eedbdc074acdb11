#include "widgets/plots/legend.h"

#include "widgets/common/format.h"
#include "widgets/plots/axis_text.h"
#include "widgets/plots/plot_style.h"

#include <QFontMetricsF>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

constexpr double sampleGap = 5;
constexpr double entryGap = 14;

double sampleWidth(const LegendEntry& entry)
{
    return entry.kind == LegendEntry::Kind::Line && entry.sample.dash != CurveDash::None ? 26 : 12;
}

/// Each entry's box, with names cut to `longestName`.
std::vector<QRectF> legendBoxes(const std::vector<LegendEntry>& entries, const QFont& font, double width,
                                double longestName)
{
    const QFontMetricsF metrics(font);
    std::vector<QRectF> boxes;
    QPointF next;
    for (const LegendEntry& entry : entries) {
        const double name = std::min(std::ceil(metrics.horizontalAdvance(entry.sample.name)) + 1, longestName);
        const QSizeF size(std::min(sampleWidth(entry) + sampleGap + name, width), legendRowHeight(font));
        if (next.x() + size.width() > width)
            next = {0, next.y() + size.height()};
        boxes.emplace_back(next, size);
        next.rx() += size.width() + entryGap;
    }
    return boxes;
}

void paintSample(QPainter& painter, const QRectF& box, const LegendEntry& entry, const PlotStyle& style)
{
    const Curve& sample = entry.sample;
    const QRectF patch(box.left(), box.center().y() - 5, box.width(), 10);
    switch (entry.kind) {
    case LegendEntry::Kind::Line:
        painter.setPen(style.pen(sample));
        painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        style.paintMarkers(painter, sample, {box.center()});
        break;
    case LegendEntry::Kind::Band:
        painter.fillRect(patch, style.bandFill(sample.colour));
        break;
    case LegendEntry::Kind::Bars:
        painter.fillRect(patch, style.barFill(sample.colour));
        break;
    case LegendEntry::Kind::Shade:
        painter.setPen(QPen(style.tone(0.3), 0.7));
        painter.setBrush(style.shadeFill());
        painter.drawRect(patch);
        break;
    }
}

} // namespace

std::vector<LegendEntry> legendEntries(const Figure& figure)
{
    std::vector<LegendEntry> entries;
    const auto add = [&](LegendEntry::Kind kind, Curve sample) {
        sample.points = {};
        sample.name = printableText(sample.name);
        LegendEntry entry{kind, std::move(sample)};
        if (!entry.sample.name.isEmpty() && std::ranges::find(entries, entry) == entries.end())
            entries.push_back(std::move(entry));
    };
    for (const Curve& curve : figure.curves) {
        if (curve.weight != CurveWeight::Ghost)
            add(LegendEntry::Kind::Line, curve);
    }
    for (const Band& band : figure.bands)
        add(LegendEntry::Kind::Band, {.name = band.name, .colour = band.colour});
    for (const BarSet& set : figure.bars)
        add(LegendEntry::Kind::Bars, {.name = set.name, .colour = set.colour});
    return entries;
}

double legendRowHeight(const QFont& font)
{
    return std::ceil(QFontMetricsF(font).height()) + 2;
}

double legendHeight(const std::vector<LegendEntry>& entries, const QFont& font, double width)
{
    return entries.empty() ? 0 : legendBoxes(entries, font, width, width).back().bottom();
}

void paintLegend(QPainter& painter, const QRectF& rectangle, const std::vector<LegendEntry>& entries,
                 const PlotStyle& style)
{
    if (entries.empty())
        return;
    const QFontMetricsF metrics(painter.font());
    double longestName = rectangle.width();
    std::vector<QRectF> boxes = legendBoxes(entries, painter.font(), rectangle.width(), longestName);
    while (boxes.back().bottom() > rectangle.height() + 1 && longestName > 24) {
        longestName *= 0.92;
        boxes = legendBoxes(entries, painter.font(), rectangle.width(), longestName);
    }

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const double top = rectangle.top() + std::max(0.0, std::floor((rectangle.height() - boxes.back().bottom()) / 2));
    for (std::size_t i = 0; i < entries.size(); ++i) {
        QRectF box = boxes[i].translated(rectangle.left(), top);
        if (box.bottom() > rectangle.bottom() + 1)
            break;
        paintSample(painter, {box.topLeft(), QSizeF(sampleWidth(entries[i]), box.height())}, entries[i], style);
        box.setLeft(box.left() + sampleWidth(entries[i]) + sampleGap);
        painter.setPen(style.text());
        painter.drawText(box, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(entries[i].sample.name, Qt::ElideRight, box.width()));
    }
    painter.restore();
}

LegendBar::LegendBar(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setFont(plotFont(font()));
    fitHeight();
}

void LegendBar::setEntries(std::vector<LegendEntry> entries)
{
    if (entries == m_entries)
        return;
    m_entries = std::move(entries);
    fitHeight();
    update();
}

void LegendBar::setAlwaysShown(bool shown)
{
    m_alwaysShown = shown;
    fitHeight();
}

void LegendBar::setHeightHeld(bool held)
{
    m_heightHeld = held;
    fitHeight();
}

void LegendBar::fitHeight()
{
    constexpr int mostRows = 4;
    const double row = legendRowHeight(font());
    if (!m_heightHeld)
        setFixedHeight(
            int(std::clamp(legendHeight(m_entries, font(), width()), m_alwaysShown ? row : 0, mostRows * row)));
}

void LegendBar::resizeEvent(QResizeEvent* /*event*/)
{
    fitHeight();
}

bool LegendBar::event(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        fitHeight();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    QStringList names;
    for (const LegendEntry& entry : m_entries)
        names << (entry.details.isEmpty() ? entry.sample.name : entry.details);
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(names.join(u'\n')), this);
    return true;
}

void LegendBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintLegend(painter, rect(), m_entries, PlotStyle(palette()));
}

} // namespace lw
