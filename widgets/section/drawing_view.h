#pragma once

#include "widgets/section/section_drawing.h"

#include <QPointer>
#include <QVariantAnimation>
#include <QWidget>

class QLineEdit;

namespace lw {

/// A cross-section on screen, which can be zoomed and panned, and whose labels can be typed into.
/// SectionEditor builds on it.
class DrawingView : public QWidget {
    Q_OBJECT

public:
    /// The pictures are dropped, since they were of the old design. The view holds still when a part comes or goes.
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
    void dragFinished();

protected:
    struct Hit {
        const Dimension* dimension = nullptr;
        bool mirror = false;
        bool onLabel = false;
    };

    DrawingView(const Design& design, QWidget* parent);

    /// The view holds still meanwhile.
    [[nodiscard]] virtual bool isDragging() const = 0;
    /// Whether the design's y = 0 must stay put on screen. Otherwise its signals do.
    [[nodiscard]] virtual bool holdsOrigin() const = 0;
    virtual void endDrag() = 0;

    [[nodiscard]] const Design& design() const { return m_design; }
    [[nodiscard]] const SectionDrawing& drawing() const;
    [[nodiscard]] const Dimension* dimension(const std::string& key) const;
    /// The next one that is in view, in either direction and going round. Null if none is.
    [[nodiscard]] const Dimension* dimensionAfter(const std::string& key, int direction) const;
    [[nodiscard]] Hit hitAt(QPointF position) const;
    void showSelectedPart(const std::string& key);

    void keepFramed();
    void stopGliding() { m_glide.stop(); }
    /// Brings a point into view: by framing the design if that shows it, and otherwise by panning.
    void reveal(Point point);
    void pan(QPointF pixels);
    /// Takes the keys that zoom, pan and fit. Returns whether this was one.
    bool steerView(const QKeyEvent& event);

    /// Shows a field over a label, in place of any other, and starts it with `typed`. The view owns it.
    void openLabelEditor(QLineEdit* edit, const QRectF& label, const QString& typed);
    void closeLabelEditor();
    [[nodiscard]] bool isTyping() const { return !m_labelEditor.isNull(); }

    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] Viewport fitted() const;
    void glideToFrame();
    void redraw();
    void setViewport(const Viewport& viewport);
    void zoomAbout(QPointF position, double factor);

    Design m_design;
    DrawingOptions m_options;
    Viewport m_viewport;
    mutable std::optional<SectionDrawing> m_drawing;
    bool m_framed = true;
    QVariantAnimation m_glide;
    Viewport m_glideStart;
    QPointer<QLineEdit> m_labelEditor;
};

} // namespace lw
