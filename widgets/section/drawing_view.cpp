#include "widgets/section/drawing_view.h"

#include "model/layout.h"
#include "model/parameter_table.h"
#include "widgets/common/format.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

#include <algorithm>

namespace lw {

DrawingView::DrawingView(const Design& design, QWidget* parent) : QWidget(parent), m_design(design)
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

void DrawingView::setDesign(const Design& design)
{
    if (design == m_design)
        return;
    const std::string_view from = presetName(m_design);
    const std::string_view to = presetName(design);
    const bool newType = from != to && !from.empty() && !to.empty();
    // y = 0 is the foot of the first layer, so the signals would sink as the layers over them grow.
    if (const std::size_t layer = signalLayerOf(m_design); layer < m_design.stack.size() && !holdsOrigin()) {
        const std::size_t now = layerIndex(design, m_design.stack[layer].name);
        const double rise = now < design.stack.size() ? levelsOf(design, now).low - signalLevelOf(m_design) : 0;
        m_viewport.centre.y += rise;
        m_glideStart.centre.y += rise;
    }
    // A preset frames whatever it draws.
    const bool reframes = !to.empty() || hasSameParts(m_design, design);
    m_design = design;
    m_options.currents = nullptr;
    m_options.fieldLines = nullptr;
    if (newType)
        fit();
    else if (reframes)
        keepFramed();
    redraw();
}

void DrawingView::setUnits(const DisplayUnits& units)
{
    m_options.units = units;
    redraw();
}

void DrawingView::setPictures(std::shared_ptr<const CurrentPicture> currents,
                              std::shared_ptr<const FieldLines> fieldLines)
{
    if (currents == m_options.currents && fieldLines == m_options.fieldLines)
        return;
    m_options.currents = std::move(currents);
    m_options.fieldLines = std::move(fieldLines);
    redraw();
}

void DrawingView::fit()
{
    closeLabelEditor();
    m_glide.stop();
    m_framed = true;
    setViewport(fitted());
}

void DrawingView::zoom(double factor)
{
    zoomAbout(m_viewport.toScreen({m_viewport.centre.x, m_framed ? signalLevelOf(m_design) : m_viewport.centre.y}),
              factor);
}

const std::vector<Dimension>& DrawingView::dimensions() const
{
    return drawing().dimensions();
}

std::optional<QPoint> DrawingView::handlePosition(const std::string& key) const
{
    const Dimension* found = dimension(key);
    if (found != nullptr && !found->grips.empty())
        return found->grips.front().position.toPoint();
    if (found != nullptr && found->placement)
        return found->placement->label.center().toPoint();
    return {};
}

QSize DrawingView::sizeHint() const
{
    return {900, 270};
}

QSize DrawingView::minimumSizeHint() const
{
    return {360, 150};
}

const SectionDrawing& DrawingView::drawing() const
{
    if (!m_drawing)
        m_drawing.emplace(m_design, m_viewport, m_options, palette());
    return *m_drawing;
}

const Dimension* DrawingView::dimension(const std::string& key) const
{
    const std::vector<Dimension>& all = dimensions();
    auto found = std::ranges::find(all, key, [](const Dimension& one) { return one.handle.key; });
    if (found == all.end() && !key.empty())
        found = std::ranges::find(all, table::canonicalKey(m_design, key),
                                  [](const Dimension& one) { return one.parameter.key; });
    return found != all.end() ? &*found : nullptr;
}

const Dimension* DrawingView::dimensionAfter(const std::string& key, int direction) const
{
    const std::vector<Dimension>& all = dimensions();
    const auto count = std::ssize(all);
    const Dimension* start = dimension(key);
    std::ptrdiff_t index = start != nullptr ? start - all.data() : direction > 0 ? -1 : 0;
    for (std::ptrdiff_t tried = 0; tried < count; ++tried) {
        index = (index + direction + count) % count;
        if (const Dimension& next = all[static_cast<std::size_t>(index)]; next.placement)
            return &next;
    }
    return nullptr;
}

DrawingView::Hit DrawingView::hitAt(QPointF position) const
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

void DrawingView::showSelectedPart(const std::string& key)
{
    if (std::exchange(m_options.selectedPart, key) != key)
        redraw();
}

void DrawingView::keepFramed()
{
    if (!m_framed || isDragging())
        return;
    const Viewport wanted = fitted();
    const double ratio = m_viewport.scale / wanted.scale;
    const Point middle{0, signalLevelOf(m_design)};
    const double shift = QLineF(wanted.toScreen(middle), m_viewport.toScreen(middle)).length();
    if (ratio <= 0.6 || ratio >= 1.1 || shift >= 2 * m_options.fontSize)
        glideToFrame();
}

void DrawingView::glideToFrame()
{
    m_glide.stop();
    m_glideStart = m_viewport;
    m_glide.start();
}

void DrawingView::reveal(Point point)
{
    const QPointF place = m_viewport.toScreen(point);
    if (m_viewport.rectangle.contains(place) || m_glide.state() == QAbstractAnimation::Running)
        return;
    if (m_framed && fitted().rectangle.contains(fitted().toScreen(point))) {
        glideToFrame();
        return;
    }
    const QSizeF margin = m_viewport.rectangle.size() / 4;
    const QRectF inner =
        m_viewport.rectangle.adjusted(margin.width(), margin.height(), -margin.width(), -margin.height());
    pan(QPointF(std::clamp(place.x(), inner.left(), inner.right()),
                std::clamp(place.y(), inner.top(), inner.bottom())) -
        place);
}

void DrawingView::pan(QPointF pixels)
{
    m_glide.stop();
    m_framed = false;
    setViewport({m_viewport.rectangle, m_viewport.toWorld(m_viewport.rectangle.center() - pixels), m_viewport.scale});
}

bool DrawingView::steerView(const QKeyEvent& event)
{
    const int key = event.key();
    const int sideways = key == Qt::Key_Right ? 1 : key == Qt::Key_Left ? -1 : 0;
    if (event.modifiers().testFlag(Qt::ShiftModifier) && (sideways != 0 || stepsOfKey(key) != 0))
        pan(QPointF(-sideways, stepsOfKey(key)) * 30);
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? 0.8 : 1.25);
    else if (key == Qt::Key_Home)
        fit();
    else
        return false;
    return true;
}

