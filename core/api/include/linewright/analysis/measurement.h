#pragma once

#include "result.h"

#include <array>
#include <limits>
#include <string>
#include <vector>

namespace linewright {

/// What was measured at one frequency, per metre. NaN stands for a value that was not measured.
struct MeasuredPoint {
    static constexpr double absent = std::numeric_limits<double>::quiet_NaN();

    double frequency = 0;
    double effectivePermittivity = absent;
    double attenuation = absent; ///< Np/m.
    double impedance = absent;   ///< Re Z0.
    double resistance = absent;
    double inductance = absent;
    double conductance = absent;
    double capacitance = absent;
};

/// A member of MeasuredPoint other than its frequency.
using MeasuredValue = double MeasuredPoint::*;

inline constexpr std::array<MeasuredValue, 7> measuredValues = {
    &MeasuredPoint::effectivePermittivity,
    &MeasuredPoint::attenuation,
    &MeasuredPoint::impedance,
    &MeasuredPoint::resistance,
    &MeasuredPoint::inductance,
    &MeasuredPoint::conductance,
    &MeasuredPoint::capacitance,
};

struct Measurement {
    std::vector<MeasuredPoint> points = {}; ///< By rising frequency, all above zero.
    std::vector<std::string> warnings = {}; ///< Whole sentences, to show to the user.

    /// Whether any point holds this value.
    [[nodiscard]] bool has(MeasuredValue value) const;
};

/// A solved point in the same form, with every value present.
MeasuredPoint asMeasured(const LinePoint& point);

/// For people, translated: "Attenuation".
std::string label(MeasuredValue value);

} // namespace linewright
