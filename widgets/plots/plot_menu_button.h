#pragma once

#include "widgets/plots/plot_quantity.h"

#include <QToolButton>

#include <memory>
#include <optional>

namespace lw {

/// What one plot of the panel shows.
struct PlotChoice {
    PlotQuantity quantity = PlotQuantity::Resistance;
    std::optional<AxisScale> scale = {};
    Role conductor = Role::Strip;
};

/// A plot's title, which opens the menu of what it can show.
class PlotMenuButton : public QToolButton {
    Q_OBJECT

public:
    explicit PlotMenuButton(QWidget* parent = nullptr);

    [[nodiscard]] const PlotChoice& choice() const { return m_choice; }
    void setChoice(const PlotChoice& choice);
    /// Decides which conductors are offered.
    void setDesign(std::shared_ptr<const Design> design) { m_design = std::move(design); }
    void setUnits(const DisplayUnits& units) { m_units = units; }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void choiceChanged();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void fillMenu();

    PlotChoice m_choice;
    std::shared_ptr<const Design> m_design;
    DisplayUnits m_units;
};

} // namespace lw
