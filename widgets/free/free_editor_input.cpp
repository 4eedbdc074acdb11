#include "widgets/free/free_editor.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/free/formula_edit.h"

#include <QMouseEvent>

#include <algorithm>

namespace lw {

void FreeEditor::mousePressEvent(QMouseEvent* event)
{
    if (m_press || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    closeLabelEditor();
    stopGliding();
    m_press = Press{.position = event->position(), .start = design(), .last = event->position()};
    if (event->button() != Qt::LeftButton)
        return;
    if (const Hit hit = hitAt(event->position()); hit.dimension != nullptr) {
        m_press->label = measured(hit.dimension->handle.key);
        m_press->dimension.emplace(*hit.dimension, false, viewport(), event->position());
        choose(hit.dimension->handle.key);
        return;
    }
    choose({});
    m_press->grab = grabAt(event->position());
    // The background is selected on release, since it may be about to be panned.
    if (m_press->grab && !m_press->grab->pulls.empty())
        m_edits.select(m_press->grab->part);
}

void FreeEditor::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF position = event->position();
    if (!m_press) {
        hover(position);
        return;
    }
    if (!m_press->moved) {
        if ((position - m_press->position).manhattanLength() < (m_press->label ? 6 : 4))
            return;
        beginMove(position, event->modifiers().testFlag(Qt::ControlModifier));
    }
    const QPointF step = position - std::exchange(m_press->last, position);
    if (m_press->part || m_press->lever)
        follow(position, !event->modifiers().testFlag(Qt::ShiftModifier));
    else if (!m_press->stuck)
        pan(step);
}

void FreeEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_press || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    const bool clicked = !m_press->moved && event->button() == Qt::LeftButton;
    const bool onLabel = m_press->label.has_value();
    if (clicked && !onLabel)
        m_edits.select(m_press->grab ? std::optional(m_press->grab->part) : std::nullopt);
    endDrag();
    hover(event->position());
    if (clicked && onLabel)
        typeChosen();
}

void FreeEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    const std::optional<Grab> grab = grabAt(event->position());
    const bool onDrawing = event->button() == Qt::LeftButton && hitAt(event->position()).dimension == nullptr;
    if (onDrawing && (!grab || grab->pulls.empty())) {
        fit();
    } else if (onDrawing && grab->kind == GrabKind::Edge && grab->part.kind == PartKind::Shape &&
               grab->from != grab->to) {
        const Point point = viewport().toWorld(event->position());
        m_edits.attempt(tr("Add a corner"), [&] { return addCorner(design(), grab->part, grab->corner, point); });
    } else {
        mousePressEvent(event);
    }
}

