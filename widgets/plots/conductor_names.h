#pragma once

#include "model/section.h"
#include "solve/result.h"
#include "widgets/common/display_units.h"

#include <QString>

#include <vector>

// What the conductors in each role are called. It follows from where they lie.
namespace lw {

/// Empty where the design has no conductor in that role.
QString conductorName(Role role, const Design& design, const DisplayUnits& units);
QString radiationName();

/// One part of the attenuation. It has the same name and colour wherever it is shown.
struct LossPart {
    QString name = {};
    double LossShares::*share = nullptr;
    int colour = 0;
};

std::vector<LossPart> lossParts(const Design& design, const DisplayUnits& units);

/// With "Ground plane" and "Solder mask" for those parts of a board.
LossBudget withShownLabels(LossBudget budget, const Design& design, const DisplayUnits& units);

} // namespace lw
