#pragma once

#include "widgets/editor/design_edits.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace lw {

/// Says what a section still lacks before it can be solved, and offers to add it. It hides when nothing is lacking.
class NextStep : public QWidget {
    Q_OBJECT

public:
    explicit NextStep(DesignEdits& edits, QWidget* parent = nullptr);

private:
    void refresh();

    DesignEdits& m_edits;
    QLabel* m_text;
    QPushButton* m_button;
    std::function<Edited()> m_step;
};

} // namespace lw
