#pragma once

#include "solve/field_region.h"

// The frequencies at which a line stops being quasi-TEM. Each is infinite where its effect is absent. They are
// estimates from the outlines alone, and are meant to err low. docs/limits.md has the reasoning.
namespace lw::onsets {

/// The effective permittivity rises by 2%, or the loss by 5%, as the field draws into the denser dielectric.
double dispersion(const FieldRegion& region);

/// Radiation into a dielectric half-space adds 5% to the loss.
double radiation(const FieldRegion& region);

/// Eddy currents in conducting dielectrics add 1% to R.
double eddyCurrents(const FieldRegion& region);

/// A slab is a quarter of a wavelength thick, so that its surface wave becomes as slow as the line.
double surfaceWave(const FieldRegion& region);

/// Half a wave fits across the strip and its fringes, across the slots, or between two planes.
double transverseMode(const FieldRegion& region);

/// A quarter of a wave fits between a side ground and the plane, from the slot to the vias.
double groundResonance(const FieldRegion& region);

} // namespace lw::onsets
