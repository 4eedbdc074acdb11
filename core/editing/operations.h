#pragma once

#include "editing/drawn_value.h"

#include <optional>
#include <string>

// What a user can do to the parts of a design, besides dragging it. Each throws InputError if it cannot be done.
namespace lw {

/// The outcome of an operation. Its design has not been validated.
struct Edited {
    Design design = {};
    std::optional<Part> selected = {}; ///< The part that was made or moved, if any.
    std::string note = {};             ///< Whatever else was changed, for the user to read.
};

/// Where something new should go: at a point if one was given, and otherwise by the selected part.
struct Whereabouts {
    std::optional<Part> selected = {};
    std::optional<Point> point = {};
};

// additions.cpp. New parts take their size from what is there, and find a free place.

/// The width of a signal, or failing that something in keeping with the stack.
double usualSize(const Design& design);
/// Those that the stack already has, or else copper and FR-4.
Metal usualMetal(const Design& design);
Dielectric usualDielectric(const Design& design);

Edited addTrace(const Design& design, const Whereabouts& where);
/// A ground on each side of the traces of a layer.
Edited addSideGrounds(const Design& design, const Whereabouts& where);
/// On the nearest metal layer that is empty, or else on a new one under a bare substrate.
Edited addPlane(const Design& design, const Whereabouts& where);
/// On the nearest metal layers above and below the signals, or beside the signals if there are none.
Edited addReturnPlanes(const Design& design);
/// Next to the selected layer, or with none at the top or bottom of the stack.
Edited addLayer(const Design& design, const Whereabouts& where, bool metal, bool above);
Edited addShape(const Design& design, const Whereabouts& where, bool metal, bool circle);
Edited addVias(const Design& design, const Whereabouts& where);
Edited addCover(const Design& design, bool bottom);
/// A copy beside it. A signal's copy is a new net.
Edited duplicatePart(const Design& design, Part part);
/// Makes two pieces of a plane or a trace, with a slot between them.
Edited cutSlot(const Design& design, Part trace, std::optional<double> x = {});

// operations.cpp

/// Inserts a layer into the stack. The shapes stay where they are in it.
Edited withLayerAt(const Design& design, const StackLayer& layer, std::size_t place);
/// A layer takes its traces with it.
Edited removePart(const Design& design, Part part);
/// Gives a layer or a shape this place in its list, or puts a trace on the layer that has it.
Edited movePart(const Design& design, Part part, std::size_t place);
/// A layer's name, or the net of a trace or a shape. The drive follows a net that is renamed.
Edited renamePart(const Design& design, Part part, const std::string& name);

/// On the edge that starts at `corner`, as near as may be to `point`.
Edited addCorner(const Design& design, Part shape, std::size_t corner, Point point);
Edited removeCorner(const Design& design, Part shape, std::size_t corner);

/// Turns all of a part's formulas into their present numbers.
Edited withoutFormulas(const Design& design, Part part);

// variables.cpp

/// Gives a length the value that a drawn value has in `source`, and its formula if it follows any variable.
Design withLengthOf(Design design, const std::string& key, const DrawnValue& drawn, const Design& source);
/// Sets a number. The note says so if that takes the place of a formula. The one length that is simply a line's
/// dimension, as a strip's width is, sets that dimension instead.
Edited withNumber(const Design& design, const std::string& key, double value);
/// Makes a drawn value follow a formula.
Edited withFormula(const Design& design, const DrawnValue& drawn, const std::string& formula);
/// Names each formula of `before` that `after` has lost or changed. They must have the same parts.
std::string lostFormulas(const Design& before, const Design& after);

Edited addVariable(const Design& design, const std::string& name, double value, bool isAngle = false);
/// The formulas that use it follow.
Edited withVariableNamed(const Design& design, const std::string& old, const std::string& name);
/// Its value, or its own formula, takes its place in the formulas that use it. So nothing moves.
Edited withoutVariable(const Design& design, const std::string& name);
/// `stem`, or that with the first number that makes it new.
std::string unusedVariableName(const Design& design, const std::string& stem);

} // namespace lw
