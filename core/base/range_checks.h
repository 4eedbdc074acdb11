#pragma once

#include <string>

namespace lw {

inline constexpr double shortestRiseTime = 1e-12;
inline constexpr double longestRiseTime = 1e-3;

/// These throw InputError, naming `field`, for a value outside the program's limits.
void requireFrequency(double frequency, const std::string& field);
void requireImpedance(double ohms, const std::string& field);
void validateRiseTime(double riseTime, const std::string& field);

/// Throws InputError unless a line of this length can be put between ports of this impedance.
void validateTerminals(double length, double reference);

} // namespace lw
