#include "widgets/section/section_drawing.h"

#include "widgets/common/theme.h"
#include "widgets/section/body_painter.h"
#include "widgets/section/dimension_painter.h"

#include <QPainter>

namespace lw {

SectionDrawing::SectionDrawing(const Design& design, const Viewport& viewport, DrawingOptions options,
                               const QPalette& palette)
    : m_section(buildSection(design)), m_viewport(viewport), m_options(std::move(options)),
      m_style(palette, m_options.fontSize), m_idleNets(idleNets(design, m_section))
{
    const std::optional<Part> selected = partWithKey(design, m_options.selectedPart);
    const Dimensioning dimensioning = dimensioningOf(design, selected);
    m_showsVias = dimensioning.showsVias;
    if (!m_options.dimensions)
        return;
    QList<QRectF> reserved;
    if (m_options.currents)
        reserved << colourBarArea(viewport, m_options.fontSize);
    if (m_section.nets.size() > 1 && showsParts(design, selected))
        m_netNames = layOutNetNames(design, m_section, viewport, m_style, reserved);
    for (const NetName& name : m_netNames)
        reserved << name.place;
    // A label over a corner of the selected shape would take the press that is meant for it.
    for (const Point corner :
         selected && selected->kind == PartKind::Shape ? design.shapes[selected->index].points : Polygon())
        reserved << QRectF(viewport.toScreen(corner) - QPointF(1, 1), QSizeF(2, 2));
    m_dimensions =
        layOutDimensions(dimensioning, viewport, m_style, m_options.units, metalEdges(m_section, viewport), reserved);
}

void SectionDrawing::paint(QPainter& painter, const std::string& highlighted) const
{
    paintBody(painter);
    paintAnnotations(painter, highlighted);
}

void SectionDrawing::paintBody(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    BodyPainter body(painter, m_section, m_viewport, m_style);
    body.paintDielectrics();
    if (m_options.fieldLines)
        body.paintFieldLines(*m_options.fieldLines);
    if (m_showsVias)
        body.paintVias();
    body.paintMetal(m_idleNets);
    if (m_options.currents)
        body.paintCurrents(*m_options.currents);
    painter.restore();
}

void SectionDrawing::paintAnnotations(QPainter& painter, const std::string& highlighted) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto paintPart : {paintArrow, paintLabel}) {
        for (const Dimension& dimension : m_dimensions)
            paintPart(painter, dimension, m_style, dimension.handle.key == highlighted);
    }
    for (const NetName& name : m_netNames)
        paintNetName(painter, name, m_style);
    painter.restore();
}

void SectionDrawing::paintHandles(QPainter& painter, const std::string& highlighted) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Dimension& dimension : m_dimensions)
        paintGrips(painter, dimension, m_style, dimension.handle.key == highlighted);
    painter.restore();
}

void paintSection(QPainter& painter, const QRectF& rectangle, const Design& design, const DrawingOptions& options)
{
    const Viewport viewport = fittedViewport(design, rectangle, options.dimensions ? options.fontSize : 0);
    SectionDrawing(design, viewport, options, lightPalette()).paint(painter);
}

} // namespace lw
