#pragma once

#include "api/errors.h"
#include "api/model_types.h"
#include "linewright/analysis/solver.h"
#include "solve/solver.h"

// The released types of what a solver is asked, and of what it gives.
namespace linewright::api {

LINEWRIGHT_ENUM(Method, Map, ThinMap, Perturbation, Ribbon, (Filament, Field));
LINEWRIGHT_ENUM(Eii, Flat, Line, PlaneWave, Numerical);
LINEWRIGHT_ENUM(DcCorrection, Added, Scaled);
LINEWRIGHT_STRUCT(SolveOptions, method, eii, dcCorrection, mode, estimateError, tolerance, finiteElements, checkWidths,
                  draft);

LINEWRIGHT_STRUCT(LossShares, strip, sideGrounds, backMetal, dielectric, radiation);
LINEWRIGHT_STRUCT(ErrorEstimate, resistance, inductance, conductance, capacitance);
LINEWRIGHT_STRUCT(LinePoint, frequency, resistance, inductance, conductance, capacitance, impedance, propagation,
                  effectivePermittivity, delay, losslessImpedance, loss, error);
LINEWRIGHT_STRUCT_AS(Caveat, lw::Caution, from, reason);
LINEWRIGHT_STRUCT(Result, design, options, points, vacuumCapacitance, (caveats, cautions), notes, unknowns, seconds,
                  byFiniteElements);

LINEWRIGHT_STRUCT(RealMatrix, size, values);
LINEWRIGHT_STRUCT(ComplexMatrix, size, values);
LINEWRIGHT_STRUCT(MatrixPoint, frequency, resistance, inductance, conductance, capacitance, error, couplingError);
LINEWRIGHT_STRUCT(LineMatrices, design, options, nets, points, vacuumCapacitance, (caveats, cautions), notes, unknowns,
                  seconds);

LINEWRIGHT_STRUCT(LossBudget::Part, key, label, attenuation, energyShare);
LINEWRIGHT_STRUCT(LossBudget, frequency, conductors, dielectrics, radiation, kineticShare, qualityFactor);
LINEWRIGHT_STRUCT(SolveCounts, maps, filaments, boundaryElements);
LINEWRIGHT_STRUCT(LowFrequencyLimits, resistance, inductance, perturbationResistance, perturbationInductance);

LINEWRIGHT_STRUCT(CurrentCell, corners, density);
LINEWRIGHT_STRUCT(EdgeSample, position, distance, surfaceCurrent, internalImpedance);
LINEWRIGHT_STRUCT(EdgeProfile, role, samples, corners);
LINEWRIGHT_STRUCT(CurrentPicture, frequency, cells, edges);
LINEWRIGHT_STRUCT(FieldLines, field, equipotentials);

/// As inCore(), for an answer that carries the very design that it was asked for.
template <typename Answer, typename Call>
Answer answerFor(const Design& design, const Call& call)
{
    auto answer = inCore<Answer>([&] {
        auto core = call();
        // Converting it back would be wasted.
        core.design = {};
        return core;
    });
    answer.design = design;
    return answer;
}

} // namespace linewright::api
