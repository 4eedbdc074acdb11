#include "app/window/readout.h"

#include "studies/outputs.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <limits>

namespace lw {
namespace {

constexpr double unknownValue = std::numeric_limits<double>::quiet_NaN();

QString readoutOhms(double ohms)
{
    return localPrefixed(ohms, QStringLiteral("Ω"), 4, Zeros::Keep);
}

} // namespace

Readout::Readout(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Results at the cursor"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void Readout::setAnswer(const Answer& answer, const DisplayUnits& units, bool losslessFirst)
{
    const bool single = impedanceKind(answer.design, answer.options.mode) == ImpedanceKind::Single;
    if (single || !answer.result || std::exchange(m_mode, answer.options.mode) != answer.options.mode)
        m_otherMode.reset();
    if (answer.otherModeAtCursor)
        m_otherMode = answer.otherModeAtCursor;

    const auto value = [&](const Output& output) { return valueAtCursor(answer, output); };
    const auto item = [&](const QString& name, const Output& output, const QString& text) {
        const bool needsOther = output.needs == Needs::BothModes || output.mode.value_or(m_mode) != m_mode;
        return Item{name, text, !single && needsOther && !answer.otherModeAtCursor};
    };
    const auto ohms = [&](const QString& name, const Output& output) {
        return item(name, output, readoutOhms(value(output)));
    };
    const auto perRun = [&](const Output& output, const QString& unit, int digits = 3) {
        return localPrefixed(value(output) * units.runInMetres(), unit + u'/' + units.runSymbol(), digits, Zeros::Keep);
    };

    m_items = {ohms(single ? tr("Re Z₀") : tr("Differential"), outputs::impedance),
               ohms(single ? tr("Lossless Z₀") : tr("Lossless diff."), outputs::losslessImpedance)};
    if (losslessFirst)
        std::swap(m_items[0], m_items[1]);
    if (!single)
        m_items.insert(m_items.end(),
                       {ohms(tr("Common"), outputs::commonImpedance), ohms(tr("Odd"), outputs::oddImpedance),
                        ohms(tr("Even"), outputs::evenImpedance),
                        item(tr("Coupling"), outputs::coupling, localPercent(value(outputs::coupling), 3))});
    m_items.insert(m_items.begin() + 1,
                   {{tr("Loss α"), localLoss(value(outputs::attenuation), units)},
                    {tr("ε eff"), localNumber(value(outputs::effectivePermittivity), 4, Zeros::Keep)},
                    {tr("Delay"), perRun(outputs::delay, QStringLiteral("s"), 4)}});
    const double wavelength = 1 / (value(outputs::delay) * answer.atCursor.frequency);
    m_items.insert(m_items.end(), {{QStringLiteral("R"), perRun(outputs::resistance, QStringLiteral("Ω"))},
                                   {QStringLiteral("L"), perRun(outputs::inductance, QStringLiteral("H"))},
                                   {QStringLiteral("C"), perRun(outputs::capacitance, QStringLiteral("F"))},
                                   {QStringLiteral("G"), perRun(outputs::conductance, QStringLiteral("S"))},
                                   {tr("Wavelength"), localQuantity(wavelength, Quantity::Length, units)},
                                   ohms(tr("Im Z₀"), outputs::stripReactance)});
    // A superconducting line is most often a resonator's.
    m_items.insert(
        hasSuperconductor(answer.design) ? m_items.begin() + 2 : m_items.end(),
        {QStringLiteral("Q"), answer.result ? localQualityFactor(answer.atCursor) : localNumber(unknownValue)});
    if (answer.complete)
        setAccessibleDescription(summary());
    update();
}

double Readout::valueAtCursor(const Answer& answer, const Output& output) const
{
    const PairMode chosen = answer.options.mode;
    const PairMode mode = output.mode.value_or(chosen);
    const ImpedanceKind kind = impedanceKind(answer.design, mode);
    if (!answer.result)
        return unknownValue;
    if (output.needs != Needs::BothModes && (mode == chosen || kind == ImpedanceKind::Single))
        return outputValue(output, answer.atCursor, kind);
    if (!m_otherMode)
        return unknownValue;
    if (output.needs != Needs::BothModes)
        return outputValue(output, *m_otherMode, kind);
    return chosen == PairMode::Odd ? output.ofModes(answer.atCursor, *m_otherMode)
                                   : output.ofModes(*m_otherMode, answer.atCursor);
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
