#include "network/cascade.h"

#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <cmath>

namespace lw {

namespace {

/// Two lengths of the same line in a row, whose ends are then alike again.
MatrixScattering inCascade(const MatrixScattering& first, const MatrixScattering& second)
{
    Eigen::MatrixXcd echo = -complexProduct(first.reflection, second.reflection);
    echo.diagonal().array() += 1.0;
    const Eigen::MatrixXcd atJoint = complexProduct(complexInverse(echo), first.transmission);
    const Eigen::MatrixXcd returning = complexProduct(second.reflection, atJoint);
    return {first.reflection + complexProduct(first.transmission, returning),
            complexProduct(second.transmission, atJoint)};
}

} // namespace

double MatrixScattering::distanceTo(const MatrixScattering& other) const
{
    return std::max((reflection - other.reflection).cwiseAbs().maxCoeff(),
                    (transmission - other.transmission).cwiseAbs().maxCoeff());
}

MatrixScattering bisectedScattering(const Eigen::MatrixXcd& openAdmittance, const Eigen::MatrixXcd& groundedImpedance)
{
    const auto unit = Eigen::MatrixXcd::Identity(openAdmittance.rows(), openAdmittance.cols());
    const Eigen::MatrixXcd even = complexInverse(unit + openAdmittance);
    const Eigen::MatrixXcd odd = complexInverse(unit + groundedImpedance);
    return {even - odd, even + odd - unit};
}

MatrixScattering repeated(const MatrixScattering& piece, int count)
{
    if (count <= 1)
        return piece;
    const MatrixScattering half = repeated(piece, count / 2);
    const MatrixScattering whole = inCascade(half, half);
    return count % 2 == 0 ? whole : inCascade(whole, piece);
}

// A piece short enough for a power series, doubled until it is the line. S-parameters never grow, so no loss can
// overflow them, and neither modes nor Z0 are needed, which fail where speeds coincide and at DC.
MatrixScattering uniformScattering(const Eigen::MatrixXcd& series, const Eigen::MatrixXcd& shunt)
{
    constexpr double shortAngle = 0.1;
    Eigen::MatrixXcd square = complexProduct(series, shunt);
    const double angle = std::sqrt(square.cwiseAbs().rowwise().sum().maxCoeff());
    const int doublings = std::isfinite(angle) && angle > shortAngle ? std::ilogb(angle / shortAngle) : 0;
    const double half = std::ldexp(0.5, -doublings);
    square *= half * half;

    // tanh(x)/x, by Horner's rule in x².
    Eigen::MatrixXcd ratio = square * (-1382.0 / 155925);
    for (const double coefficient : {62.0 / 2835, -17.0 / 315, 2.0 / 15, -1.0 / 3}) {
        ratio.diagonal().array() += coefficient;
        ratio = complexProduct(ratio, square);
    }
    ratio.diagonal().array() += 1.0;
    ratio *= half;

    MatrixScattering line = bisectedScattering(complexProduct(shunt, ratio), complexProduct(ratio, series));
    for (int step = 0; step < doublings; ++step)
        line = inCascade(line, line);
    return line;
}

MatrixScattering lineScattering(const MatrixPoint& point, double length, double reference)
{
    return uniformScattering(seriesMatrix(point) * (length / reference), shuntMatrix(point) * (length * reference));
}

} // namespace lw
