#include "solve/line_method.h"

namespace lw {

NetSamples seriesSamples(std::span<const SeriesPoint> points, int unknowns)
{
    NetSamples result{.unknowns = unknowns};
    result.samples.reserve(points.size());
    for (const SeriesPoint& point : points) {
        const double whole = point.resistance > 0 ? point.resistance : 1;
        result.samples.push_back({Eigen::MatrixXd::Constant(1, 1, point.inductance),
                                  Eigen::MatrixXd::Constant(1, 1, point.resistance),
                                  Eigen::Map<const Eigen::VectorXd>(point.shares.data(), roleCount) / whole});
    }
    return result;
}

NetSamples shuntSamples(std::span<const Complex> capacitances, std::span<const double> frequencies, double vacuum)
{
    NetSamples result{.vacuum = Eigen::MatrixXd::Constant(1, 1, vacuum)};
    result.samples.reserve(capacitances.size());
    for (std::size_t k = 0; k < capacitances.size(); ++k)
        result.samples.push_back(
            {Eigen::MatrixXd::Constant(1, 1, capacitances[k].real()),
             Eigen::MatrixXd::Constant(1, 1, 0 - 2 * pi * frequencies[k] * capacitances[k].imag())});
    return result;
}

} // namespace lw
