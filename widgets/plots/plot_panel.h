#pragma once

#include "widgets/plots/figure_export.h"
#include "widgets/plots/line_figures.h"

#include <QVariantMap>
#include <QWidget>

#include <array>

class QCheckBox;
class QComboBox;

namespace lw {

class FigureView;
class LegendBar;
class PlotMenuButton;

/// The four live plots of the main window, with one legend and one frequency cursor.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    static constexpr int plotCount = 4;

    explicit PlotPanel(QWidget* parent = nullptr);

    /// `exportable` is false for a preview, or for a result that trails the design.
    void setData(LineData content, bool exportable = true);
    [[nodiscard]] const LineData& lineData() const { return m_data; }

    /// From the start of a drag to its end the axes only widen, and the curves from before it remain as ghosts.
    void setDragging(bool dragging);

    void setUnits(const DisplayUnits& units);
    void setCursorFrequency(double frequency);

    /// Plots count row by row from zero.
    void setQuantity(int plot, PlotQuantity quantity);
    [[nodiscard]] PlotQuantity quantity(int plot) const;
    [[nodiscard]] FigureView* view(int plot) const;
    /// Whether a plot runs along a conductor's edge, and so needs LineData::currents.
    [[nodiscard]] bool needsCurrents() const;

    void resetZoom();

    /// For export: one plot, or all four on a page.
    [[nodiscard]] Artwork artwork(int plot) const;
    [[nodiscard]] Artwork artwork() const;

    /// The choice of quantities and scales, for the settings.
    [[nodiscard]] QVariantMap state() const;
    void restoreState(const QVariantMap& state);

signals:
    /// By the user, and rounded to three digits.
    void cursorFrequencyEdited(double frequency);
    void unitsEdited(const lw::DisplayUnits& units);
    void needsCurrentsChanged(bool needed);
    /// Every visible plot has painted the latest data.
    void painted();

private:
    struct Plot {
        FigureView* view = nullptr;
        PlotMenuButton* button = nullptr;
        std::vector<Curve> ghosts;
        bool unpainted = false;
    };

    void addPlot(int index);
    [[nodiscard]] Plot& plotAt(int index) { return m_plots.at(std::size_t(index)); }
    [[nodiscard]] static bool isAgainstFrequency(const Plot& plot);
    void applyChoice(Plot& plot);
    void refresh();
    void refresh(Plot& plot);
    void updateLegend();
    void shareZoom(const std::optional<Interval>& range);

    std::array<Plot, plotCount> m_plots;
    LegendBar* m_legend;
    QCheckBox* m_difference;
    QComboBox* m_frequencyScale;
    QComboBox* m_lossUnit;
    LineData m_data;
    DisplayUnits m_units;
    std::optional<double> m_cursor;
    std::optional<Interval> m_zoom;
    bool m_dragging = false;
    bool m_neededCurrents = false;
};

} // namespace lw
