#pragma once

#include "circuit/crosstalk.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

namespace lw {

enum class LineEnd { Near, Far };

/// What a crosstalk plot says of where it came from.
struct CrosstalkLabels {
    CrosstalkSetup setup = {};
    DisplayUnits units = {};
};

/// A curve for each victim, in decibels.
Figure crosstalkFigure(const CrosstalkSpectrum& spectrum, LineEnd end, const CrosstalkLabels& labels);

/// A curve for each victim, named with its peak.
Figure crosstalkFigure(const CrosstalkWaveforms& waves, LineEnd end, const CrosstalkLabels& labels);

} // namespace lw
