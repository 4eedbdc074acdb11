#include "widgets/section/section_drawing.h"

#include "model/preset.h"
#include "widgets/common/theme.h"
#include "widgets/section/body_painter.h"
#include "widgets/section/dimension_painter.h"

#include <QPainter>

namespace lw {

SectionDrawing::SectionDrawing(const Design& design, const Viewport& viewport, DrawingOptions options,
                               const QPalette& palette)
    : m_section(buildSection(design)), m_viewport(viewport), m_options(std::move(options)),
      m_style(palette, m_options.fontSize), m_showsVias(!design.preset || design.preset->drafting(design).showsVias),
      m_idleNets(idleNets(design, m_section))
{
    if (!m_options.dimensions)
        return;
    QList<QRectF> reserved;
    if (m_options.currents)
        reserved << colourBarArea(viewport, m_options.fontSize);
    const QList<QLineF> metal = metalEdges(m_section, viewport);
    if (bool(design.preset)) {
        m_dimensions = layOutDimensions(design, viewport, m_style, m_options.units, metal, reserved);
        return;
    }
    m_netNames = layOutNetNames(design, m_section, viewport, m_style, reserved);
    for (const NetName& name : m_netNames)
        reserved << name.place;
    m_dimensions =
        layOutFreeDimensions(design, m_options.selectedPart, viewport, m_style, m_options.units, metal, reserved);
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
