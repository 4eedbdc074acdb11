#pragma once

#include "app/document/document.h"

namespace lw {

/// Whether the document has room for the design, and does not hold it already.
bool canPin(const Document& document, const Design& design);

/// Pins a design, as one step of undo, under `name` or else by what sets it apart from the other pins.
/// Those that were named that way are named afresh. Returns canPin().
bool pinDesign(Document& document, const Design& design, const QString& name = {});

/// The document's own design.
bool pinDesign(Document& document);

} // namespace lw
