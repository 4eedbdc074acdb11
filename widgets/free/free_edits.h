#pragma once

#include "editing/operations.h"
#include "widgets/common/display_units.h"

#include <QObject>

#include <functional>

namespace lw {

/// What the drawing, the stack table and the form of a free section share: the design on show, one selection, and
/// the way by which edits leave. It only proposes them: the design changes when setDesign() is called.
class FreeEdits : public QObject {
    Q_OBJECT

public:
    /// Every design here has a free section.
    explicit FreeEdits(Design design, QObject* parent = nullptr);

    [[nodiscard]] const Design& design() const { return m_design; }
    void setDesign(const Design& design);
    [[nodiscard]] const DisplayUnits& units() const { return m_units; }
    void setUnits(const DisplayUnits& units);

    [[nodiscard]] const std::optional<Part>& selected() const { return m_selected; }
    void select(std::optional<Part> part);

    /// Proposes what an operation makes, as one step of undo. If that cannot be built it says why instead.
    /// Returns whether it went ahead.
    bool attempt(const QString& action, const std::function<Edited()>& operation);

    /// Takes a number, a formula, or "name = number", which makes a variable. A number replaces the formula of a
    /// gauge that is one length, unless `byVariable` asks that it move the variable behind it. Throws InputError, in
    /// the words on screen.
    void typeLength(const Gauge& gauge, const QString& name, const QString& text, bool byVariable);
    /// By the arrow keys. It moves the variable behind a formula, and stops at what can be built.
    void stepLength(const Gauge& gauge, const QString& name, int steps);

    /// A message from the core, with the labels and the units on screen.
    [[nodiscard]] QString inWords(const std::string& message, const Design& about) const;

signals:
    void designChanged();
    void unitsChanged();
    void selectionChanged();

    /// The design is valid.
    void designEdited(const lw::Design& design, const QString& action);
    /// As that, where only lengths have changed. `key` is the one that was set, if it was the only one.
    void lengthsEdited(const lw::Design& design, const QString& action, const std::string& key);
    void refused(const QString& reason);
    /// What an edit did besides what was asked.
    void noted(const QString& note);

private:
    [[nodiscard]] Edited typedEdit(const Gauge& gauge, const QString& text, bool byVariable) const;

    Design m_design;
    DisplayUnits m_units;
    std::optional<Part> m_selected;
};

} // namespace lw
