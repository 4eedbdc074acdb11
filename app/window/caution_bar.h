#pragma once

#include "engine/request.h"
#include "widgets/common/display_units.h"

#include <QLabel>

namespace lw {

/// Stands between the numbers and the plots for as long as something is wrong at every frequency, which no shading on
/// a plot could show. Otherwise it is hidden.
class CautionBar : public QLabel {
    Q_OBJECT

public:
    explicit CautionBar(QWidget* parent = nullptr);

    /// Some cautions come only with the complete answer, so no earlier one changes the bar unless it is a failure.
    void setAnswer(const Answer& answer, const DisplayUnits& units);
    void setCautions(const QStringList& cautions);
    [[nodiscard]] const QStringList& cautions() const { return m_cautions; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    QStringList m_cautions;
    bool m_expanded = false;
};

/// A stack with no signal in it yet has no results, and that is no fault.
bool hasNothingToSolve(const Design& design);

} // namespace lw
