#include "widgets/plots/loss_bar.h"

#include "widgets/common/format.h"
#include "widgets/plots/conductor_names.h"
#include "widgets/plots/legend.h"
#include "widgets/plots/plot_style.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

constexpr int lossBarHeight = 8;

double totalLoss(const std::vector<LossSlice>& slices)
{
    double total = 0;
    for (const LossSlice& slice : slices)
        total += slice.attenuation;
    return total;
}

QString wholePercent(double fraction)
{
    return localPercent(std::round(100 * fraction) / 100, 3);
}

std::vector<LossSlice> withoutLossless(std::vector<LossSlice> slices)
{
    std::erase_if(slices,
                  [floor = 1e-9 * totalLoss(slices)](const LossSlice& slice) { return slice.attenuation <= floor; });
    return slices;
}

/// A part that rounds to nothing is left to the tool tip.
std::vector<LegendEntry> sliceEntries(const std::vector<LossSlice>& slices)
{
    std::vector<LegendEntry> entries;
    for (const LossSlice& slice : slices) {
        if (const double share = slice.attenuation / totalLoss(slices); share >= 0.005)
            entries.push_back(
                {LegendEntry::Kind::Bars,
                 {.name = LossBar::tr("%1 %2").arg(wholePercent(share), slice.name), .colour = slice.colour}});
    }
    return entries;
}

} // namespace

std::vector<LossSlice> lossSlices(const LossShares& loss, const Design& design, const DisplayUnits& units)
{
    std::vector<LossSlice> slices;
    for (const LossPart& part : lossParts(design, units))
        slices.push_back({part.name, loss.*part.share, part.colour});
    return withoutLossless(slices);
}

std::vector<LossSlice> lossSlices(const LossBudget& budget)
{
    std::vector<LossSlice> slices;
    for (const std::vector<LossBudget::Part>* parts : {&budget.conductors, &budget.dielectrics}) {
        for (const LossBudget::Part& part : *parts)
            slices.push_back({toQString(part.label), part.attenuation});
    }
    slices.push_back({radiationName(), budget.radiation});
    slices = withoutLossless(slices);
    for (int colour = 1; LossSlice & slice : slices)
        slice.colour = colour++;
    return slices;
}

LossBar::LossBar(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAccessibleName(tr("Attenuation by part"));
    setFont(plotFont(font()));
}

void LossBar::setLoss(const LossShares& loss, const Design& design)
{
    m_loss = loss;
    m_design = design;
    update();
}

void LossBar::clear()
{
    setLoss({}, {});
}

void LossBar::setUnits(const DisplayUnits& units)
{
    m_units = units;
    update();
}

std::vector<LossSlice> LossBar::slices() const
{
    return lossSlices(m_loss, m_design, m_units);
}

QSize LossBar::sizeHint() const
{
    return {62 * fontMetrics().averageCharWidth(), 2 * qRound(legendRowHeight(font())) + lossBarHeight};
}

QSize LossBar::minimumSizeHint() const
{
    return {120, sizeHint().height()};
}

bool LossBar::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const std::vector<LossSlice> all = slices();
    QStringList lines;
    for (const LossSlice& slice : all)
        lines << tr("%1: %2 (%3)")
                     .arg(slice.name, localLoss(slice.attenuation, m_units),
                          wholePercent(slice.attenuation / totalLoss(all)));
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(lines.join(u'\n')), this);
    return true;
}

void LossBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintLossBar(painter, rect(), slices(), PlotStyle(palette()), 2);
}

void paintLossBar(QPainter& painter, const QRectF& rectangle, std::vector<LossSlice> slices, const PlotStyle& style,
                  int rows)
{
    QRectF words = rectangle;
    words.setTop(rectangle.bottom() - rows * legendRowHeight(painter.font()));

    LossSlice rest{LossBar::tr("Other"), 0, -1};
    const auto shown = [&] {
        std::vector<LossSlice> all = slices;
        if (rest.attenuation > 0)
            all.push_back(rest);
        return all;
    };
    while (slices.size() > 1 && legendHeight(sliceEntries(shown()), painter.font(), words.width()) > words.height()) {
        const auto least = std::ranges::min_element(slices, {}, &LossSlice::attenuation);
        rest.attenuation += least->attenuation;
        slices.erase(least);
    }
    slices = shown();

    QRectF piece(rectangle.topLeft(), QPointF(rectangle.left(), words.top() - 1));
    for (const LossSlice& slice : slices) {
        piece.moveLeft(piece.right());
        piece.setWidth(slice.attenuation / totalLoss(slices) * rectangle.width());
        if (piece.width() > 1)
            painter.fillRect(piece.adjusted(0, 0, -1, 0), style.barFill(slice.colour));
    }
    paintLegend(painter, words, sliceEntries(slices), style);
}

} // namespace lw
