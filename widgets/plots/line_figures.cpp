#include "widgets/plots/line_figures.h"

#include "solve/method_choice.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/conductor_names.h"
#include "widgets/plots/edge_figures.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace lw {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

template <typename Sample, typename Value>
QList<QPointF> againstFrequency(const std::vector<Sample>& samples, Value value, double factor)
{
    QList<QPointF> points;
    points.reserve(std::ssize(samples));
    for (const Sample& sample : samples)
        points.emplace_back(sample.frequency, factor * std::invoke(value, sample));
    return points;
}

ImpedanceKind kindOfResult(const Result& result)
{
    return impedanceKind(result.design, result.options.mode);
}

double pairFactorOf(const Result* result, const PlotQuantityInfo& info)
{
    return result != nullptr ? shownFactor(*info.output, kindOfResult(*result)) : 1;
}

Curve resultCurve(const NamedResult& named, const PlotQuantityInfo& info, double factor, int colour)
{
    // So few points that the straight lines between them are not the curve.
    constexpr std::size_t fewPoints = 15;
    return {.name = named.name,
            .points = againstFrequency(named.result->points, info.output->ofStrip,
                                       factor * pairFactorOf(named.result.get(), info)),
            .colour = colour,
            .marker = named.result->points.size() <= fewPoints ? CurveMarker::Circle : CurveMarker::None,
            .compared = colour > 0};
}

void addResults(Figure& figure, const LineData& data, const PlotQuantityInfo& info, double factor)
{
    for (std::size_t i = 0; i < data.results.size(); ++i) {
        if (data.results[i].result)
            figure.curves.push_back(resultCurve(data.results[i], info, factor, int(i)));
    }
    // Measurements and bands are of one strip, as results are, so a pair's are scaled for their mode.
    const Result* first = data.first();
    const double bandFactor = factor * pairFactorOf(first, info);
    const double measuredFactor =
        first != nullptr && data.measuredMode
            ? factor * shownFactor(*info.output, impedanceKind(first->design, *data.measuredMode))
            : bandFactor;
    constexpr std::array markers = {CurveMarker::Circle, CurveMarker::Square, CurveMarker::Triangle,
                                    CurveMarker::Diamond};
    for (std::size_t i = 0; info.measured != nullptr && i < data.measurements.size(); ++i) {
        const auto& [name, measurement] = data.measurements[i];
        if (!measurement || !measurement->has(info.measured))
            continue;
        QList<QPointF> points = againstFrequency(measurement->points, info.measured, measuredFactor);
        points.removeIf([](QPointF point) { return std::isnan(point.y()); });
        figure.curves.push_back({.name = name,
                                 .points = points,
                                 .colour = i == 0 ? -1 : int(data.results.size() + i),
                                 .dash = CurveDash::None,
                                 .marker = markers.at(i % markers.size()),
                                 .compared = true});
    }
    if (data.band) {
        figure.bands.push_back({.name = data.band->name,
                                .low = againstFrequency(data.band->lower, info.output->ofStrip, bandFactor),
                                .high = againstFrequency(data.band->upper, info.output->ofStrip, bandFactor)});
    }
}

void addLossParts(Figure& figure, const Result& result, const DisplayUnits& units, double factor)
{
    figure.curves.push_back({.name = QCoreApplication::translate("Figure", "Total"),
                             .points = againstFrequency(result.points, outputs::attenuation.ofStrip, factor)});
    for (const LossPart& part : lossParts(result.design, units)) {
        const auto share = [&](const LinePoint& point) { return point.loss.*part.share; };
        if (std::ranges::any_of(result.points, [&](const LinePoint& p) { return share(p) > 1e-9 * p.attenuation(); }))
            figure.curves.push_back(
                {.name = part.name, .points = againstFrequency(result.points, share, factor), .colour = part.colour});
    }
}

void addLimits(Figure& figure, const LowFrequencyLimits& limits, PlotQuantity quantity, double factor)
{
    if (quantity != PlotQuantity::Resistance && quantity != PlotQuantity::Inductance)
        return;
    const Interval x = automaticXRange(figure);
    const auto add = [&](const QString& name, double value, CurveDash dash) {
        figure.curves.push_back({.name = name,
                                 .points = {{x.low, factor * value}, {x.high, factor * value}},
                                 .colour = -1,
                                 .dash = dash,
                                 .weight = CurveWeight::Thin});
    };
    const bool resistance = quantity == PlotQuantity::Resistance;
    add(QCoreApplication::translate("Figure", "Low-frequency limit"),
        resistance ? limits.resistance : limits.inductance, CurveDash::Dashed);
    add(QCoreApplication::translate("Figure", "Limit by perturbation"),
        resistance ? limits.perturbationResistance : limits.perturbationInductance, CurveDash::Dotted);
}

