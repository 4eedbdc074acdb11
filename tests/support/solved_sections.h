#pragma once

#include "model/plain_line.h"
#include "model/symmetry.h"

// A line as the methods are given it, for tests of the layers under the Solver.
namespace lw {

/// The half of a single line or of a pair in one mode, and otherwise the whole. A plain line is cut into slabs.
inline Section solvedSection(const Design& design, PairMode mode = PairMode::Odd)
{
    Section section = centredSection(design);
    if (const Mirror mirror = mirrorOf(section); mirror == Mirror::Single || mirror == Mirror::Pair)
        section = halfOf(section, mirror, mode);
    arrangeAsPlainLine(section);
    return section;
}

/// Throws if the design is no plain line.
inline PlainLine plainLineOf(const Design& design)
{
    Section section = solvedSection(design);
    return arrangeAsPlainLine(section).value();
}

} // namespace lw
