#pragma once

#include "elements/mesh_field.h"
#include "model/field_picture.h"

#include <functional>
#include <stop_token>

namespace lw {

/// Minus the electric field, at a point of a triangle.
using FieldSlope = std::function<Point(std::size_t, const Barycentric&)>;

/// Lines that each carry an equal share of the flux that leaves the metal.
std::vector<Polyline> fluxLinesOf(const Section& section, const SectionMesh& grid, const FieldSlope& slope,
                                  double frequency, const std::stop_token& stop);

/// From ElectricModel::potential() of that section and frequency.
FieldLines fieldLinesOf(const Section& section, const MeshField& potential, double frequency,
                        const std::stop_token& stop);

} // namespace lw
