#pragma once

#include "model/design.h"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

// The cross-section that one row of an impedance table stands for.
namespace lw {

struct LineSize {
    double width = 0;
    double spacing = 0;   ///< Zero for a single line.
    double groundGap = 0; ///< Zero for no side grounds.

    bool operator==(const LineSize&) const = default;
};

/// A signal layer of a stack, with the nearest plane on each side.
struct SignalLayer {
    Design stack = {}; ///< With no traces.
    std::size_t layer = 0;
    std::optional<std::size_t> planeAbove = {};
    std::optional<std::size_t> planeBelow = {};

    static SignalLayer in(const Design& design, std::size_t layer, std::span<const std::string> planes);

    [[nodiscard]] const std::vector<StackLayer>& layers() const { return stack.stack; }
    [[nodiscard]] std::vector<std::string> planeNames() const;
    /// From the face of the signal layer to each plane that there is.
    [[nodiscard]] std::vector<double> heights() const;

    /// The same line, and quicker to solve: without what lies beyond its planes, with like neighbours merged, without
    /// names, quasi-static, and turned over if it hangs. So the two halves of a symmetric board come out equal.
    [[nodiscard]] SignalLayer reduced() const;

    /// The stack with its planes and the line, whose sizes are variables.
    [[nodiscard]] Design withLine(const LineSize& size) const;

    bool operator==(const SignalLayer&) const = default;
};

} // namespace lw
