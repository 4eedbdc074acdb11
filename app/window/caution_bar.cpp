#include "app/window/caution_bar.h"

#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"

#include <QPainter>

namespace lw {
namespace {

QStringList cautionsOf(const Answer& answer)
{
    QStringList cautions;
    if (!answer.result) {
        cautions << toQString(answer.problem);
    } else {
        for (const Caution& caution : answer.result->cautions) {
            if (caution.from <= answer.design.frequencies.start)
                cautions << toQString(caution.reason);
        }
    }
    for (const std::string& problem : answer.extraProblems)
        cautions << toQString(problem);
    for (const SideResult& overlay : answer.overlays) {
        if (!overlay.result)
            cautions << CautionBar::tr("%1 is not overlaid. %2")
                            .arg(toQString(label(overlay.options.method)), toQString(overlay.problem));
    }
    for (int number = 1; const SideResult& pin : answer.pins) {
        if (!pin.result)
            cautions << CautionBar::tr("Pin %1 is not shown. %2").arg(QString::number(number), toQString(pin.problem));
        ++number;
    }
    cautions.removeDuplicates();
    return cautions;
}

} // namespace

bool hasNothingToSolve(const Design& design)
{
    return design.nets().empty();
}

CautionBar::CautionBar(QWidget* parent) : QLabel(parent)
{
    setAccessibleName(tr("Cautions"));
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setContentsMargins(12, 4, 8, 4);
    connect(this, &QLabel::linkActivated, this, [this] {
        m_expanded = !m_expanded;
        refresh();
    });
    hide();
}

void CautionBar::setAnswer(const Answer& answer, const DisplayUnits& units)
{
    if (!answer.complete && answer.result)
        return;
    QStringList cautions = hasNothingToSolve(answer.design) ? QStringList() : cautionsOf(answer);
    for (QString& caution : cautions)
        caution = shownMessage(caution, answer.design, units);
    setCautions(cautions);
}

void CautionBar::setCautions(const QStringList& cautions)
{
    if (std::exchange(m_cautions, cautions) != cautions)
        refresh();
}

void CautionBar::refresh()
{
    constexpr qsizetype alwaysShown = 2;
    QStringList lines = m_expanded ? m_cautions : m_cautions.mid(0, alwaysShown);
    for (QString& line : lines)
        line = line.toHtmlEscaped();
    if (m_cautions.size() > alwaysShown)
        lines.last() += QStringLiteral(" <a href='more'>%1</a>")
                            .arg(m_expanded ? tr("Show fewer") : tr("Show all %1").arg(m_cautions.size()));
    setText(lines.join(QStringLiteral("<br>")));
    setFocusPolicy(m_cautions.size() > alwaysShown ? Qt::TabFocus : Qt::NoFocus);
    setVisible(!m_cautions.isEmpty());
}

void CautionBar::paintEvent(QPaintEvent* event)
{
    {
        QPainter painter(this);
        painter.fillRect(rect(), warningFill(palette()));
        painter.fillRect(0, 0, 4, height(), warningColour(palette()));
    }
    QLabel::paintEvent(event);
}

} // namespace lw
