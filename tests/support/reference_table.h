#pragma once

#include "model/design.h"

#include <filesystem>
#include <string>
#include <vector>

namespace linewright {

struct ReferenceRow {
    double frequency = 0;
    double resistance = 0;
    double inductance = 0;
    double conductance = 0;
    double capacitance = 0;
    double vacuumCapacitance = 0;
};

/// One mode of one design, by finite elements.
struct ReferenceTable {
    std::string name = {}; ///< With the mode, for a pair.
    std::filesystem::path design = {};
    Mode mode = Mode::Odd;
    std::vector<ReferenceRow> rows = {};

    [[nodiscard]] std::vector<double> frequencies() const;
};

/// The tables in some folders of tests/data/reference, each folder's by name.
std::vector<ReferenceTable> referenceTables(std::initializer_list<std::string> folders);

} // namespace linewright
