#pragma once

#include "presets/line_type.h"

#include <map>
#include <optional>
#include <string>

namespace lw {

/// Changes a design's line type so that going back loses nothing. It remembers the values that the new type has no
/// place for, or has to change, until the user gives them other values.
class LineTypeMemory {
public:
    /// `solvedKey` names a dimension that Hold is moving, whose present value is therefore not the user's.
    LineDesign switched(const LineDesign& design, const LineType& type, const std::string& solvedKey = {});

private:
    struct Coats {
        std::optional<Layer> cover = {};
        std::vector<Layer> overcoats = {};
    };

    void remember(const LineDesign& design, const std::string& solvedKey);
    [[nodiscard]] LineDesign recalled(const LineDesign& design) const;

    std::map<std::string, double> m_values;
    /// Keyed by whether the strip is buried: a surface line's solder mask has no place between two planes.
    std::map<bool, Coats> m_coats;
    std::optional<Dielectric> m_backing;
    std::optional<LineDesign> m_arrived; ///< As the last change of type left it.
};

} // namespace lw
