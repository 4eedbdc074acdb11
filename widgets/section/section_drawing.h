#pragma once

#include "model/field_picture.h"
#include "model/section.h"
#include "widgets/section/dimension_layout.h"
#include "widgets/section/net_names.h"

#include <memory>
#include <string>

class QPainter;

namespace lw {

/// What a drawing shows besides the line itself.
struct DrawingOptions {
    DisplayUnits units = {};
    int fontSize = 12; ///< In the painter's units. Arrows and margins follow it.
    bool dimensions = true;
    /// They must be of the same design.
    std::shared_ptr<const CurrentPicture> currents = {};
    std::shared_ptr<const FieldLines> fieldLines = {};
    std::string selectedPart = {}; ///< The key of a part that has all its dimensions shown.
};

/// One valid design, laid out in one viewport.
class SectionDrawing {
public:
    SectionDrawing(const Design& design, const Viewport& viewport, DrawingOptions options, const QPalette& palette);

    /// It leaves the background as it is. The dimension `highlighted` stands out.
    void paint(QPainter& painter, const std::string& highlighted = {}) const;
    /// The two halves of paint(), for an editor that paints between them.
    void paintBody(QPainter& painter) const;
    void paintAnnotations(QPainter& painter, const std::string& highlighted) const;
    /// What can be dragged: for the editor, and not for exports.
    void paintHandles(QPainter& painter, const std::string& highlighted) const;

    [[nodiscard]] const Section& section() const { return m_section; }
    [[nodiscard]] const DrawingStyle& style() const { return m_style; }
    [[nodiscard]] const std::vector<Dimension>& dimensions() const { return m_dimensions; }

private:
    Section m_section;
    Viewport m_viewport;
    DrawingOptions m_options;
    DrawingStyle m_style;
    bool m_showsVias = true;
    std::vector<Dimension> m_dimensions;
    std::vector<NetName> m_netNames;
    std::vector<int> m_idleNets;
};

/// Paints the dimensioned cross-section of a valid design, fitted to the rectangle, dark on white.
void paintSection(QPainter& painter, const QRectF& rectangle, const Design& design, const DrawingOptions& options = {});

} // namespace lw
