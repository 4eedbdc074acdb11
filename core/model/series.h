#pragma once

#include "model/section.h"

#include <array>

namespace lw {

/// The series impedance of a line at one frequency, per metre.
struct SeriesPoint {
    double resistance = 0;
    double inductance = 0;
    std::array<double, roleCount> shares = {}; ///< Of the resistance, by Role. They add up to it.
};

} // namespace lw
