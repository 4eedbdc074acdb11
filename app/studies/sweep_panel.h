#pragma once

#include "app/studies/study_panel.h"
#include "studies/sweep.h"

#include <optional>

class QCheckBox;

namespace lw {

class FigureView;

/// Any parameter against any result, with or without the impedance held. A click on a point adopts its design.
class SweepPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::SweepPanel)

public:
    static const Study study;

    explicit SweepPanel(Document* document, QWidget* parent = nullptr);

    [[nodiscard]] const std::optional<SweepResult>& result() const { return m_result; }

protected:
    [[nodiscard]] Job job() override;
    void showSetup() override;
    [[nodiscard]] bool isSetUp() const override;
    [[nodiscard]] bool hasResult() const override { return m_result.has_value(); }
    void forgetResult() override { m_result.reset(); }
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    QWidget* makeForm();
    QWidget* makePlots();
    /// Its key is empty while the design has nothing to vary.
    [[nodiscard]] SweepSetup setup() const;
    void edit(const std::function<void(SweepSetup&)>& change);
    void chooseSwept(SweepSetup& setup, const std::string& key) const;
    /// None if the swept value is the only dimension.
    [[nodiscard]] std::optional<ImpedanceHold> suggestedHold(const std::string& swept) const;
    void adoptStep(int step);

    std::optional<SweepResult> m_result;

    QWidget* m_form = nullptr;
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
