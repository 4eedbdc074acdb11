#pragma once

#include "solver.h"

#include <cstddef>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace linewright {

/// S-parameters over frequency.
struct Network {
    int ports = 2;
    std::vector<double> references = {}; ///< One for each port, in ohms.
    std::vector<double> frequencies = {};
    std::vector<Complex> values = {}; ///< One matrix after another, each row by row.

    /// Ports count from one: s(point, 2, 1) is S21.
    [[nodiscard]] Complex s(std::size_t point, int to, int from) const;
};

/// A single line, or both modes of a pair at the same frequencies.
struct LineModes {
    Result first = {};               ///< The single line, or the odd mode.
    std::optional<Result> even = {}; ///< Pairs only.
};

/// Solves every mode that the design has, whatever mode the options name.
LineModes solveModes(Solver& solver, const Design& design, std::span<const double> frequencies,
                     const SolveOptions& options = {}, const std::stop_token& stop = {});

/// R + jωL and G + jωC, per metre. At DC they are real.
Complex seriesImpedance(const LinePoint& point);
Complex shuntAdmittance(const LinePoint& point);

/// Of a symmetric, reciprocal two-port.
struct Scattering {
    Complex reflection = {};   ///< S11.
    Complex transmission = {}; ///< S21.
};

/// A uniform line of total series impedance `series` and total shunt admittance `shunt`. It holds at DC, and for
/// any loss.
Scattering lineScattering(Complex series, Complex shunt, double reference);

/// The two-port of a single line, or of one mode of a pair. Throws InputError for a bad length or reference.
Network lineNetwork(const Result& line, double length, double reference);

/// Two ports for a single line. Four for a pair: one strip runs from port 1 to 2, the other from 3 to 4.
Network lineNetwork(const LineModes& modes, double length, double reference);

/// Throws InputError unless a line of this length can be put between ports of this impedance.
void validateTerminals(double length, double reference);

/// A pair at one frequency.
struct PairPoint {
    double frequency = 0;
    Complex odd = {};
    Complex even = {};
    Complex differential = {}; ///< Twice the odd impedance.
    Complex common = {};       ///< Half the even impedance.
    double coupling = 0;       ///< (Ze - Zo)/(Ze + Zo), of the real parts.
};

PairPoint pairPoint(const LinePoint& odd, const LinePoint& even);

} // namespace linewright
