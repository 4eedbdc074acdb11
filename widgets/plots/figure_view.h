#pragma once

#include "widgets/plots/figure.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace lw {

/// Shows a Figure, with zoom, pan, a cursor, and a context menu that exports and copies it.
///
/// The wheel zooms sideways, and with Ctrl upward. A dragged box zooms, Shift or the middle button pans, and a double
/// click resets. With a cursor, a click, a drag or the arrow keys move it.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(QWidget* parent = nullptr);
    ~FigureView() override;

    /// A zoom survives for as long as the axis keeps its label and unit.
    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const;
    /// The figure with the ranges that the user zoomed to: what an export shows.
    [[nodiscard]] Figure visibleFigure() const;

    /// Turns the curves into ghosts until the next figure, to show that they are out of date.
    void fade();

    /// Shown while the figure has nothing to draw.
    void setPlaceholder(const QString& text);

    /// For a view among others: `header` stands in for the titles, beside the legend. The view takes it over.
    void setCompact(QWidget* header);
    /// Leaves these names out of the legend, because a shared one has them.
    void setLegendOmissions(const QStringList& names);

    /// While frozen, a new figure repaints the canvas alone. The vertical axis only widens, to keep the curves in view.
    void setAxesFrozen(bool frozen);

    /// A vertical line with the curves' values on it, or none.
    void setCursorPosition(std::optional<double> x);
    [[nodiscard]] std::optional<double> cursorPosition() const;

    /// Whether a click on a curve's point emits pointClicked(), instead of moving the cursor.
    void setPointsClickable(bool clickable);

    [[nodiscard]] Interval xRange() const;
    [[nodiscard]] Interval yRange() const;
    /// std::nullopt returns the axis to its automatic range.
    void zoomX(std::optional<Interval> range);
    void zoomY(std::optional<Interval> range);
    void resetZoom();

    /// The widget that the curves are painted on and that takes the mouse and the keys.
    [[nodiscard]] QWidget* canvas() const;
    [[nodiscard]] QPointF toCanvas(QPointF point) const;

    /// The vertical axis's title with the unit that its ticks are in, such as "Inductance (nH/m)".
    [[nodiscard]] QString yTitle() const;

    /// Turn it off while the figure is a preview, or belongs to an earlier design.
    void setExportable(bool exportable);
    /// Asks for a file.
    void exportFigure();
    void copyFigure() const;

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// By the user.
    void cursorMoved(double x);
    /// By the user. std::nullopt means that the zoom was reset.
    void xZoomed(std::optional<lw::Interval> range);
    /// Indices into the figure's curves, and that curve's points.
    void pointClicked(int curve, int point);
    void yTitleChanged(const QString& title);
    /// The first paint after setFigure() has finished.
    void painted();

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restyle();
    void updateLegend();
    void updateAxes();
    void widenToData();
    void showRanges(Interval x, Interval y);

    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace lw
