#include "solve/views.h"

#include "base/text.h"
#include "base/units.h"
#include "network/immittances.h"
#include "solve/refinement.h"
#include "solve/wave_ratio.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

void requirePhysical(const MatrixPoint& point)
{
    const auto least = [](const RealMatrix& matrix) {
        double smallest = std::numeric_limits<double>::infinity();
        for (std::size_t net = 0; net < matrix.size; ++net)
            smallest = std::min(smallest, matrix(net, net));
        return std::ranges::all_of(matrix.values, [](double value) { return std::isfinite(value); }) ? smallest : -1;
    };
    if (least(point.resistance) < 0 || least(point.inductance) <= 0 || least(point.conductance) < 0 ||
        least(point.capacitance) <= 0)
        throw SolveError(translate("core", "This method gives no physical result at %1.")
                             .arg(displayQuantity(point.frequency, Quantity::Frequency)));
}

/// Makes a point that was solved just above DC one of DC itself, where only conduction is left of G.
void moveToDc(MatrixPoint& point)
{
    const double omega = 2 * pi * point.frequency;
    point.frequency = 0;
    for (std::size_t net = 0; net < point.conductance.size; ++net) {
        if (point.conductance(net, net) >= 2 * omega * point.capacitance(net, net))
            continue;
        for (std::size_t other = 0; other < point.conductance.size; ++other)
            point.conductance(net, other) = point.conductance(other, net) = 0;
    }
}

/// Z0, γ and the rest. The solvers stand in for DC by a frequency just above it, which is that of `solved`.
LinePoint linePoint(double frequency, const MatrixPoint& solved, const Eigen::VectorXd& shares,
                    double vacuumCapacitance)
{
    const double omega = 2 * pi * solved.frequency;
    LinePoint point{frequency, solved.resistance(0, 0), solved.inductance(0, 0), solved.conductance(0, 0),
                    solved.capacitance(0, 0)};
    point.error = solved.error;
    point.losslessImpedance = losslessImpedanceOf(point.capacitance, vacuumCapacitance);

    const Complex impedance(point.resistance, omega * point.inductance);
    const Complex admittance(point.conductance, omega * point.capacitance);
    point.propagation = std::sqrt(impedance * admittance);
    point.impedance = point.propagation * std::conj(admittance) / std::norm(admittance);
    point.delay = point.propagation.imag() / omega;
    point.effectivePermittivity = std::pow(speedOfLight * point.delay, 2);

    // Im γ² = 2αβ = ω(RC + GL) divides α between R and G exactly, however lossy the line.
    const double conductors = point.resistance * point.capacitance / (2 * point.delay);
    point.loss = {shares[0] * conductors, shares[1] * conductors, shares[2] * conductors,
                  point.conductance * point.inductance / (2 * point.delay)};
    if (frequency == 0) {
        constexpr double none = std::numeric_limits<double>::quiet_NaN();
        point.impedance = {none, none};
        point.delay = point.effectivePermittivity = none;
        // Only conduction is left of G, and it dwarfs ωC.
        if (point.conductance < 2 * omega * point.capacitance) {
            point.conductance = 0;
            point.loss = {};
        }
        point.propagation = point.loss.conductor() + point.loss.dielectric;
    }
    return point;
}

LinePoint correctedLine(const LinePoint& quasiStatic, const CorrectionPoint& correction)
{
    WaveRatio ratio{correction.series(0, 0), correction.shunt(0, 0)};
    const Complex propagation = ratio.appliedTo(quasiStatic).propagation;
    const double whole =
        2 * propagation.real() * propagation.imag() / std::pow(2 * pi * quasiStatic.frequency / speedOfLight, 2);
    ratio.radiatedShare = whole > 0 ? correction.radiated[0] / whole : 0;
    ratio.eddyShare = whole > 0 ? correction.dielectric[0] / whole : 0;
    return ratio.appliedTo(quasiStatic);
}

MatrixPoint matrixPoint(const Solution& solution, std::size_t index, double frequency)
{
    MatrixPoint point = solution.points[index];
    if (frequency == 0)
        moveToDc(point);
    else if (!solution.corrections.empty())
        point = corrected(std::move(point), solution.corrections[index]);
    return point;
}

