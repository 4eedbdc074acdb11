#include "widgets/section/section_editor.h"

#include "model/error.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"

#include <QMouseEvent>
#include <QTimer>

#include <algorithm>

namespace linewright {

SectionEditor::Hit SectionEditor::hitAt(QPointF position) const
{
    Hit hit;
    double nearest = 0.85 * m_options.fontSize;
    for (const Dimension& candidate : dimensions()) {
        for (const Grip& grip : candidate.grips) {
            if (const double distance = QLineF(grip.position, position).length(); distance < nearest) {
                nearest = distance;
                hit = {&candidate, grip.mirror, false};
            }
        }
    }
    for (const Dimension& candidate : dimensions()) {
        if (hit.dimension == nullptr && candidate.placement && candidate.placement->label.contains(position))
            hit = {&candidate, candidate.placement->mirror, true};
    }
    return hit;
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
        m_drag.emplace(*hit.dimension, hit.mirror, m_viewport, event->position());
        m_pressedLabel = hit.onLabel;
        m_glide.stop();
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
    propose(drag.key(), drag.valueAt(event->position(), m_options.units));
}

void SectionEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton && !m_panFrom)
        return;
    const bool clickedLabel = m_drag && m_pressedLabel && !m_dragMoved;
    m_panFrom.reset();
    endDrag();
    hover(event->position());
    if (clickedLabel)
        openLabelEditor();
}

void SectionEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (hitAt(event->position()).dimension == nullptr)
        fit();
    else
        mousePressEvent(event);
}

void SectionEditor::wheelEvent(QWheelEvent* event)
{
    zoomAbout(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
}

void SectionEditor::keyPressEvent(QKeyEvent* event)
{
    if (m_labelEditor)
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
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) && (sideways != 0 || steps != 0)) {
        pan(QPointF(-sideways, steps) * 30);
    } else if (sideways != 0 || (steps != 0 && selected == nullptr)) {
        selectNext(sideways < 0 ? -1 : 1);
    } else if (steps != 0) {
        m_hovered.clear();
        propose(m_selected, steppedValue(selected->value, steps, selected->parameter.quantity, m_options.units));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2 || digit) {
        openLabelEditor(digit ? event->text() : QString());
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 0.8 : 1.25);
    } else if (key == Qt::Key_Home) {
        fit();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SectionEditor::propose(const std::string& key, double value)
{
    QString reason;
    if (!isBuildable(withValue(m_design, key, value))) {
        const Interval range = buildableRange(m_design, key);
        const double limit = std::clamp(value, range.low, range.high);
        // The reason is that of the first limit in the way, however far past it the pointer is.
        try {
            validate(withValue(m_design, key, limit * (value < limit ? 0.99 : 1.01)));
        } catch (const InputError& problem) {
            reason = QString::fromUtf8(problem.what());
        }
        value = limit;
    }
    // That the groove vanishes is no fault.
    if (key == "line.groove_distance" && value > m_design.line.height * (1 - 1e-9)) {
        value = m_design.line.height;
        reason.clear();
    }
    emit valueEdited(key, value);
    if (!reason.isEmpty())
        emit refused(reason);
}

void SectionEditor::endDrag()
{
    m_drag.reset();
    if (std::exchange(m_dragMoved, false)) {
        emit dragFinished();
        keepFramed();
    }
    update();
}

void SectionEditor::selectNext(int direction)
{
    const std::vector<Dimension>& all = dimensions();
    const auto count = std::ssize(all);
    const Dimension* selected = dimension(m_selected);
    std::ptrdiff_t index = selected != nullptr ? selected - all.data() : direction > 0 ? -1 : 0;
    for (std::ptrdiff_t tried = 0; tried < count; ++tried) {
        index = (index + direction + count) % count;
        if (const Dimension& next = all[static_cast<std::size_t>(index)]; next.placement) {
            m_selected = next.handle.key;
            setAccessibleDescription(next.name);
            break;
        }
    }
    m_hovered.clear();
    update();
}

void SectionEditor::openLabelEditor(const QString& typed)
{
    const Dimension* selected = dimension(m_selected);
    if (selected == nullptr || !selected->placement)
        return;
    const std::string key = m_selected;
    auto* edit = new QuantityEdit(selected->parameter.quantity, this);
    edit->setAccessibleName(selected->name);
    edit->setUnits(m_options.units);
    edit->setValue(selected->value);
    edit->setRange(buildableRange(m_design, key));
    edit->setCheck([this, key](double value) { validate(withValue(m_design, key, value)); });
    QRect place({}, edit->sizeHint().expandedTo(selected->placement->label.size().toSize()));
    place.moveCenter(selected->placement->label.center().toPoint());
    edit->setGeometry(place);
    connect(edit, &QuantityEdit::valueEdited, this, [this, key](double value) { emit valueEdited(key, value); });
    connect(edit, &QuantityEdit::rejected, this, &SectionEditor::refused);
    connect(edit, &QuantityEdit::editingFinished, this, &SectionEditor::closeLabelEditor, Qt::QueuedConnection);
    edit->installEventFilter(this);
    m_labelEditor = edit;
    edit->show();
    edit->setFocus();
    edit->selectAll();
    if (!typed.isEmpty())
        edit->insert(typed);
}

void SectionEditor::closeLabelEditor()
{
    QuantityEdit* edit = std::exchange(m_labelEditor, nullptr);
    if (edit == nullptr)
        return;
    // Text that was not entered is dropped, not applied to what may by now be another design.
    edit->setModified(false);
    if (edit->hasFocus())
        setFocus();
    edit->hide();
    edit->deleteLater();
}

bool SectionEditor::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != m_labelEditor)
        return false;
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        QTimer::singleShot(0, watched, [this, watched] {
            if (watched == m_labelEditor)
                closeLabelEditor();
        });
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        closeLabelEditor();
        return true;
    }
    return false;
}

} // namespace linewright
