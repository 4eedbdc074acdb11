#pragma once

#include "widgets/editor/design_edits.h"

#include <QWidget>

class QComboBox;

namespace lw {

class PartCommands;

/// The parts of a design: their buttons, the drive and the stack table.
class PartsPanel : public QWidget {
    Q_OBJECT

public:
    PartsPanel(DesignEdits& edits, PartCommands& commands, QWidget* parent = nullptr);

private:
    QWidget* buildDriveRow();
    void showDrive();
    void chooseDrive();

    DesignEdits& m_edits;
    QComboBox* m_driven;
    QComboBox* m_partner;
    QWidget* m_driveRow;
    std::vector<std::string> m_nets;
};

} // namespace lw
