#include "base/units.h"
#include "exports/export_notes.h"
#include "exports/ladder_netlist.h"
#include "exports/line_export.h"

namespace lw {

namespace {

std::string tableModel(const std::string& name, const LineMatrices& line, RealMatrix MatrixPoint::*member)
{
    constexpr std::size_t valuesPerLine = 8;
    std::string text =
        ".MODEL " + name + " SP N=" + std::to_string(line.nets.size()) +
        " SPACING=NONUNIFORM VALTYPE=REAL MATRIX=SYMMETRIC\n+ DATA=" + std::to_string(line.points.size()) + '\n';
    for (const MatrixPoint& point : line.points) {
        const RealMatrix& matrix = point.*member;
        text += "+ " + formatNumber(point.frequency, 12) + '\n';
        for (std::size_t row = 0; row < matrix.size; ++row) {
            text += "+  ";
            for (std::size_t column = 0; column <= row; ++column) {
                text += column > 0 && column % valuesPerLine == 0 ? "\n+     " : " ";
                text += formatNumber(matrix(row, column) == 0 ? 0.0 : matrix(row, column), 10);
            }
            text += '\n';
        }
    }
    return text;
}

} // namespace

std::string wElement(const LineMatrices& line, double length)
{
    std::vector<std::string> notes = exportNotes(line, length);
    notes.emplace_back("Each frequency in hertz is followed by a lower triangle, row by row, in SI units per metre.");
    notes.emplace_back("C and G are Maxwell's matrices.");

    const std::size_t nets = line.nets.size();
    const auto end = [&](const std::string& stem) {
        std::string nodes;
        for (std::size_t net = 1; net <= nets; ++net)
            nodes += stem + (nets > 1 ? std::to_string(net) : "") + ' ';
        return nodes + "ref ";
    };
    const std::string size = "N=" + std::to_string(nets);
    return commentLines(notes, '*') + ".subckt line " + subcircuitPorts(nets) + "\nW1 " + end("in") + end("out") +
           size + " L=" + formatNumber(length, 10) +
           " TABLEMODEL=line_table\n.ends line\n.MODEL line_table W MODELTYPE=TABLE " + size +
           " RMODEL=line_r LMODEL=line_l GMODEL=line_g CMODEL=line_c\n" +
           tableModel("line_r", line, &MatrixPoint::resistance) + tableModel("line_l", line, &MatrixPoint::inductance) +
           tableModel("line_g", line, &MatrixPoint::conductance) +
           tableModel("line_c", line, &MatrixPoint::capacitance);
}

} // namespace lw
