#include "app/window/session.h"

#include "base/error.h"
#include "editing/parts.h"
#include "model/key_carrying.h"
#include "model/parameters.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>
#include <QPointer>
#include <QScopedValueRollback>

namespace lw {

Session::Session(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&document, &Document::designChanged, this, &Session::onDesignChanged);
    connect(&document, &Document::replaced, this, [this] {
        m_lineTypes = {};
        onDesignChanged();
    });
    connect(&document, &Document::valuesStranded, this, [this](const QStringList& labels) {
        m_stranded = tr("The target or a study uses what the design no longer has as one value: %1.")
                         .arg(labels.join(QStringLiteral(", ")));
        emit stopped(m_stranded);
    });
    for (const auto signal : {&Document::pinsChanged, &Document::optionsChanged, &Document::cursorFrequencyChanged})
        connect(&document, signal, this, &Session::submit);
    restart();
}

void Session::restart()
{
    m_waitingAction = nullptr;
    m_engine = std::make_unique<Engine>();
    connect(m_engine.get(), &Engine::answered, this, &Session::onAnswered);
    m_document.setAnswer(nullptr);
    onDesignChanged();
}

void Session::beginDrag()
{
    m_dragging = true;
    m_dragGesture = m_document.newGesture();
    m_dragStart = m_document.design();
    emit draggingChanged(true);
}

void Session::editValues(Design design, const QString& action, const std::string& key)
{
    const Design& present = m_document.design();
    const Document::Gesture gesture = m_dragging ? m_dragGesture : 0;
    const std::optional<ImpedanceHold> hold = m_document.hold();
    design = m_document.fitted(std::move(design));
    // With its preset a design loses or regains its keys, so that it cannot be compared with the present one.
    if (!hold || presetName(design) != presetName(present)) {
        adopt(design, action, m_dragging || !hold ? gesture : m_document.newGesture());
        return;
    }
    const std::string moved = key.empty() ? key : carriedKey(design, design, key).value_or("");
    // Edits that come faster than their answers build on one another.
    if (m_held && !m_dragging && !moved.empty() && moved != hold->key &&
        withValue(present, moved, valueOf(design, moved)) == design) {
        if (Design both = withValue(m_held->design, moved, valueOf(design, moved)); isBuildable(both))
            design = std::move(both);
    }
    // An edit may be built on the present design, on one that is waiting, or on the one that its drag began with.
    const double held = valueOf(design, hold->key);
    const auto isAsIn = [&](const Design& base) {
        return presetName(base) == presetName(design) && valueOf(base, hold->key) == held;
    };
    const bool kept = isAsIn(present) || (m_held && isAsIn(m_held->design)) || (m_dragging && isAsIn(m_dragStart));
    if (!kept || followsFormula(design, hold->key)) {
        refuseToMoveHeld();
        return;
    }
    // The search is shortest from where the last one ended.
    if (Design nearer = withValue(design, hold->key, valueOf(present, hold->key)); isBuildable(nearer))
        design = std::move(nearer);
    holdEdit(design, m_dragging ? moved : std::string(), present, action, gesture);
}

void Session::refuseToMoveHeld()
{
    emit stopped(tr("%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.")
                     .arg(shownFullLabel(parameter(m_document.design(), m_document.target().key), m_document.units())));
}

void Session::endDrag()
{
    m_dragging = false;
    if (m_held && !m_held->hold.movedKey.empty())
        m_held->hold.from = m_dragStart;
    // A drag that ends where it began leaves no trace, not even a rounding of the held dimension.
    if (m_held && m_held->gesture == m_dragGesture && presetName(m_held->design) == presetName(m_dragStart) &&
        withValue(m_held->design, m_held->hold.byKey, valueOf(m_dragStart, m_held->hold.byKey)) == m_dragStart) {
        const QString action = std::exchange(m_held, std::nullopt)->action;
        m_document.setDesign(m_dragStart, action, m_dragGesture);
    }
    submit();
    emit draggingChanged(false);
}

void Session::editDesign(const Design& edited, const QString& action)
{
    if (const Design design = m_document.fitted(edited); design != m_document.design())
        adopt(design, action, m_document.newGesture());
}

void Session::adopt(const Design& design, const QString& action, Document::Gesture gesture)
{
    emit stopped({});
    m_document.setDesign(design, action, gesture);
    if (m_document.hold())
        holdEdit(design, {}, design, action, gesture);
}

