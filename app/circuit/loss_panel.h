#pragma once

#include "app/circuit/live_panel.h"

namespace lw {

/// The loss in each conductor and dielectric at the cursor, and each dielectric's share of the electric energy.
class LossPanel : public LivePanel {
    Q_OBJECT

public:
    explicit LossPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] PanelWork work() const override;
};

} // namespace lw
