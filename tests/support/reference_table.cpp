#include "support/reference_table.h"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace linewright {

std::vector<double> ReferenceTable::frequencies() const
{
    std::vector<double> values;
    for (const ReferenceRow& row : rows)
        values.push_back(row.frequency);
    return values;
}

std::vector<ReferenceTable> referenceTables(std::initializer_list<std::string> folders)
{
    std::vector<std::filesystem::path> files;
    for (const std::string& folder : folders) {
        const auto first = std::ssize(files);
        for (const auto& entry :
             std::filesystem::directory_iterator(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/" + folder)) {
            if (entry.path().extension() == ".csv")
                files.push_back(entry.path());
        }
        std::sort(files.begin() + first, files.end());
    }
    std::vector<ReferenceTable> tables;
    for (std::filesystem::path path : files) {
        std::ifstream file(path);
        path.replace_extension(".json");
        std::string line;
        std::getline(file, line);
        while (std::getline(file, line)) {
            std::replace(line.begin(), line.end(), ',', ' ');
            std::istringstream cells(line);
            std::string mode;
            ReferenceRow row;
            cells >> mode >> row.frequency >> row.resistance >> row.inductance >> row.conductance >> row.capacitance >>
                row.vacuumCapacitance;
            const std::string name = path.stem().string() + (mode == "single" ? "" : ", " + mode);
            if (tables.empty() || tables.back().name != name)
                tables.push_back({name, path, mode == "even" ? Mode::Even : Mode::Odd});
            tables.back().rows.push_back(row);
        }
    }
    return tables;
}

} // namespace linewright
