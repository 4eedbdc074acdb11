#pragma once

#include "app/circuit/live_panel.h"

namespace lw {

/// What one net or pair couples into the others at each end, against time or against frequency.
class CrosstalkPanel : public LivePanel {
    Q_OBJECT

public:
    explicit CrosstalkPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] PanelWork work() const override;

private:
    QComboBox* m_domain = nullptr;
};

} // namespace lw
