#pragma once

#include <string>
#include <vector>

// What a document keeps of its impedance table: plain values, in SI units. The rows follow from these and the stack.
namespace lw {

/// One line to be sized on every signal layer.
struct TableTarget {
    double ohms = 50; ///< Lossless, and differential for a pair.
    bool pair = false;
    double spacing = 0;   ///< Between the traces of a pair. Zero lets the table choose it.
    double groundGap = 0; ///< To a ground on each side. Zero for none.

    bool operator==(const TableTarget&) const = default;
};

/// What the fab can make, and how closely. Zero sets no limit.
struct FabLimits {
    double smallestWidth = 0;
    double smallestGap = 0;
    double grid = 0;           ///< Widths and chosen gaps are multiples of this.
    double widthTolerance = 0; ///< Plus or minus. The gaps lose what the traces gain.
    // Fractions, plus or minus.
    double heightTolerance = 0;
    double metalTolerance = 0;
    double permittivityTolerance = 0;

    bool operator==(const FabLimits&) const = default;
};

/// A value that a stack needs and its file did not state.
struct Assumption {
    std::string key = {};                 ///< "mask_permittivity", "roughness", ...
    std::vector<std::string> layers = {}; ///< Those that it holds for. A mask goes by the metal layer that it coats.

    bool operator==(const Assumption&) const = default;
};

/// Where a stack came from.
struct StackOrigin {
    std::string source = {};
    std::vector<Assumption> assumptions = {};
    std::vector<std::string> remarks = {}; ///< What was left out or simplified: whole sentences.

    bool operator==(const StackOrigin&) const = default;
};

struct ImpedanceTableSetup {
    std::vector<std::string> planes = {}; ///< Layers of the stack, by name. Every other metal layer carries signals.
    std::vector<TableTarget> targets = {};
    FabLimits fab = {};
    double frequency = 1e9; ///< Of the delay and the loss.
    StackOrigin origin = {};

    bool operator==(const ImpedanceTableSetup&) const = default;
};

} // namespace lw
