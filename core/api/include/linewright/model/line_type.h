#pragma once

#include "design.h"

#include <span>
#include <string>
#include <string_view>

namespace linewright {

/// A line type, described once by the parts it has. Its keys, outline and handles all follow from these.
struct LineType {
    LineKind kind = LineKind::Microstrip;
    std::string_view name = {};       ///< As in the design file.
    std::string (*label)() = nullptr; ///< For people, translated.
    bool sideGrounds = false;
    bool backPlane = false;
    bool groove = false;
    bool topPlane = false;
    bool twinBeside = false; ///< The return is a second strip beside the first.
    bool twinBelow = false;  ///< The return is a second strip under the first.
    bool takesPair = false;
};

std::span<const LineType> lineTypes();
const LineType& lineType(LineKind kind);

/// Ignores case, and takes hyphens or spaces for underscores. Throws InputError with the nearest name.
const LineType& lineTypeNamed(std::string_view name);

/// The design as another type: shared dimensions stay, the rest are chosen in proportion.
/// It can be built, unless those proportions carry it past the limits.
Design withLineKind(const Design& design, LineKind kind);

} // namespace linewright
