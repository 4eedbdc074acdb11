#pragma once

#include "app/studies/study_panel.h"
#include "model/parameters.h"
#include "studies/tolerance.h"

#include <memory>

class QCheckBox;
class QLayout;

namespace lw {

class FigureView;
class ParameterList;

/// Which tolerance matters most, and the yield within a window of impedance.
class TolerancePanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::TolerancePanel)

public:
    static const Study study;

    explicit TolerancePanel(Document* document, QWidget* parent = nullptr);

    [[nodiscard]] const std::shared_ptr<const ToleranceResult>& result() const { return m_result; }
    /// Its bands, unless they are stale or the user has turned them off.
    void addOverlays(LineData& plotted) const override;

protected:
    [[nodiscard]] Job job() override;
    void showSetup() override;
    [[nodiscard]] bool isSetUp() const override;
    [[nodiscard]] bool hasResult() const override { return m_result != nullptr; }
    void forgetResult() override { m_result.reset(); }
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    QLayout* makeSettings();
    QList<QWidget*> makeToleranceFields(const Parameter& varied);
    [[nodiscard]] ToleranceSetup setup() const;
    void edit(const std::function<void(ToleranceSetup&)>& change);
    void toggle(const std::string& key, bool chosen);

    std::shared_ptr<const ToleranceResult> m_result;
    std::shared_ptr<const ToleranceResult> m_banded; ///< The result whose bands are on the main plots.

    ParameterList* m_list;
    QuantityEdit* m_frequency = nullptr;
    QuantityEdit* m_low = nullptr;
    QuantityEdit* m_high = nullptr;
    QComboBox* m_distribution = nullptr;
    QSpinBox* m_samples = nullptr;
    QSpinBox* m_seed = nullptr;
    FigureView* m_ranking;
    FigureView* m_histogram;
    QComboBox* m_rankedBy;
    QCheckBox* m_showBands;
};

} // namespace lw
