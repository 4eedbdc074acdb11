#include "model/metals.h"

#include "base/constants.h"

#include <algorithm>
#include <cmath>

namespace lw {

Metal withBaseMetal(const Metal& present, Metal base)
{
    if (base.plating.empty())
        base.plating = present.plating;
    if (base.isRough())
        return base;
    base.roughness = present.roughness;
    base.topRoughness = present.topRoughness;
    base.noduleRadius = present.noduleRadius;
    base.noduleRatio = present.noduleRatio;
    base.roughnessModel = present.roughnessModel;
    return base;
}

Plating platingOf(const Metal& metal, double thickness)
{
    return {metal.name, thickness, metal.conductivity, metal.magnetism, metal.penetrationDepth};
}

double sheetInductance(double penetrationDepth, double thickness)
{
    return mu0 * penetrationDepth / std::tanh(thickness / penetrationDepth);
}

double penetrationDepthFor(double inductancePerSquare, double thickness)
{
    // The limits for a thick film and for a thin one both err upward. The geometric mean halves the error at least.
    const double thick = inductancePerSquare / mu0;
    double depth = std::min(thick, std::sqrt(thick * thickness));
    for (int step = 0; step < 60; ++step)
        depth = std::sqrt(depth * thick * std::tanh(thickness / depth));
    return depth;
}

} // namespace lw
