#pragma once

#include "model/design.h"
#include "model/impedance_table_setup.h"

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

// Questions about the stack of a design.
namespace lw {

/// KiCad's default, which also stands in wherever a file gives a dielectric none.
inline constexpr double placeholderPermittivity = 4.5;

/// Whether the design has a metal layer.
bool hasStack(const Design& design);

/// Their places in the stack, from the top down.
std::vector<std::size_t> metalLayers(const Design& design);
std::vector<std::string> metalLayerNames(const Design& design);

/// Without its preset, its traces, shapes and vias, and the variables that only they used.
Design bareStack(Design design);

/// The dielectric layer that lies over the top of a metal layer's traces, and so flows between them.
std::optional<std::size_t> fillingLayer(const Design& design, std::size_t metal);

/// Changes a layer's dielectric, and with it that of the metal layers that it fills.
void setDielectric(Design& design, std::size_t layer, const Dielectric& material);

/// By the thickness of its metal.
bool isChip(const Design& design);

/// Reasons to distrust the stack itself, as sentences. They last only until it is corrected.
std::vector<std::string> stackWarnings(const Design& design, const StackOrigin& origin);

/// The metal layers that hold a wide plane of ground, or one piece of ground and nothing else.
std::vector<std::string> drawnPlanes(const Design& design);

/// The least gap from a signal to a ground on its own layer. Zero if there is no such ground.
double drawnGroundGap(const Design& design);

/// Those that are drawn, or else by their names, or else as is usual for that many layers.
/// `aliases` leads from the user's name for a layer to its name in the stack.
std::vector<std::string> likelyPlanes(const Design& design, const std::map<std::string, std::string>& aliases = {});

/// Common tolerances for a board or a chip, and no other limit.
FabLimits usualTolerances(const Design& design);

/// 50 Ω, and pairs of 90 and 100 Ω. A single metal layer has no plane, and gets coplanar lines.
std::vector<TableTarget> usualTargets(const Design& design);

/// For messages: "F.Cu, In1.Cu".
std::string listOfNames(std::span<const std::string> names);

} // namespace lw
