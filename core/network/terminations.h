#pragma once

#include "network/matrices.h"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

// A length of line with the same resistor from each end of each net to ground.
namespace lw {

/// One net against ground, or the difference of two.
struct Channel {
    std::size_t net = 0;
    std::optional<std::size_t> negative = {};

    [[nodiscard]] bool uses(std::size_t other) const { return net == other || negative == other; }
    /// "a", or "p/n".
    [[nodiscard]] std::string name(std::span<const std::string> nets) const;
    bool operator==(const Channel&) const = default;
};

/// Throws InputError unless a line of this many nets has the channel.
void requireChannel(const Channel& channel, std::size_t nets);

/// S-parameters into the two ends of one channel. Those of a pair are differential.
struct EndWaves {
    Complex near = {};
    Complex far = {};
};

/// What leaves each of `probes` for a wave into the near end of `drive`. Throws InputError for a channel that the line
/// does not have.
std::vector<EndWaves> terminatedWaves(const MatrixPoint& point, double length, double termination, const Channel& drive,
                                      std::span<const Channel> probes);

} // namespace lw
