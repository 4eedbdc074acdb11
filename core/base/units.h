#pragma once

#include <string>
#include <string_view>

namespace lw {

/// What a value measures. Inside the program every value is in SI units, and angles are in radians.
enum class Quantity {
    Length,
    MetalThickness, ///< A length that may also be given in ounces of copper.
    Angle,
    Frequency, ///< A bare number is in hertz.
    Conductivity,
    Impedance, ///< A bare number is in ohms.
    Number,
    Fraction, ///< A number, or a percentage.
    Time,
};

struct ParseOptions {
    /// The unit of a bare number, for a field that shows its unit. If empty, a bare dimension is an error.
    std::string_view defaultUnit = {};
    /// The user's locale writes decimal commas, so "1,000" is one and "1.000" is the doubtful form.
    bool decimalComma = false;
};

/// Reads a number and its unit as people write them: "20um", "0,02 mm", "58 MS/m", "10 ghz", "54.74°".
/// Throws InputError, naming `field`, for anything wrong, doubtful or not finite.
double parseQuantity(std::string_view text, Quantity quantity, std::string_view field,
                     const ParseOptions& options = {});

/// For files: short ASCII text that parseQuantity reads back as exactly the same value, such as "20 um".
std::string formatQuantity(double value, Quantity quantity);

/// For messages: rounded, in a unit that suits the size, such as "54.74°" or "46.4 GHz".
std::string displayQuantity(double value, Quantity quantity, int digits = 4);

/// A bare number with up to `digits` significant digits, whatever the system locale.
std::string formatNumber(double value, int digits);

/// To six digits in the unit that people would write it in, so that a solved design reads well.
double tidyValue(double value, Quantity quantity);

} // namespace lw
