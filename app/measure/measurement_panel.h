#pragma once

#include "app/studies/task_runner.h"
#include "measure/fit.h"
#include "widgets/plots/line_figures.h"

#include <QWidget>

#include <memory>
#include <optional>
#include <vector>

class QPlainTextEdit;
class QPushButton;

namespace lw {

class Document;
class ExtractionDialog;
class FitList;
class MeasurementPlots;
class QuantityEdit;
class TaskBar;

/// Compares the design with a measured line, which the document keeps, and fits values to it.
class MeasurementPanel : public QWidget {
    Q_OBJECT

public:
    explicit MeasurementPanel(Document* document, QWidget* parent = nullptr);

    /// Each asks the user for its files.
    void extract();
    void openTable();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void followMeasurement();
    void takeExtraction();
    void saveTable();
    void showDesign();
    void markStale();
    void solve();
    void fit();
    void showFit(const FitResult& fit);
    void adopt();
    void showNotes(const QStringList& notes);

    Document* m_document;
    NamedMeasurement m_measured;
    std::shared_ptr<const Result> m_present; ///< The design, at the measured frequencies.
    std::optional<FitResult> m_fitted;
    std::shared_ptr<const Result> m_fittedResult;
    TaskRunner m_reading;
    TaskRunner m_solving;
    TaskRunner m_fitting;

    ExtractionDialog* m_dialog = nullptr;
    QPushButton* m_save;
    QPushButton* m_remove;
    FitList* m_list;
    QuantityEdit* m_from;
    QuantityEdit* m_to;
    TaskBar* m_fitBar;
    QPushButton* m_adopt;
    QPlainTextEdit* m_notes;
    MeasurementPlots* m_plots;
};

} // namespace lw
