#pragma once

#include "field/field_picture.h"
#include "model/design.h"
#include "widgets/common/display_units.h"

#include <QPalette>
#include <QRectF>

#include <memory>
#include <string>

class QPainter;

namespace linewright {

/// What a drawing shows besides the line itself.
struct DrawingOptions {
    DisplayUnits units = {};
    int fontSize = 12; ///< In the painter's units. Arrows and margins follow it.
    bool dimensions = true;
    /// They must be of the same design and `mode`.
    std::shared_ptr<const CurrentPicture> currents = {};
    std::shared_ptr<const FieldLines> fieldLines = {};
    Mode mode = Mode::Odd;
};

/// Paints the dimensioned cross-section of a valid design, fitted to the rectangle, dark on white.
void paintSection(QPainter& painter, const QRectF& rectangle, const Design& design, const DrawingOptions& options = {});

} // namespace linewright
