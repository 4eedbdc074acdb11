#pragma once

// Internal to core/formats: how a Touchstone file says its numbers are laid out, and what they then mean.

#include "base/constants.h"
#include "formats/touchstone_reader.h"
#include "network/mixed_mode.h"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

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
    bool s21First = true;                   ///< Two-ports only.
    std::vector<double> references = {50};  ///< One for all ports, or one for each.
    std::vector<MixedPort> mixedOrder = {}; ///< Empty for single-ended data.

    /// How many numbers follow each frequency.
    [[nodiscard]] std::size_t numbersPerPoint() const;
    [[nodiscard]] std::vector<double> portReferences() const;
    /// The single-ended S matrix, row by row, from the numbers that follow one frequency.
    [[nodiscard]] std::vector<Complex> scattering(std::span<const double> numbers) const;
};

/// A file's single-ended network, and how the file held it.
struct TouchstoneFile {
    Network network = {};
    TouchstoneFormat format = {};
};

/// See parseTouchstone().
TouchstoneFile parseTouchstoneFile(std::string_view text, const std::string& fileName);

/// Whether it has the option line or the version line of one.
bool looksLikeTouchstone(std::string_view text);

} // namespace lw
