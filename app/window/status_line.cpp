#include "app/window/status_line.h"

#include "app/window/caution_bar.h"
#include "engine/method_roles.h"
#include "solve/method_choice.h"
#include "studies/outputs.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"

#include <QHelpEvent>
#include <QLocale>
#include <QPainter>
#include <QToolTip>

namespace lw {
namespace {

QString percentFrom(double value, double reference)
{
    return localSignedPercent(std::round((value / reference - 1) * 1000) / 1000);
}

} // namespace

StatusLine::StatusLine(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Status"));
}

void StatusLine::setAnswer(const Answer& answer, const DisplayUnits& units)
{
    m_warnings.clear();
    m_details.clear();
    if (const ResultPtr& result = answer.result) {
        m_text = plainSentence(answer);
        for (const Caution& caution : result->cautions) {
            if (caution.from > answer.design.frequencies.start)
                (caution.from <= answer.atCursor.frequency ? m_warnings : m_details)
                    << shownMessage(toQString(caution.reason), answer.design, units);
        }
        m_details << (methodSentence(answer) + u' ' + distanceSentence(answer)).trimmed();
        if (const std::optional<ErrorEstimate> error = result->worstError()) {
            m_details << tr("Largest estimated errors in the band: R %1, L %2, G %3, C %4.")
                             .arg(localPercent(error->resistance), localPercent(error->inductance),
                                  localPercent(error->conductance), localPercent(error->capacitance));
        }
        for (const std::string& note : result->notes)
            m_details << toQString(note);
    } else {
        m_text = hasNothingToSolve(answer.design) ? tr("Add a trace to see results.") : tr("No solution.");
    }
    if (answer.complete)
        setAccessibleDescription(m_text);
    update();
}

void StatusLine::setStale(bool stale)
{
    if (std::exchange(m_stale, stale) != stale)
        update();
}

QString StatusLine::text() const
{
    if (m_text.isEmpty())
        return tr("Solving…");
    return m_stale ? tr("Solving… The numbers on show are from before the last change.") : m_text;
}

QString StatusLine::plainSentence(const Answer& answer)
{
    if (answer.preview)
        return isSlow(answer.design.correction) ? tr("Preview. The full-wave result follows.")
                                                : tr("Preview. The final result follows when the drag rests.");
    QStringList sentences;
    if (const std::optional<ErrorEstimate> error = answer.result->worstError())
        sentences << tr("Solved, with an estimated numerical error of ±%1.").arg(localPercent(error->largest()));
    else if (rolesOf(answer.options).reference)
        sentences << tr("Solved by an approximate method: %1.").arg(toQString(label(answer.options.method)))
                  << distanceSentence(answer);
    else
        sentences << tr("Solved.");
    if (const std::vector<std::string>& drive = answer.design.drive;
        answer.design.nets().size() > std::max<std::size_t>(drive.size(), 1)) {
        if (drive.size() == 2)
            sentences << tr("The figures are for the pair %1 and %2, with the other nets idle.")
                             .arg(toQString(drive.front()), toQString(drive.back()));
        else if (drive.size() == 1)
            sentences << tr("The figures are for %1, with the other nets idle.").arg(toQString(drive.front()));
    }
    if (impedanceKind(answer.design, answer.options.mode) == ImpedanceKind::Common)
        sentences << tr("The even mode is shown.");
    return sentences.join(u' ').simplified();
}

QString StatusLine::methodSentence(const Answer& answer)
{
    const QString method =
        toQString(withModeName(describeMethod(*answer.result), impedanceKind(answer.design, answer.options.mode)));
    return tr("%1, %2.").arg(method, localPrefixed(answer.seconds, QStringLiteral("s"), 2));
}

QString StatusLine::distanceSentence(const Answer& answer)
{
    const auto compare = [](const QString& sentence, const LinePoint& point, const LinePoint& field) {
        const auto distance = [&](const Output& output) {
            return percentFrom(output.ofStrip(point), output.ofStrip(field));
        };
        return sentence.arg(distance(outputs::resistance), distance(outputs::stripLosslessImpedance));
    };
    if (answer.mapAtCursor)
        return compare(tr("Here the map reads %1 in R and %2 in Z₀."), *answer.mapAtCursor, answer.atCursor);
    if (answer.fieldAtCursor)
        return compare(tr("Here it reads %1 in R and %2 in Z₀ against the field solution."), answer.atCursor,
                       *answer.fieldAtCursor);
    return {};
}

QSize StatusLine::sizeHint() const
{
    return {400, fontMetrics().height() + 2};
}

bool StatusLine::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const QStringList lines = QStringList(text()) + m_warnings + m_details;
    QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(lines.join(u"\n\n")), this);
    return true;
}

void StatusLine::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QRect room = rect().adjusted(8, 0, -4, 0);
    const auto write = [&](const QString& words) {
        const QString shown = fontMetrics().elidedText(words, Qt::ElideRight, room.width());
        painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        room.setLeft(room.left() + fontMetrics().horizontalAdvance(shown) + fontMetrics().height());
    };
    write(text());
    painter.setPen(warningColour(palette()));
    if (!m_stale)
        write(m_warnings.join(u' '));
}

} // namespace lw