/// The largest size worth showing of a quantity that soars towards DC: all that it reaches while the line carries a
/// wave, a slow one included, and enough more to see the rise begin.
double readableCeiling(const LineData& data, const PlotQuantityInfo& info)
{
    double ceiling = 0;
    for (const NamedResult& named : data.results) {
        if (!named.result)
            continue;
        double least = unbounded;
        for (const LinePoint& point : named.result->points) {
            const double size = std::abs(info.output->ofStrip(point)) * pairFactorOf(named.result.get(), info);
            least = std::min(least, size);
            if (point.resistance < 2 * pi * point.frequency * point.inductance)
                ceiling = std::max(ceiling, size);
        }
        if (std::isfinite(least))
            ceiling = std::max(ceiling, 1.7 * least);
    }
    return ceiling > 0 ? ceiling : unbounded;
}

void chooseRange(Figure& figure, const LineData& data, const LineFigureOptions& options, double factor)
{
    const PlotQuantityInfo& info = infoOf(options.quantity);
    const bool logarithmic = figure.y.scale == AxisScale::Log;
    Interval range = dataYRange(figure, {0, unbounded});
    const Interval whole = range;
    if (info.soars && !logarithmic) {
        const double ceiling = factor * readableCeiling(data, info);
        range = {std::max(range.low, -ceiling), std::min(range.high, ceiling)};
    }
    if (options.quantity == PlotQuantity::LossSplit && logarithmic)
        range.low = std::max(range.low, range.high * 1e-5);

    const bool movesLittle =
        options.quantity == PlotQuantity::EffectivePermittivity || options.quantity == PlotQuantity::Delay;
    const double room = !options.headroom ? 0 : movesLittle ? 0.05 : 0.25;
    if (logarithmic)
        range = {range.low / (1.05 + 2 * room), range.high * (1.05 + 2 * room)};
    else if (room == 0 && range.low == whole.low && range.high == whole.high)
        return;
    else
        range = {range.low - std::max(room, 0.03) * std::abs(range.low), range.high + room * std::abs(range.high) / 2};
    if (range.low < range.high)
        figure.y.range = range;
}

void turnIntoDifference(Figure& figure)
{
    const Figure values = figure;
    const Curve& reference = values.curves.front();
    const auto toPercent = [&](QList<QPointF>& points) {
        for (QPointF& point : points) {
            const auto base = curveValueAt(values, reference, point.x());
            point.setY(base ? 100 * (point.y() / *base - 1) : std::nan(""));
        }
    };
    for (Curve& curve : figure.curves) {
        toPercent(curve.points);
        curve.compared = false;
    }
    for (Band& band : figure.bands) {
        toPercent(band.low);
        toPercent(band.high);
    }
    figure.y = {.label = QCoreApplication::translate("Figure", "%1, difference").arg(values.y.label),
                .unit = QStringLiteral("%")};
    figure.title = QCoreApplication::translate("Figure", "%1, difference from %2").arg(values.y.label, reference.name);
}

