#pragma once

#include "presets/line.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

class LineDraughtsman;

/// A kind of line. Each is one file of presets/lines, which defines a function of the file's name in `line_types`.
struct LineType {
    std::string_view name = {};       ///< As in the design file.
    std::string (*label)() = nullptr; ///< For people, translated.
    int place = 0;                    ///< Among the thumbnails.
    int format = 1;                   ///< The first format of the design file that has it.
    /// Besides the width, the thickness and the slope of the walls, which every type takes.
    std::vector<double Line::*> dimensions = {};
    void (*draw)(LineDraughtsman&) = nullptr;

    [[nodiscard]] bool takes(double Line::*dimension) const;

    // The parts that its dimensions give away.
    [[nodiscard]] bool hasSideGrounds() const { return takes(&Line::groundWidth); }
    [[nodiscard]] bool hasBackPlane() const { return takes(&Line::backWidth); }
    [[nodiscard]] bool hasGroove() const { return takes(&Line::grooveDistance); }
    [[nodiscard]] bool hasTopPlane() const { return takes(&Line::heightAbove); }
    /// A second strip under the first.
    [[nodiscard]] bool hasTwinBelow() const { return !takes(&Line::height); }
    /// A second strip beside the first.
    [[nodiscard]] bool hasTwinBeside() const { return takes(&Line::gap) && !hasSideGrounds() && !hasTwinBelow(); }
    /// Whether there is no metal under the substrate.
    [[nodiscard]] bool takesBacking() const { return !hasBackPlane() && !hasTwinBelow(); }
};

/// In the order of their places.
std::span<const LineType> lineTypes();

/// Ignores case, and takes hyphens or spaces for underscores. Throws InputError with the nearest name.
const LineType& lineTypeNamed(std::string_view name);

/// The design as another type: shared dimensions stay, the rest are chosen in proportion.
/// It can be built, unless those proportions carry it past the limits.
LineDesign withLineType(const LineDesign& design, const LineType& type);

} // namespace lw
