#include "widgets/editor/formula_edit.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace lw {

FormulaEdit::FormulaEdit(DesignEdits& edits, DrawnValue drawn, QString name, DesignEdits::Number number,
                         QWidget* parent)
    : QuantityEdit(Quantity::Length, parent), m_edits(edits), m_drawn(std::move(drawn)), m_name(std::move(name)),
      m_number(number), m_row(*table::numberAt(edits.holderOf(m_drawn), m_drawn.terms.front().key).row)
{
    setQuantity(m_row.quantity);
    setMaxLength(1000);
    setAccessibleName(m_name);
    setRangeSource([this] { return buildableRange(m_edits.holderOf(m_drawn), m_drawn.terms.front().key); });
    // take() has validated the design by then.
    setCheck([](double /*value*/) {});
    if (m_row.isLength())
        m_hint = tr("A number, a formula such as “w + s / 2”, or “name = number” to make a variable.");
    connect(&edits, &DesignEdits::designChanged, this, &FormulaEdit::refresh);
    connect(&edits, &DesignEdits::unitsChanged, this, &FormulaEdit::refresh);
    connect(this, &QuantityEdit::rejected, &edits, &DesignEdits::refused);
    connect(this, &QuantityEdit::corrected, &edits, [&edits] { emit edits.refused({}); });
    refresh();
}

void FormulaEdit::setFixedUnit(LengthUnit unit)
{
    m_fixedUnit = unit;
    refresh();
}

void FormulaEdit::setHint(const QString& hint)
{
    m_hint = hint;
    refresh();
}

void FormulaEdit::takeText(const QString& typed)
{
    if (!m_row.isLength() || empties(typed) || !m_edits.isFormulaText(typed)) {
        QuantityEdit::takeText(typed);
        return;
    }
    const DesignEdits::Values values = m_edits.withTypedFormula(m_drawn, typed, m_number);
    forgetError();
    showValue();
    m_edits.propose(values, m_name);
}

void FormulaEdit::take(double value)
{
    const DesignEdits::Values values = m_edits.withTypedNumber(m_drawn, value, m_number);
    const bool changes = value != this->value() || !m_formula.isEmpty();
    QuantityEdit::take(value);
    if (changes)
        m_edits.propose(values, m_name);
}

void FormulaEdit::step(int steps)
{
    if (!m_row.geometric || (m_row.optional && m_row.property != Property::Position && value() == 0)) {
        QuantityEdit::step(steps);
    } else if (commit()) {
        // From what is shown, so that steps add up while a held impedance is being solved for.
        setValue(m_edits.stepped(m_drawn, value(), steps));
        m_edits.moveTo(m_drawn, m_name, value());
    }
}

QString FormulaEdit::shownText() const
{
    return m_formula.isEmpty() ? QuantityEdit::shownText() : m_formula;
}

void FormulaEdit::paintEvent(QPaintEvent* event)
{
    QuantityEdit::paintEvent(event);
    if (m_formula.isEmpty() || isModified())
        return;
    const QString result = QStringLiteral("= ") + localQuantity(value(), Quantity::Length, m_edits.units());
    const bool fits = fontMetrics().horizontalAdvance(text() + result) + 16 <= width();
    if (!fits && hasFocus())
        return;
    QPainter painter(this);
    const QRect room = rect().adjusted(5, 3, -5, -3);
    if (!fits) {
        // The value says more than the first few letters of a long formula.
        painter.fillRect(room.adjusted(-3, 0, 4, 0), palette().base());
        const int left = room.width() - fontMetrics().horizontalAdvance(result + u' ');
        painter.drawText(room, Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, left));
    }
    painter.setPen(mutedColour(palette()));
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, result);
}

void FormulaEdit::refresh()
{
    const Design& design = m_edits.holderOf(m_drawn);
    const std::string& key = m_drawn.terms.front().key;
    const bool showsFormula = m_number == DesignEdits::Number::ReplacesFormula;
    try {
        const double now = m_drawn.terms.size() > 1 ? tidyLength(m_drawn.valueIn(design))
                           : showsFormula           ? valueOf(design, key)
                                                    : valueInUse(design, key);
        const QString formula = showsFormula ? toQString(formulaAt(design, key)) : QString();
        const bool newFormula = std::exchange(m_formula, formula) != formula;
        const DisplayUnits& units = m_edits.units();
        setUnits({m_fixedUnit.value_or(units.length), units.loss, units.technology});
        setValue(now);
        if (newFormula)
            showValue();
        if (!hasFocus())
            setCursorPosition(0);
        setToolTip(formula.isEmpty()
                       ? m_hint
                       : plainToolTip(tr("%1 = %2").arg(formula, localQuantity(now, Quantity::Length, units))));
    } catch (const InputError&) {
        // Its part has gone, and the field is about to.
        setModified(false);
    }
}

} // namespace lw