void addMethodsAndCautions(Figure& figure, std::span<const NamedResult> results, const QString& firstName,
                           const DisplayUnits& units)
{
    QStringList methods;
    QStringList namedMethods;
    QStringList doubts;
    std::vector<const Design*> seen;
    const bool oneDesign = std::ranges::all_of(results, [&](const NamedResult& named) {
        return !named.result || !results.front().result || named.result->design == results.front().result->design;
    });
    for (const NamedResult& named : results) {
        const auto& [name, result] = named;
        if (!result)
            continue;
        const auto withName = [&name = name](const QString& text) {
            return QCoreApplication::translate("Figure", "%1: %2").arg(name, text);
        };
        methods << methodSummary(*result);
        namedMethods << (methods.last().startsWith(name) ? methods.last() : withName(methods.last()));
        if (std::ranges::any_of(seen, [&result = result](const Design* design) { return *design == result->design; }))
            continue;
        seen.push_back(&result->design);
        const bool byOwnName = &named != &results.front() || (firstName.isEmpty() && !oneDesign);
        figure.subjects.push_back(subjectOf(byOwnName ? name : firstName, named, units));
        const auto holdsForAll = [&](const QString& reason) {
            return oneDesign || std::ranges::all_of(results, [words = reason.toStdString()](const NamedResult& other) {
                       return !other.result || std::ranges::count(other.result->cautions, words, &Caution::reason) > 0;
                   });
        };
        for (ShadedRange shade : cautionShades(*result)) {
            shade.reason = holdsForAll(shade.reason) ? shade.reason : withName(shade.reason);
            figure.shades.push_back(shade);
        }
        for (const Caution& caution : result->cautions) {
            if (caution.from > 0)
                continue;
            const QString reason = shownMessage(toQString(caution.reason), result->design, units);
            doubts << (holdsForAll(toQString(caution.reason)) ? reason : withName(reason));
        }
    }
    std::ranges::stable_sort(figure.shades, {}, [](const ShadedRange& shade) { return shade.x.low; });
    methods.removeDuplicates();
    if (!methods.isEmpty()) {
        const QString used = (methods.size() == 1 ? methods : namedMethods).join(QStringLiteral("; "));
        doubts << QCoreApplication::translate("Figure", "Method: %1.").arg(used);
    }
    figure.caption = doubts.join(u'\n');
}

} // namespace

Figure lineFigure(const LineData& data, const LineFigureOptions& options)
{
    const PlotQuantityInfo& info = infoOf(options.quantity);
    if (info.isAlongEdge())
        return edgeFigure(data, options);

    const auto [axis, factor] = quantityAxis(options.quantity, options.units);
    std::vector<ImpedanceKind> kinds;
    for (const NamedResult& named : data.results) {
        if (named.result)
            kinds.push_back(kindOfResult(*named.result));
    }
    const bool split = options.quantity == PlotQuantity::LossSplit;
    Figure figure{
        .title = split ? info.label() : toQString(shownLabel(*info.output, kinds)), .x = frequencyAxis(), .y = axis};
    figure.y.label = figure.title;
    figure.x.scale = options.frequencyScale;
    figure.y.scale = options.scale.value_or(axis.scale);

    if (!split) {
        addResults(figure, data, info, factor);
        addMethodsAndCautions(figure, data.results, data.name, options.units);
    } else if (data.first() != nullptr) {
        figure.title = QCoreApplication::translate("Figure", "%1: %2").arg(data.results.front().name, info.label());
        addLossParts(figure, *data.first(), options.units, factor);
        addMethodsAndCautions(figure, std::span(data.results).first(1), data.name, options.units);
    }
    const std::array perStrip = {PlotQuantity::Resistance, PlotQuantity::Inductance, PlotQuantity::Conductance,
                                 PlotQuantity::Capacitance};
    if (std::ranges::count(kinds, ImpedanceKind::Single) < std::ssize(kinds) &&
        std::ranges::count(perStrip, options.quantity) > 0)
        figure.caption +=
            u'\n' + QCoreApplication::translate("Figure", "A pair's R, L, G and C are those of one strip.");
    // The conductance of a lossless dielectric has no logarithm.
    if (!figure.curves.empty() && !hasData({.x = figure.x, .y = figure.y, .curves = figure.curves}))
        figure.y.scale = AxisScale::Linear;

    if (options.difference && !split && data.first() != nullptr) {
        turnIntoDifference(figure);
        return figure;
    }
    chooseRange(figure, data, options, factor);
    if (data.limits)
        addLimits(figure, *data.limits, options.quantity, factor);
    return figure;
}

FigureSubject subjectOf(const QString& name, const NamedResult& named, const DisplayUnits& units)
{
    return {name, std::shared_ptr<const Design>(named.result, &named.result->design), units};
}

std::vector<ShadedRange> cautionShades(const Result& result)
{
    std::vector<ShadedRange> shades;
    for (const Caution& caution : result.cautions) {
        if (caution.from > 0)
            shades.push_back({.x = {caution.from, unbounded}, .reason = toQString(caution.reason)});
    }
    return shades;
}

QString methodName(const Result& result)
{
    return toQString(describeMethod(result));
}

QString methodSummary(const Result& result)
{
    QString summary = toQString(withModeName(describeMethod(result), kindOfResult(result)));
    if (const auto error = result.worstError())
        summary = QCoreApplication::translate("Figure", "%1, estimated error %2")
                      .arg(summary, localPercent(error->largest()));
    return summary;
}

} // namespace lw
