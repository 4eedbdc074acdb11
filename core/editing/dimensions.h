#pragma once

#include "editing/drawn_value.h"
#include "model/handles.h"

#include <string>
#include <vector>

namespace lw {

/// A dimension on the drawing.
struct DesignDimension {
    Handle handle = {}; ///< Its key is the design's where there is one, and "gap.0.2" between two traces.
    DrawnValue drawn = {};
    std::optional<Part> part = {}; ///< A preset's dimension has none.
    /// What it is. It has a key only if the drawing calls it by that number's name: a preset's dimension, a variable.
    Parameter parameter = {};
    std::string caption = {}; ///< What the drawing writes before the value of any other. It may be empty.
    double value = 0;
    /// Where what it measures has vanished, as a groove does at the back of the substrate. To stop there is no fault.
    double most = everywhere.high;

    [[nodiscard]] bool isNamed() const { return !parameter.key.empty(); }
};

/// All that a drawing needs besides the section.
struct Dimensioning {
    /// Those worth drawing, the most important first. A variable is shown once, and a selected part has all its own.
    std::vector<DesignDimension> dimensions = {};
    double rowLevel = 0; ///< As in Drafting.
    bool showsVias = true;
};

/// A preset supplies its own, and the rest are found from the parts and the variables.
Dimensioning dimensioningOf(const Design& design, const std::optional<Part>& selected = {});

/// What a drawing should show: the preset's frame, or else frameOfParts().
Bounds frameOfDesign(const Design& design);

} // namespace lw
