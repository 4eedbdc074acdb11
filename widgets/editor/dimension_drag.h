#pragma once

#include "widgets/section/dimension_layout.h"

namespace lw {

/// Turns the pointer's travel into the value of one dimension.
///
/// The grip follows the pointer, except where that would be no use: a dimension that is only a few pixels long, or
/// that runs out of view, changes in proportion to itself. No travel takes a size to zero, while an
/// offset passes through it.
class DimensionDrag {
public:
    DimensionDrag(const Dimension& dimension, bool mirror, const Viewport& viewport, QPointF start);

    /// Rounded to what a pixel can tell.
    [[nodiscard]] double valueAt(QPointF pointer, const DisplayUnits& units) const;

private:
    [[nodiscard]] Point unmirrored(QPointF pointer) const;

    Handle m_handle;
    Quantity m_quantity;
    double m_value;
    bool m_isPlace;
    bool m_mirror;
    bool m_outOfView;
    Viewport m_viewport;
    QPointF m_start;
};

} // namespace lw
