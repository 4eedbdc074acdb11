#pragma once

#include "widgets/common/quantity_edit.h"
#include "widgets/free/free_edits.h"

namespace lw {

/// A field for a length of a free section, which also takes a formula. It follows the design by itself.
class FormulaEdit : public QuantityEdit {
    Q_OBJECT

public:
    enum class Shows {
        Formula, ///< With its value beside it. A typed number takes the formula's place.
        Value,   ///< A typed number moves the variable behind it.
    };

    /// `name` is what the steps of undo call it.
    FormulaEdit(FreeEdits& edits, Gauge gauge, QString name, Shows shows, QWidget* parent = nullptr);

protected:
    void takeText(const QString& typed) override;
    void step(int steps) override;
    [[nodiscard]] QString shownText() const override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    FreeEdits& m_edits;
    Gauge m_gauge;
    QString m_name;
    Shows m_shows;
    QString m_formula;
};

} // namespace lw
