#include "elements/port_system.h"

namespace lw {

Eigen::MatrixXcd portMatrixOf(const FrontalFactors& factors, int ports, int lane)
{
    Eigen::MatrixXcd matrix(ports, ports);
    for (int row = 0; row < ports; ++row) {
        for (int column = 0; column < ports; ++column)
            matrix(row, column) = factors.portMatrix(row, column).at(lane);
    }
    return matrix;
}

std::vector<LaneField> fieldsFromPorts(const FrontalFactors& factors, int unknowns,
                                       const std::array<Eigen::MatrixXcd, laneCount>& portValues)
{
    std::vector<LaneField> fields;
    for (Eigen::Index column = 0; column < portValues[0].cols(); ++column) {
        LaneField& field = fields.emplace_back(unknowns);
        for (int lane = 0; lane < laneCount; ++lane) {
            for (Eigen::Index port = 0; port < portValues[lane].rows(); ++port)
                field[port].set(lane, portValues[lane](port, column));
        }
        factors.extendFromPorts(field);
    }
    return fields;
}

} // namespace lw
