#include "solve/line_matrices.h"

#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "network/immittances.h"

#include <algorithm>

namespace lw {
namespace {

/// `of` gives one strip's value in a mode.
template <typename Of>
RealMatrix matrixOfModes(std::span<const Result> modes, const Of& of)
{
    const double odd = of(modes.front());
    const double even = of(modes.back());
    RealMatrix matrix(modes.size());
    for (std::size_t row = 0; row < matrix.size; ++row) {
        for (std::size_t column = 0; column < matrix.size; ++column)
            matrix(row, column) = (row == column ? even + odd : even - odd) / 2;
    }
    return matrix;
}

void addErrorsOfModes(MatrixPoint& point, const LinePoint& odd, const LinePoint& even)
{
    if (!odd.error || !even.error)
        return;
    const ErrorEstimate a = *odd.error;
    const ErrorEstimate b = *even.error;
    point.error = {std::max(a.resistance, b.resistance), std::max(a.inductance, b.inductance),
                   std::max(a.conductance, b.conductance), std::max(a.capacitance, b.capacitance)};
    if (point.inductance.size == 1)
        return;
    // Both modes have one mesh, which errs the same way in each.
    const auto coupling = [](double first, double firstError, double second, double secondError) {
        const double difference = std::abs(first - second);
        const double error = std::max(firstError, secondError);
        return difference > 0.01 * (first + second)
                   ? std::max(error, std::abs(first * firstError - second * secondError) / difference)
                   : 0;
    };
    point.couplingError = std::max(coupling(odd.inductance, a.inductance, even.inductance, b.inductance),
                                   coupling(odd.capacitance, a.capacitance, even.capacitance, b.capacitance));
}

} // namespace

LineMatrices matricesOfModes(std::span<const Result> modes)
{
    LineMatrices matrices{modes.front().design, modes.front().options};
    matrices.nets = modes.size() == 1 ? std::vector<std::string>{"strip"} : std::vector<std::string>{"p", "n"};
    matrices.vacuumCapacitance = matrixOfModes(modes, [](const Result& mode) { return mode.vacuumCapacitance; });
    for (std::size_t k = 0; k < modes.front().points.size(); ++k) {
        const auto matrix = [&](double LinePoint::*constant) {
            return matrixOfModes(modes, [&](const Result& mode) { return mode.points[k].*constant; });
        };
        matrices.points.push_back({modes.front().points[k].frequency, matrix(&LinePoint::resistance),
                                   matrix(&LinePoint::inductance), matrix(&LinePoint::conductance),
                                   matrix(&LinePoint::capacitance)});
        addErrorsOfModes(matrices.points.back(), modes.front().points[k], modes.back().points[k]);
    }
    for (const Result& mode : modes) {
        for (const Caution& caution : mode.cautions) {
            if (std::ranges::count(matrices.cautions, caution.reason, &Caution::reason) == 0)
                matrices.cautions.push_back(caution);
        }
        matrices.seconds += mode.seconds;
    }
    std::ranges::stable_sort(matrices.cautions, {}, &Caution::from);
    matrices.notes = modes.front().notes;
    matrices.unknowns = modes.front().unknowns;
    return matrices;
}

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

void requirePhysical(const MatrixPoint& point)
{
    const auto least = [](const RealMatrix& matrix) {
        const Eigen::MatrixXd values = toEigen(matrix);
        return values.allFinite() ? values.diagonal().minCoeff() : -1;
    };
    if (least(point.resistance) < 0 || least(point.inductance) <= 0 || least(point.conductance) < 0 ||
        least(point.capacitance) <= 0)
        throw SolveError(translate("core", "This method gives no physical result at %1.")
                             .arg(displayQuantity(point.frequency, Quantity::Frequency)));
}

} // namespace lw
