#include "app/window/session.h"

#include "model/parameters.h"
#include "widgets/common/format.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace linewright {

Session::Session(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&m_engine, &Engine::answered, this, &Session::onAnswered);
    connect(&document, &Document::designChanged, this, &Session::onDesignChanged);
    connect(&document, &Document::replaced, this, &Session::onDesignChanged);
    for (const auto signal : {&Document::pinsChanged, &Document::optionsChanged, &Document::cursorFrequencyChanged})
        connect(&document, signal, this, &Session::submit);
    onDesignChanged();
}

void Session::beginDrag()
{
    m_dragging = true;
    m_dragGesture = m_document.newGesture();
    m_dragStart = m_document.design();
    emit draggingChanged(true);
}

void Session::editValue(const std::string& key, double value)
{
    const Design& present = m_document.design();
    const QString name = toQString(fullLabel(parameter(present, key)));
    const QString action = tr("Change %1").arg(name);
    const std::optional<ImpedanceHold>& hold = m_document.hold();
    const Document::Gesture gesture = m_dragging ? m_dragGesture : 0;
    if (hold && hold->key == key) {
        emit stopped(
            tr("%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.").arg(name));
        return;
    }
    // Edits that come faster than their answers build on one another.
    const Design design = withValue(hold && m_held && !m_dragging ? m_held->design : present, key, value);
    if (!isBuildable(design))
        return;
    if (hold) {
        holdEdit(design, {hold->ohms, hold->key, m_dragging ? key : std::string(), present}, action, gesture);
    } else {
        emit stopped({});
        m_document.setDesign(design, action, gesture);
    }
}

void Session::endDrag()
{
    m_dragging = false;
    if (m_held)
        m_held->hold.from = m_dragStart;
    // A drag that ends where it began leaves no trace, not even a rounding of the held dimension.
    if (m_held && !m_held->hold.movedKey.empty() &&
        valueOf(m_held->design, m_held->hold.movedKey) == valueOf(m_dragStart, m_held->hold.movedKey)) {
        const QString action = std::exchange(m_held, std::nullopt)->action;
        m_document.setDesign(m_dragStart, action, m_dragGesture);
    }
    submit();
    emit draggingChanged(false);
}

void Session::editDesign(const Design& design, const QString& action)
{
    if (design == m_document.design())
        return;
    const Document::Gesture gesture = m_document.newGesture();
    emit stopped({});
    m_document.setDesign(design, action, gesture);
    if (const std::optional<ImpedanceHold>& hold = m_document.hold())
        holdEdit(design, {hold->ohms, hold->key, {}, design}, action, gesture);
}

void Session::setHold(const std::optional<ImpedanceHold>& hold)
{
    if (hold == m_document.hold())
        return;
    m_document.setHold(hold);
    if (hold)
        synthesize(*hold, false);
}

void Session::synthesize(const ImpedanceHold& target, bool realPart)
{
    const Design& design = m_document.design();
    holdEdit(design, {target.ohms, target.key, {}, design, realPart},
             tr("Solve for %1").arg(localQuantity(target.ohms, Quantity::Impedance)), 0);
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

void Session::holdEdit(const Design& design, HoldRequest hold, const QString& action, Document::Gesture gesture)
{
    const bool continues = m_held && gesture != 0 && m_held->gesture == gesture;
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
    m_ticket = m_engine.submit(std::move(request));
}

void Session::onDesignChanged()
{
    if (m_adopting)
        return;
    // An undo or a new file overrules an edit that is still waiting.
    m_held.reset();
    const FrequencyRange& band = m_document.design().frequencies;
    m_document.setCursorFrequency(std::clamp(m_document.cursorFrequency(), band.start, band.stop));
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
        emit stopped(toQString(answer->holdStop));
    }
    m_document.setAnswer(answer);
    if (m_waitingAction)
        QTimer::singleShot(0, this, &Session::runWaitingAction);
}

} // namespace linewright
