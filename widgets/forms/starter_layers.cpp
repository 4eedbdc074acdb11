#include "widgets/forms/starter_layers.h"

#include "base/input_limits.h"
#include "formats/material_library.h"
#include "widgets/common/format.h"

#include <algorithm>

namespace lw {

Layer starterSolderMask(const DisplayUnits& units)
{
    return {roundedValue(20e-6, Quantity::Length, units, 1), MaterialLibrary::builtIn().dielectric("solder mask")};
}

Layer starterCover(const LineDesign& design, double room, const DisplayUnits& units)
{
    if (units.technology != Technology::Board)
        return starterLayer(design, room, units);
    Layer mask = starterSolderMask(units);
    if (mask.thickness > room)
        mask.thickness = starterLayer(design, room, units).thickness;
    return mask;
}

Layer starterOvercoat(const LineDesign& design, double room, const DisplayUnits& units)
{
    Layer coat = starterCover(design, room, units);
    if (design.cover)
        coat.thickness = std::min(coat.thickness, design.cover->thickness);
    if (units.technology != Technology::Board)
        coat.material = MaterialLibrary::builtIn().dielectric("silicon nitride");
    return coat;
}

Layer starterLayer(const LineDesign& design, double room, const DisplayUnits& units)
{
    const double thickness = roundedValue(std::min(0.2 * design.line.width, 0.4 * room), Quantity::Length, units, 1);
    return {std::max(thickness, limits::smallestLength),
            units.technology == Technology::Board ? design.substrate
                                                  : MaterialLibrary::builtIn().dielectric("silicon dioxide")};
}

} // namespace lw
