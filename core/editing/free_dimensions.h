#pragma once

#include "editing/gauge.h"
#include "model/handles.h"

#include <string>
#include <vector>

namespace lw {

/// A dimension on the drawing of a free section.
struct FreeDimension {
    Handle handle = {}; ///< Its key is the design's where there is one, and "gap.0.2" between two traces.
    Gauge gauge = {};
    Part part = {};
    std::string label = {};    ///< What it is: "Width", "Gap".
    std::string caption = {};  ///< What the drawing writes before its value. It may be empty.
    std::string variable = {}; ///< The variable that it equals, if there is one.
    double value = 0;
};

/// Those worth drawing, the most important first. A variable is shown once, and the `selected` part has all its own.
std::vector<FreeDimension> freeDimensions(const Design& design, const std::optional<Part>& selected = {});

} // namespace lw
