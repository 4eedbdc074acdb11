#pragma once

#include "app/circuit/live_panel.h"
#include "exports/line_export.h"

namespace lw {

class LineExporter;

/// Reflection and transmission of a length of the line, and its export for a circuit simulator.
class SParameterPanel : public LivePanel {
    Q_OBJECT

public:
    explicit SParameterPanel(Document* document, QWidget* parent = nullptr);

    /// Asks for a file, and writes it in the background.
    void exportAs(CircuitFormat format);

protected:
    [[nodiscard]] PanelWork work() const override;

private:
    void offerPorts();

    QComboBox* m_ports = nullptr;
    QString m_chosenPorts;
    QComboBox* m_part = nullptr;
    QComboBox* m_frequencyScale = nullptr;
    LineExporter* m_exporter = nullptr;
};

} // namespace lw
