#pragma once

#include "model/field_picture.h"
#include "model/section.h"
#include "widgets/section/drawing_style.h"
#include "widgets/section/viewport.h"

#include <QCoreApplication>
#include <QList>
#include <QPen>

class QPainter;

namespace lw {

/// The edges of the metal that are in view.
QList<QLineF> metalEdges(const Section& section, const Viewport& viewport);

/// Where the colour bar and its labels go.
QRectF colourBarArea(const Viewport& viewport, int fontSize);

/// The colour of one of the section's regions.
QColor regionColour(const Section& section, const Region& region, const DrawingStyle& style);

/// Paints the materials of a section, and the fields in them.
class BodyPainter {
    Q_DECLARE_TR_FUNCTIONS(lw::BodyPainter)

public:
    BodyPainter(QPainter& painter, const Section& section, const Viewport& viewport, const DrawingStyle& style);

    void paintDielectrics();
    /// The nets that are `idle`, by their places in the section's list, are paler.
    void paintMetal(const std::vector<int>& idle = {});
    void paintVias();
    void paintFieldLines(const FieldLines& lines);
    /// With a colour bar.
    void paintCurrents(const CurrentPicture& currents);

private:
    void fill(std::span<const Polygon> polygons, const QColor& colour, const Polygon& hole = {});
    [[nodiscard]] QPen edgePen(const QColor& colour) const;
    void paintHollow(const Region& hollow);
    void stroke(std::span<const Polyline> lines, Symmetry symmetry);
    void paintColourBar(double peak, double frequency);

    QPainter& m_painter;
    const Section& m_section;
    const Viewport& m_viewport;
    const DrawingStyle& m_style;
};

} // namespace lw
