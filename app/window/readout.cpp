#include "app/window/readout.h"

#include "network/network.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <limits>

namespace lw {
namespace {

QString readoutOhms(double ohms)
{
    return localPrefixed(ohms, QStringLiteral("Ω"), 4, Zeros::Keep);
}

LinePoint unknownPoint()
{
    constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
    return {.frequency = unknown,
            .resistance = unknown,
            .inductance = unknown,
            .conductance = unknown,
            .capacitance = unknown,
            .impedance = {unknown, unknown},
            .propagation = {unknown, unknown},
            .effectivePermittivity = unknown,
            .delay = unknown,
            .losslessImpedance = unknown};
}

} // namespace

Readout::Readout(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Results at the cursor"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void Readout::setAnswer(const Answer& answer, const DisplayUnits& units, bool losslessFirst)
{
    const LinePoint point = answer.result ? answer.atCursor : unknownPoint();
    const auto perRun = [&](double value, const QString& unit, int digits = 3) {
        return localPrefixed(value * units.runInMetres(), unit + u'/' + units.runSymbol(), digits, Zeros::Keep);
    };
    if (!answer.design.isPair() || !answer.result || std::exchange(m_mode, answer.options.mode) != answer.options.mode)
        m_otherMode.reset();
    if (answer.design.isPair())
        m_items = pairImpedanceItems(answer, point);
    else
        m_items = {{tr("Re Z₀"), readoutOhms(point.impedance.real())},
                   {tr("Lossless Z₀"), readoutOhms(point.losslessImpedance)}};
    if (losslessFirst)
        std::swap(m_items[0], m_items[1]);
    m_items.insert(m_items.begin() + 1, {{tr("Loss α"), localLoss(point.attenuation(), units)},
                                         {tr("ε eff"), localNumber(point.effectivePermittivity, 4, Zeros::Keep)},
                                         {tr("Delay"), perRun(point.delay, QStringLiteral("s"), 4)}});
    m_items.insert(m_items.end(),
                   {{QStringLiteral("R"), perRun(point.resistance, QStringLiteral("Ω"))},
                    {QStringLiteral("L"), perRun(point.inductance, QStringLiteral("H"))},
                    {QStringLiteral("C"), perRun(point.capacitance, QStringLiteral("F"))},
                    {QStringLiteral("G"), perRun(point.conductance, QStringLiteral("S"))},
                    {tr("Wavelength"), localQuantity(1 / (point.delay * point.frequency), Quantity::Length, units)},
                    {tr("Im Z₀"), readoutOhms(point.impedance.imag())}});
    // A superconducting line is most often a resonator's.
    m_items.insert(hasSuperconductor(answer.design) ? m_items.begin() + 2 : m_items.end(),
                   {QStringLiteral("Q"), localQualityFactor(point)});
    if (answer.complete)
        setAccessibleDescription(summary());
    update();
}

std::vector<Readout::Item> Readout::pairImpedanceItems(const Answer& answer, const LinePoint& point)
{
    const bool trails = !answer.otherModeAtCursor;
    if (!trails)
        m_otherMode = answer.otherModeAtCursor;
    const LinePoint other = m_otherMode.value_or(unknownPoint());
    const bool odd = answer.options.mode == PairMode::Odd;
    const PairPoint pair = pairPoint(odd ? point : other, odd ? other : point);
    return {{tr("Differential"), readoutOhms(pair.differential.real()), trails && !odd},
            {tr("Lossless diff."), readoutOhms(2 * (odd ? point : other).losslessImpedance), trails && !odd},
            {tr("Common"), readoutOhms(pair.common.real()), trails && odd},
            {tr("Odd"), readoutOhms(pair.odd.real()), trails && !odd},
            {tr("Even"), readoutOhms(pair.even.real()), trails && odd},
            {tr("Coupling"), localPercent(pair.coupling, 3), trails}};
}

void Readout::setStale(bool stale)
{
    if (std::exchange(m_stale, stale) != stale)
        update();
}

QSize Readout::sizeHint() const
{
    return {560, fontMetrics().height() + QFontMetrics(valueFont(true)).height()};
}

QSize Readout::minimumSizeHint() const
{
    return {200, sizeHint().height()};
}

bool Readout::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(summary()), this);
    return true;
}

void Readout::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QColor muted = mutedColour(palette());
    const int baseline = fontMetrics().height() + QFontMetrics(valueFont(true)).ascent();
    int x = 0;
    for (const Item& item : m_items) {
        const bool headline = x == 0;
        const QFontMetrics metrics(valueFont(headline));
        // In steps, so that the columns stay put while the digits change.
        const int step = fontMetrics().height() / 2;
        const int needed = std::max({metrics.horizontalAdvance(item.value), fontMetrics().horizontalAdvance(item.name),
                                     metrics.horizontalAdvance(QStringLiteral("00.00 Ω"))});
        if (x + needed > width() && !headline)
            break;
        painter.setFont(font());
        painter.setPen(muted);
        painter.drawText(x, fontMetrics().ascent(), item.name);
        painter.setFont(valueFont(headline));
        painter.setPen(m_stale || item.stale ? palette().color(QPalette::Disabled, QPalette::WindowText)
                                             : palette().color(QPalette::WindowText));
        painter.drawText(x, baseline, item.value);
        x += (needed / step + 3) * step;
    }
}

QFont Readout::valueFont(bool headline) const
{
    QFont large = font();
    large.setPixelSize(qRound(fontInfo().pixelSize() * (headline ? 1.5 : 1.1)));
    large.setBold(headline);
    return large;
}

QString Readout::summary() const
{
    QStringList lines;
    for (const Item& item : m_items)
        lines << tr("%1: %2").arg(item.name, item.value);
    return lines.join(u'\n');
}

} // namespace lw
