#include "exports/study_tables.h"

#include "model/preset.h"
#include "solve/method_choice.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

constexpr double emptyCell = MeasuredPoint::absent;

template <typename Item>
void appendAll(std::vector<Item>& items, const std::vector<Item>& more)
{
    items.insert(items.end(), more.begin(), more.end());
}

bool estimatesErrors(const SolveOptions& options)
{
    return estimatesError(options.method) && (options.estimateError || options.tolerance > 0);
}

std::string columnOf(MeasuredValue value)
{
    return std::string(outputMeasuredAs(value).name);
}

std::vector<MeasuredValue> valuesIn(const Measurement& measurement)
{
    std::vector<MeasuredValue> values;
    std::ranges::copy_if(measuredValues, std::back_inserter(values),
                         [&](MeasuredValue value) { return measurement.has(value); });
    return values;
}

} // namespace

Table sweepTable(const SweepResult& result)
{
    const bool withErrors = estimatesErrors(result.options);
    Table table = {.columns = {result.setup.key}};
    if (result.setup.hold)
        table.columns.push_back(result.setup.hold->key);
    appendAll(table.columns, resultColumns(withErrors));

    for (const SweepStep& step : result.steps) {
        std::vector<Cell> row = {step.value};
        if (step.point && result.setup.hold)
            row.emplace_back(valueOf(step.design, result.setup.hold->key));
        if (step.point)
            appendAll(row, resultCells(*step.point, withErrors));
        row.resize(table.columns.size(), emptyCell);
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table leastLossTable(const LeastLossResult& result)
{
    const bool withErrors = estimatesErrors(result.options);
    Table table = {.columns = {"design"}};
    for (const ParameterBounds& bounds : result.setup.bounds)
        table.columns.push_back(bounds.key);
    appendAll(table.columns, resultColumns(withErrors));

    const auto add = [&](const std::string& title, const Design& design, const LinePoint& point) {
        std::vector<Cell>& row = table.rows.emplace_back(1, title);
        for (const ParameterBounds& bounds : result.setup.bounds)
            row.emplace_back(valueOf(design, bounds.key));
        appendAll(row, resultCells(point, withErrors));
    };
    add("start", result.start, result.startPoint);
    add("least_loss", result.design, result.point);
    return table;
}

Table sensitivityTable(const ToleranceResult& result)
{
    Table table = {.columns = {"key", "nominal", "tolerance", "z0_change_below_ohm", "z0_change_above_ohm",
                               "alpha_change_below_db_per_m", "alpha_change_above_db_per_m", "z0_variance_share"}};
    for (const Sensitivity& entry : result.sensitivities) {
        table.rows.push_back({entry.key, valueOf(result.design, entry.key), entry.deviation, entry.impedanceBelow,
                              entry.impedanceAbove, entry.attenuationBelow * decibelsPerNeper,
                              entry.attenuationAbove * decibelsPerNeper, entry.share});
    }
    return table;
}

Table yieldTable(const ToleranceResult& result)
{
    Table table = {.rows = {{}}};
    const auto add = [&](const std::string& column, double value) {
        table.columns.push_back(column);
        table.rows.front().emplace_back(value);
    };
    const auto addSpread = [&](const std::string& figure, const std::string& unit, const Spread& spread,
                               double factor) {
        add(figure + "_nominal_" + unit, spread.nominal * factor);
        add(figure + "_mean_" + unit, spread.mean * factor);
        add(figure + "_deviation_" + unit, spread.deviation * factor);
        add(figure + "_lowest_" + unit, spread.lowest * factor);
        add(figure + "_highest_" + unit, spread.highest * factor);
    };
    add("frequency_hz", result.setup.frequency);
    add("window_low_ohm", result.setup.lowOhms);
    add("window_high_ohm", result.setup.highOhms);
    add("yield", result.yield);
    add("yield_low", result.yieldLow);
    add("yield_high", result.yieldHigh);
    addSpread("z0", "ohm", result.impedance, 1);
    addSpread("alpha", "db_per_m", result.attenuation, decibelsPerNeper);
    add("samples", result.setup.samples);
    add("unbuildable", result.unbuildable);
    add("seed", result.setup.seed);
    return table;
}

Table bandTable(const ToleranceResult& result)
{
    Table table = {.columns = {"frequency_hz"}};
    for (const MeasuredValue value : measuredValues)
        appendAll(table.columns, {"low_" + columnOf(value), "high_" + columnOf(value)});
    for (std::size_t index = 0; index < result.lowerBand.size(); ++index) {
        std::vector<Cell>& row = table.rows.emplace_back(1, result.lowerBand[index].frequency);
        for (const MeasuredValue value : measuredValues) {
            const Output& output = outputMeasuredAs(value);
            row.emplace_back(output.ofStrip(result.lowerBand[index]) * output.columnFactor());
            row.emplace_back(output.ofStrip(result.upperBand[index]) * output.columnFactor());
        }
    }
    return table;
}

Table comparisonTable(std::span<const Pin> pins, std::span<const LinePoint> points)
{
    Table table = {.columns = {"name", "line.type"}};
    appendAll(table.columns, resultColumns(false));
    for (std::size_t index = 0; index < std::min(pins.size(), points.size()); ++index) {
        const Design& design = pins[index].design;
        table.rows.push_back({pins[index].name, std::string(design.preset ? design.preset->name() : "free")});
        appendAll(table.rows.back(), resultCells(points[index], false));
    }
    return table;
}

Table measurementTable(const Measurement& measurement)
{
    const std::vector<MeasuredValue> values = valuesIn(measurement);
    Table table = {.columns = {"frequency_hz"}};
    std::ranges::transform(values, std::back_inserter(table.columns), columnOf);
    for (const MeasuredPoint& point : measurement.points) {
        std::vector<Cell>& row = table.rows.emplace_back(1, point.frequency);
        for (const MeasuredValue value : values)
            row.emplace_back(point.*value * outputMeasuredAs(value).columnFactor());
    }
    return table;
}

Table fitTable(const FitResult& result)
{
    Table table = {.columns = {"key", "start", "value", "uncertainty", "at_limit", "confused_with"}};
    for (const FittedValue& fitted : result.values) {
        std::string others;
        for (const Confusion& confusion : result.confusions) {
            if (confusion.first == fitted.key || confusion.second == fitted.key)
                others +=
                    (others.empty() ? "" : " ") + (confusion.first == fitted.key ? confusion.second : confusion.first);
        }
        table.rows.push_back(
            {fitted.key, fitted.start, fitted.value, fitted.uncertainty, fitted.atLimit ? 1.0 : 0.0, others});
    }
    return table;
}

Table residualTable(const Measurement& measurement, const FitResult& result)
{
    const std::vector<MeasuredValue> values = valuesIn(measurement);
    Table table = {.columns = {"frequency_hz"}};
    for (const MeasuredValue value : values) {
        const std::string column = columnOf(value);
        appendAll(table.columns,
                  {column, "model_" + column, "relative_residual_" + column.substr(0, column.find('_'))});
    }
    for (std::size_t index = 0; index < measurement.points.size(); ++index) {
        std::vector<Cell>& row = table.rows.emplace_back(1, measurement.points[index].frequency);
        for (const MeasuredValue value : values) {
            const double factor = outputMeasuredAs(value).columnFactor();
            appendAll(row, {measurement.points[index].*value * factor, result.model.at(index).*value * factor,
                            result.residuals.at(index).*value});
        }
    }
    return table;
}

} // namespace lw
