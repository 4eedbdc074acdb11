#pragma once

#include "api/model_types.h"
#include "linewright/analysis/measurement.h"
#include "linewright/analysis/studies.h"
#include "model/document.h"
#include "model/measurement.h"

// The released types of what a file keeps beside its design.
namespace linewright::api {

LINEWRIGHT_STRUCT(MeasuredPoint, frequency, effectivePermittivity, attenuation, impedance, resistance, inductance,
                  conductance, capacitance);
LINEWRIGHT_STRUCT(Measurement, points, warnings);

template <>
struct Counterpart<MeasuredValue> {
    using Core = lw::MeasuredValue;
    static void toCore(MeasuredValue from, Core& to);
    static void fromCore(Core from, MeasuredValue& to);
};

LINEWRIGHT_STRUCT(ImpedanceHold, ohms, key);
LINEWRIGHT_STRUCT(SweepSetup, key, from, to, steps, frequency, hold, shown);
LINEWRIGHT_STRUCT(ParameterBounds, key, low, high);
LINEWRIGHT_STRUCT(LeastLossSetup, ohms, frequency, bounds);
LINEWRIGHT_ENUM(Distribution, Normal, Uniform);
LINEWRIGHT_STRUCT(Tolerance, key, amount, relative);
LINEWRIGHT_STRUCT(ToleranceSetup, tolerances, distribution, frequency, lowOhms, highOhms, samples, seed);

LINEWRIGHT_STRUCT(TableTarget, ohms, pair, spacing, groundGap);
LINEWRIGHT_STRUCT(FabLimits, smallestWidth, smallestGap, grid, widthTolerance, heightTolerance, metalTolerance,
                  permittivityTolerance);
LINEWRIGHT_STRUCT(Assumption, key, layers);
LINEWRIGHT_STRUCT(StackOrigin, source, assumptions, remarks);
LINEWRIGHT_STRUCT(ImpedanceTableSetup, planes, targets, fab, frequency, origin);
LINEWRIGHT_STRUCT(CircuitSetup, length, reference, riseTime, aggressor, pairs);
LINEWRIGHT_STRUCT(Studies, sweep, leastLoss, tolerances, table, circuit);

LINEWRIGHT_STRUCT(Pin, name, design);
LINEWRIGHT_STRUCT(DesignTarget, ohms, key, hold, lossless);
LINEWRIGHT_STRUCT(SavedMeasurement, name, data);
LINEWRIGHT_ENUM(Technology, Board, Wafer);
LINEWRIGHT_ENUM(LengthUnit, Micrometre, Millimetre, Mil);
LINEWRIGHT_ENUM(LossUnit, DbPerCm, DbPerM, DbPerInch, NpPerM);
LINEWRIGHT_STRUCT(SavedView, cursorFrequency, lengthUnit, lossUnit);
LINEWRIGHT_STRUCT(DocumentContent, design, pins, studies, target, measurement, technology, view);

} // namespace linewright::api
