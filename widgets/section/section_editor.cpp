#include "widgets/section/section_editor.h"

#include "widgets/common/format.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

// What the editor shows. section_editor_input.cpp has the mouse and the keyboard.
namespace linewright {

SectionEditor::SectionEditor(const Design& design, QWidget* parent) : QWidget(parent), m_design(design)
{
    setAccessibleName(tr("Cross-section"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    m_options.fontSize = std::max(11, fontInfo().pixelSize());
    m_viewport = fitted();

    m_glide.setDuration(220);
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    m_glide.setEasingCurve(QEasingCurve::InOutQuad);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this](const QVariant& progress) {
        const Viewport end = fitted();
        const double t = progress.toDouble();
        setViewport({end.rectangle, between(m_glideStart.centre, end.centre, t),
                     1 / std::lerp(1 / m_glideStart.scale, 1 / end.scale, t)});
    });
}

void SectionEditor::setDesign(const Design& design)
{
    if (design == m_design)
        return;
    const bool newType = design.line.kind != m_design.line.kind;
    m_design = design;
    m_options.currents = nullptr;
    m_options.fieldLines = nullptr;
    if (m_drag && std::ranges::count(handles(design), m_drag->key(), &Handle::key) == 0)
        endDrag();
    if (newType)
        fit();
    else
        keepFramed();
    redraw();
}

void SectionEditor::setUnits(const DisplayUnits& units)
{
    m_options.units = units;
    redraw();
}

void SectionEditor::setPictures(std::shared_ptr<const CurrentPicture> currents,
                                std::shared_ptr<const FieldLines> fieldLines)
{
    if (currents == m_options.currents && fieldLines == m_options.fieldLines)
        return;
    m_options.currents = std::move(currents);
    m_options.fieldLines = std::move(fieldLines);
    redraw();
}

void SectionEditor::fit()
{
    closeLabelEditor();
    m_glide.stop();
    m_framed = true;
    setViewport(fitted());
}

void SectionEditor::zoom(double factor)
{
    zoomAbout(m_viewport.toScreen({m_viewport.centre.x, m_framed ? 0 : m_viewport.centre.y}), factor);
}

const std::vector<Dimension>& SectionEditor::dimensions() const
{
    return drawing().dimensions();
}

std::optional<QPoint> SectionEditor::handlePosition(const std::string& key) const
{
    const Dimension* found = dimension(key);
    if (found == nullptr || found->grips.empty())
        return {};
    return found->grips.front().position.toPoint();
}

QSize SectionEditor::sizeHint() const
{
    return {900, 270};
}

QSize SectionEditor::minimumSizeHint() const
{
    return {360, 150};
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
    if (event->type() == QEvent::PaletteChange)
        redraw();
    // A dialog that opens in mid-drag takes the release that would have ended it.
    if (event->type() == QEvent::WindowBlocked || event->type() == QEvent::WindowDeactivate)
        endDrag();
    return QWidget::event(event);
}

void SectionEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Active, QPalette::Base));
    const std::string& highlighted = m_drag ? m_drag->key() : m_hovered.empty() && hasFocus() ? m_selected : m_hovered;
    drawing().paint(painter, highlighted);
    drawing().paintHandles(painter, highlighted);
}

void SectionEditor::resizeEvent(QResizeEvent* /*event*/)
{
    if (m_framed && !m_drag)
        fit();
    else
        setViewport({rect(), m_viewport.centre, m_viewport.scale});
}

const SectionDrawing& SectionEditor::drawing() const
{
    if (!m_drawing)
        m_drawing.emplace(m_design, m_viewport, m_options, palette());
    return *m_drawing;
}

const Dimension* SectionEditor::dimension(const std::string& key) const
{
    for (const Dimension& candidate : dimensions()) {
        if (candidate.handle.key == key)
            return &candidate;
    }
    return nullptr;
}

Viewport SectionEditor::fitted() const
{
    return fittedViewport(m_design, rect(), m_options.fontSize);
}

void SectionEditor::redraw()
{
    m_drawing.reset();
    update();
}

void SectionEditor::setViewport(const Viewport& viewport)
{
    m_viewport = viewport;
    redraw();
}

void SectionEditor::keepFramed()
{
    if (!m_framed || m_drag)
        return;
    const Viewport wanted = fitted();
    const double ratio = m_viewport.scale / wanted.scale;
    const double shift = std::abs(wanted.toScreen({}).y() - m_viewport.toScreen({}).y());
    if (ratio > 0.6 && ratio < 1.1 && shift < 2 * m_options.fontSize)
        return;
    m_glide.stop();
    m_glideStart = m_viewport;
    m_glide.start();
}

void SectionEditor::zoomAbout(QPointF position, double factor)
{
    if (m_drag)
        return;
    closeLabelEditor();
    m_glide.stop();
    m_framed = false;
    // Further out, the ends of the substrate would show.
    const double whole = width() / (20 * buildSection(m_design).extent);
    const double usual = fitted().scale;
    Viewport next = m_viewport;
    next.scale = std::clamp(next.scale * factor, std::min(whole, usual), usual * 1e4);
    next.centre = next.centre + (m_viewport.toWorld(position) - next.toWorld(position));
    setViewport(next);
}

void SectionEditor::pan(QPointF pixels)
{
    m_glide.stop();
    m_framed = false;
    setViewport({m_viewport.rectangle, m_viewport.toWorld(m_viewport.rectangle.center() - pixels), m_viewport.scale});
}

} // namespace linewright
