#pragma once

#include "base/constants.h"
#include "model/design.h"
#include "network/matrices.h"
#include "solve/options.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

/// A reason to doubt the results from some frequency up.
struct Caution {
    double from = 0;         ///< Zero if it holds at every frequency.
    std::string reason = {}; ///< A whole sentence, translated, that includes the frequency.
};

struct Result {
    Design design = {};
    SolveOptions options = {}; ///< With `eii` filled in where the method takes one.
    std::vector<LinePoint> points = {};
    double vacuumCapacitance = 0;
    /// Only those that reach the points, lowest frequency first. Plots shade from the first above zero.
    std::vector<Caution> cautions = {};
    /// The published corrections that were applied, each with its source and range.
    std::vector<std::string> notes = {};
    int unknowns = 0; ///< Of the series impedance: cells, ribbons or prevertices.
    double seconds = 0;
    bool byFiniteElements = false; ///< The field solution did not use filaments.

    /// The largest of each estimate over the points, if errors were estimated.
    [[nodiscard]] std::optional<ErrorEstimate> worstError() const;
};

/// For captions and file headers: "Filaments", or "Thick-metal map, flat internal impedance".
std::string describeMethod(const SolveOptions& options);

struct LineMatrices {
    Design design = {};
    SolveOptions options = {};
    std::vector<std::string> nets = {}; ///< A single line's is "strip", and a pair's are "p" and "n".
    std::vector<MatrixPoint> points = {};
    RealMatrix vacuumCapacitance = {};
    std::vector<Caution> cautions = {};
    std::vector<std::string> notes = {};
    int unknowns = 0;
    double seconds = 0;
};

/// Where the driven line keeps its energy and loses its power, at one frequency.
struct LossBudget {
    struct Part {
        std::string key = {};   ///< In the design file: "traces.2", "stack.1", "substrate". Air has none.
        std::string label = {}; ///< For people.
        double attenuation = 0; ///< Np/m.
        double energyShare = 0; ///< Of the electric energy. Zero for a conductor.
    };

    double frequency = 0;
    std::vector<Part> conductors = {};
    std::vector<Part> dielectrics = {}; ///< Air is the last.
    double radiation = 0;               ///< Np/m.
    double kineticShare = 0;            ///< Of L, in superconductors.
    double qualityFactor = 0;           ///< β/2α. Infinite for a lossless line.
};

} // namespace lw
