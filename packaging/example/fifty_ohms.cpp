// Finds the width of a 50 ohm microstrip on FR-4, and prints its loss.

#include <linewright/analysis/solver.h>
#include <linewright/analysis/synthesis.h>
#include <linewright/io/material_library.h>

#include <iostream>

int main()
{
    using namespace linewright;

    Design design;
    design.line = {.kind = LineKind::Microstrip,
                   .width = 1e-3,
                   .thickness = 35e-6,
                   .height = 1.6e-3,
                   .backThickness = 35e-6,
                   .backWidth = 50e-3};
    design.metal = MaterialLibrary::builtIn().metal("copper");
    design.substrate = MaterialLibrary::builtIn().dielectric("FR-4");

    Solver solver;
    const Synthesis found = synthesize(solver, design, "line.width", {.ohms = 50, .frequency = 1e9});
    const LinePoint point = solver.solveAt(found.design, std::vector{1e9}).points.front();
    std::cout << "width " << 1e3 * found.value << " mm, loss " << decibelsPerNeper * point.attenuation() << " dB/m\n";
}
