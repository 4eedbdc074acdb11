#include "model/materials.h"

#include "base/input_limits.h"
#include "model/rough_surface.h"

namespace lw {
namespace {

/// A continuum of Debye relaxations, evenly spread in the logarithm of frequency (Djordjevic and Sarkar's model).
Complex debyeShape(double frequency)
{
    return std::log(Complex(limits::debyeHigh, frequency) / Complex(limits::debyeLow, frequency));
}

} // namespace

Complex permittivityAt(const Dielectric& material, double frequency)
{
    Complex permittivity = material.permittivity * Complex(1, -material.lossTangent);
    if (material.at > 0) {
        const Complex reference = debyeShape(material.at);
        permittivity += permittivity.imag() / reference.imag() * (debyeShape(frequency) - reference);
    }
    return permittivity - Complex(0, material.conductivity / (2 * pi * frequency * epsilon0));
}

Complex inPlanePermittivityAt(const Dielectric& material, double frequency)
{
    Dielectric along = material;
    if (material.permittivityInPlane > 0)
        along.permittivity = material.permittivityInPlane;
    return permittivityAt(along, frequency);
}

Complex conductivityAt(const Metal& metal, double frequency)
{
    const double depth = metal.penetrationDepth;
    return {metal.conductivity, depth > 0 ? -1 / (2 * pi * frequency * mu0 * depth * depth) : 0};
}

Complex permeabilityAt(const Metal& metal, double frequency)
{
    const auto [low, resonance, damping, high] = metal.magnetism;
    if (resonance == 0)
        return low;
    const double x = frequency / resonance;
    return high + (low - high) * Complex(1, damping * x) / Complex(1 - x * x, 2 * damping * x);
}

bool isDispersive(const Dielectric& material)
{
    return material.conductivity > 0 || (material.at > 0 && material.lossTangent > 0);
}

Complex roughnessImpedance(const Metal& metal, double frequency)
{
    return RoughSurface(metal, MetalFace::Foot).addedImpedance(frequency);
}

bool isAir(const Dielectric& material)
{
    return material == Dielectric{.name = material.name};
}

Dielectric withoutLoss(Dielectric material)
{
    material.lossTangent = material.conductivity = material.at = 0;
    return material;
}

Metal smoothMetal(Metal metal)
{
    metal.name.clear();
    metal.roughness = metal.noduleRadius = metal.noduleRatio = 0;
    metal.topRoughness.reset();
    metal.roughnessModel = RoughnessModel::Hammerstad;
    return metal;
}

} // namespace lw
