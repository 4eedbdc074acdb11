#include "widgets/plots/plot_panel.h"

#include "widgets/common/format.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/legend.h"
#include "widgets/plots/plot_menu_button.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>

#include <algorithm>

namespace lw {
namespace {

constexpr std::array<PlotQuantity, PlotPanel::plotCount> firstQuantities = {
    PlotQuantity::Resistance, PlotQuantity::Inductance, PlotQuantity::Attenuation, PlotQuantity::Impedance};

bool hasComparison(const LineData& data)
{
    return data.results.size() > 1 || !data.measurements.empty() || data.band;
}

QString plotKey(std::size_t plot, const char* setting)
{
    return QStringLiteral("%1%2").arg(QLatin1String(setting)).arg(plot);
}

} // namespace

PlotPanel::PlotPanel(QWidget* parent)
    : QWidget(parent), m_legend(new LegendBar(this)), m_difference(new QCheckBox(tr("Difference in %"), this)),
      m_frequencyScale(new QComboBox(this)), m_lossUnit(new QComboBox(this))
{
    m_legend->setAlwaysShown(true);
    m_difference->setObjectName(QStringLiteral("difference"));
    m_difference->setToolTip(tr("Plot how far each other curve is from the first"));
    m_difference->hide();
    m_frequencyScale->addItems({tr("Log f"), tr("Linear f")});
    m_frequencyScale->setAccessibleName(tr("Frequency scale"));
    m_frequencyScale->setToolTip(m_frequencyScale->accessibleName());
    m_lossUnit->setObjectName(QStringLiteral("lossUnit"));
    m_lossUnit->setAccessibleName(tr("Unit of loss"));
    m_lossUnit->setToolTip(m_lossUnit->accessibleName());
    for (const LossUnit unit : lossUnits)
        m_lossUnit->addItem(DisplayUnits{.loss = unit}.lossSymbol());

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(5, 0, 0, 0);
    bar->setSpacing(6);
    bar->addWidget(m_legend, 1);
    bar->addWidget(m_difference);
    bar->addWidget(m_frequencyScale);
    bar->addWidget(m_lossUnit);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 2, 4, 2);
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(2);
    for (int i = 0; i < plotCount; ++i) {
        addPlot(i);
        grid->addWidget(plotAt(i).view, i / 2, i % 2);
        grid->setRowStretch(i / 2, 1);
        grid->setColumnStretch(i % 2, 1);
    }
    grid->addLayout(bar, 2, 0, 1, 2);

    connect(m_difference, &QCheckBox::toggled, this, [this] { refresh(); });
    connect(m_frequencyScale, &QComboBox::currentIndexChanged, this, [this] {
        m_zoom.reset();
        refresh();
    });
    connect(m_lossUnit, &QComboBox::activated, this, [this](int index) {
        DisplayUnits units = m_units;
        units.loss = lossUnits.at(std::size_t(index));
        setUnits(units);
        emit unitsEdited(m_units);
    });
}

void PlotPanel::addPlot(int index)
{
    Plot& plot = plotAt(index);
    plot.view = new FigureView(this);
    plot.button = new PlotMenuButton;
    plot.view->setCompact(plot.button);
    connect(plot.view, &FigureView::yTitleChanged, plot.button, &QToolButton::setText);
    connect(plot.button, &PlotMenuButton::choiceChanged, this, [this, &plot] { applyChoice(plot); });
    connect(plot.view, &FigureView::cursorMoved, this, [this](double frequency) {
        setCursorFrequency(roundedValue(frequency, Quantity::Frequency, m_units));
        emit cursorFrequencyEdited(m_cursor.value_or(frequency));
    });
    connect(plot.view, &FigureView::xZoomed, this, [this, &plot](const std::optional<Interval>& range) {
        if (isAgainstFrequency(plot))
            shareZoom(range);
    });
    connect(plot.view, &FigureView::painted, this, [this, &plot] {
        const auto waits = [](const Plot& other) { return other.unpainted && other.view->canvas()->isVisible(); };
        if (std::exchange(plot.unpainted, false) && std::ranges::none_of(m_plots, waits))
            emit painted();
    });
    plot.button->setChoice({firstQuantities.at(std::size_t(index))});
}

void PlotPanel::setData(LineData content, bool exportable)
{
    m_data = std::move(content);
    if (!m_dragging)
        m_difference->setVisible(hasComparison(m_data));
    for (Plot& plot : m_plots) {
        plot.view->setExportable(exportable);
        plot.unpainted = m_data.first() != nullptr;
        if (m_data.first() != nullptr)
            plot.button->setDesign({m_data.results.front().result, &m_data.first()->design});
    }
    refresh();
}

void PlotPanel::setDragging(bool dragging)
{
    if (std::exchange(m_dragging, dragging) == dragging)
        return;
    for (Plot& plot : m_plots) {
        plot.ghosts.clear();
        for (Curve curve : plot.view->figure().curves) {
            if (dragging && curve.weight == CurveWeight::Normal) {
                curve.weight = CurveWeight::Ghost;
                plot.ghosts.push_back(std::move(curve));
            }
        }
        plot.view->setAxesFrozen(dragging);
    }
    m_legend->setHeightHeld(dragging);
    if (!dragging)
        m_difference->setVisible(hasComparison(m_data));
    refresh();
}

void PlotPanel::setUnits(const DisplayUnits& units)
{
    if (std::exchange(m_units, units) == units)
        return;
    m_lossUnit->setCurrentIndex(int(std::ranges::find(lossUnits, units.loss) - lossUnits.begin()));
    for (Plot& plot : m_plots) {
        plot.ghosts.clear();
        plot.button->setUnits(units);
    }
    refresh();
}

