#pragma once

#include "editing/part_drag.h"
#include "widgets/editor/design_edits.h"
#include "widgets/editor/dimension_drag.h"
#include "widgets/section/drawing_view.h"

class QMenu;

namespace lw {

class PartCommands;

/// Any design as an engineering drawing whose parts, edges, corners and dimensions can be dragged and typed.
/// It shows the design and the selection of a DesignEdits, and its edits leave through that.
class SectionEditor : public DrawingView {
    Q_OBJECT

public:
    SectionEditor(DesignEdits& edits, PartCommands& commands, QWidget* parent = nullptr);

    /// Selects what is at `position`, and lists what can be done there.
    void fillContextMenu(QMenu* menu, QPoint position);

protected:
    [[nodiscard]] bool isDragging() const override { return m_press.has_value(); }
    [[nodiscard]] bool holdsOrigin() const override;
    void endDrag() override;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// From a press of the button until its release.
    struct Press {
        QPointF position = {};
        Design start = {};  ///< As it was on show.
        Design edited = {}; ///< The same with the keys of what is held.
        std::optional<Grab> grab = {};
        std::optional<DesignDimension> held = {};
        bool onLabel = false;
        bool moved = false;
        bool proposed = false; ///< dragStarted() has been emitted.
        // Once it has moved, one of these follows the pointer. With neither, the view does.
        std::optional<PartDrag> part = {};
        std::optional<DimensionDrag> dimension = {};
        std::optional<ValueSetter> setter = {};
        double setting = 0;
        bool stuck = false;
        QPointF last = {};
    };

    // section_editor.cpp: what is where, and how it is shown.
    [[nodiscard]] std::optional<Grab> grabAt(QPointF position) const;
    /// Null while a preset's dimensions stand for the parts, so that the drawing pans wherever it is pressed.
    [[nodiscard]] std::optional<Grab> movableAt(QPointF position) const;
    [[nodiscard]] QString titleOf(const DesignDimension& dimension) const;
    [[nodiscard]] Interval visibleSpan() const;
    [[nodiscard]] QString hintAt(QPointF position) const;
    void hover(QPointF position);
    void showDesign();
    void showSelection();

    // section_editor_painting.cpp
    /// Metal layers with no traces, which would otherwise not show at all.
    void paintEmptyLayers(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;
    void paintGrips(QPainter& painter) const;
    void paintDrag(QPainter& painter) const;

    // section_editor_input.cpp
    void beginMove(QPointF position, bool detach);
    void follow(QPointF position, bool toEdges);
    void propose(const Design& moved, const std::vector<std::string>& keys, const std::string& obstacle);
    void stepChosen(const Dimension& chosen, int steps);
    void choose(const std::string& dimensionKey);
    void selectNextPart(int direction);
    void moveSelected(Coordinate axis, int steps);
    void typeChosen(const QString& typed = {});

    DesignEdits& m_edits;
    PartCommands& m_commands;
    std::string m_hovered; ///< The key of a dimension, as is the next.
    std::string m_chosen;
    std::optional<Grab> m_hoveredGrab;
    std::optional<Press> m_press;
    QString m_dragText;
};

} // namespace lw
