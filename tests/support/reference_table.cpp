#include "support/reference_table.h"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace lw {
namespace {

std::vector<std::filesystem::path> tableFiles(const std::string& folder)
{
    std::vector<std::filesystem::path> files;
    for (const auto& entry :
         std::filesystem::directory_iterator(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/" + folder)) {
        if (entry.path().extension() == ".csv")
            files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

/// Those under the heading, with spaces for commas.
std::vector<std::istringstream> tableLines(const std::filesystem::path& path)
{
    std::ifstream file(path);
    std::string line;
    std::getline(file, line);
    std::vector<std::istringstream> lines;
    while (std::getline(file, line)) {
        std::replace(line.begin(), line.end(), ',', ' ');
        lines.emplace_back(line);
    }
    return lines;
}

void readConstants(std::istream& cells, ReferenceRow& row)
{
    cells >> row.resistance >> row.inductance >> row.conductance >> row.capacitance >> row.vacuumCapacitance >>
        row.lastChange;
}

std::filesystem::path designBeside(std::filesystem::path table)
{
    return table.replace_extension(".json");
}

void readConstants(std::istream& cells, WaveRow& row)
{
    cells >> row.effectivePermittivity >> row.decibelsPerMetre >> row.realImpedance;
}

/// Adds a table for each mode in each file of the folder.
template <typename Table>
void addModeTables(std::vector<Table>& tables, const std::string& folder)
{
    for (const std::filesystem::path& path : tableFiles(folder)) {
        for (std::istringstream& cells : tableLines(path)) {
            std::string mode;
            cells >> mode;
            const std::string name = path.stem().string() + (mode == "single" ? "" : ", " + mode);
            if (tables.empty() || tables.back().name != name)
                tables.push_back({name, designBeside(path), mode == "even" ? PairMode::Even : PairMode::Odd});
            auto& row = tables.back().rows.emplace_back();
            readConstants(cells >> row.frequency, row);
        }
    }
}

template <typename Row>
std::vector<double> frequenciesOf(const std::vector<Row>& rows)
{
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(), &Row::frequency);
    return values;
}

} // namespace

std::vector<double> ReferenceTable::frequencies() const
{
    return frequenciesOf(rows);
}

std::vector<double> WaveTable::frequencies() const
{
    return frequenciesOf(rows);
}

std::vector<ReferenceTable> referenceTables(std::initializer_list<std::string> folders)
{
    std::vector<ReferenceTable> tables;
    for (const std::string& folder : folders)
        addModeTables(tables, folder);
    return tables;
}

std::vector<WaveTable> waveTables()
{
    std::vector<WaveTable> tables;
    addModeTables(tables, "wave");
    return tables;
}

std::vector<double> MatrixTable::frequencies() const
{
    std::vector<double> values;
    for (const MatrixRow& row : rows) {
        if (std::ranges::count(values, row.values.frequency) == 0)
            values.push_back(row.values.frequency);
    }
    return values;
}

const ReferenceRow& MatrixTable::entry(double frequency, const std::string& row, const std::string& column) const
{
    for (const MatrixRow& each : rows) {
        if (each.values.frequency == frequency &&
            ((each.row == row && each.column == column) || (each.row == column && each.column == row)))
            return each.values;
    }
    throw std::out_of_range(name + " has no entry for " + row + " and " + column);
}

std::vector<MatrixTable> matrixTables(const std::string& folder)
{
    std::vector<MatrixTable> tables;
    for (const std::filesystem::path& path : tableFiles(folder)) {
        tables.push_back({path.stem().string(), designBeside(path)});
        for (std::istringstream& cells : tableLines(path)) {
            MatrixRow row;
            readConstants(cells >> row.values.frequency >> row.row >> row.column, row.values);
            tables.back().rows.push_back(row);
        }
    }
    return tables;
}

} // namespace lw
