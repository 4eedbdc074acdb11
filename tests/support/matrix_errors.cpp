#include "support/matrix_errors.h"

#include "model/section.h"

#include <algorithm>
#include <cmath>

namespace lw {

void MatrixErrors::include(const MatrixTable& table, const std::vector<std::string>& nets, const MatrixPoint& point)
{
    const auto compare = [&](const RealMatrix& matrix, double ReferenceRow::*constant, double& worst, bool isStorage) {
        const auto truth = [&](std::size_t row, std::size_t column) {
            return table.entry(point.frequency, nets[row], nets[column]).*constant;
        };
        for (std::size_t row = 0; row < nets.size(); ++row) {
            for (std::size_t column = 0; column < nets.size(); ++column) {
                const double miss = std::abs(matrix(row, column) - truth(row, column));
                const double diagonal = std::sqrt(truth(row, row) * truth(column, column));
                worst = std::max(worst, miss == 0 ? 0 : miss / diagonal);
                if (isStorage && row != column && std::abs(truth(row, column)) > 0.01 * diagonal)
                    coupling = std::max(coupling, miss / std::abs(truth(row, column)));
            }
        }
    };
    compare(point.resistance, &ReferenceRow::resistance, resistance, false);
    compare(point.inductance, &ReferenceRow::inductance, inductance, true);
    compare(point.conductance, &ReferenceRow::conductance, conductance, false);
    compare(point.capacitance, &ReferenceRow::capacitance, capacitance, true);
}

Design asTabulated(Design design)
{
    if (design.stack.empty())
        return design;
    double top = design.stack.front().thickness;
    double depth = -top;
    for (const StackLayer& layer : design.stack)
        depth += layer.thickness;
    const double edge = 4 * std::max(depth, buildSection(design).extent);
    for (StackLayer& layer : design.stack) {
        const double bottom = top - layer.thickness;
        if (layer.dielectric) {
            design.shapes.push_back({.dielectric = layer.dielectric,
                                     .points = {{-edge, bottom}, {edge, bottom}, {edge, top}, {-edge, top}}});
            layer.dielectric = Dielectric{};
        }
        top = bottom;
    }
    return design;
}

} // namespace lw
