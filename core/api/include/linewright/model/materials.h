#pragma once

#include "constants.h"
#include "design.h"

namespace linewright {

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

/// The impedance per square that roughness adds to a thick, smooth surface. It is causal, and zero at DC.
Complex roughnessImpedance(const Metal& metal, double frequency);

} // namespace linewright
