#pragma once

#include "exports/spice.h"
#include "network/modes.h"

#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

// A length of line as a file for a circuit simulator. The window and the command line both go through exportLine().
namespace lw {

enum class CircuitFormat { Touchstone, Spice, WElement };

struct LineExport {
    CircuitFormat format = CircuitFormat::Touchstone;
    double length = 0;
    double reference = 50;
    /// In place of the design's. A SPICE circuit follows the design's band whatever these are.
    std::vector<double> frequencies = {};
    /// Even steps from DC to the top of the band, in place of either. Zero chooses one that is fine enough.
    std::optional<double> step = {};
    std::vector<NetPair> mixedPairs = {}; ///< Touchstone only.
};

struct ExportedLine {
    std::string text = {};
    std::string summary = {}; ///< A sentence on what the file holds, or on how close it comes.
    std::vector<std::string> warnings = {};
    std::vector<std::string> notes = {}; ///< The published corrections that were applied.
};

/// ".s4p", ".cir" or ".sp".
std::string extensionOf(CircuitFormat format, std::size_t nets);

/// Throws InputError for a bad request, and whatever the solver throws.
ExportedLine exportLine(Solver& solver, const Design& design, const LineExport& request,
                        const SolveOptions& options = {}, const std::stop_token& stop = {});

/// Net k runs from port 2k - 1 to port 2k. With pairs it is a version 2 file, in mixed mode.
std::string matricesTouchstone(const LineMatrices& line, double length, double reference,
                               std::span<const NetPair> mixedPairs = {});

/// Of a line that was solved at ladderFrequencies().
SpiceExport spiceSubcircuit(const LineMatrices& line, double length, double reference,
                            const std::stop_token& stop = {});

/// A tabular W element in `.subckt line`, with the ports of the SPICE circuit. The points must rise.
std::string wElement(const LineMatrices& line, double length);

} // namespace lw
