#pragma once

#include "model/section.h"

#include <optional>

namespace lw {

/// What the reflection in x = 0 does to a section's nets.
enum class Mirror {
    None,
    Single,   ///< Its one net is its own image.
    Pair,     ///< Its two nets are each other's images, and each keeps to its side.
    Balanced, ///< Its one signal conductor is the image of its one ground, as with equal coplanar strips.
};

/// The section must be whole. Lengths that agree to rounding count as equal.
Mirror mirrorOf(const Section& whole);

/// The part with x >= 0 of a section that has a mirror. A pair's is in one mode, and a balanced line's is its signal
/// conductor beside the plane of zero voltage.
Section halfOf(const Section& whole, Mirror mirror, PairMode mode = PairMode::Odd);

/// The whole section as the solvers take it. It is seen from the level that its signals stand on, and from its plane of
/// symmetry if it has one. Neighbouring layers of one dielectric are one region.
Section centredSection(const Design& design);

} // namespace lw
