#pragma once

#include "model/section_parts.h"

#include <string_view>
#include <vector>

// Where the parts of a free section lie. Its traces must name layers that exist and have a metal.
namespace lw {

/// The bottom and top of each layer of the stack.
std::vector<Interval> stackLevels(const FreeSection& section);

/// The size of the stack if there is no such layer.
std::size_t layerIndex(const FreeSection& section, std::string_view name);

const Metal& metalOfTrace(const FreeSection& section, const Trace& trace);

Polygon outlineOf(const Shape& shape);

/// The metal shapes and then the traces, without their labels.
std::vector<Conductor> freeConductors(const Design& design);

/// The least width or thickness of any metal. Zero if there is none.
double smallestMetalSize(const Design& design);

Section buildFreeSection(const Design& design);

} // namespace lw
