#pragma once

#include "app/studies/study_panel.h"
#include "measure/fit.h"
#include "widgets/plots/line_figures.h"

#include <memory>
#include <optional>

class QPlainTextEdit;
class QPushButton;

namespace lw {

class ExtractionDialog;
class FitList;
class MeasurementPlots;

/// Compares the design with a measured line, which the document keeps, and fits values to it.
class MeasurementPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::MeasurementPanel)

public:
    static const Study study;

    explicit MeasurementPanel(Document* document, QWidget* parent = nullptr);

    /// Each asks the user for its files.
    void extract();
    void openTable();

protected:
    [[nodiscard]] Job job() override;
    void showSetup() override;
    [[nodiscard]] bool hasResult() const override { return m_fitted.has_value(); }
    [[nodiscard]] bool canExport() const override { return m_measured.measurement != nullptr; }
    void forgetResult() override;
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    QWidget* makeInputs();
    void rememberInputs();
    void followMeasurement();
    void followDesign();
    void takeExtraction();
    void solve();
    void adopt();
    void showNotes();

    NamedMeasurement m_measured;
    std::shared_ptr<const Result> m_present; ///< The design, at the measured frequencies.
    std::optional<FitResult> m_fitted;
    std::shared_ptr<const Result> m_fittedResult;
    QString m_remark; ///< About the files that were last read.
    TaskRunner m_reading;
    TaskRunner m_solving;

    ExtractionDialog* m_dialog = nullptr;
    QPushButton* m_remove;
    FitList* m_list;
    QuantityEdit* m_from;
    QuantityEdit* m_to;
    QPushButton* m_adopt;
    QPlainTextEdit* m_notes;
    MeasurementPlots* m_plots;
};

} // namespace lw
