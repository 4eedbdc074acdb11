#pragma once

#include "api/document_types.h"
#include "api/result_types.h"
#include "linewright/analysis/least_loss.h"
#include "linewright/analysis/sweep.h"
#include "linewright/analysis/synthesis.h"
#include "linewright/analysis/tolerance.h"
#include "studies/least_loss.h"
#include "studies/sweep.h"
#include "studies/synthesis.h"
#include "studies/tolerance.h"

// The released types of the studies' answers.
namespace linewright::api {

template <>
struct Counterpart<ImpedanceTarget> {
    using Core = lw::Goal;
    static void toCore(const ImpedanceTarget& from, Core& to)
    {
        const auto& [ohms, frequency, lossless] = from;
        to = lw::impedanceGoal(ohms, frequency, lossless);
    }
};
LINEWRIGHT_STRUCT(Synthesis, design, value, (impedance, reached), evaluations);

LINEWRIGHT_STRUCT(SweepStep, value, design, point, problem, warnings);
LINEWRIGHT_STRUCT(SweepResult, design, setup, options, steps, warnings, interpolated);

LINEWRIGHT_ENUM(BoundReached, None, Low, High);
LINEWRIGHT_STRUCT(LeastLossResult, setup, options, start, startPoint, design, point, reached, warnings, designsTried);

LINEWRIGHT_STRUCT(Sensitivity, key, deviation, impedanceBelow, impedanceAbove, attenuationBelow, attenuationAbove,
                  share);
LINEWRIGHT_STRUCT(Spread, nominal, mean, deviation, lowest, highest);
LINEWRIGHT_STRUCT(ToleranceResult, design, setup, options, sensitivities, lowerBand, upperBand, impedances, impedance,
                  attenuation, unbuildable, yield, yieldLow, yieldHigh, warnings, interpolated, interpolationError);

} // namespace linewright::api