void DrawingView::openLabelEditor(QLineEdit* edit, const QRectF& label, const QString& typed)
{
    closeLabelEditor();
    edit->setParent(this);
    QRect place({}, edit->sizeHint().expandedTo(label.size().toSize()));
    place.moveCenter(label.center().toPoint());
    place.moveLeft(std::max(0, std::min(place.left(), width() - place.width())));
    edit->setGeometry(place);
    connect(edit, &QLineEdit::editingFinished, this, &DrawingView::closeLabelEditor, Qt::QueuedConnection);
    edit->installEventFilter(this);
    m_labelEditor = edit;
    edit->show();
    edit->setFocus();
    edit->selectAll();
    if (!typed.isEmpty())
        edit->insert(typed);
}

void DrawingView::closeLabelEditor()
{
    QLineEdit* edit = std::exchange(m_labelEditor, nullptr);
    if (edit == nullptr)
        return;
    // Text that was not entered is dropped, not applied to what may by now be another design.
    edit->setModified(false);
    if (edit->hasFocus())
        setFocus();
    edit->hide();
    edit->deleteLater();
}

bool DrawingView::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        redraw();
    // A dialog that opens in mid-drag takes the release that would have ended it.
    if (event->type() == QEvent::WindowBlocked || event->type() == QEvent::WindowDeactivate)
        endDrag();
    return QWidget::event(event);
}

bool DrawingView::eventFilter(QObject* watched, QEvent* event)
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

void DrawingView::resizeEvent(QResizeEvent* /*event*/)
{
    if (m_framed && !isDragging())
        fit();
    else
        setViewport({rect(), m_viewport.centre, m_viewport.scale});
}

void DrawingView::wheelEvent(QWheelEvent* event)
{
    zoomAbout(event->position(), std::pow(1.2, event->angleDelta().y() / 120.0));
}

Viewport DrawingView::fitted() const
{
    return fittedViewport(m_design, rect(), m_options.fontSize);
}

void DrawingView::redraw()
{
    m_drawing.reset();
    update();
}

void DrawingView::setViewport(const Viewport& viewport)
{
    m_viewport = viewport;
    redraw();
}

void DrawingView::zoomAbout(QPointF position, double factor)
{
    if (isDragging())
        return;
    closeLabelEditor();
    m_glide.stop();
    m_framed = false;
    // Further out, the ends of the substrate would show.
    const double whole = width() / (20 * std::max(buildSection(m_design).extent, 1e-9));
    const double usual = fitted().scale;
    Viewport next = m_viewport;
    next.scale = std::clamp(next.scale * factor, std::min(whole, usual), usual * 1e4);
    next.centre = next.centre + (m_viewport.toWorld(position) - next.toWorld(position));
    setViewport(next);
}

} // namespace lw
