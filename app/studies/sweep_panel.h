#pragma once

#include "app/studies/study_panel.h"
#include "studies/sweep.h"

#include <optional>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace lw {

class FigureView;

/// Any parameter against any result, with or without the impedance held. A click on a point adopts its design.
class SweepPanel : public StudyPanel {
    Q_OBJECT

public:
    explicit SweepPanel(Document* document, QWidget* parent = nullptr);

    [[nodiscard]] const std::optional<SweepResult>& result() const { return m_result; }

protected:
    bool loadSetup() override;
    void saveSetup(Studies& studies) const override { studies.sweep = m_setup; }
    void start() override;
    void forgetResult() override { m_result.reset(); }
    [[nodiscard]] bool hasResult() const override { return m_result.has_value(); }
    [[nodiscard]] bool resultIsCurrent() const override;
    void showResult() override;
    [[nodiscard]] QStringList summary() const override;

private:
    QWidget* makeForm();
    QWidget* makePlots();
    void chooseSwept(const std::string& key);
    [[nodiscard]] ImpedanceHold suggestedHold() const;
    void adoptStep(int step);
    [[nodiscard]] std::vector<std::string> variedKeys() const;

    SweepSetup m_setup;
    std::optional<SweepResult> m_result;

    QComboBox* m_swept = nullptr;
    QuantityEdit* m_from = nullptr;
    QuantityEdit* m_to = nullptr;
    QSpinBox* m_steps = nullptr;
    QuantityEdit* m_frequency = nullptr;
    QCheckBox* m_holding = nullptr;
    QuantityEdit* m_ohms = nullptr;
    QComboBox* m_held = nullptr;
    QComboBox* m_shown = nullptr;
    FigureView* m_heldView = nullptr;
    FigureView* m_resultView = nullptr;
    QAction* m_heldExport = nullptr;
};

} // namespace lw
