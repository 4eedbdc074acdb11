#include "network/transfer.h"

#include <cmath>

namespace lw {
namespace {

/// A bare connection between ports of two reference impedances.
TransferMatrix referenceStep(double from, double to)
{
    const double reflection = (to - from) / (to + from);
    const double scale = 1 / std::sqrt(1 - reflection * reflection);
    return {scale, scale * reflection, scale * reflection, scale};
}

} // namespace

TransferMatrix TransferMatrix::inverse() const
{
    const Complex scale = 1.0 / determinant();
    return {scale * t22, -scale * t12, -scale * t21, scale * t11};
}

TransferMatrix operator*(const TransferMatrix& first, const TransferMatrix& second)
{
    return {first.t11 * second.t11 + first.t12 * second.t21, first.t11 * second.t12 + first.t12 * second.t22,
            first.t21 * second.t11 + first.t22 * second.t21, first.t21 * second.t12 + first.t22 * second.t22};
}

TransferMatrix transferMatrix(const Network& network, std::size_t point, double reference)
{
    const Complex s11 = network.s(point, 1, 1);
    const Complex s21 = network.s(point, 2, 1);
    const Complex s22 = network.s(point, 2, 2);
    const TransferMatrix own{network.s(point, 1, 2) - s11 * s22 / s21, s11 / s21, -s22 / s21, 1.0 / s21};
    return referenceStep(reference, network.references.at(0)) * own *
           referenceStep(network.references.at(1), reference);
}

Complex imageImpedance(const TransferMatrix& transfer, double reference)
{
    const Complex series = transfer.t22 - transfer.t11 + transfer.t12 - transfer.t21;
    const Complex shunt = transfer.t22 - transfer.t11 - transfer.t12 + transfer.t21;
    return reference * std::sqrt(series / shunt);
}

} // namespace lw
