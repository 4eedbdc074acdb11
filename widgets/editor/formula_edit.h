#pragma once

#include "model/parameter_table.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/editor/design_edits.h"

namespace lw {

/// A field for any number of a design, in the form or over a label of the drawing. For a length it also takes a
/// formula. It follows the design by itself.
class FormulaEdit : public QuantityEdit {
    Q_OBJECT

public:
    /// `name` is what the steps of undo call it. Where a typed number replaces the formula, the field shows that, with
    /// its value beside it.
    FormulaEdit(DesignEdits& edits, DrawnValue drawn, QString name, DesignEdits::Number number,
                QWidget* parent = nullptr);

    /// Shows a length in this unit, and not in the user's.
    void setFixedUnit(LengthUnit unit);
    /// The tool tip while there is no formula.
    void setHint(const QString& hint);

protected:
    void takeText(const QString& typed) override;
    void take(double value) override;
    void step(int steps) override;
    [[nodiscard]] QString shownText() const override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    DesignEdits& m_edits;
    DrawnValue m_drawn;
    QString m_name;
    DesignEdits::Number m_number;
    const table::Row& m_row;
    std::optional<LengthUnit> m_fixedUnit;
    QString m_hint;
    QString m_formula;
};

} // namespace lw
