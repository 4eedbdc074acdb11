#pragma once

#include "model/parameter_table.h"

#include <optional>
#include <string_view>
#include <vector>

namespace lw {

// What editing knows of lines: the names of their dimensions, which outlive the preset as variables, and the way back.

/// Null unless a line has a dimension of this name.
const table::Row* lineDimensionNamed(std::string_view name);
/// A variable that is named as a line's dimension takes its label and its property. Anything else stays as it is.
Parameter asLineDimension(Parameter parameter);
/// The design's dimension, or the variable that is named as one, with this property. It may be absent.
std::optional<Parameter> dimensionWith(const Design& design, Property property);
/// Whether a number may be set without breaking an intention: it has no formula, or is a line's dimension whose
/// formula only gives the value that it takes when it is left out.
bool isSettable(const Design& design, const std::string& key);

/// The dimensions that few lines have, and that are added when wanted: a groove's offset and flat, and a trench.
std::vector<const table::Row*> extraDimensions();
/// Whether the design has a place for this one of them.
bool takesDimension(const Design& design, const table::Row& extra);
/// With that dimension at a size in keeping with the rest, which is round in `unit`.
Design withExtraDimension(const Design& design, const table::Row& extra, double unit);

/// `edited` as a line of the type of `line`, if its parts are just such a line's, of whatever materials. Otherwise it
/// comes back as it is.
Design asLineIfItFits(Design edited, const Design& line);

} // namespace lw
