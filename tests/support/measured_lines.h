#pragma once

#include "model/design.h"

#include <vector>

// A few figures quoted from two published measurements. docs/validation.md describes them.

namespace linewright {

struct QuotedPoint {
    double frequency = 0;
    double decibelsPerMetre = 0;
    double effectivePermittivity = 0;
};

struct MeasuredLine {
    Design design = {};
    std::vector<QuotedPoint> points = {};
};

/// Measured by Matthias Huser, and contributed to scikit-rf.
inline MeasuredLine measuredFr4Microstrip()
{
    return {{.line = {.kind = LineKind::Microstrip,
                      .width = 3e-3,
                      .thickness = 50e-6,
                      .height = 1.55e-3,
                      .backThickness = 50e-6,
                      .backWidth = 30e-3},
             .metal = {.conductivity = 5.84e7, .roughness = 0.15e-6},
             .substrate = {.permittivity = 4.421, .lossTangent = 0.0167, .at = 1e9},
             .dispersion = true},
            {{0.5e9, 1.469, 3.3393},
             {1e9, 2.746, 3.3264},
             {3e9, 7.807, 3.3352},
             {6e9, 16.12, 3.4062},
             {9.5e9, 26.66, 3.5033}}};
}

/// Published by Ziad Hatab, in ZiadHatab/multiline-trl-calibration.
inline MeasuredLine measuredAluminaCpw()
{
    return {{.line = {.kind = LineKind::Cpw,
                      .width = 49.1e-6,
                      .thickness = 4.9e-6,
                      .gap = 25.5e-6,
                      .groundWidth = 273.3e-6,
                      .height = 254e-6},
             .metal = {.conductivity = 4.11e7},
             .substrate = {.permittivity = 9.9},
             .dispersion = true},
            {{1e9, 24.59, 5.5386},
             {10e9, 64.02, 5.2697},
             {20e9, 93.44, 5.2295},
             {50e9, 165.7, 5.2025},
             {100e9, 365.7, 5.2590},
             {150e9, 991.3, 5.3190}}};
}

} // namespace linewright
