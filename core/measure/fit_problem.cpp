#include "measure/fit_problem.h"

#include "base/error.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "studies/outputs.h"
#include "studies/study_support.h"

#include <algorithm>
#include <cmath>

namespace lw {

FitProblem::FitProblem(const Design& design, const Measurement& measurement, std::span<const std::string> keys,
                       const SolveOptions& options, const TaskControl& control)
    : m_design(design),
      m_options(withoutErrorEstimate(options)), m_control{.stop = control.stop, .threads = control.threads}
{
    for (const MeasuredPoint& point : measurement.points) {
        requireFrequency(point.frequency, "frequency");
        m_frequencies.push_back(point.frequency);
    }
    std::vector<double> numbers;
    for (const MeasuredValue value : measuredValues) {
        Group group = {.value = value, .first = static_cast<Eigen::Index>(numbers.size())};
        for (std::size_t index = 0; index < measurement.points.size(); ++index) {
            if (std::isfinite(measurement.points[index].*value)) {
                group.points.push_back(index);
                numbers.push_back(measurement.points[index].*value);
            }
        }
        if (!group.points.empty())
            m_groups.push_back(group);
    }
    m_measured = Eigen::Map<Eigen::VectorXd>(numbers.data(), static_cast<Eigen::Index>(numbers.size()));

    if (keys.empty())
        throw InputError({}, translate("core", "Choose at least one value to fit."));
    if (numbers.size() <= keys.size())
        throw InputError({}, translate("core", "A fit needs more measured numbers than it has values to find."));
    std::vector<std::string> fullKeys;
    for (const std::string& key : keys) {
        m_variables.push_back(fitVariable(design, key, std::ranges::max(m_frequencies)));
        fullKeys.push_back(m_variables.back().parameter.key);
    }
    requireDistinct(design, fullKeys);
}

Eigen::VectorXd FitProblem::start() const
{
    Eigen::VectorXd coordinates(m_variables.size());
    std::ranges::transform(m_variables, coordinates.begin(), &FitVariable::start);
    return coordinates;
}

Design FitProblem::designAt(const Eigen::VectorXd& coordinates) const
{
    Design design = m_design;
    Eigen::Index index = 0;
    for (const FitVariable& variable : m_variables)
        design = withValue(design, variable.parameter.key, variable.value(coordinates[index++]));
    return design;
}

Result FitProblem::solve(const Design& design)
{
    return m_solver.solveAt(design, m_frequencies, m_options, m_control.stop);
}

Eigen::VectorXd FitProblem::predicted(const Result& result) const
{
    Eigen::VectorXd numbers(m_measured.size());
    Eigen::Index row = 0;
    for (const Group& group : m_groups) {
        const Output& output = outputMeasuredAs(group.value);
        for (const std::size_t point : group.points)
            numbers[row++] = output.ofStrip(result.points[point]);
    }
    return numbers;
}

void FitProblem::anchorAt(const Design& design)
{
    if (isSlow(design.correction))
        m_correction = CorrectionSource(m_solver, design, m_frequencies, m_options, m_control.stop).correction();
}

Eigen::VectorXd FitProblem::trialBy(Solver& solver, const Eigen::VectorXd& coordinates) const
{
    const Design design = withoutSlowCorrection(designAt(coordinates));
    return predicted(m_correction.appliedTo(solver.solveAt(design, m_frequencies, m_options, m_control.stop)));
}

Eigen::VectorXd FitProblem::trial(const Eigen::VectorXd& coordinates)
{
    return trialBy(m_solver, coordinates);
}

std::vector<Eigen::VectorXd> FitProblem::trials(std::span<const Eigen::VectorXd> places)
{
    std::vector<Eigen::VectorXd> predictions(places.size());
    const auto attempt = [&](Solver& solver, std::size_t index) {
        if (!isBuildable(designAt(places[index])))
            return;
        try {
            if (Eigen::VectorXd prediction = trialBy(solver, places[index]); prediction.allFinite())
                predictions[index] = std::move(prediction);
        } catch (const SolveError&) {
            // The search goes round it.
        } catch (const InputError&) {
            // So it does where the method refuses a value, such as a permeability.
        }
    };
    if (places.size() == 1)
        attempt(m_solver, 0);
    else
        m_pool.run(places.size(), m_control, attempt);
    return predictions;
}

Eigen::MatrixXd FitProblem::jacobian(const Eigen::VectorXd& coordinates, const Eigen::VectorXd& prediction,
                                     bool central)
{
    std::vector<Eigen::VectorXd> places;
    std::vector<Eigen::Index> columns;
    for (Eigen::Index column = 0; column < coordinates.size(); ++column) {
        const FitVariable& variable = m_variables[static_cast<std::size_t>(column)];
        for (const double step : {variable.nudge(), -variable.nudge()}) {
            Eigen::VectorXd moved = coordinates;
            moved[column] = std::clamp(moved[column] + step, variable.range.low, variable.range.high);
            if (std::abs(moved[column] - coordinates[column]) < variable.nudge() / 4)
                continue;
            places.push_back(std::move(moved));
            columns.push_back(column);
            if (!central)
                break;
        }
    }

    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(m_measured.size(), coordinates.size());
    Eigen::VectorXd spans = Eigen::VectorXd::Zero(coordinates.size());
    const std::vector<Eigen::VectorXd> nearby = trials(places);
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (nearby[index].size() == 0)
            continue;
        const Eigen::Index column = columns[index];
        const double step = places[index][column] - coordinates[column];
        slopes.col(column) += std::copysign(1.0, step) * (nearby[index] - prediction);
        spans[column] += std::abs(step);
    }
    return slopes * spans.cwiseMax(1e-9).cwiseInverse().asDiagonal();
}

Eigen::VectorXd FitProblem::sizes(const Eigen::VectorXd& prediction) const
{
    const Eigen::ArrayXd size = prediction.array().abs().max(1e-3 * m_measured.array().abs());
    return (size > 0).select(size, 1.0);
}

} // namespace lw
