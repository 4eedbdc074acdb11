#pragma once

#include "app/circuit/circuit_panel.h"
#include "exports/line_export.h"

namespace lw {

class LineExporter;

/// Reflection and transmission of a length of the line, and its export for a circuit simulator.
class SParameterPanel : public CircuitPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::SParameterPanel)

public:
    static const Study study;

    explicit SParameterPanel(Document* document, QWidget* parent = nullptr);

    /// Asks for a file, and writes it in the background.
    void exportAs(CircuitFormat format);

protected:
    void showSetup() override;
    [[nodiscard]] PanelWork work() const override;

private:
    QComboBox* m_ports = nullptr;
    QVariant m_chosenPorts;
    QComboBox* m_part = nullptr;
    QComboBox* m_frequencyScale = nullptr;
    LineExporter* m_exporter = nullptr;
};

} // namespace lw
