#pragma once

#include "base/constants.h"
#include "presets/line_type.h"

// Lines for tests that need a design but no reference table.
namespace lw::samples {

inline LineDesign grooveCpw()
{
    return {.line = {.type = &lineTypeNamed("vgroove_cpw"),
                     .width = 20e-6,
                     .thickness = 1e-6,
                     .gap = 40e-6,
                     .groundWidth = 200e-6,
                     .height = 100e-6,
                     .grooveDistance = 20e-6,
                     .grooveAngle = 54.74 * pi / 180,
                     .backThickness = 1e-6,
                     .backWidth = 600e-6},
            .substrate = {.permittivity = 11.7}};
}

inline LineDesign siliconMicrostrip()
{
    return {.line = {.type = &lineTypeNamed("microstrip"),
                     .width = 20e-6,
                     .thickness = 1e-6,
                     .height = 26e-6,
                     .backThickness = 1e-6,
                     .backWidth = 600e-6},
            .substrate = {.permittivity = 11.7}};
}

inline LineDesign dopedSiliconCpw()
{
    return {.line = {.type = &lineTypeNamed("cpw"),
                     .width = 12e-6,
                     .thickness = 1e-6,
                     .gap = 8e-6,
                     .groundWidth = 80e-6,
                     .height = 300e-6},
            .metal = {.conductivity = 3.5e7},
            .substrate = {.permittivity = 11.9, .conductivity = 10},
            .layersBelow = {{2e-6, {.permittivity = 3.9}}}};
}

inline LineDesign boardMicrostrip()
{
    return {.line = {.type = &lineTypeNamed("microstrip"),
                     .width = 350e-6,
                     .thickness = 35e-6,
                     .height = 200e-6,
                     .backThickness = 18e-6,
                     .backWidth = 6e-3},
            .substrate = {.permittivity = 4.4, .lossTangent = 0.02},
            .frequencies = {1e6, 2e10, 60}};
}

inline LineDesign boardPair()
{
    LineDesign pair = boardMicrostrip();
    pair.line.width = 250e-6;
    pair.line.spacing = 150e-6;
    return pair;
}

} // namespace lw::samples
