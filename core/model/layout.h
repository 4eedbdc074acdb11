#pragma once

#include "model/section_parts.h"

#include <string_view>
#include <vector>

// Where the parts of a design lie. Its traces must name layers that exist and have a metal.
namespace lw {

/// The bottom and top of each layer of the stack.
std::vector<Interval> stackLevels(const Design& design);

/// The size of the stack if there is no such layer.
std::size_t layerIndex(const Design& design, std::string_view name);

std::size_t coatedLayerIndex(const Design& design);

/// One for each trace.
std::vector<TraceProfile> traceProfiles(const Design& design);

const Metal& metalOfTrace(const Design& design, const Trace& trace);

Polygon outlineOf(const Shape& shape);

/// The metal shapes and then the traces, without their labels.
std::vector<Conductor> conductorsOf(const Design& design);

/// The least width or thickness of any metal. Zero if there is none.
double smallestMetalSize(const Design& design);

/// In the order of the design, without their labels.
std::vector<Region> dielectricShapesOf(const Design& design);

} // namespace lw
