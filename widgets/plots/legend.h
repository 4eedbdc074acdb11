#pragma once

#include "widgets/plots/figure.h"

#include <QWidget>

#include <vector>

namespace linewright {

class PlotStyle;

struct LegendEntry {
    enum class Kind { Line, Band, Bars, Shade };

    Kind kind = Kind::Line;
    Curve sample = {}; ///< The name and the looks, without points.

    bool operator==(const LegendEntry&) const = default;
};

/// One for each name among the curves, bands and bars.
std::vector<LegendEntry> legendEntries(const Figure& figure);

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
    /// Without wrapping it is always one line high, so that a change of entries moves nothing else.
    void setWrapping(bool wrapping);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return m_wrapping; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<LegendEntry> m_entries;
    bool m_wrapping = true;
};

} // namespace linewright
