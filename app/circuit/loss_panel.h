#pragma once

#include "app/circuit/circuit_panel.h"

namespace lw {

/// The loss in each conductor and dielectric at the cursor, and each dielectric's share of the electric energy.
class LossPanel : public CircuitPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::LossPanel)

public:
    static const Study study;

    explicit LossPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] PanelWork work() const override;
};

} // namespace lw
