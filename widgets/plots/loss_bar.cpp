#include "widgets/plots/loss_bar.h"

#include "widgets/common/format.h"
#include "widgets/plots/legend.h"
#include "widgets/plots/plot_quantity.h"
#include "widgets/plots/plot_style.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace linewright {
namespace {

constexpr int lossBarHeight = 8;

struct LossSlice {
    LossPart part;
    double fraction = 0;

    [[nodiscard]] QString percent() const { return localPercent(std::round(100 * fraction) / 100, 3); }
};

std::vector<LossSlice> lossSlices(const LossShares& loss, LineKind kind)
{
    const double total = loss.conductor() + loss.dielectric + loss.radiation;
    std::vector<LossSlice> slices;
    for (const LossPart& part : lossParts(kind)) {
        if (loss.*part.share > 1e-9 * total)
            slices.push_back({part, loss.*part.share / total});
    }
    return slices;
}

} // namespace

LossBar::LossBar(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAccessibleName(tr("Attenuation by part"));
    setFont(plotFont(font()));
}

void LossBar::setLoss(const LossShares& loss, LineKind kind)
{
    m_loss = loss;
    m_kind = kind;
    update();
}

void LossBar::clear()
{
    setLoss({}, m_kind);
}

QSize LossBar::sizeHint() const
{
    return {62 * fontMetrics().averageCharWidth(), fontMetrics().height() + 3 + lossBarHeight};
}

QSize LossBar::minimumSizeHint() const
{
    return {120, sizeHint().height()};
}

bool LossBar::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    QStringList lines;
    for (const LossSlice& slice : lossSlices(m_loss, m_kind))
        lines << tr("%1: %2 (%3)").arg(slice.part.name, localLoss(m_loss.*slice.part.share, m_units), slice.percent());
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(lines.join(u'\n')), this);
    return true;
}

void LossBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintLossBar(painter, rect(), m_loss, m_kind, PlotStyle(palette()));
}

void paintLossBar(QPainter& painter, const QRectF& rectangle, const LossShares& loss, LineKind kind,
                  const PlotStyle& style)
{
    QRectF words = rectangle;
    words.setTop(rectangle.bottom() - std::ceil(QFontMetricsF(painter.font()).height()) - 2);
    QRectF piece(rectangle.topLeft(), QPointF(rectangle.left(), words.top() - 1));
    std::vector<LegendEntry> entries;
    for (const LossSlice& slice : lossSlices(loss, kind)) {
        piece.moveLeft(piece.right());
        piece.setWidth(slice.fraction * rectangle.width());
        if (piece.width() > 1)
            painter.fillRect(piece.adjusted(0, 0, -1, 0), style.barFill(slice.part.colour));
        entries.push_back(
            {LegendEntry::Kind::Bars,
             {.name = LossBar::tr("%1 %2").arg(slice.percent(), slice.part.name), .colour = slice.part.colour}});
    }
    paintLegend(painter, words, entries, style);
}

} // namespace linewright
