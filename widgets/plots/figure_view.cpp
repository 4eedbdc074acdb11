#include "widgets/plots/figure_view.h"

#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_canvas.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/figure_navigator.h"
#include "widgets/plots/figure_plot.h"
#include "widgets/plots/legend.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>

#include <algorithm>

namespace lw {
namespace {

bool measuresTheSame(const Axis& a, const Axis& b)
{
    return a.label == b.label && a.unit == b.unit && a.scale == b.scale && a.categories == b.categories;
}

bool haveSameGhosts(const Figure& a, const Figure& b)
{
    const auto isGhost = [](const Curve& curve) { return curve.weight == CurveWeight::Ghost; };
    std::vector<Curve> first;
    std::vector<Curve> second;
    std::ranges::copy_if(a.curves, std::back_inserter(first), isGhost);
    std::ranges::copy_if(b.curves, std::back_inserter(second), isGhost);
    return first == second;
}

} // namespace

/// What the axes were last laid out for.
struct AxesState {
    Axis x;
    Axis y;
    QSize size;
    bool empty = true;

    bool operator==(const AxesState&) const = default;
};

struct FigureView::Parts {
    FigurePlot* plot = nullptr;
    FigureCanvas* canvas = nullptr;
    FigureNavigator* navigator = nullptr;
    QLabel* title = nullptr;
    LegendBar* legend = nullptr;
    QBoxLayout* header = nullptr;
    QStringList omissions;
    std::optional<Interval> xZoom;
    std::optional<Interval> yZoom;
    std::optional<AxesState> axes;
    bool compact = false;
    bool frozen = false;
    bool exportable = true;
    bool faded = false;
    bool unpainted = false;
};

FigureView::FigureView(QWidget* parent) : QWidget(parent), m_parts(std::make_unique<Parts>())
{
    Parts& parts = *m_parts;
    parts.plot = new FigurePlot(this);
    parts.canvas = new FigureCanvas(parts.plot);
    parts.plot->setCanvas(parts.canvas);
    parts.plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    parts.plot->setMinimumSize(160, 70);
    parts.plot->installEventFilter(this);
    parts.navigator = new FigureNavigator(parts.plot, parts.canvas);
    parts.title = new QLabel(this);
    parts.title->setTextFormat(Qt::PlainText);
    parts.title->setWordWrap(true);
    parts.title->hide();
    parts.legend = new LegendBar(this);
    setFocusProxy(parts.canvas);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    parts.header = new QVBoxLayout;
    parts.header->setSpacing(2);
    parts.header->addWidget(parts.title);
    parts.header->addWidget(parts.legend);
    column->addLayout(parts.header);
    column->addWidget(parts.plot, 1);

    connect(parts.navigator, &FigureNavigator::xRequested, this, [this](Interval range) {
        zoomX(range);
        emit xZoomed(range);
    });
    connect(parts.navigator, &FigureNavigator::yRequested, this, [this](Interval range) { zoomY(range); });
    connect(parts.navigator, &FigureNavigator::resetRequested, this, [this] {
        resetZoom();
        emit xZoomed(std::nullopt);
    });
    connect(parts.navigator, &FigureNavigator::cursorRequested, this, [this](double x) {
        setCursorPosition(x);
        emit cursorMoved(x);
    });
    connect(parts.navigator, &FigureNavigator::pointClicked, this, &FigureView::pointClicked);
    connect(parts.canvas, &FigureCanvas::painted, this, [this] {
        if (std::exchange(m_parts->unpainted, false))
            emit painted();
    });
    restyle();
}

FigureView::~FigureView()
{
    m_parts->plot->removeEventFilter(this);
}

void FigureView::setFigure(Figure figure)
{
    Parts& parts = *m_parts;
    const Figure& old = parts.plot->figure();
    const bool sameX = measuresTheSame(figure.x, old.x);
    const bool sameY = measuresTheSame(figure.y, old.y);
    if (!sameX)
        parts.xZoom.reset();
    if (!sameY)
        parts.yZoom.reset();
    const bool keepAxes = parts.frozen && sameX && sameY && hasData(old);
    if (!haveSameGhosts(figure, old))
        parts.canvas->dropBackground();
    if (figure.title != old.title) {
        parts.title->setText(printableText(figure.title));
        parts.title->setVisible(!parts.compact && !figure.title.isEmpty());
        parts.canvas->setAccessibleName(figure.title);
    }

    parts.faded = false;
    parts.plot->setFigure(std::move(figure));
    updateLegend();
    if (keepAxes)
        widenToData();
    else
        updateAxes();
    parts.unpainted = true;
    parts.canvas->update();
}

const Figure& FigureView::figure() const
{
    return m_parts->plot->figure();
}

Figure FigureView::visibleFigure() const
{
    Figure visible = figure();
    if (m_parts->xZoom || m_parts->yZoom) {
        visible.x.range = xRange();
        visible.y.range = yRange();
    }
    return visible;
}

void FigureView::fade()
{
    Figure faint = figure();
    faint.x.range = automaticXRange(faint);
    faint.y.range = automaticYRange(faint, *faint.x.range);
    faint.shades.clear();
    for (Curve& curve : faint.curves) {
        if (curve.dash != CurveDash::None)
            curve.weight = CurveWeight::Ghost;
    }
    m_parts->faded = true;
    m_parts->plot->setFigure(std::move(faint));
    m_parts->canvas->dropBackground();
}

void FigureView::setPlaceholder(const QString& text)
{
    m_parts->canvas->setPlaceholder(text);
}

void FigureView::setCompact(QWidget* header)
{
    Parts& parts = *m_parts;
    parts.compact = true;
    parts.title->hide();
    parts.header->setDirection(QBoxLayout::LeftToRight);
    parts.header->setSpacing(10);
    parts.header->insertWidget(0, header);
    parts.plot->setAxisTitlesShown(false);
    parts.canvas->setCursorNamed(false);
    setTabOrder(header, parts.canvas);
    restyle();
}

void FigureView::setLegendOmissions(const QStringList& names)
{
    if (std::exchange(m_parts->omissions, names) != names)
        updateLegend();
}

void FigureView::setAxesFrozen(bool frozen)
{
    m_parts->legend->setHeightHeld(frozen);
    if (std::exchange(m_parts->frozen, frozen) && !frozen)
        updateAxes();
}

void FigureView::setCursorPosition(std::optional<double> x)
{
    m_parts->canvas->setCursorPosition(x);
}

std::optional<double> FigureView::cursorPosition() const
{
    return m_parts->canvas->cursorPosition();
}

void FigureView::setPointsClickable(bool clickable)
{
    m_parts->navigator->setPointsClickable(clickable);
}

Interval FigureView::xRange() const
{
    return m_parts->plot->range(QwtAxis::XBottom);
}

Interval FigureView::yRange() const
{
    return m_parts->plot->range(QwtAxis::YLeft);
}

void FigureView::zoomX(std::optional<Interval> range)
{
    m_parts->xZoom = range;
    updateAxes();
}

void FigureView::zoomY(std::optional<Interval> range)
{
    m_parts->yZoom = range;
    updateAxes();
}

void FigureView::resetZoom()
{
    m_parts->xZoom.reset();
    zoomY(std::nullopt);
}

QWidget* FigureView::canvas() const
{
    return m_parts->canvas;
}

QPointF FigureView::toCanvas(QPointF point) const
{
    return m_parts->canvas->toCanvas(point);
}

QString FigureView::yTitle() const
{
    return m_parts->plot->axisText(QwtAxis::YLeft).title();
}

void FigureView::setExportable(bool exportable)
{
    m_parts->exportable = exportable;
}

void FigureView::exportFigure()
{
    exportArtworkAs(this, figureArtwork(visibleFigure()), figure().title.isEmpty() ? figure().y.label : figure().title);
}

void FigureView::copyFigure() const
{
    copyArtwork(figureArtwork(visibleFigure()));
}

QSize FigureView::sizeHint() const
{
    return {420, 260};
}

void FigureView::changeEvent(QEvent* event)
{
    if (m_parts->legend && (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange))
        restyle();
    QWidget::changeEvent(event);
}

void FigureView::contextMenuEvent(QContextMenuEvent* event)
{
    FigureNavigator* navigator = m_parts->navigator;
    const bool exportable = m_parts->exportable && !m_parts->faded;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Export Plot…"), this, &FigureView::exportFigure)->setEnabled(exportable);
    menu->addAction(tr("&Copy Plot"), this, &FigureView::copyFigure)->setEnabled(exportable);
    menu->addSeparator();
    menu->addAction(tr("Zoom &In"), this, [navigator] { navigator->zoomBy(2); });
    menu->addAction(tr("Zoom &Out"), this, [navigator] { navigator->zoomBy(0.5); });
    menu->addAction(tr("&Reset Zoom"), navigator, &FigureNavigator::resetRequested)
        ->setEnabled(m_parts->xZoom || m_parts->yZoom);
    menu->setEnabled(hasData(figure()));
    menu->popup(event->globalPos());
}

bool FigureView::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_parts->plot && event->type() == QEvent::Resize)
        updateAxes();
    return QWidget::eventFilter(watched, event);
}

