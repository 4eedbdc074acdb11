#include "widgets/section/section_editor.h"

#include "base/error.h"
#include "model/preset.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"

#include <QHelpEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace lw {

SectionEditor::SectionEditor(const Design& design, QWidget* parent) : DrawingView(design, parent) {}

void SectionEditor::setDesign(const Design& design)
{
    DrawingView::setDesign(design);
    if (m_drag && std::ranges::count(design.preset->drafting(design).handles, m_drag->key(), &Handle::key) == 0)
        endDrag();
}

bool SectionEditor::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && !m_drag) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Hit hit = hitAt(help->pos());
        const QString hint = hit.onLabel ? tr("%1: click to type a value, or drag.") : tr("%1: drag to change it.");
        QToolTip::showText(help->globalPos(), hit.dimension != nullptr ? hint.arg(hit.dimension->name) : QString(),
                           this);
        return true;
    }
    if (event->type() == QEvent::Leave) {
        m_hovered.clear();
        update();
    }
    return DrawingView::event(event);
}

void SectionEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Active, QPalette::Base));
    const std::string& highlighted = m_drag ? m_drag->key() : m_hovered.empty() && hasFocus() ? m_selected : m_hovered;
    drawing().paint(painter, highlighted);
    drawing().paintHandles(painter, highlighted);
}

void SectionEditor::hover(QPointF position)
{
    const Hit hit = hitAt(position);
    if (hit.dimension == nullptr)
        unsetCursor();
    else if (hit.onLabel)
        setCursor(Qt::IBeamCursor);
    else if (hit.dimension->handle.measure == Measure::Horizontal)
        setCursor(Qt::SizeHorCursor);
    else
        setCursor(hit.dimension->handle.measure == Measure::Vertical ? Qt::SizeVerCursor : Qt::SizeAllCursor);
    const std::string key = hit.dimension != nullptr ? hit.dimension->handle.key : std::string();
    if (std::exchange(m_hovered, key) != key)
        update();
}

void SectionEditor::mousePressEvent(QMouseEvent* event)
{
    if (m_drag || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    closeLabelEditor();
    const Hit hit = event->button() == Qt::LeftButton ? hitAt(event->position()) : Hit{};
    if (hit.dimension == nullptr) {
        m_selected.clear();
        m_panFrom = event->position();
        setCursor(Qt::ClosedHandCursor);
    } else {
        m_selected = hit.dimension->handle.key;
        m_drag.emplace(*hit.dimension, hit.mirror, viewport(), event->position());
        m_pressedLabel = hit.onLabel;
        stopGliding();
    }
    update();
}

void SectionEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panFrom) {
        pan(event->position() - *m_panFrom);
        m_panFrom = event->position();
        return;
    }
    if (!m_drag) {
        hover(event->position());
        return;
    }
    const DimensionDrag drag = *m_drag;
    if (!m_dragMoved) {
        if ((event->position() - drag.start()).manhattanLength() < (m_pressedLabel ? 6 : 1))
            return;
        m_dragMoved = true;
        emit dragStarted();
    }
    propose(drag.key(), drag.valueAt(event->position(), drawingOptions().units));
}

void SectionEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton && !m_panFrom)
        return;
    const bool clickedLabel = m_drag && m_pressedLabel && !m_dragMoved;
    endDrag();
    hover(event->position());
    if (clickedLabel)
        typeSelected();
}

void SectionEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (hitAt(event->position()).dimension == nullptr)
        fit();
    else
        mousePressEvent(event);
}

void SectionEditor::keyPressEvent(QKeyEvent* event)
{
    if (isTyping())
        return;
    const int key = event->key();
    const int sideways = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    const int steps = stepsOfKey(key);
    const Dimension* selected = dimension(m_selected);
    const bool digit = key >= Qt::Key_0 && key <= Qt::Key_9 && !event->modifiers().testFlag(Qt::ControlModifier);
    if (m_drag) {
        if (key == Qt::Key_Escape) {
            const DimensionDrag drag = *m_drag;
            propose(drag.key(), drag.startValue());
            endDrag();
        }
    } else if (steerView(*event)) {
        return;
    } else if (sideways != 0 || (steps != 0 && selected == nullptr)) {
        selectNext(sideways < 0 ? -1 : 1);
    } else if (steps != 0) {
        m_hovered.clear();
        propose(m_selected, steppedValue(selected->value, steps, selected->parameter.quantity, drawingOptions().units));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2 || digit) {
        typeSelected(digit ? event->text() : QString());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SectionEditor::propose(const std::string& key, double value)
{
    QString reason;
    if (!isBuildable(withValue(design(), key, value))) {
        const Interval range = buildableRange(design(), key);
        const double limit = std::clamp(value, range.low, range.high);
        // The reason is that of the first limit in the way, however far past it the pointer is.
        try {
            validateAsShown(withValue(design(), key, limit * (value < limit ? 0.99 : 1.01)), drawingOptions().units);
        } catch (const InputError& problem) {
            reason = QString::fromUtf8(problem.what());
        }
        value = limit;
    }
    // That the groove vanishes is no fault.
    if (key == "line.groove_distance" && value > valueOf(design(), "line.height") * (1 - 1e-9)) {
        value = valueOf(design(), "line.height");
        reason.clear();
    }
    emit valueEdited(key, value);
    if (!reason.isEmpty())
        emit refused(reason);
}

void SectionEditor::endDrag()
{
    m_drag.reset();
    m_panFrom.reset();
    if (std::exchange(m_dragMoved, false)) {
        emit dragFinished();
        keepFramed();
    }
    update();
}

void SectionEditor::selectNext(int direction)
{
    if (const Dimension* next = dimensionAfter(m_selected, direction)) {
        m_selected = next->handle.key;
        setAccessibleDescription(next->name);
    }
    m_hovered.clear();
    update();
}

void SectionEditor::typeSelected(const QString& typed)
{
    const Dimension* selected = dimension(m_selected);
    if (selected == nullptr || !selected->placement)
        return;
    const std::string key = m_selected;
    auto* edit = new QuantityEdit(selected->parameter.quantity);
    edit->setAccessibleName(selected->name);
    edit->setUnits(drawingOptions().units);
    edit->setValue(selected->value);
    edit->setRange(buildableRange(design(), key));
    edit->setCheck(
        [this, key](double value) { validateAsShown(withValue(design(), key, value), drawingOptions().units); });
    connect(edit, &QuantityEdit::valueEdited, this, [this, key](double value) { emit valueEdited(key, value); });
    connect(edit, &QuantityEdit::rejected, this, &SectionEditor::refused);
    openLabelEditor(edit, selected->placement->label, typed);
}

} // namespace lw
