#pragma once

#include "app/circuit/circuit_panel.h"

namespace lw {

/// The modes, the impedances or one of the matrices: as a table at the cursor, and as a plot over the band.
class ModesPanel : public CircuitPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::ModesPanel)

public:
    static const Study study;

    explicit ModesPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] PanelWork work() const override;

private:
    QComboBox* m_shown = nullptr;
};

} // namespace lw
