#include "widgets/editor/section_editor.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/editor/formula_edit.h"

#include <QMouseEvent>

#include <algorithm>

namespace lw {

void SectionEditor::mousePressEvent(QMouseEvent* event)
{
    if (m_press || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    closeLabelEditor();
    stopGliding();
    m_press = Press{.position = event->position(), .start = design(), .last = event->position()};
    if (event->button() != Qt::LeftButton)
        return;
    if (const Hit hit = hitAt(event->position()); hit.dimension != nullptr) {
        m_press->held = *hit.dimension;
        m_press->onLabel = hit.onLabel;
        m_press->dimension.emplace(*hit.dimension, hit.mirror, viewport(), event->position());
        choose(hit.dimension->handle.key);
        // A preset's dimension belongs to no part, and its drag is quickest with none on show.
        if (!m_press->held->part)
            m_edits.select({});
        return;
    }
    choose({});
    m_press->grab = movableAt(event->position());
    // The background is selected on release, since it may be about to be panned.
    if (m_press->grab && !m_press->grab->axes.empty())
        m_edits.select(m_press->grab->part);
}

void SectionEditor::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF position = event->position();
    if (!m_press) {
        hover(position);
        return;
    }
    if (!m_press->moved) {
        if ((position - m_press->position).manhattanLength() < (m_press->onLabel ? 6 : m_press->held ? 1 : 4))
            return;
        beginMove(position, event->modifiers().testFlag(Qt::ControlModifier));
    }
    const QPointF step = position - std::exchange(m_press->last, position);
    if (m_press->part || m_press->setter)
        follow(position, !event->modifiers().testFlag(Qt::ShiftModifier));
    else if (!m_press->stuck)
        pan(step);
}

void SectionEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_press || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    const bool clicked = !m_press->moved && event->button() == Qt::LeftButton;
    const bool onLabel = m_press->onLabel;
    if (clicked && !m_press->held) {
        const std::optional<Grab> grab = m_press->grab ? m_press->grab : grabAt(event->position());
        // A second click on the background lets go of it, since there may be no air in view to click on.
        const bool again = grab && grab->axes.empty() && grab->part == m_edits.selected();
        m_edits.select(grab && !again ? std::optional(grab->part) : std::nullopt);
    }
    endDrag();
    hover(event->position());
    if (clicked && onLabel)
        typeChosen();
}

void SectionEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    const std::optional<Grab> grab = movableAt(event->position());
    const bool onDrawing = event->button() == Qt::LeftButton && hitAt(event->position()).dimension == nullptr;
    if (onDrawing && (!grab || grab->axes.empty())) {
        m_edits.select({});
        fit();
    } else if (onDrawing && grab->kind == GrabKind::Edge && grab->part.kind == PartKind::Shape &&
               grab->from != grab->to) {
        const Point point = viewport().toWorld(event->position());
        m_edits.attempt(tr("Add a corner"),
                        [&] { return addCorner(m_edits.parts(), grab->part, grab->corner, point); });
    } else {
        mousePressEvent(event);
    }
}

