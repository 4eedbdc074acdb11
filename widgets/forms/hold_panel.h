#pragma once

#include "analysis/studies.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace linewright {

class QuantityEdit;

/// A target impedance and the dimension that meets it: once, or through every edit.
class HoldPanel : public QWidget {
    Q_OBJECT

public:
    explicit HoldPanel(QWidget* parent = nullptr);

    /// Lists the design's dimensions. If the one that was holding has gone, it emits holdEdited().
    void setDesign(const Design& design);
    void setHold(const std::optional<ImpedanceHold>& hold);
    [[nodiscard]] ImpedanceHold target() const;

signals:
    void holdEdited(const std::optional<linewright::ImpedanceHold>& hold);
    /// For the lossless impedance, or for Re Z0 at the cursor.
    void solveRequested(const linewright::ImpedanceHold& target, bool atCursor);
    void refused(const QString& reason);

private:
    void announce();

    QCheckBox* m_on;
    QuantityEdit* m_ohms;
    QComboBox* m_key;
    std::vector<std::string> m_keys;
    bool m_pair = false;
};

} // namespace linewright
