#pragma once

#include "app/studies/task_runner.h"
#include "exports/line_export.h"

#include <QCoreApplication>
#include <QWidget>

class QCheckBox;
class QComboBox;

namespace lw {

class Document;
class StudyPanel;
class TaskBar;

/// A row that writes the document's length of line for a circuit simulator, and says what the file holds.
class LineExporter : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(lw::LineExporter)

public:
    /// The panel is its parent, and remembers its choices.
    LineExporter(Document* document, StudyPanel* panel);

    /// Asks for a file, and writes it in the background.
    void exportAs(CircuitFormat format);

private:
    [[nodiscard]] CircuitFormat format() const;
    void offerOptions();

    Document* m_document;
    TaskRunner m_runner;
    QComboBox* m_format;
    QCheckBox* m_evenSteps;
    QCheckBox* m_mixedMode;
    TaskBar* m_bar;
};

} // namespace lw