void Session::editLineType(const LineType* type)
{
    const Design before = m_document.design();
    const std::optional<LineDesign> line = lineOf(before);
    if (!line || line->line.type == type)
        return;
    const DisplayUnits& units = m_document.units();
    const Design after = m_lineTypes.switched(*line, *type, m_document.hold().value_or(ImpedanceHold()).key);
    try {
        validateAsShown(after, units);
    } catch (const InputError& problem) {
        emit stopped(QString::fromUtf8(problem.what()));
        return;
    }
    editDesign(after, tr("Change line type"));
    if (line->line.spacing != 0 && !type->takes(&Line::spacing))
        emit noted(tr("This type of line is never a pair. The pair comes back with a type that can be one."));
    else if (before.cover && !after.cover)
        emit noted(tr("%1 is left off this type of line, and comes back with the old one.").arg(coverName(units)));
}

void Session::setTarget(const DesignTarget& target)
{
    if (target.hold) {
        solveFor(target);
    } else {
        emit stopped({});
        m_document.setTarget(target);
    }
}

void Session::solveFor(const DesignTarget& target)
{
    m_document.setTarget(target);
    // An edit that is still waiting is part of what is to be solved.
    const Design design = m_held ? m_held->design : m_document.design();
    holdEdit(design, {}, m_document.design(), tr("Solve for %1").arg(localQuantity(target.ohms, Quantity::Impedance)),
             0);
}

void Session::finishEdits()
{
    const QPointer<Session> alive = this;
    while (!alive.isNull() && m_held && !m_dragging)
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
}

void Session::setExtras(const Extras& extras)
{
    if (std::exchange(m_extras, extras) != extras)
        submit();
}

bool Session::isSettled() const
{
    const AnswerPtr& answer = m_document.answer();
    return answer && answer->complete && answer->ticket == m_ticket && !m_dragging;
}

void Session::whenSettled(std::function<void()> action)
{
    m_waitingAction = std::move(action);
    QTimer::singleShot(0, this, &Session::runWaitingAction);
}

void Session::runWaitingAction()
{
    if (m_waitingAction && isSettled())
        std::exchange(m_waitingAction, nullptr)();
}

void Session::holdEdit(const Design& design, const std::string& movedKey, const Design& from, const QString& action,
                       Document::Gesture gesture)
{
    const DesignTarget& target = m_document.target();
    HoldRequest hold = {target.ohms, target.key, movedKey, from, !target.lossless};
    const bool continues = m_held && gesture != 0 && m_held->gesture == gesture;
    if (design != m_document.design())
        m_stranded.clear();
    m_held = {design, std::move(hold), action, gesture, continues ? m_held->firstTicket : m_ticket + 1};
    submit();
}

void Session::submit()
{
    Request request{.design = m_held ? m_held->design : m_document.design(),
                    .options = m_document.options(),
                    .cursor = m_document.cursorFrequency(),
                    .dragging = m_dragging,
                    .hold = m_held ? std::optional(m_held->hold) : std::nullopt,
                    .extras = m_extras};
    request.extras.pins.clear();
    for (const Pin& pin : m_document.pins())
        request.extras.pins.push_back(pin.design);
    m_ticket = m_engine->submit(std::move(request));
}

void Session::onDesignChanged()
{
    if (m_adopting)
        return;
    // An undo or a new file overrules an edit that is still waiting.
    m_held.reset();
    m_stranded.clear();
    // The band may have left the cursor behind.
    m_document.setCursorFrequency(m_document.cursorFrequency());
    submit();
}

void Session::onAnswered(const AnswerPtr& answer)
{
    if (answer->held && m_held && answer->ticket >= m_held->firstTicket) {
        const HeldEdit edit = *m_held;
        if (answer->ticket == m_ticket && !m_dragging)
            m_held.reset();
        const QScopedValueRollback adopting(m_adopting, true);
        m_document.setDesign(answer->design, edit.action, edit.gesture);
        emit stopped(shownMessage(toQString(answer->holdStop), answer->design, m_document.units()));
        // The edit's own notice has just given way to the held one's.
        if (answer->holdStop.empty() && !m_stranded.isEmpty())
            emit stopped(m_stranded);
    }
    m_document.setAnswer(answer);
    if (m_waitingAction)
        QTimer::singleShot(0, this, &Session::runWaitingAction);
}

} // namespace lw
