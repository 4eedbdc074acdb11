#pragma once

// Internal to core/io: how a Touchstone file says its numbers are laid out, and what they then mean.

#include "model/constants.h"

#include <cstddef>
#include <span>
#include <vector>

namespace linewright {

struct TouchstoneFormat {
    enum class Pairs { RealImaginary, MagnitudeAngle, DecibelAngle };
    enum class Matrix { Scattering, Admittance, Impedance };
    enum class Shape { Full, Lower, Upper };

    bool version2 = false;
    int ports = 2;
    double frequencyUnit = 1e9;
    Pairs pairs = Pairs::MagnitudeAngle;
    Matrix matrix = Matrix::Scattering;
    Shape shape = Shape::Full;
    bool s21First = true;                  ///< Two-ports only.
    std::vector<double> references = {50}; ///< One for all ports, or one for each.

    /// How many numbers follow each frequency.
    [[nodiscard]] std::size_t numbersPerPoint() const;
    [[nodiscard]] std::vector<double> portReferences() const;
    /// The S matrix, row by row, from the numbers that follow one frequency.
    [[nodiscard]] std::vector<Complex> scattering(std::span<const double> numbers) const;
};

} // namespace linewright
