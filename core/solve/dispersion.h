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

/// Where the section leaves their ranges, or that it has none.
std::vector<Caution> dispersionCautions(const SolveJob& job);

} // namespace lw
