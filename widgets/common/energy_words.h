#pragma once

#include "solve/result.h"

#include <QString>

// Where a line keeps its energy, in the words that the window and the report share.
namespace lw {

bool hasSuperconductor(const Design& design);

/// β/2α. It is "∞" for a line with no loss.
QString localQualityFactor(const LinePoint& point);

/// "Kinetic share of L: 12 %. Electric energy: Silicon 91.6 %, Air 8.4 %." A share of nothing is left out.
QString energySentence(const LossBudget& budget);

} // namespace lw
