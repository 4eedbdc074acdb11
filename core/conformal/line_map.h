#pragma once

#include "base/constants.h"
#include "conformal/flux_tubes.h"
#include "model/features.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

enum class MapKind {
    Thick,
    Thin, ///< The top metal is mapped as slits.
};

/// What a map of this kind can represent. It turns one strip and its return into parallel plates, in one substrate.
Features mapFeatures(MapKind kind);

/// The Schwarz-Christoffel maps of one line, with its grounds taken as unbounded. It depends on the geometry alone.
class LineMap {
public:
    /// The line must have no feature beyond mapFeatures(). Any other map may serve as a warm start, which changes only
    /// the time taken. Throws SolveError if the map does not reproduce the line's outline.
    LineMap(const PlainLine& line, MapKind kind, const LineMap* warmStart = nullptr);

    [[nodiscard]] const PlainLine& line() const { return m_line; }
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
    PlainLine m_line;
    MapKind m_kind;
    std::vector<double> m_spaceGaps; ///< The logarithms of the gaps between prevertices, kept for warm starts.
    std::vector<double> m_substrateGaps;
    double m_vacuumCapacitance = 0;
    double m_substrateCapacitance = 0; ///< Of the substrate's region alone, emptied.
    double m_strayShare = 0;           ///< Of the flux: what lands beyond the edges of the real grounds.
    FluxTubes m_tubes;
};

} // namespace lw
