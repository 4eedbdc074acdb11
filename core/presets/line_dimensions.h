#pragma once

#include "model/parameter_table.h"
#include "presets/line_type.h"

#include <span>

namespace lw {

/// One dimension of a line, described once: the file, the form, the studies and a change of type all read this.
struct LineDimension {
    double Line::*member = nullptr;
    table::Row row = {};
    /// Its value in a line that has just become of a type that takes it. `design` is the one from before, and `line`
    /// the new one so far. Without this it is left out.
    double (*starter)(const LineDesign& design, const Line& line) = nullptr;
};

/// In the order of the file.
std::span<const LineDimension> lineDimensions();

/// Those that the line's type takes.
table::Numbers numbersOf(Line& line);

/// The top width and the undercut are two ways to give one slope.
InputError slopeGivenTwice();

} // namespace lw
