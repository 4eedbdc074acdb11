#pragma once

#include "widgets/plots/figure.h"

#include <optional>

// Qwt's autoscaling takes the bounding box of every item over the whole of x. These ranges follow the zoom, and leave
// out ghosts, asymptotes and the soaring end of a curve. Qwt then rounds them.
namespace lw {

/// Whether a value has a place on the axis.
bool isOnAxis(double value, const Axis& axis);

/// Whether the figure has anything to draw.
bool hasData(const Figure& figure);

/// The horizontal range that shows the whole figure.
Interval automaticXRange(const Figure& figure);

/// The vertical extent of what lies within `x`.
Interval dataYRange(const Figure& figure, Interval x);

/// The vertical range, with round ends, that shows what lies within `x`.
Interval automaticYRange(const Figure& figure, Interval x);

/// `shown`, widened at either end at which the figure's curves would leave it.
Interval widenedYRange(const Figure& figure, Interval x, Interval shown);

/// Keeps a vertical axis in decibels to the top 80, since nulls are as deep as the frequencies happen to hit them.
void cutOffDeepNulls(Figure& figure);

/// The curve's height at `x`, along the line as it is drawn, or nothing where it has none.
std::optional<double> curveValueAt(const Figure& figure, const Curve& curve, double x);

} // namespace lw
