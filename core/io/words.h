#pragma once

#include <string>
#include <string_view>

/// Small helpers for what people type.
namespace linewright {

/// Lower case, and without spaces and punctuation, so that "FR-4" equals "fr4" and "Thin_Map" equals "thin-map".
std::string matchingForm(std::string_view name);

/// Throws InputError, naming `field`, unless the value is a whole number inside the limits.
int wholeNumber(double value, int lowest, int highest, std::string_view field);

} // namespace linewright
