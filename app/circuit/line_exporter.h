#pragma once

#include "app/studies/task_runner.h"
#include "exports/line_export.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace lw {

class Document;
class TaskBar;

/// A row that writes the document's length of line for a circuit simulator, and says what the file holds.
class LineExporter : public QWidget {
    Q_OBJECT

public:
    explicit LineExporter(Document* document, QWidget* parent = nullptr);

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
