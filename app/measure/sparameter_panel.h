#pragma once

#include "analysis/network.h"
#include "app/studies/task_runner.h"

#include <QWidget>

#include <array>
#include <optional>

class QComboBox;

namespace linewright {

class Document;
class FigureView;
class QuantityEdit;
class TaskBar;

/// Reflection and transmission of a length of the line, and its export as Touchstone or SPICE.
/// It solves only while it is visible.
class SParameterPanel : public QWidget {
    Q_OBJECT

public:
    explicit SParameterPanel(Document* document, QWidget* parent = nullptr);

    /// Each asks for a file, and writes it in the background.
    void exportTouchstone();
    void exportSpice();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A kind of file, with its own button, progress and message.
    struct Exporter {
        TaskRunner runner;
        TaskBar* bar = nullptr;
    };

    void layOut();
    void markStale();
    void solve();
    void draw();
    static void showOutcome(Exporter& exporter, const QString& outcome, const std::vector<std::string>& warnings);

    Document* m_document;
    QuantityEdit* m_length;
    QuantityEdit* m_reference;
    QComboBox* m_ports;
    QComboBox* m_part;
    QComboBox* m_frequencyScale;
    std::array<FigureView*, 2> m_views;
    std::optional<LineModes> m_modes;
    TaskRunner m_solving;
    Exporter m_touchstone;
    Exporter m_spice;
};

} // namespace linewright
