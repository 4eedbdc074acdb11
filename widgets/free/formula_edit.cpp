#include "widgets/free/formula_edit.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace lw {

FormulaEdit::FormulaEdit(FreeEdits& edits, Gauge gauge, QString name, Shows shows, QWidget* parent)
    : QuantityEdit(Quantity::MetalThickness, parent), m_edits(edits), m_gauge(std::move(gauge)),
      m_name(std::move(name)), m_shows(shows)
{
    setMaxLength(1000);
    setAccessibleName(m_name);
    connect(&edits, &FreeEdits::designChanged, this, &FormulaEdit::refresh);
    connect(&edits, &FreeEdits::unitsChanged, this, &FormulaEdit::refresh);
    connect(this, &QuantityEdit::rejected, &edits, &FreeEdits::refused);
    connect(this, &QuantityEdit::corrected, &edits, [&edits] { emit edits.refused({}); });
    refresh();
}

void FormulaEdit::takeText(const QString& typed)
{
    // Where the field may be emptied, that means zero.
    const bool emptied = typed.trimmed().isEmpty() && !placeholderText().isEmpty();
    m_edits.typeLength(m_gauge, m_name, emptied ? QStringLiteral("0") : typed, m_shows == Shows::Value);
    forgetError();
    showValue();
}

void FormulaEdit::step(int steps)
{
    if (commit())
        m_edits.stepLength(m_gauge, m_name, steps);
}

QString FormulaEdit::shownText() const
{
    return m_formula.isEmpty() ? QuantityEdit::shownText() : m_formula;
}

void FormulaEdit::paintEvent(QPaintEvent* event)
{
    QuantityEdit::paintEvent(event);
    const QString result = QStringLiteral("= ") + localQuantity(value(), Quantity::Length, m_edits.units());
    if (m_formula.isEmpty() || isModified() || fontMetrics().horizontalAdvance(text() + result) + 16 > width())
        return;
    QPainter painter(this);
    painter.setPen(mutedColour(palette()));
    painter.drawText(rect().adjusted(0, 0, -5, 0), Qt::AlignRight | Qt::AlignVCenter, result);
}

void FormulaEdit::refresh()
{
    const Design& design = m_edits.design();
    try {
        const double now = tidyLength(m_gauge.valueIn(design));
        const QString formula =
            m_shows == Shows::Formula ? toQString(formulaAt(design, m_gauge.terms.front().key)) : QString();
        const bool newFormula = std::exchange(m_formula, formula) != formula;
        setUnits(m_edits.units());
        setValue(now);
        if (newFormula)
            showValue();
        if (!hasFocus())
            setCursorPosition(0);
        setToolTip(
            formula.isEmpty()
                ? tr("A number, a formula such as “w + s / 2”, or “name = number” to make a variable.")
                : plainToolTip(tr("%1 = %2").arg(formula, localQuantity(now, Quantity::Length, m_edits.units()))));
    } catch (const InputError&) {
        // Its part has gone, and the field is about to.
        setModified(false);
    }
}

} // namespace lw
