#pragma once

#include "app/studies/task_runner.h"
#include "widgets/plots/line_figures.h"

#include <QDialog>

class QLabel;
class QLayout;
class QLineEdit;

namespace linewright {

class QuantityEdit;

/// Asks for the Touchstone files of two lengths of one line. It is accepted once the extraction has succeeded.
class ExtractionDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExtractionDialog(QWidget* parent = nullptr);

    void setUnits(const DisplayUnits& units);
    [[nodiscard]] const NamedMeasurement& extracted() const { return m_extracted; }

    void accept() override;
    void reject() override;

private:
    QLayout* fileRow(QLineEdit* field, const QString& title);
    void showProblem(const QString& text);

    QLineEdit* m_shortFile;
    QLineEdit* m_longFile;
    QuantityEdit* m_difference;
    QuantityEdit* m_estimate;
    QLabel* m_problem;
    NamedMeasurement m_extracted;
    TaskRunner m_runner;
};

} // namespace linewright
