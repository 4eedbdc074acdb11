#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lw {

/// A number kept as its digits, so that a change of unit is exact: 0.02 mm and 20 µm give the same double.
struct Decimal {
    std::string mantissa = "0"; ///< With a sign and a point if it has them.
    long exponent = 0;

    /// Times ten to the power `shift`. NaN if a double cannot hold it.
    [[nodiscard]] double value(int shift = 0) const;
};

/// Takes the number off the front of ASCII `text`, with a decimal point or comma and any grouping of thousands.
/// Throws InputError, naming `field` and quoting `original`, if there is none or it can be read in two ways.
Decimal takeDecimal(std::string_view& text, bool decimalComma, std::string_view field, std::string_view original);

/// The shortest text for `value` times ten to the power `shift` that reads back exactly.
std::string shiftedText(double value, int shift);

/// A finite number that is the whole of `text`, as C writes one in any locale: "-1.5e3".
std::optional<double> plainNumber(std::string_view text);

} // namespace lw
