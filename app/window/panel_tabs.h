#pragma once

#include "model/design.h"
#include "widgets/common/inputs.h"
#include "widgets/plots/line_figures.h"

#include <QMap>
#include <QTabWidget>

namespace lw {

class Document;

enum class Panel {
    Plots,
    Sweep,
    LeastLoss,
    Comparison,
    Tolerances,
    SParameters,
    Modes,
    Crosstalk,
    Losses,
    Measurements,
    Impedances
};

bool panelApplies(Panel panel, const Design& design);

/// The plots, and the panels of the studies. A panel is made when it is first shown, which keeps the launch quick.
class PanelTabs : public QTabWidget {
    Q_OBJECT

public:
    /// The tab in front, and what has been set in each panel that has been made.
    struct State {
        int current = 0;
        QMap<int, QList<InputValue>> inputs = {};
    };

    PanelTabs(Document& document, QWidget* plots, QWidget* parent = nullptr);

    /// Brings a panel to the front, and returns it.
    QWidget* open(Panel panel);

    /// What is added to the plots: the document's measurement, and a tolerance band.
    [[nodiscard]] const LineData& overlays() const { return m_overlays; }

    [[nodiscard]] State state() const;
    void restoreState(const State& state);

signals:
    void overlaysChanged();

private:
    QWidget* create(Panel panel);
    QWidget* createTolerances();
    void offerPanels();
    void showMeasurement();
    QWidget* ensureCreated(int index);

    Document& m_document;
    LineData m_overlays;
};

} // namespace lw
