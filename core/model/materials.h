#pragma once

#include "model/constants.h"
#include "model/design.h"

namespace linewright {

/// The relative permittivity ε' - jε'' at a frequency above zero, conduction included.
Complex permittivityAt(const Dielectric& material, double frequency);

/// Whether permittivityAt() depends on the frequency.
bool isDispersive(const Dielectric& material);

/// The impedance per square that roughness adds to a thick, smooth surface. It is causal, and zero at DC.
Complex roughnessImpedance(const Metal& metal, double frequency);

} // namespace linewright
