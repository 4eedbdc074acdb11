#pragma once

#include "editing/dimensions.h"
#include "widgets/common/display_units.h"
#include "widgets/section/drawing_style.h"
#include "widgets/section/viewport.h"

#include <QList>
#include <QString>

#include <vector>

namespace lw {

/// Where a dimension can be taken hold of.
struct Grip {
    QPointF position = {};
    bool mirror = false; ///< On the left half.
};

/// One way to draw a dimension, in the painter's units.
struct Placement {
    QPolygonF arrow = {};      ///< From the fixed end to the one that moves: two points, or an arc.
    bool headsOutside = false; ///< Too short to hold its arrowheads.
    bool startCut = false;     ///< That end lies out of view.
    bool endCut = false;
    bool mirror = false;
    QList<QLineF> extensions = {};
    QRectF label = {};

    /// What the arrow covers, heads and tails included.
    [[nodiscard]] QRectF arrowArea(double fontSize) const;
};

struct Dimension : DesignDimension {
    QString name = {};
    QString text = {};                       ///< The value with its unit.
    std::optional<Placement> placement = {}; ///< None if it is out of view, or there is no room.
    std::vector<Grip> grips = {};
};

/// Places the dimensions so that no arrow or label overlaps another, or any of `reserved`. Labels also keep off
/// the `metal` where they can.
std::vector<Dimension> layOutDimensions(const Dimensioning& dimensioning, const Viewport& viewport,
                                        const DrawingStyle& style, const DisplayUnits& units,
                                        const QList<QLineF>& metal, QList<QRectF> reserved = {});

} // namespace lw
