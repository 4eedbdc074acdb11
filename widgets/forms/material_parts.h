#pragma once

#include "widgets/forms/material_chooser.h"

#include <string>
#include <vector>

// The materials of a design by key, where a layer of plating counts as a metal: "metal.plating.0".
namespace lw {

bool isPlatingKey(const std::string& key);

/// The key must be that of a material of the design.
Material materialAt(const Design& design, const std::string& key);
void setMaterialAt(Design& design, const std::string& key, const Material& material);

/// How thick the metal with this key is laid. Zero for a shape, which has no one thickness.
double filmThickness(const Design& design, const std::string& key);

/// Whether the metal makes any trace. Planes and shapes are not plated, and have one roughness on every face.
bool makesTraces(const Design& design, const std::string& key);

/// Which of their optional features the materials use. Designs that agree in this have the same rows for them.
std::vector<std::size_t> materialFeatures(const Design& design);

} // namespace lw
