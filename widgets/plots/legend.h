#pragma once

#include "widgets/plots/figure.h"

#include <QWidget>

#include <vector>

// QwtLegend is a scroll area with a widget for each item of one plot. These legends serve four plots at once, wrap as
// text does, and are painted alike on screen, in exports and under the loss bar.
namespace lw {

class PlotStyle;

struct LegendEntry {
    enum class Kind { Line, Band, Bars, Shade };

    Kind kind = Kind::Line;
    Curve sample = {};    ///< The name and the looks, without points.
    QString details = {}; ///< For the tool tip, in place of the name.

    bool operator==(const LegendEntry&) const = default;
};

/// One for each name among the curves, bands and bars.
std::vector<LegendEntry> legendEntries(const Figure& figure);

double legendRowHeight(const QFont& font);

/// The height of the entries when they are wrapped to a width.
double legendHeight(const std::vector<LegendEntry>& entries, const QFont& font, double width);

/// In the painter's font. Names are shortened if the rectangle is too low for them to wrap.
void paintLegend(QPainter& painter, const QRectF& rectangle, const std::vector<LegendEntry>& entries,
                 const PlotStyle& style);

class LegendBar : public QWidget {
public:
    explicit LegendBar(QWidget* parent = nullptr);

    void setEntries(std::vector<LegendEntry> entries);
    [[nodiscard]] const std::vector<LegendEntry>& entries() const { return m_entries; }
    /// Keeps a line of room while there are no entries.
    void setAlwaysShown(bool shown);
    /// While the height is held, a change of entries moves nothing else. Names are shortened if they must be.
    void setHeightHeld(bool held);

    [[nodiscard]] QSize sizeHint() const override { return {0, height()}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitHeight();

    std::vector<LegendEntry> m_entries;
    bool m_alwaysShown = false;
    bool m_heightHeld = false;
};

} // namespace lw
