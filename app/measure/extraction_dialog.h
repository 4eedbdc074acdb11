#pragma once

#include "app/studies/task_runner.h"
#include "exports/extraction_files.h"
#include "model/document.h"
#include "widgets/common/display_units.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLayout;
class QLineEdit;

namespace lw {

class QuantityEdit;

/// Asks for the Touchstone files of one or two lengths of a line or a pair. It is accepted once the extraction has
/// succeeded.
class ExtractionDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(lw::ExtractionDialog)

public:
    explicit ExtractionDialog(QWidget* parent = nullptr);

    void setUnits(const DisplayUnits& units);
    void setMode(PairMode mode);
    [[nodiscard]] const SavedMeasurement& extracted() const { return m_extracted; }
    /// Empty unless the files were of a pair.
    [[nodiscard]] std::optional<PairMode> extractedMode() const { return m_extractedMode; }

    void accept() override;
    void reject() override;

private:
    QLayout* fileRow(QLineEdit* field, const QString& title);
    void followFiles();
    void take(const ExtractionSetup& setup, Extraction extraction);
    void showProblem(const QString& text);

    QFormLayout* m_form;
    QLabel* m_lengthLabel;
    QLineEdit* m_shortFile;
    QLineEdit* m_longFile;
    QuantityEdit* m_length;
    QuantityEdit* m_estimate;
    QComboBox* m_mode;
    QComboBox* m_ports;
    QLabel* m_problem;
    SavedMeasurement m_extracted;
    std::optional<PairMode> m_extractedMode;
    TaskRunner m_runner;
};

} // namespace lw
