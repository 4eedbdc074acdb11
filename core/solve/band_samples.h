#pragma once

#include "elements/net_sample.h"

#include <functional>
#include <span>
#include <vector>

namespace lw {

struct BandRule {
    double perDecade = 0;              ///< Of the first samples.
    double tolerance = 0;              ///< Relative to the diagonal.
    std::vector<double> features = {}; ///< Frequencies at which a material changes quickly.
};

/// Solves at some frequencies, best in multiples of `laneCount`.
using NetSampler = std::function<std::vector<NetSample>(std::span<const double>)>;

/// The matrices at frequencies in any order. It solves at as few of them as the tolerance allows.
std::vector<NetSample> sampleBand(std::span<const double> frequencies, const BandRule& rule, const NetSampler& solve);

} // namespace lw
