#include "app/measure/measurement_plots.h"

#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_view.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// The first two quantities that were measured.
std::vector<PlotQuantity> measuredQuantities(const Measurement& measurement)
{
    std::vector<PlotQuantity> quantities;
    for (const MeasuredValue value : measuredValues) {
        const auto info = std::ranges::find(plotQuantities(), value, &PlotQuantityInfo::measured);
        if (measurement.has(value) && quantities.size() < 2)
            quantities.push_back(info->quantity);
    }
    return quantities;
}

AxisScale spacingOf(const Measurement& measurement)
{
    const std::vector<MeasuredPoint>& points = measurement.points;
    return points[points.size() / 2].frequency > 0.15 * points.back().frequency ? AxisScale::Linear : AxisScale::Log;
}

/// (model - measured)/model for each model in the figure, whose last curve is the measurement.
Figure residualFigure(const Figure& values)
{
    Figure figure{.title = MeasurementPlots::tr("%1: model minus measurement").arg(values.y.label),
                  .x = values.x,
                  .y = {.label = MeasurementPlots::tr("Model − measured"), .unit = QStringLiteral("%")},
                  .shades = values.shades,
                  .guides = {{.position = 0}},
                  .caption = values.caption};
    figure.x.range = automaticXRange(values);
    for (Curve curve : std::span(values.curves).first(values.curves.size() - 1)) {
        for (QPointF& point : curve.points) {
            const auto measured = curveValueAt(values, values.curves.back(), point.x());
            point.setY(measured ? 100 * (1 - *measured / point.y()) : std::nan(""));
        }
        curve.compared = false;
        figure.curves.push_back(std::move(curve));
    }
    return figure;
}

} // namespace

MeasurementPlots::MeasurementPlots(Document* document, QWidget* parent)
    : QWidget(parent),
      m_document(document), m_values{new FigureView(this), new FigureView(this)}, m_residuals{new FigureView(this),
                                                                                              new FigureView(this)}
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    for (std::size_t column = 0; column < 2; ++column) {
        grid->addWidget(m_values.at(column), 0, int(column));
        grid->addWidget(m_residuals.at(column), 1, int(column));
        grid->setColumnStretch(int(column), 1);
        m_values.at(column)->setObjectName(QStringLiteral("values%1").arg(column));
        m_residuals.at(column)->setObjectName(QStringLiteral("residual%1").arg(column));
    }
    grid->setRowStretch(0, 3);
    grid->setRowStretch(1, 2);
    for (FigureView* view : findChildren<FigureView*>()) {
        auto* title = new QLabel;
        title->setTextFormat(Qt::PlainText);
        QFont bold;
        bold.setBold(true);
        title->setFont(bold);
        title->setMinimumWidth(1);
        view->setCompact(title);
        connect(view, &FigureView::yTitleChanged, title, &QLabel::setText);
        shareCursor(document, view);
    }
    m_values[0]->setPlaceholder(tr("To compare the design with a real line, extract it from Touchstone files, or "
                                   "open a table of frequency and attenuation or effective permittivity."));
    connect(document, &Document::unitsChanged, this, &MeasurementPlots::draw);
    draw();
}

void MeasurementPlots::setData(const NamedMeasurement& measured, const std::shared_ptr<const Result>& present,
                               const std::shared_ptr<const Result>& fitted)
{
    m_data = {.results = {{tr("Design"), present}, {tr("Fitted"), fitted}}};
    if (measured.measurement && !measured.measurement->points.empty())
        m_data.measurements = {measured};
    draw();
}

void MeasurementPlots::fade()
{
    if (m_data.first() == nullptr)
        return;
    m_data.results.clear();
    for (FigureView* view : findChildren<FigureView*>())
        view->fade();
}

void MeasurementPlots::addExportsTo(ExportButton& exports)
{
    for (std::size_t column = 0; column < 2; ++column)
        m_exports.at(column) =
            exports.addFigure({}, QStringLiteral("measured-%1").arg(column + 1), m_values.at(column));
}

void MeasurementPlots::draw()
{
    const Measurement* measurement = m_data.measurements.empty() ? nullptr : m_data.measurements[0].measurement.get();
    const auto quantities = measurement != nullptr ? measuredQuantities(*measurement) : std::vector<PlotQuantity>();
    for (std::size_t column = 0; column < 2; ++column) {
        const bool used = column < quantities.size();
        Figure values;
        if (used) {
            const AxisScale spacing = spacingOf(*measurement);
            values =
                lineFigure(m_data, {.quantity = quantities[column],
                                    .units = m_document->units(),
                                    .frequencyScale = spacing,
                                    .scale = spacing == AxisScale::Linear ? std::optional(spacing) : std::nullopt});
        }
        if (QAction* plot = m_exports.at(column)) {
            plot->setText(tr("Plot: %1").arg(values.y.label));
            plot->setVisible(used);
        }
        m_residuals.at(column)->setFigure(used ? residualFigure(values) : Figure());
        m_residuals.at(column)->setVisible(used);
        // The residual's legend names the models, which leaves room here for the measurement.
        m_values.at(column)->setLegendOmissions({tr("Design"), tr("Fitted")});
        m_values.at(column)->setFigure(std::move(values));
        m_values.at(column)->setVisible(used || column == 0);
    }
    auto* grid = static_cast<QGridLayout*>(layout());
    grid->setColumnStretch(1, quantities.size() > 1 ? 1 : 0);
    grid->setRowStretch(1, quantities.empty() ? 0 : 2);
}

} // namespace lw
