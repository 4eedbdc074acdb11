#pragma once

#include "base/constants.h"
#include "model/design.h"

namespace lw {

/// The relative permittivity ε' - jε'' at a frequency above zero, conduction included.
Complex permittivityAt(const Dielectric& material, double frequency);

/// The same along the layers, which differs only where the material has a `permittivityInPlane`.
Complex inPlanePermittivityAt(const Dielectric& material, double frequency);

/// In S/m, at a frequency above zero. A superconductor's has an imaginary part.
Complex conductivityAt(const Metal& metal, double frequency);

/// Relative: μ' - jμ''.
Complex permeabilityAt(const Metal& metal, double frequency);

/// Whether permittivityAt() depends on the frequency.
bool isDispersive(const Dielectric& material);

/// Whatever its name.
bool isAir(const Dielectric& material);

/// With its stated permittivities at every frequency, and no loss.
Dielectric withoutLoss(Dielectric material);

/// Without its name and its roughness, on which the field in smooth metal does not depend.
Metal smoothMetal(Metal metal);

/// The impedance per square that roughness adds to a thick, smooth surface. It is causal, and zero at DC.
Complex roughnessImpedance(const Metal& metal, double frequency);

} // namespace lw
