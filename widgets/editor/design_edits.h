#pragma once

#include "editing/operations.h"
#include "widgets/common/display_units.h"

#include <QObject>
#include <functional>

namespace lw {

/// What the drawing, the stack table and the form share: the design on show, one selection, and the way by which edits
/// leave. It only proposes them: the design changes when setDesign() is called.
class DesignEdits : public QObject {
    Q_OBJECT

public:
    /// A valid design in which only values have changed.
    struct Values {
        Edited edited = {};
        std::string key = {}; ///< The number that was set, if it was the only one.
    };
    /// What a typed number does to a value that has a formula.
    enum class Number { ReplacesFormula, MovesVariable };

    explicit DesignEdits(Design design, QObject* parent = nullptr);

    [[nodiscard]] const Design& design() const { return m_design; }
    /// The design with its parts open to edits. It is made when first asked for, which a drag of a preset's handle
    /// never does.
    [[nodiscard]] const Design& parts() const;
    /// Whichever of the two has the number or the material with this key.
    [[nodiscard]] const Design& holderOf(const std::string& key) const;
    [[nodiscard]] const Design& holderOf(const DrawnValue& drawn) const { return holderOf(drawn.terms.front().key); }
    /// The views show it afresh even if it is the same, since a field may hold a value that was not taken.
    void setDesign(const Design& design);
    [[nodiscard]] const DisplayUnits& units() const { return m_units; }
    void setUnits(const DisplayUnits& units);

    [[nodiscard]] const std::optional<Part>& selected() const { return m_selected; }
    void select(std::optional<Part> part);
    [[nodiscard]] bool partsShown() const { return showsParts(m_design, m_selected); }

    /// Proposes what an operation makes, as one step of undo. If that cannot be built it says why instead.
    /// Returns whether it went ahead.
    bool attempt(const QString& action, const std::function<Edited()>& operation);

    /// Whether text for a length is a formula, or "name = number", which makes a variable.
    [[nodiscard]] bool isFormulaText(const QString& text) const;
    /// These two throw InputError, in the words on screen. The first also takes text that is one length.
    [[nodiscard]] Values withTypedFormula(const DrawnValue& drawn, const QString& text, Number number) const;
    [[nodiscard]] Values withTypedNumber(const DrawnValue& drawn, double value, Number number) const;
    /// `name` is what the step of undo calls the value.
    void propose(const Values& values, const QString& name);

    /// Where so many presses of an arrow key take a value from `from`.
    [[nodiscard]] double stepped(const DrawnValue& drawn, double from, int steps) const;
    /// It moves the variable behind a formula, and stops at what can be built.
    void moveTo(const DrawnValue& drawn, const QString& name, double value);
    /// How finely a value of this size closes in on what stops it.
    [[nodiscard]] double fineStep(double value, Quantity quantity) const;

    /// A message from the core, with the labels and the units on screen.
    [[nodiscard]] QString inWords(const std::string& message, const Design& about) const;

signals:
    void designChanged();
    void unitsChanged();
    void selectionChanged();
    /// The design is valid. It has no preset if its parts were edited, even where it would fit one.
    void designEdited(const lw::Design& design, const QString& action);
    /// As that, for Values.
    void valuesEdited(const lw::Design& design, const QString& action, const std::string& key);
    /// Empty once the cause has been put right.
    void refused(const QString& reason);
    /// What an edit did besides what was asked.
    void noted(const QString& note);

private:
    [[nodiscard]] Values validated(const Design& start, const std::function<Values()>& make) const;
    [[nodiscard]] Edited withAssignment(const DrawnValue& drawn, const std::string& name, const QString& number) const;

    Design m_design;
    mutable std::optional<Design> m_parts;
    DisplayUnits m_units;
    std::optional<Part> m_selected;
};

} // namespace lw
