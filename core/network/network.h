#pragma once

#include "network/matrices.h"

#include <cstddef>
#include <span>
#include <vector>

namespace lw {

/// S-parameters over frequency.
struct Network {
    int ports = 2;
    std::vector<double> references = {}; ///< One for each port, in ohms.
    std::vector<double> frequencies = {};
    std::vector<Complex> values = {}; ///< One matrix after another, each row by row.

    /// Ports count from one: s(point, 2, 1) is S21.
    [[nodiscard]] Complex s(std::size_t point, int to, int from) const;
};

/// Of a symmetric, reciprocal two-port.
struct Scattering {
    Complex reflection = {};   ///< S11.
    Complex transmission = {}; ///< S21.
};

/// A uniform line of total series impedance `series` and total shunt admittance `shunt`. It holds at DC, and for
/// any loss.
Scattering lineScattering(Complex series, Complex shunt, double reference);

/// A length of the line that has these matrices. Net k, counted from one, runs from port 2k - 1 to port 2k. It holds at
/// DC, and for any length and loss. Throws InputError for a bad length or reference.
Network lineNetwork(std::span<const MatrixPoint> points, double length, double reference);

} // namespace lw
