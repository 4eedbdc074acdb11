#pragma once

#include "widgets/plots/line_figures.h"

#include <QTabWidget>

namespace linewright {

class Document;

enum class Panel { Plots, Sweep, LeastLoss, Comparison, Tolerances, SParameters, Measurements };

/// The plots, and the panels of the studies. A panel is made when it is first shown, which keeps the launch quick.
class PanelTabs : public QTabWidget {
    Q_OBJECT

public:
    PanelTabs(Document& document, QWidget* plots, QWidget* parent = nullptr);

    /// Brings a panel to the front, and returns it.
    QWidget* open(Panel panel);

    /// What the panels add to the plots: measurements and a tolerance band.
    [[nodiscard]] const LineData& overlays() const { return m_overlays; }

signals:
    void overlaysChanged();

private:
    QWidget* create(Panel panel);
    QWidget* createTolerances();
    QWidget* createMeasurements();
    QWidget* ensureCreated(int index);

    Document& m_document;
    LineData m_overlays;
};

} // namespace linewright
