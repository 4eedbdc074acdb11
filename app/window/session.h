#pragma once

#include "app/document/document.h"
#include "app/window/line_type_memory.h"
#include "engine/engine.h"

#include <functional>
#include <memory>

namespace lw {

/// The choices of the Method menu that are not among the document's options.
struct MethodExtras {
    std::optional<Eii> eii = {}; ///< For whichever methods take one.
    std::vector<Method> overlaid = {};
    bool otherMode = false;
};

/// Joins a document to an engine: every change is solved, and every answer goes back to the document.
/// The editor's and the form's edits come through here, since with Z0 held they take effect only once solved.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Document& document, QObject* parent = nullptr);

    void beginDrag();
    /// For a valid design that differs only in its values. `key` names the one that was set, if there was only one.
    void editValues(Design design, const QString& action, const std::string& key);
    void endDrag();
    /// As editValues() does, it takes a design whose parts were edited for a line wherever it fits one.
    void editDesign(const Design& edited, const QString& action);
    /// Values that the new type has no place for come back with the old one.
    void editLineType(const LineType* type);

    /// With Hold on, the target is met at once.
    void setTarget(const DesignTarget& target);
    /// Makes this the document's target, and meets it at the cursor.
    void solveFor(const DesignTarget& target);

    /// Returns once the document has every edit. Only one that waits for a solve, under Hold or Solve, takes any time.
    /// The window is painted meanwhile, and the user's input waits.
    void finishEdits();

    /// Solves everything afresh, so that its messages are in the present language.
    void restart();

    [[nodiscard]] bool isDragging() const { return m_dragging; }
    [[nodiscard]] MethodExtras& methodExtras() { return m_methodExtras; }

    /// Its pins are ignored: they come from the document.
    [[nodiscard]] const Extras& extras() const { return m_extras; }
    void setExtras(const Extras& extras);

    /// Whether the document's answer is the complete one for its present state.
    [[nodiscard]] bool isSettled() const;
    /// Runs `action` once isSettled() holds, and never from within this call. It replaces an action that is still
    /// waiting.
    void whenSettled(std::function<void()> action);

    [[nodiscard]] Engine& engine() { return *m_engine; }

signals:
    void draggingChanged(bool dragging);
    /// Why an edit was not made in full. It is empty when a later one has been.
    void stopped(const QString& reason);
    /// What an edit has done besides what was asked.
    void noted(const QString& note);

private:
    /// An edit that waits for the engine to complete it.
    struct HeldEdit {
        Design design = {};
        HoldRequest hold = {};
        QString action = {};
        Document::Gesture gesture = 0;
        std::uint64_t firstTicket = 0;
    };

    /// `movedKey` and `from` are as in HoldRequest.
    void holdEdit(const Design& design, const std::string& movedKey, const Design& from, const QString& action,
                  Document::Gesture gesture);
    /// Takes the design at once, and then meets a held impedance with it.
    void adopt(const Design& design, const QString& action, Document::Gesture gesture);
    void refuseToMoveHeld();
    void submit();
    void onDesignChanged();
    void onAnswered(const AnswerPtr& answer);
    void runWaitingAction();

    Document& m_document;
    std::unique_ptr<Engine> m_engine;
    LineTypeMemory m_lineTypes;
    MethodExtras m_methodExtras;
    Extras m_extras;
    std::uint64_t m_ticket = 0;
    bool m_dragging = false;
    Document::Gesture m_dragGesture = 0;
    Design m_dragStart;
    std::optional<HeldEdit> m_held;
    QString m_stranded;      ///< What the last edit has cost the target and the studies, in words.
    bool m_adopting = false; ///< The document is taking a held edit's answer, which needs no new solve.
    std::function<void()> m_waitingAction;
};

} // namespace lw