/// Of a symmetric pair, from one strip's value in each mode.
RealMatrix ofBothStrips(const RealMatrix& odd, const RealMatrix& even)
{
    RealMatrix matrix(2);
    matrix(0, 0) = matrix(1, 1) = (even(0, 0) + odd(0, 0)) / 2;
    matrix(0, 1) = matrix(1, 0) = (even(0, 0) - odd(0, 0)) / 2;
    return matrix;
}

MatrixPoint ofBothStrips(const MatrixPoint& odd, const MatrixPoint& even)
{
    MatrixPoint point{odd.frequency, ofBothStrips(odd.resistance, even.resistance),
                      ofBothStrips(odd.inductance, even.inductance), ofBothStrips(odd.conductance, even.conductance),
                      ofBothStrips(odd.capacitance, even.capacitance)};
    if (!odd.error || !even.error)
        return point;
    const ErrorEstimate a = *odd.error;
    const ErrorEstimate b = *even.error;
    point.error = {std::max(a.resistance, b.resistance), std::max(a.inductance, b.inductance),
                   std::max(a.conductance, b.conductance), std::max(a.capacitance, b.capacitance)};
    // Both modes have one mesh, which errs the same way in each.
    const auto coupling = [](double first, double firstError, double second, double secondError) {
        const double difference = std::abs(first - second);
        return difference > leastCoupling * (first + second)
                   ? std::max(
                         {firstError, secondError, std::abs(first * firstError - second * secondError) / difference})
                   : 0;
    };
    point.couplingError =
        std::max(coupling(odd.inductance(0, 0), a.inductance, even.inductance(0, 0), b.inductance),
                 coupling(odd.capacitance(0, 0), a.capacitance, even.capacitance(0, 0), b.capacitance));
    return point;
}

} // namespace

Solution solutionOf(const SolveJob& job, const NetSamples& series, const NetSamples& shunt)
{
    Solution solution{
        .vacuumCapacitance = fromEigen(shunt.vacuum), .cautions = shunt.cautions, .unknowns = series.unknowns};
    std::ranges::copy(series.cautions, std::back_inserter(solution.cautions));
    solution.points.reserve(job.frequencies.size());
    for (std::size_t k = 0; k < job.frequencies.size(); ++k) {
        const NetSample& magnetic = series.samples[k];
        const NetSample& electric = shunt.samples[k];
        MatrixPoint point{job.frequencies[k], fromEigen(magnetic.loss), fromEigen(magnetic.storage),
                          fromEigen(electric.loss), fromEigen(electric.storage)};
        requirePhysical(point);
        if (!series.errors.empty()) {
            point.error = {series.errors[k].loss, series.errors[k].storage, shunt.errors[k].loss,
                           shunt.errors[k].storage};
            if (job.drives.cols() > 1)
                point.couplingError = std::max(series.errors[k].coupling, shunt.errors[k].coupling);
        }
        solution.points.push_back(std::move(point));
        solution.shares.push_back(magnetic.shares);
    }
    return solution;
}

std::vector<LinePoint> linePoints(const Solution& solution, std::span<const double> frequencies)
{
    std::vector<LinePoint> points;
    points.reserve(frequencies.size());
    for (std::size_t k = 0; k < frequencies.size(); ++k) {
        const LinePoint point =
            linePoint(frequencies[k], solution.points[k], solution.shares[k], solution.vacuumCapacitance(0, 0));
        points.push_back(solution.corrections.empty() || frequencies[k] == 0
                             ? point
                             : correctedLine(point, solution.corrections[k]));
    }
    return points;
}

std::vector<MatrixPoint> matrixPoints(std::span<const Solution> solutions, std::span<const double> frequencies)
{
    std::vector<MatrixPoint> points;
    points.reserve(frequencies.size());
    for (std::size_t k = 0; k < frequencies.size(); ++k) {
        points.push_back(matrixPoint(solutions.front(), k, frequencies[k]));
        if (solutions.size() == 2)
            points.back() = ofBothStrips(points.back(), matrixPoint(solutions.back(), k, frequencies[k]));
    }
    return points;
}

RealMatrix vacuumCapacitances(std::span<const Solution> solutions)
{
    const RealMatrix& first = solutions.front().vacuumCapacitance;
    return solutions.size() == 2 ? ofBothStrips(first, solutions.back().vacuumCapacitance) : first;
}

double losslessImpedanceOf(double capacitance, double vacuumCapacitance)
{
    return 1 / (speedOfLight * std::sqrt(capacitance * vacuumCapacitance));
}

} // namespace lw
