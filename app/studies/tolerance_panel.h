#pragma once

#include "app/studies/study_panel.h"
#include "model/parameters.h"
#include "studies/tolerance.h"

#include <memory>

class QCheckBox;
class QComboBox;
class QLayout;
class QSpinBox;

namespace lw {

class FigureView;
class ParameterList;

/// Which tolerance matters most, and the yield within a window of impedance.
class TolerancePanel : public StudyPanel {
    Q_OBJECT

public:
    explicit TolerancePanel(Document* document, QWidget* parent = nullptr);

    [[nodiscard]] const std::shared_ptr<const ToleranceResult>& result() const { return m_result; }
    /// The result whose bands the main plots should show. Null if it is stale or the user has turned them off.
    [[nodiscard]] const std::shared_ptr<const ToleranceResult>& bands() const { return m_bands; }

signals:
    void bandsChanged();

protected:
    bool loadSetup() override;
    void saveSetup(Studies& studies) const override { studies.tolerances = m_setup; }
    void start() override;
    void forgetResult() override { m_result.reset(); }
    [[nodiscard]] bool hasResult() const override { return m_result != nullptr; }
    [[nodiscard]] bool resultIsCurrent() const override;
    void showResult() override;
    [[nodiscard]] QStringList summary() const override;

private:
    QLayout* makeSettings();
    QList<QWidget*> makeToleranceFields(const Parameter& varied);
    void suggestSetup();

    ToleranceSetup m_setup;
    std::shared_ptr<const ToleranceResult> m_result;
    std::shared_ptr<const ToleranceResult> m_bands;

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
