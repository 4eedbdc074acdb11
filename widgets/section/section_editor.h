#pragma once

#include "widgets/section/dimension_drag.h"
#include "widgets/section/drawing_view.h"

namespace lw {

/// A line as an engineering drawing whose dimensions can be dragged, typed and stepped.
class SectionEditor : public DrawingView {
    Q_OBJECT

public:
    explicit SectionEditor(const Design& design, QWidget* parent = nullptr);

    void setDesign(const Design& design) override;

signals:
    /// The design can be built with this value.
    void valueEdited(const std::string& key, double value);

protected:
    [[nodiscard]] bool isDragging() const override { return m_drag.has_value(); }
    void endDrag() override;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void hover(QPointF position);
    void propose(const std::string& key, double value);
    void selectNext(int direction);
    void typeSelected(const QString& typed = {});

    std::string m_hovered;
    std::string m_selected;
    std::optional<DimensionDrag> m_drag;
    bool m_dragMoved = false;
    bool m_pressedLabel = false;
    std::optional<QPointF> m_panFrom;
};

} // namespace lw