void FigureView::restyle()
{
    Parts& parts = *m_parts;
    const QFont small = plotFont(font());
    parts.plot->setLooks(PlotStyle(palette()), small);
    parts.legend->setFont(small);
    QFont bold = font();
    bold.setBold(true);
    parts.title->setFont(bold);
    parts.axes.reset();
    updateAxes();
}

void FigureView::updateLegend()
{
    std::vector<LegendEntry> entries = legendEntries(figure());
    std::erase_if(entries, [&](const LegendEntry& entry) { return m_parts->omissions.contains(entry.sample.name); });
    m_parts->legend->setEntries(std::move(entries));
}

void FigureView::updateAxes()
{
    Parts& parts = *m_parts;
    const Interval x = parts.xZoom.value_or(automaticXRange(figure()));
    Interval y = {};
    if (parts.yZoom) {
        y = *parts.yZoom;
    } else if (parts.xZoom) {
        // The figure's own range was chosen for the whole of it.
        Figure part = figure();
        part.y.range.reset();
        y = automaticYRange(part, x);
    } else {
        y = automaticYRange(figure(), x);
    }
    showRanges(x, y);
}

void FigureView::widenToData()
{
    if (!m_parts->yZoom)
        showRanges(xRange(), widenedYRange(figure(), xRange(), yRange()));
}

void FigureView::showRanges(Interval x, Interval y)
{
    Parts& parts = *m_parts;
    AxesState state{figure().x, figure().y, parts.plot->size(), !hasData(figure())};
    state.x.range = x;
    state.y.range = y;
    if (state == parts.axes)
        return;
    parts.axes = state;
    const QString oldTitle = yTitle();
    for (const QwtAxisId id : {QwtAxis::XBottom, QwtAxis::YLeft})
        parts.plot->setAxisVisible(id, !state.empty);
    parts.plot->setRanges(x, y, state.size);
    parts.canvas->dropBackground();
    if (yTitle() != oldTitle)
        emit yTitleChanged(yTitle());
}

} // namespace lw
