#include "widgets/plots/network_figures.h"

#include "widgets/plots/axis_range.h"

#include <QCoreApplication>

#include <cmath>

namespace lw {

Figure scatteringFigure(const Network& network, const std::vector<ScatteringTrace>& traces, ScatteringPart part)
{
    const bool phase = part == ScatteringPart::Phase;
    Figure figure{.x = frequencyAxis()};
    QStringList names;
    for (const ScatteringTrace& trace : traces) {
        Curve curve{.name = trace.name, .colour = int(figure.curves.size())};
        for (std::size_t i = 0; i < network.frequencies.size(); ++i) {
            const Complex s = network.s(i, trace.to, trace.from);
            curve.points.emplace_back(network.frequencies[i],
                                      phase ? std::arg(s) * 180 / pi : 20 * std::log10(std::abs(s)));
        }
        figure.curves.push_back(std::move(curve));
        names << trace.name;
    }

    figure.title = names.join(QStringLiteral(", "));
    if (phase) {
        figure.y = {.label = QCoreApplication::translate("Figure", "Phase"),
                    .unit = QStringLiteral("°"),
                    .range = Interval{-180, 180}};
        return figure;
    }
    figure.y = {.label = QCoreApplication::translate("Figure", "Magnitude"), .unit = QStringLiteral("dB")};
    cutOffDeepNulls(figure);
    return figure;
}

} // namespace lw
