#pragma once

#include "model/design.h"

#include <filesystem>
#include <string>
#include <vector>

namespace lw {

struct ReferenceRow {
    double frequency = 0;
    double resistance = 0;
    double inductance = 0;
    double conductance = 0;
    double capacitance = 0;
    double vacuumCapacitance = 0;
    double lastChange = 0; ///< In the final refinement of the table's mesh.
};

/// One mode of one design, by finite elements.
struct ReferenceTable {
    std::string name = {}; ///< With the mode, for a pair.
    std::filesystem::path design = {};
    PairMode mode = PairMode::Odd;
    std::vector<ReferenceRow> rows = {};

    [[nodiscard]] std::vector<double> frequencies() const;
};

/// The tables in some folders of tests/data/reference, each folder's by name.
std::vector<ReferenceTable> referenceTables(std::initializer_list<std::string> folders);

/// One entry of each matrix, at one frequency.
struct MatrixRow {
    std::string row = {};
    std::string column = {};
    ReferenceRow values = {};
};

/// Every net of a free section, by finite elements.
struct MatrixTable {
    std::string name = {};
    std::filesystem::path design = {};
    std::vector<MatrixRow> rows = {};

    /// Each once, in the table's order.
    [[nodiscard]] std::vector<double> frequencies() const;
    [[nodiscard]] const ReferenceRow& entry(double frequency, const std::string& row, const std::string& column) const;
};

/// The tables in one folder of tests/data/reference, by name.
std::vector<MatrixTable> matrixTables(const std::string& folder = "free");

struct WaveRow {
    double frequency = 0;
    double effectivePermittivity = 0;
    double decibelsPerMetre = 0;
    double realImpedance = 0;
};

/// One mode of one design, by full-wave finite elements.
struct WaveTable {
    std::string name = {}; ///< With the mode, for a pair.
    std::filesystem::path design = {};
    PairMode mode = PairMode::Odd;
    std::vector<WaveRow> rows = {};

    [[nodiscard]] std::vector<double> frequencies() const;
};

/// The tables in tests/data/reference/wave, by name.
std::vector<WaveTable> waveTables();

} // namespace lw
