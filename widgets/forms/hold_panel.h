#pragma once

#include "model/document.h"
#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <QWidget>

class QAction;
class QCheckBox;
class QComboBox;

namespace lw {

class QuantityEdit;

/// Whether this is a dimension that the design states outright, and which can so be solved for an impedance.
bool canMeetTarget(const Design& design, const Parameter& parameter);

/// A target impedance and the dimension that meets it: once, or through every edit.
/// It only proposes edits: what it shows changes when setTarget() is called.
class HoldPanel : public QWidget {
    Q_OBJECT

public:
    explicit HoldPanel(QWidget* parent = nullptr);

    /// Lists the dimensions of the design that can be solved for.
    void setDesign(const Design& design, const DisplayUnits& units);
    void setTarget(const DesignTarget& target);

signals:
    void targetEdited(const lw::DesignTarget& target);
    void solveRequested(const lw::DesignTarget& target);
    /// Empty once the text has been put right.
    void refused(const QString& reason);

private:
    [[nodiscard]] DesignTarget shownTarget() const;

    QCheckBox* m_on;
    QuantityEdit* m_ohms;
    QComboBox* m_key;
    QAction* m_lossless = nullptr;
    QAction* m_realPart = nullptr;
    std::vector<std::pair<QString, QString>> m_choices; ///< Labels and keys.
    DesignTarget m_target;
};

} // namespace lw
