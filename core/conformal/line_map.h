#pragma once

#include "base/constants.h"
#include "conformal/flux_tubes.h"
#include "model/design.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

enum class MapKind {
    Thick,
    Thin, ///< The top metal is mapped as slits.
};

/// Why no map of this kind can represent a design, as a sentence for the user, or nothing if one can.
std::optional<std::string> mapRefusal(const Design& design, MapKind kind);

/// The Schwarz-Christoffel maps of one line, with its grounds taken as unbounded. It depends on the geometry alone.
class LineMap {
public:
    /// The line must be valid and not refused. Any other map may serve as a warm start, which changes only the time
    /// taken. Throws SolveError if the map does not reproduce the line's outline.
    LineMap(const Line& line, MapKind kind, const LineMap* warmStart = nullptr);

    [[nodiscard]] const Line& line() const { return m_line; }
    [[nodiscard]] MapKind kind() const { return m_kind; }
    /// The free prevertices of the map of the space outside the metal.
    [[nodiscard]] int unknowns() const;

    [[nodiscard]] double vacuumCapacitance() const { return m_vacuumCapacitance; }
    /// C - jG/ω for the substrate's relative permittivity ε' - jε'', with a magnetic wall on the substrate's surface.
    [[nodiscard]] Complex capacitance(Complex permittivity) const
    {
        return m_vacuumCapacitance + (permittivity - 1.0) * m_substrateCapacitance;
    }

    [[nodiscard]] const FluxTubes& tubes() const { return m_tubes; }

    /// A sentence for the user if the real grounds are too narrow to pass for unbounded ones.
    [[nodiscard]] std::optional<std::string> warning() const;

private:
    Line m_line;
    MapKind m_kind;
    std::vector<double> m_spaceGaps; ///< The logarithms of the gaps between prevertices, kept for warm starts.
    std::vector<double> m_substrateGaps;
    double m_vacuumCapacitance = 0;
    double m_substrateCapacitance = 0; ///< Of the substrate's region alone, emptied.
    double m_strayShare = 0;           ///< Of the flux: what lands beyond the edges of the real grounds.
    FluxTubes m_tubes;
};

} // namespace lw
