#include "widgets/plots/edge_figures.h"

#include "widgets/common/format.h"
#include "widgets/plots/conductor_names.h"

#include <QCoreApplication>

#include <algorithm>

namespace lw {

Figure edgeFigure(const LineData& data, const LineFigureOptions& options)
{
    const double unit = options.units.lengthInMetres();
    Figure figure{.x = {.label = QCoreApplication::translate("Figure", "Distance along the edge"),
                        .unit = options.units.lengthSymbol(),
                        .prefix = AxisPrefix::Fixed},
                  .y = quantityAxis(options.quantity, options.units).axis};
    figure.y.scale = options.scale.value_or(figure.y.scale);
    if (!data.currents || data.currents->edges.empty() || data.first() == nullptr)
        return figure;

    const std::vector<EdgeProfile>& edges = data.currents->edges;
    const auto found = std::ranges::find(edges, options.conductor, &EdgeProfile::role);
    const EdgeProfile& edge = found == edges.end() ? edges.front() : *found;
    if (edge.samples.empty())
        return figure;

    const auto add = [&](const QString& name, auto value) {
        Curve curve{.name = name, .colour = int(figure.curves.size())};
        for (const EdgeSample& sample : edge.samples)
            curve.points.emplace_back(sample.distance / unit, value(sample));
        figure.curves.push_back(std::move(curve));
    };
    const QString subject = QCoreApplication::translate("Figure", "%1 at %2")
                                .arg(conductorName(edge.role, data.first()->design, options.units),
                                     localQuantity(data.currents->frequency, Quantity::Frequency));
    if (options.quantity == PlotQuantity::SurfaceCurrent) {
        add(subject, [](const EdgeSample& sample) { return std::abs(sample.surfaceCurrent); });
    } else {
        add(QCoreApplication::translate("Figure", "Real"),
            [](const EdgeSample& sample) { return sample.internalImpedance.real(); });
        add(QCoreApplication::translate("Figure", "Imaginary"),
            [](const EdgeSample& sample) { return sample.internalImpedance.imag(); });
    }
    for (const double corner : edge.corners)
        figure.guides.push_back({.orientation = Qt::Vertical, .position = corner / unit});

    figure.subjects = {subjectOf(data.name, data.results.front(), options.units)};
    const Point start = edge.samples.front().position;
    figure.title = QCoreApplication::translate("Figure", "%1: %2").arg(subject, figure.y.label);
    figure.caption =
        QCoreApplication::translate("Figure", "Counter-clockwise from x = %1, y = %2. Dashed lines mark the corners.")
            .arg(localQuantity(start.x, Quantity::Length, options.units, 3),
                 localQuantity(start.y, Quantity::Length, options.units, 3)) +
        u'\n' + QCoreApplication::translate("Figure", "Method: %1.").arg(methodName(*data.first()));
    return figure;
}

} // namespace lw
