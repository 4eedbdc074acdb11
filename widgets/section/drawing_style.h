#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

namespace lw {

/// The colours and the font of a drawing.
struct DrawingStyle {
    DrawingStyle(const QPalette& palette, int size);

    /// Layers take their colours in turn.
    [[nodiscard]] QColor layer(int index) const;

    int fontSize;
    QFont font;
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor accent;
    QColor strip;
    QColor ground;
    QColor substrate;
    QColor cover;
};

} // namespace lw
