#pragma once

#include "presets/line_type.h"

#include <vector>

// A few figures quoted from published measurements. docs/validation.md describes them.

namespace lw {

struct QuotedPoint {
    double frequency = 0;
    double decibelsPerMetre = 0;
    double effectivePermittivity = 0;
};

struct MeasuredLine {
    LineDesign design = {};
    std::vector<QuotedPoint> points = {};
};

/// Measured by Matthias Huser, and contributed to scikit-rf.
inline MeasuredLine measuredFr4Microstrip()
{
    return {{.line = {.type = &lineTypeNamed("microstrip"),
                      .width = 3e-3,
                      .thickness = 50e-6,
                      .height = 1.55e-3,
                      .backThickness = 50e-6,
                      .backWidth = 30e-3},
             .metal = {.conductivity = 5.84e7, .roughness = 0.15e-6},
             .substrate = {.permittivity = 4.421, .lossTangent = 0.0167, .at = 1e9},
             .correction = Correction::Formulas},
            {{0.5e9, 1.469, 3.3393},
             {1e9, 2.746, 3.3264},
             {3e9, 7.807, 3.3352},
             {6e9, 16.12, 3.4062},
             {9.5e9, 26.66, 3.5033}}};
}

/// From scikit-rf, on the same board material. The grounds' widths and the vias' places are assumed.
inline MeasuredLine measuredFr4GroundedCpw()
{
    LineDesign design = measuredFr4Microstrip().design;
    design.line = {.type = &lineTypeNamed("grounded_cpw"),
                   .width = 1.7e-3,
                   .thickness = 50e-6,
                   .gap = 0.5e-3,
                   .groundWidth = 5e-3,
                   .height = 1.55e-3,
                   .backThickness = 50e-6,
                   .backWidth = 12.7e-3};
    return {design,
            {{0.5e9, 1.590, 2.8501},
             {1e9, 2.790, 2.8271},
             {3e9, 7.315, 2.8049},
             {6e9, 14.08, 2.8092},
             {9.5e9, 22.78, 2.8355}}};
}

/// Published by Ziad Hatab, in ZiadHatab/multiline-trl-calibration.
inline MeasuredLine measuredAluminaCpw()
{
    return {{.line = {.type = &lineTypeNamed("cpw"),
                      .width = 49.1e-6,
                      .thickness = 4.9e-6,
                      .gap = 25.5e-6,
                      .groundWidth = 273.3e-6,
                      .height = 254e-6},
             .metal = {.conductivity = 4.11e7},
             .substrate = {.permittivity = 9.9},
             .correction = Correction::Formulas},
            {{1e9, 24.59, 5.5386},
             {10e9, 64.02, 5.2697},
             {20e9, 93.44, 5.2295},
             {50e9, 165.7, 5.2025},
             {100e9, 365.7, 5.2590},
             {150e9, 991.3, 5.3190}}};
}

/// Published by Ziad Hatab, in ZiadHatab/hfss-2d-transmission-line-simulation, with the values that he states.
inline MeasuredLine measuredBareAstra()
{
    return {{.line = {.type = &lineTypeNamed("microstrip"),
                      .width = 284e-6,
                      .thickness = 20e-6,
                      .height = 127e-6,
                      .backThickness = 20e-6,
                      .backWidth = 5e-3},
             .metal = {.roughness = 1e-6, .topRoughness = 0.05e-6, .roughnessModel = RoughnessModel::Gradient},
             .substrate = {.permittivity = 2.91, .lossTangent = 0.0017},
             .correction = Correction::FullWave,
             .frequencies = {1e9, 150e9, 150}},
            {{1e9, 2.50, 2.3967},
             {5e9, 7.42, 2.3594},
             {10e9, 12.35, 2.3529},
             {20e9, 22.81, 2.3553},
             {40e9, 38.02, 2.3717},
             {60e9, 71.83, 2.3959},
             {100e9, 122.81, 2.4544},
             {149e9, 217.68, 2.5271}}};
}

/// The same line under nickel and gold.
inline MeasuredLine measuredPlatedAstra()
{
    LineDesign design = measuredBareAstra().design;
    const Magnetism nickel = {.permeability = 20, .resonance = 120e9, .damping = 0.2, .permeabilityAbove = 1};
    design.metal.plating = {{.thickness = 5.2e-6, .conductivity = 1.45e7, .magnetism = nickel},
                            {.thickness = 0.05e-6, .conductivity = 4.1e7}};
    return {design,
            {{1e9, 2.87, 2.4670},
             {5e9, 13.82, 2.4142},
             {10e9, 25.63, 2.3995},
             {20e9, 44.38, 2.3886},
             {40e9, 71.03, 2.3975},
             {60e9, 108.65, 2.4186},
             {100e9, 170.74, 2.4758},
             {149e9, 270.52, 2.5445}}};
}

} // namespace lw