void PlotPanel::setCursorFrequency(double frequency)
{
    m_cursor = frequency;
    for (const Plot& plot : m_plots)
        plot.view->setCursorPosition(isAgainstFrequency(plot) ? m_cursor : std::nullopt);
}

void PlotPanel::setQuantity(int plot, PlotQuantity quantity)
{
    plotAt(plot).button->setChoice({quantity});
}

PlotQuantity PlotPanel::quantity(int plot) const
{
    return m_plots.at(std::size_t(plot)).button->choice().quantity;
}

FigureView* PlotPanel::view(int plot) const
{
    return m_plots.at(std::size_t(plot)).view;
}

bool PlotPanel::needsCurrents() const
{
    return std::ranges::any_of(m_plots, [](const Plot& plot) { return plot.button && !isAgainstFrequency(plot); });
}

void PlotPanel::resetZoom()
{
    m_zoom.reset();
    for (const Plot& plot : m_plots)
        plot.view->resetZoom();
}

Artwork PlotPanel::artwork(int plot) const
{
    return figureArtwork(view(plot)->visibleFigure());
}

Artwork PlotPanel::artwork() const
{
    std::vector<Figure> figures;
    figures.reserve(m_plots.size());
    for (const Plot& plot : m_plots)
        figures.push_back(plot.view->visibleFigure());
    return figureGridArtwork(figures);
}

QVariantMap PlotPanel::state() const
{
    QVariantMap state = {{QStringLiteral("linearFrequency"), m_frequencyScale->currentIndex() == 1}};
    for (std::size_t i = 0; i < m_plots.size(); ++i) {
        const PlotChoice& choice = m_plots.at(i).button->choice();
        state[plotKey(i, "quantity")] = toQString(std::string(infoOf(choice.quantity).name));
        if (choice.scale)
            state[plotKey(i, "logarithmic")] = choice.scale == AxisScale::Log;
    }
    return state;
}

void PlotPanel::restoreState(const QVariantMap& state)
{
    m_frequencyScale->setCurrentIndex(state[QStringLiteral("linearFrequency")].toBool() ? 1 : 0);
    for (std::size_t i = 0; i < m_plots.size(); ++i) {
        const std::string name = state[plotKey(i, "quantity")].toString().toStdString();
        const auto found = std::ranges::find(plotQuantities(), name, &PlotQuantityInfo::name);
        if (found == plotQuantities().end())
            continue;
        PlotChoice choice{found->quantity};
        if (const QVariant logarithmic = state[plotKey(i, "logarithmic")]; logarithmic.isValid())
            choice.scale = logarithmic.toBool() ? AxisScale::Log : AxisScale::Linear;
        m_plots.at(i).button->setChoice(choice);
    }
}

bool PlotPanel::isAgainstFrequency(const Plot& plot)
{
    return !infoOf(plot.button->choice().quantity).isAlongEdge();
}

void PlotPanel::applyChoice(Plot& plot)
{
    const bool byFrequency = isAgainstFrequency(plot);
    plot.ghosts.clear();
    plot.view->setPlaceholder(byFrequency ? QString() : tr("The currents appear when the design is at rest."));
    plot.view->setCursorPosition(byFrequency ? m_cursor : std::nullopt);
    refresh(plot);
    plot.view->zoomX(byFrequency ? m_zoom : std::nullopt);
    if (std::exchange(m_neededCurrents, needsCurrents()) != needsCurrents())
        emit needsCurrentsChanged(m_neededCurrents);
}

void PlotPanel::refresh()
{
    updateLegend();
    for (Plot& plot : m_plots)
        refresh(plot);
}

void PlotPanel::refresh(Plot& plot)
{
    const PlotChoice& choice = plot.button->choice();
    Figure figure = lineFigure(
        m_data, {.quantity = choice.quantity,
                 .units = m_units,
                 .difference = m_difference->isChecked() && !m_difference->isHidden(),
                 .frequencyScale = m_frequencyScale->currentIndex() == 0 ? AxisScale::Log : AxisScale::Linear,
                 .scale = choice.scale,
                 .headroom = true,
                 .conductor = choice.conductor});
    figure.curves.insert(figure.curves.end(), plot.ghosts.begin(), plot.ghosts.end());
    plot.view->setFigure(std::move(figure));
}

void PlotPanel::updateLegend()
{
    Figure shared = lineFigure(m_data, {.units = m_units});
    std::erase_if(shared.curves, [](const Curve& curve) { return curve.dash == CurveDash::None; });
    std::vector<LegendEntry> entries = legendEntries(shared);
    QStringList names;
    for (const LegendEntry& entry : entries)
        names << entry.sample.name;
    for (const Plot& plot : m_plots)
        plot.view->setLegendOmissions(names);
    if (!shared.shades.empty()) {
        QStringList reasons;
        for (const ShadedRange& shade : shared.shades)
            reasons << shade.reason;
        const QString from = localQuantity(shared.shades.front().x.low, Quantity::Frequency, {}, 2);
        entries.push_back({LegendEntry::Kind::Shade, {.name = tr("Caution above %1").arg(from)}, reasons.join(u'\n')});
    }
    m_legend->setEntries(std::move(entries));
}

void PlotPanel::shareZoom(const std::optional<Interval>& range)
{
    m_zoom = range;
    for (const Plot& plot : m_plots) {
        if (isAgainstFrequency(plot))
            plot.view->zoomX(range);
    }
}

} // namespace lw
