#pragma once

#include "solve/correction.h"

namespace lw {

/// The published corrections for dispersion and radiation, of a single microstrip or a single CPW without back metal.
/// It cautions where the section leaves their ranges, or has none.
class FormulaCorrector : public Corrector {
public:
    CorrectionBand solve(const SolveJob& job, const Section& whole, const Solution& quasiStatic, int level) override;
};

/// Whether there are formulas for the job's section.
bool hasDispersionFormulas(const SolveJob& job);

/// What the published corrections change in a quasi-static line at one frequency. The default changes nothing.
struct DispersionCorrection {
    double addedInductance = 0;
    double capacitanceFactor = 1;
    double conductanceFactor = 1;
    double radiationResistance = 0; ///< In series, per metre.
};

/// From the quasi-static capacitances at that frequency. The job's section must have formulas.
DispersionCorrection dispersionAt(const SolveJob& job, double frequency, double capacitance, double vacuumCapacitance);

/// Where the section leaves their ranges, or that it has none.
std::vector<Caution> dispersionCautions(const SolveJob& job);

} // namespace lw
