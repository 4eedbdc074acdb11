#pragma once

#include "widgets/section/dimension_layout.h"

class QPainter;

namespace lw {

/// The arrow and its extension lines. They go under every label.
void paintArrow(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted);
void paintLabel(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted);
void paintGrips(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted);

} // namespace lw
