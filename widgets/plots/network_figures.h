#pragma once

#include "network/network.h"
#include "widgets/plots/figure.h"

#include <vector>

namespace lw {

enum class ScatteringPart { Magnitude, Phase };

/// The wave that leaves port `to` when port `from` is driven.
struct ScatteringTrace {
    QString name = {};
    int to = 1;
    int from = 1;
};

/// In decibels or degrees against frequency.
Figure scatteringFigure(const Network& network, const std::vector<ScatteringTrace>& traces, ScatteringPart part);

} // namespace lw
