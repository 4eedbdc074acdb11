#pragma once

#include <QWidget>

class QLabel;

namespace lw {

struct Answer;
class CautionBar;
class Document;
class LengthRow;
class LossBar;
class QuantityEdit;
class Readout;
class Session;

/// What stands between the drawing and the tabs: the cursor's frequency, the numbers there, and the cautions.
class ResultsStrip : public QWidget {
    Q_OBJECT

public:
    ResultsStrip(Document& document, Session& session, QWidget* parent = nullptr);

    [[nodiscard]] Readout* readout() const { return m_readout; }
    /// Hidden until it is asked for.
    [[nodiscard]] LengthRow* lengthRow() const { return m_lengths; }

private:
    void showAnswer();
    void showEnergy(const Answer& answer);

    Document& m_document;
    QuantityEdit* m_cursor;
    Readout* m_readout;
    LossBar* m_lossBar;
    LengthRow* m_lengths;
    QLabel* m_energy;
    CautionBar* m_cautions;
    bool m_dragging = false;
};

} // namespace lw
