#pragma once

#include "./analysis/network.h"
#include "matrices.h"

#include <cstddef>
#include <span>
#include <vector>

// What follows from a line's matrices: its modes, its impedances, and the network of a length of it.
// Nets count from zero, in the order of LineMatrices::nets.
namespace linewright {

/// A wave that keeps its pattern as it travels.
struct LineMode {
    Complex propagation = {};           ///< γ, in Np/m and rad/m.
    double effectivePermittivity = 0;   ///< NaN at DC.
    std::vector<Complex> voltages = {}; ///< On each net. The largest is 1 V.
    std::vector<Complex> currents = {}; ///< That go with those voltages. NaN where nothing travels, as at DC.

    [[nodiscard]] double attenuation() const { return propagation.real(); }
    /// The phase velocity.
    [[nodiscard]] double speed() const { return speedOfLight / std::sqrt(effectivePermittivity); }
};

/// One for each net, the slowest first. Any mixture of modes with the same γ is a mode too: of those it gives the
/// patterns whose charges are in proportion to their voltages, such as the even and odd ones of a pair.
std::vector<LineMode> modesOf(const MatrixPoint& point);

/// The modes at each point. They are slowest first at the highest frequency, and from there each keeps its place by
/// its pattern, even where speeds cross.
std::vector<std::vector<LineMode>> modesOf(const LineMatrices& line);

/// The matrix that gives the voltages of any forward wave from its currents. NaN at DC.
ComplexMatrix characteristicImpedance(const MatrixPoint& point);

/// Of one net, while the others carry no current and no charge. NaN at DC.
Complex singleEndedImpedance(const MatrixPoint& point, std::size_t net);

struct NetPair {
    std::size_t positive = 0;
    std::size_t negative = 1;

    bool operator==(const NetPair&) const = default;
};

/// Of two nets, while the others carry no current and no charge. NaN at DC.
struct PairImpedances {
    Complex differential = {}; ///< With equal and opposite currents.
    Complex common = {};       ///< With equal currents.
    /// The common voltage over the differential one, in a wave launched by equal and opposite currents.
    /// It is zero for a balanced pair.
    Complex conversion = {};
};

PairImpedances pairImpedances(const MatrixPoint& point, NetPair pair);

/// Net k, counted from one, runs from port 2k - 1 to port 2k. It holds at DC, and for any length and loss.
/// Throws InputError for a bad length or reference.
Network lineNetwork(const LineMatrices& line, double length, double reference);

/// A line's network with the ports of each pair's positive net made differential, and those of its negative net made
/// common. Throws InputError unless the pairs are of different nets that the network has.
Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs);

} // namespace linewright
