#pragma once

#include "app/circuit/circuit_panel.h"

namespace lw {

/// What one net or pair couples into the others at each end, against time or against frequency.
class CrosstalkPanel : public CircuitPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::CrosstalkPanel)

public:
    static const Study study;

    explicit CrosstalkPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] PanelWork work() const override;

private:
    QComboBox* m_domain = nullptr;
};

} // namespace lw
