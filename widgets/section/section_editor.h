#pragma once

#include "widgets/section/dimension_drag.h"
#include "widgets/section/section_drawing.h"

#include <QPointer>
#include <QVariantAnimation>
#include <QWidget>

namespace linewright {

class QuantityEdit;

/// The cross-section as an engineering drawing whose dimensions can be dragged, typed and stepped.
/// It only proposes values: what it shows changes when setDesign() is called.
class SectionEditor : public QWidget {
    Q_OBJECT

public:
    explicit SectionEditor(const Design& design, QWidget* parent = nullptr);

    /// The pictures are dropped, since they were of the old design.
    void setDesign(const Design& design);
    void setUnits(const DisplayUnits& units);
    void setPictures(std::shared_ptr<const CurrentPicture> currents, std::shared_ptr<const FieldLines> fieldLines);
    [[nodiscard]] const DrawingOptions& drawingOptions() const { return m_options; }

    /// Frames the design, and keeps it framed between drags until the user zooms or pans.
    void fit();
    void zoom(double factor);
    [[nodiscard]] const Viewport& viewport() const { return m_viewport; }
    [[nodiscard]] bool isFramed() const { return m_framed; }

    /// As they are laid out now.
    [[nodiscard]] const std::vector<Dimension>& dimensions() const;
    /// Where to press to drag the dimension with this key ("line.gap"), if it is in view.
    [[nodiscard]] std::optional<QPoint> handlePosition(const std::string& key) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void dragStarted();
    /// The design can be built with this value.
    void valueEdited(const std::string& key, double value);
    void dragFinished();
    /// Why a drag or a step has stopped, or typed text was refused.
    void refused(const QString& reason);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Hit {
        const Dimension* dimension = nullptr;
        bool mirror = false;
        bool onLabel = false;
    };

    [[nodiscard]] const SectionDrawing& drawing() const;
    [[nodiscard]] const Dimension* dimension(const std::string& key) const;
    [[nodiscard]] Hit hitAt(QPointF position) const;
    [[nodiscard]] Viewport fitted() const;
    void redraw();
    void setViewport(const Viewport& viewport);
    void keepFramed();
    void zoomAbout(QPointF position, double factor);
    void pan(QPointF pixels);
    void hover(QPointF position);
    void propose(const std::string& key, double value);
    void endDrag();
    void selectNext(int direction);
    void openLabelEditor(const QString& typed = {});
    void closeLabelEditor();

    Design m_design;
    DrawingOptions m_options;
    Viewport m_viewport;
    mutable std::optional<SectionDrawing> m_drawing;
    bool m_framed = true;
    QVariantAnimation m_glide;
    Viewport m_glideStart;
    std::string m_hovered;
    std::string m_selected;
    std::optional<DimensionDrag> m_drag;
    bool m_dragMoved = false;
    bool m_pressedLabel = false;
    std::optional<QPointF> m_panFrom;
    QPointer<QuantityEdit> m_labelEditor;
};

} // namespace linewright
