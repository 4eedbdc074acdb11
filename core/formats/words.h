#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Small helpers for what people type.
namespace lw {

/// Lower case, and without spaces and punctuation, so that "FR-4" equals "fr4" and "Thin_Map" equals "thin-map".
std::string matchingForm(std::string_view name);

/// Throws InputError, naming `field`, unless the value is a whole number inside the limits.
int wholeNumber(double value, int lowest, int highest, std::string_view field);

/// Empty parts are kept, so there is always at least one.
std::vector<std::string> splitAt(std::string_view text, char separator);

/// For messages: "odd, even".
std::string listOfChoices(std::span<const std::string> choices);

} // namespace lw
