#include "app/studies/sweep_figures.h"

#include "app/studies/study_display.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <functional>

namespace lw {

namespace {

/// Each run of steps that failed, or that have cautions of their own, out to halfway to its neighbours.
std::vector<ShadedRange> doubtfulSteps(const SweepResult& sweep, double factor)
{
    const double half = std::abs(sweep.setup.to - sweep.setup.from) / std::max(sweep.setup.steps - 1, 1) / 2;
    std::vector<ShadedRange> shades;
    QString before;
    for (const SweepStep& step : sweep.steps) {
        const Interval around = {(step.value - half) * factor, (step.value + half) * factor};
        const QString label = !step.point             ? QCoreApplication::translate("Studies", "No solution")
                              : step.warnings.empty() ? QString()
                                                      : QCoreApplication::translate("Studies", "Caution");
        if (!label.isEmpty() && label == before)
            shades.back().x = {std::min(shades.back().x.low, around.low), std::max(shades.back().x.high, around.high)};
        else if (!label.isEmpty())
            shades.push_back({around, label, toQString(step.point ? step.warnings.front() : step.problem)});
        before = label;
    }
    return shades;
}

Figure figureOverSweep(const SweepResult& sweep, const DisplayUnits& units, const QuantityAxis& vertical,
                       const std::function<double(const SweepStep&)>& value)
{
    constexpr std::size_t mostMarkers = 101;
    const QuantityAxis horizontal = parameterAxis(parameter(sweep.design, sweep.setup.key), units);
    Curve curve = {.dash = CurveDash::Solid,
                   .marker = sweep.steps.size() <= mostMarkers ? CurveMarker::Circle : CurveMarker::None};
    for (const SweepStep& step : sweep.steps)
        curve.points.append({step.value * horizontal.factor, step.point ? value(step) * vertical.factor : NAN});

    Figure figure = {.x = horizontal.axis,
                     .y = vertical.axis,
                     .curves = {curve},
                     .shades = doubtfulSteps(sweep, horizontal.factor),
                     .caption = studyMethod(sweep.design, sweep.options),
                     .subjects = {studySubject(sweep.design, units)}};
    if (sweep.interpolated > 0)
        figure.caption +=
            u'\n' + QCoreApplication::translate("Studies", "At %1 steps the full-wave correction is interpolated.")
                        .arg(sweep.interpolated);
    for (const std::string& warning : sweep.warnings)
        figure.caption += u'\n' + toQString(warning);
    figure.caption = shownMessage(figure.caption, sweep.design, units);
    for (ShadedRange& shade : figure.shades)
        shade.reason = shownMessage(shade.reason, sweep.design, units);
    figure.y.scale = AxisScale::Linear;
    const auto [low, high] = std::minmax(sweep.setup.from, sweep.setup.to);
    const double margin = (high - low) / 40;
    if (margin > 0)
        figure.x.range = {(low - margin) * horizontal.factor, (high + margin) * horizontal.factor};
    return figure;
}

} // namespace

Figure sweepFigure(const SweepResult& sweep, const Output& output, const DisplayUnits& units)
{
    // A sweep of the spacing makes a pair of a single line.
    const auto solved = std::ranges::find_if(sweep.steps, [](const SweepStep& step) { return step.point.has_value(); });
    const ImpedanceKind kind =
        impedanceKind(solved != sweep.steps.end() ? solved->design : sweep.design, sweep.options.mode);
    Figure figure = figureOverSweep(sweep, units, outputAxis(output, kind, units),
                                    [&output](const SweepStep& step) { return output.ofStrip(step.point.value()); });
    const QString frequency = localQuantity(sweep.setup.frequency, Quantity::Frequency);
    figure.title = sweep.setup.hold ? QCoreApplication::translate("Studies", "At %1, held at %2")
                                          .arg(frequency, localQuantity(sweep.setup.hold->ohms, Quantity::Impedance))
                                    : QCoreApplication::translate("Studies", "At %1").arg(frequency);
    return figure;
}

Figure heldFigure(const SweepResult& sweep, const DisplayUnits& units)
{
    if (!sweep.setup.hold)
        return {};
    const Parameter held = parameter(sweep.design, sweep.setup.hold->key);
    Figure figure = figureOverSweep(sweep, units, parameterAxis(held, units),
                                    [&](const SweepStep& step) { return valueOf(step.design, held.key); });
    figure.curves.front().colour = 1;
    figure.title = QCoreApplication::translate("Studies", "%1 for %2")
                       .arg(figure.y.label, localQuantity(sweep.setup.hold->ohms, Quantity::Impedance));
    return figure;
}

} // namespace lw
