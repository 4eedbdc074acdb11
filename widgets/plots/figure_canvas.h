#pragma once

#include "widgets/plots/figure.h"

#include <QPixmap>
#include <QWidget>

#include <optional>

namespace lw {

class FigurePlot;

/// The area inside a plot's axes on screen. It paints the curves and the cursor over a cached background.
class FigureCanvas : public QWidget {
    Q_OBJECT

public:
    explicit FigureCanvas(FigurePlot* plot);

    void dropBackground();
    void setCursorPosition(std::optional<double> x);
    [[nodiscard]] std::optional<double> cursorPosition() const { return m_cursor; }
    /// Whether the cursor's label gives its own position, above the curves' values.
    void setCursorNamed(bool named) { m_cursorNamed = named; }
    void setZoomBox(const QRectF& box);
    void setPlaceholder(const QString& text);

    [[nodiscard]] QPointF toCanvas(QPointF point) const;
    [[nodiscard]] QPointF fromCanvas(QPointF position) const;

signals:
    void painted();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void paintCursor(QPainter& painter, double x) const;

    FigurePlot* m_plot;
    QPixmap m_background;
    std::optional<double> m_cursor;
    bool m_cursorNamed = true;
    QRectF m_zoomBox;
    QString m_placeholder;
};

} // namespace lw
