#pragma once

#include "model/design.h"
#include "network/modes.h"
#include "network/network.h"

#include <span>

// The differential and common waves of pairs of ports.
namespace lw {

/// A line's network with the ports of each pair's positive net made differential, and those of its negative net made
/// common. Throws InputError unless the pairs are of different nets that the network has.
Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs);

/// A row and column of a mixed-mode matrix. Ports count from one.
struct MixedPort {
    enum class Kind { Single, Differential, Common };

    Kind kind = Kind::Single;
    int positive = 0;
    int negative = 0; ///< Zero for a single port.

    /// Its reference impedance over that of the single ports that it is made of.
    [[nodiscard]] double referenceFactor() const
    {
        return kind == Kind::Single ? 1 : kind == Kind::Differential ? 2 : 0.5;
    }
};

/// The S matrix between single ports, from the one between `order`, which must name each of them once.
ComplexMatrix singleEndedScattering(const ComplexMatrix& mixed, std::span<const MixedPort> order);

/// The ports of a pair, counted from one.
struct PairPorts {
    int positiveIn = 1;
    int positiveOut = 2;
    int negativeIn = 3;
    int negativeOut = 4;

    bool operator==(const PairPorts&) const = default;
};

/// Which of the usual numberings a four-port has, by where port 1 transmits at its lowest frequency.
PairPorts likelyPairPorts(const Network& pair);

/// The two-port of one strip in one mode. Throws InputError unless the network has just these four ports, and the two
/// at each end have one reference impedance.
Network pairModeNetwork(const Network& pair, PairPorts ports, PairMode mode);

/// The median over frequency of how much of that mode arrives as the other, relative to what arrives as itself.
double modeConversion(const Network& pair, PairPorts ports, PairMode mode);

} // namespace lw
