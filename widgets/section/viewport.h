#pragma once

#include "base/geometry.h"
#include "model/design.h"

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <span>

namespace lw {

/// Places the cross-section in a rectangle of the painter, to scale.
struct Viewport {
    QRectF rectangle = {};
    Point centre = {}; ///< What is at the middle of the rectangle.
    double scale = 1;  ///< Painter units for each metre.

    [[nodiscard]] QPointF toScreen(Point point) const;
    [[nodiscard]] Point toWorld(QPointF point) const;

    /// Cut to the rectangle here, since SVG export ignores the painter's clip.
    [[nodiscard]] QPolygonF clipped(std::span<const Point> polygon, bool mirror) const;
};

/// Shows the design's frame, with room around it for dimensions in a font `fontSize` high (zero for none).
Viewport fittedViewport(const Design& design, const QRectF& rectangle, int fontSize);

/// The part of a line that is inside a rectangle.
std::optional<QLineF> clippedLine(const QLineF& line, const QRectF& rectangle);

} // namespace lw