void FreeEditor::keyPressEvent(QKeyEvent* event)
{
    if (isTyping())
        return;
    const int key = event->key();
    const int sideways = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    const int steps = stepsOfKey(key);
    const bool control = event->modifiers().testFlag(Qt::ControlModifier);
    const std::optional<FreeDimension> chosen = measured(m_chosen);
    const bool startsText =
        !control && !event->text().isEmpty() && (event->text().front().isLetterOrNumber() || key == Qt::Key_ParenLeft);
    m_hovered.clear();
    if (m_press) {
        if (key == Qt::Key_Escape && m_press->proposed)
            emit m_edits.lengthsEdited(Design(m_press->start), {}, {});
        if (key == Qt::Key_Escape)
            endDrag();
    } else if (control && (sideways != 0 || steps != 0)) {
        nudge(sideways != 0 ? Coordinate::X : Coordinate::Y, sideways + steps);
    } else if (steerView(*event)) {
        return;
    } else if (key == Qt::Key_Space) {
        selectNextPart(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    } else if (sideways != 0 || (steps != 0 && !chosen)) {
        if (const Dimension* next = dimensionAfter(m_chosen, sideways < 0 ? -1 : 1))
            choose(next->handle.key);
    } else if (steps != 0) {
        m_edits.stepLength(chosen->gauge, toQString(chosen->label), steps);
    } else if (chosen && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2 || startsText)) {
        typeChosen(startsText ? event->text() : QString());
    } else if (key == Qt::Key_Escape) {
        choose({});
        m_edits.select({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void FreeEditor::beginMove(QPointF position, bool detach)
{
    Press& press = *m_press;
    press.moved = true;
    try {
        if (press.label) {
            press.lever.emplace(press.start, press.label->gauge, detach);
            press.setting = press.lever->startSetting();
        } else if (press.grab && !press.grab->pulls.empty()) {
            press.part.emplace(press.start, *press.grab,
                               viewport().toWorld(position) - viewport().toWorld(press.position), detach);
        } else {
            setCursor(Qt::ClosedHandCursor);
        }
    } catch (const InputError& problem) {
        press.stuck = true;
        emit refused(
            tr("%1 To replace the formula by a number, drag with Ctrl held.").arg(toQString(problem.reason())));
    }
}

void FreeEditor::follow(QPointF position, bool toEdges)
{
    Press& press = *m_press;
    const Snapping snapping{1 / viewport().scale, m_edits.units().lengthInMetres(), toEdges};
    if (press.part) {
        press.part->moveBy(viewport().toWorld(position) - viewport().toWorld(press.position), snapping);
        propose(Design(press.part->design()), press.part->keys(), std::string(press.part->obstacle()));
        return;
    }
    const double value = press.dimension->valueAt(position, m_edits.units());
    const Reached reached = reachFor(*press.lever, press.start, press.setting, press.lever->settingFor(value),
                                     snapping.roundStep(press.label->value / 100));
    press.setting = reached.setting;
    propose(reached.design, {press.lever->key()}, reached.obstacle);
}

void FreeEditor::propose(const Design& moved, const std::vector<std::string>& keys, const std::string& obstacle)
{
    QStringList lines;
    for (const std::string& key : keys)
        lines << tr("%1 = %2").arg(toQString(lengthName(moved, key)),
                                   localQuantity(valueOf(moved, key), Quantity::Length, m_edits.units()));
    m_dragText = lines.join(u'\n');
    const QString action = m_press->label ? tr("Change %1").arg(toQString(m_press->label->label))
                                          : tr("Drag %1").arg(toQString(partTitle(moved, m_press->grab->part)));
    const std::string lost = lostFormulas(m_press->start, moved);
    if (!std::exchange(m_press->proposed, true))
        emit dragStarted();
    emit m_edits.lengthsEdited(
        moved, action, keys.size() == 1 && keys.front().starts_with("variables.") ? keys.front() : std::string());
    if (!obstacle.empty())
        emit refused(m_edits.inWords(obstacle, moved));
    else if (!lost.empty())
        emit m_edits.noted(toQString(lost));
    update();
}

void FreeEditor::endDrag()
{
    const bool proposed = m_press && m_press->proposed;
    m_press.reset();
    m_dragText.clear();
    if (proposed) {
        emit dragFinished();
        keepFramed();
    }
    update();
}

void FreeEditor::choose(const std::string& dimensionKey)
{
    m_chosen = dimensionKey;
    if (const Dimension* chosen = dimension(dimensionKey))
        setAccessibleDescription(toQString(chosen->parameter.label) + u' ' + chosen->name + u' ' + chosen->text);
    update();
}

void FreeEditor::selectNextPart(int direction)
{
    const std::vector<Part> parts = partsOf(design());
    if (parts.empty())
        return;
    const auto count = std::ssize(parts);
    const auto found = std::ranges::find(parts, m_edits.selected()) - parts.begin();
    const auto next = found == count && direction > 0 ? 0 : (found + direction + count) % count;
    const Part part = parts[static_cast<std::size_t>(next)];
    m_edits.select(part);
    // Its first dimension is ready to be stepped or typed.
    const std::vector<FreeDimension> all = freeDimensions(design(), part);
    const auto own = std::ranges::find_if(
        all, [&](const FreeDimension& one) { return one.handle.key.starts_with(part.key() + '.'); });
    m_chosen = own != all.end() ? own->handle.key : std::string();
    update();
}

void FreeEditor::nudge(Coordinate axis, int steps)
{
    const std::optional<Part> part = m_edits.selected();
    if (!part)
        return;
    for (const Pull& pull : bodyGrab(design(), *part).pulls) {
        if (pull.axis == axis)
            m_edits.stepLength(pull.gauge, toQString(partTitle(design(), *part)), steps);
    }
}

void FreeEditor::typeChosen(const QString& typed)
{
    const std::optional<FreeDimension> chosen = measured(m_chosen);
    const Dimension* shown = dimension(m_chosen);
    if (!chosen || shown == nullptr || !shown->placement)
        return;
    auto* edit = new FormulaEdit(m_edits, chosen->gauge, toQString(chosen->label), FormulaEdit::Shows::Value);
    openLabelEditor(edit, shown->placement->label.adjusted(-20, 0, 20, 0), typed);
}

} // namespace lw