void SectionEditor::keyPressEvent(QKeyEvent* event)
{
    if (isTyping())
        return;
    const int key = event->key();
    const int sideways = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    const int steps = stepsOfKey(key);
    const bool control = event->modifiers().testFlag(Qt::ControlModifier);
    const Dimension* chosen = dimension(m_chosen);
    const bool startsText =
        !control && !event->text().isEmpty() && (event->text().front().isLetterOrNumber() || key == Qt::Key_ParenLeft);
    m_hovered.clear();
    if (m_press) {
        if (key == Qt::Key_Escape && m_press->proposed)
            emit m_edits.valuesEdited(Design(m_press->start), {}, {});
        if (key == Qt::Key_Escape)
            endDrag();
    } else if (control && (sideways != 0 || steps != 0)) {
        moveSelected(sideways != 0 ? Coordinate::X : Coordinate::Y, sideways + steps);
    } else if (steerView(*event)) {
        return;
    } else if (key == Qt::Key_Space) {
        selectNextPart(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    } else if (sideways != 0 || (steps != 0 && chosen == nullptr)) {
        if (const Dimension* next = dimensionAfter(m_chosen, sideways < 0 ? -1 : 1))
            choose(next->handle.key);
    } else if (steps != 0) {
        stepChosen(Dimension(*chosen), steps);
    } else if (chosen != nullptr &&
               (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2 || startsText)) {
        typeChosen(startsText ? event->text() : QString());
    } else if (key == Qt::Key_Escape) {
        choose({});
        m_edits.select({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SectionEditor::beginMove(QPointF position, bool detach)
{
    Press& press = *m_press;
    press.moved = true;
    press.start = design();
    try {
        if (press.held) {
            press.edited = m_edits.holderOf(press.held->drawn);
            press.setter.emplace(press.edited, press.held->drawn, detach);
            press.setting = press.setter->startSetting();
        } else if (press.grab && !press.grab->axes.empty()) {
            press.edited = m_edits.parts();
            press.part.emplace(press.edited, *press.grab,
                               viewport().toWorld(position) - viewport().toWorld(press.position), detach);
        } else {
            setCursor(Qt::ClosedHandCursor);
        }
    } catch (const InputError& problem) {
        press.stuck = true;
        emit m_edits.refused(
            tr("%1 To replace the formula by a number, drag with Ctrl held.").arg(toQString(problem.reason())));
    }
}

void SectionEditor::follow(QPointF position, bool toEdges)
{
    Press& press = *m_press;
    const Snapping snapping{1 / viewport().scale, m_edits.units().lengthInMetres(), toEdges};
    if (press.part) {
        press.part->moveBy(viewport().toWorld(position) - viewport().toWorld(press.position), snapping);
        propose(Design(press.part->design()), press.part->keys(), std::string(press.part->obstacle()));
        return;
    }
    const double value = std::min(press.dimension->valueAt(position, m_edits.units()), press.held->most);
    const Reached reached = reachFor(*press.setter, press.edited, press.setting, press.setter->settingFor(value),
                                     m_edits.fineStep(press.held->value, press.held->parameter.quantity));
    press.setting = reached.setting;
    propose(reached.design, {press.setter->key()}, reached.obstacle);
}

void SectionEditor::propose(const Design& moved, const std::vector<std::string>& keys, const std::string& obstacle)
{
    QStringList lines;
    // A dimension that has a name shows its own value.
    const bool named = m_press->held && m_press->held->isNamed();
    for (const std::string& key : named ? std::vector<std::string>() : keys)
        lines << tr("%1 = %2").arg(toQString(lengthName(moved, key)),
                                   localQuantity(valueOf(moved, key), Quantity::Length, m_edits.units()));
    m_dragText = lines.join(u'\n');
    const QString action = m_press->held ? tr("Change %1").arg(titleOf(*m_press->held))
                                         : tr("Drag %1").arg(toQString(partTitle(moved, m_press->grab->part)));
    const std::string lost = lostFormulas(m_press->edited, moved);
    if (!std::exchange(m_press->proposed, true))
        emit dragStarted();
    const bool oneNumber =
        m_press->setter ? m_press->setter->setsOneNumber() : keys.size() == 1 && parameter(moved, keys.front()).named;
    emit m_edits.valuesEdited(moved, action, oneNumber ? keys.front() : std::string());
    if (!obstacle.empty())
        emit m_edits.refused(m_edits.inWords(obstacle, moved));
    else if (!lost.empty())
        emit m_edits.noted(toQString(lost));
    update();
}

void SectionEditor::endDrag()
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

void SectionEditor::choose(const std::string& dimensionKey)
{
    m_chosen = dimensionKey;
    if (const Dimension* chosen = dimension(dimensionKey))
        setAccessibleDescription(titleOf(*chosen) + u' ' + chosen->text);
    update();
}

void SectionEditor::selectNextPart(int direction)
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
    const std::vector<Dimension>& all = dimensions();
    const auto own =
        std::ranges::find_if(all, [&](const Dimension& one) { return one.handle.key.starts_with(part.key() + '.'); });
    m_chosen = own != all.end() ? own->handle.key : std::string();
    update();
}

void SectionEditor::moveSelected(Coordinate axis, int steps)
{
    const std::optional<Part> part = m_edits.selected();
    if (!part)
        return;
    for (const AxisDrag& drag : bodyGrab(design(), *part).axes) {
        if (drag.axis == axis)
            m_edits.moveTo(drag.drawn, toQString(partTitle(design(), *part)),
                           m_edits.stepped(drag.drawn, tidyLength(drag.drawn.valueIn(m_edits.parts())), steps));
    }
}

void SectionEditor::stepChosen(const Dimension& chosen, int steps)
{
    m_edits.moveTo(chosen.drawn, titleOf(chosen),
                   std::min(m_edits.stepped(chosen.drawn, chosen.value, steps), chosen.most));
}

void SectionEditor::typeChosen(const QString& typed)
{
    const Dimension* chosen = dimension(m_chosen);
    if (chosen == nullptr || !chosen->placement)
        return;
    auto* edit = new FormulaEdit(m_edits, chosen->drawn, titleOf(*chosen), DesignEdits::Number::MovesVariable);
    openLabelEditor(edit, chosen->placement->label, typed);
}

} // namespace lw
