#pragma once

#include "model/section.h"
#include "model/series.h"

#include <functional>
#include <span>
#include <vector>

namespace lw {

/// R and L of the smooth metal at some frequencies, by any method.
using SmoothSeries = std::function<std::vector<SeriesPoint>(std::span<const double>)>;

/// The highest frequency at which roughSeries() will ask for the smooth result, for a band that ends at `top`.
double topWithRoughness(const Section& section, double top);

/// Adds to each rough conductor its roughness impedance times ∮|K|²/I². That integral is R/Rs of the smooth conductor,
/// taken where the skin depth equals the roughness. Being constant, it keeps the sum causal and passive.
std::vector<SeriesPoint> roughSeries(const Section& section, std::span<const double> frequencies,
                                     const SmoothSeries& smooth);

} // namespace lw
