#pragma once

#include <functional>
#include <vector>

namespace lw {

/// Cuts [0, 1] into pieces no longer than about size(position), and returns the cuts with both ends. Each piece has an
/// equal share of the integral of 1/size: it is equidistributed.
std::vector<double> gradedCuts(const std::function<double(double)>& size);

} // namespace lw
