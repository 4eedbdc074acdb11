#pragma once

#include "model/line_type.h"
#include "model/parameter_table.h"

#include <span>

namespace lw {

/// One dimension of a line, described once: the file, the form, the studies and a change of type all read this.
struct LineDimension {
    double Line::*member = nullptr;
    table::Row row = {};
    bool (*isTakenBy)(const LineType&) = nullptr;
    /// Its value in a line that has just become of a type that takes it. `design` is the one from before, and `line`
    /// the new one so far. Without this it is left out.
    double (*starter)(const Design& design, const Line& line) = nullptr;
};

/// In the order of the file.
std::span<const LineDimension> lineDimensions();

/// Whether the line has side grounds or planes for a row of vias to tie together.
bool takesVias(const LineType& type);

/// Whether there is no metal under the substrate, and so room for a backing.
bool takesBacking(const LineType& type);

} // namespace lw
