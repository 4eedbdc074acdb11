#pragma once

#include "widgets/free/free_edits.h"

#include <QWidget>

class QComboBox;

namespace lw {

class PartCommands;

/// What stands beside the drawing of a free section: its buttons, its drive, its stack table and its form.
class FreePanel : public QWidget {
    Q_OBJECT

public:
    FreePanel(FreeEdits& edits, PartCommands& commands, QWidget* parent = nullptr);

private:
    QWidget* buildDriveRow();
    void showDrive();
    void chooseDrive();

    FreeEdits& m_edits;
    QComboBox* m_driven;
    QComboBox* m_partner;
    QWidget* m_driveRow;
    std::vector<std::string> m_nets;
};

} // namespace lw
