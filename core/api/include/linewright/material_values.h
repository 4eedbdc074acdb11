#pragma once

#include <optional>
#include <string>
#include <vector>

// What a design is made of: plain values, in SI units. model/materials.h has their behaviour over frequency.
namespace linewright {

enum class RoughnessModel { Hammerstad, Gradient };

/// A metal's relative permeability, which may fall through a resonance as nickel's does.
struct Magnetism {
    double permeability = 1; ///< At low frequency.
    double resonance = 0;    ///< In hertz. Zero keeps the permeability constant, and the next two are then zero too.
    double damping = 0;
    double permeabilityAbove = 0;

    bool operator==(const Magnetism&) const = default;
};

/// One layer of a finish.
struct Plating {
    std::string name = {}; ///< A label only: results come from the numbers.
    double thickness = 0;
    double conductivity = 5.8e7;
    Magnetism magnetism = {};
    double penetrationDepth = 0;

    bool operator==(const Plating&) const = default;
};

struct Metal {
    std::string name = {}; ///< A label only: results come from the numbers.
    double conductivity = 5.8e7;
    double roughness = 0;    ///< RMS height.
    double noduleRadius = 0; ///< Huray's model, instead of `roughness`.
    double noduleRatio = 0;  ///< Huray's surface ratio: the nodules' area over the flat area beneath them.
    /// RMS height on the top and sides of a trace. `roughness` then holds on its foot, and on planes and shapes.
    std::optional<double> topRoughness = {};
    RoughnessModel roughnessModel = RoughnessModel::Hammerstad;
    Magnetism magnetism = {};
    double penetrationDepth = 0;       ///< Of a superconductor. Zero for a normal metal.
    std::vector<Plating> plating = {}; ///< On the top and sides of a trace, from the base outward.

    [[nodiscard]] bool isRough() const
    {
        return roughness > 0 || topRoughness.value_or(0) > 0 || (noduleRadius > 0 && noduleRatio > 0);
    }
    bool operator==(const Metal&) const = default;
};

/// A layer of plating as a smooth, bare metal.
inline Metal metalOf(const Plating& layer)
{
    return {.name = layer.name,
            .conductivity = layer.conductivity,
            .magnetism = layer.magnetism,
            .penetrationDepth = layer.penetrationDepth};
}

struct Dielectric {
    std::string name = {}; ///< A label only: results come from the numbers.
    double permittivity = 1;
    double lossTangent = 0;
    double conductivity = 0;
    double at = 0; ///< The frequency at which the values hold in a wideband Debye model. Zero keeps them constant.
    /// Along the layers, where it differs. `permittivity` then holds across them. Zero for an isotropic material.
    double permittivityInPlane = 0;

    bool operator==(const Dielectric&) const = default;
};

/// A flat layer, or a conformal coat.
struct Layer {
    double thickness = 0;
    Dielectric material = {};
    double thicknessOnMetal = 0; ///< A coat's thickness on the top and sides of the metal. Zero equals `thickness`.

    bool operator==(const Layer&) const = default;
};

double totalThickness(const std::vector<Layer>& layers);

} // namespace linewright
