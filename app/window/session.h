#pragma once

#include "app/document/document.h"
#include "engine/engine.h"

#include <functional>

namespace linewright {

/// Joins a document to an engine: every change is solved, and every answer goes back to the document.
/// The editor's and the form's edits come through here, since with Z0 held they take effect only once solved.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Document& document, QObject* parent = nullptr);

    void beginDrag();
    void editValue(const std::string& key, double value);
    void endDrag();
    void editDesign(const Design& design, const QString& action);

    /// Turns Hold Z0 on, and meets it at once, or turns it off.
    void setHold(const std::optional<ImpedanceHold>& hold);
    /// Meets the target once, at the cursor: the lossless impedance, or Re Z0.
    void synthesize(const ImpedanceHold& target, bool realPart);

    /// Its pins are ignored: they come from the document.
    [[nodiscard]] const Extras& extras() const { return m_extras; }
    void setExtras(const Extras& extras);

    /// Whether the document's answer is the complete one for its present state.
    [[nodiscard]] bool isSettled() const;
    /// Runs `action` once it is, and never from within this call. It replaces an action that is still waiting.
    void whenSettled(std::function<void()> action);

    [[nodiscard]] Engine& engine() { return m_engine; }

signals:
    void draggingChanged(bool dragging);
    /// Why an edit was not made in full. It is empty when a later one has been.
    void stopped(const QString& reason);

private:
    /// An edit that waits for the engine to complete it.
    struct HeldEdit {
        Design design = {};
        HoldRequest hold = {};
        QString action = {};
        Document::Gesture gesture = 0;
        std::uint64_t firstTicket = 0;
    };

    void holdEdit(const Design& design, HoldRequest hold, const QString& action, Document::Gesture gesture);
    void submit();
    void onDesignChanged();
    void onAnswered(const AnswerPtr& answer);
    void runWaitingAction();

    Document& m_document;
    Engine m_engine;
    Extras m_extras;
    std::uint64_t m_ticket = 0;
    bool m_dragging = false;
    Document::Gesture m_dragGesture = 0;
    Design m_dragStart;
    std::optional<HeldEdit> m_held;
    bool m_adopting = false;
    std::function<void()> m_waitingAction;
};

} // namespace linewright
