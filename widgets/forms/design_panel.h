#pragma once

#include "widgets/editor/design_edits.h"

#include <QWidget>

namespace lw {

class DesignForm;
class LineTypePicker;
class PartCommands;
class PartsPanel;

/// What stands beside the drawing: a line's thumbnails, the parts while they are on show, and the form.
class DesignPanel : public QWidget {
    Q_OBJECT

public:
    DesignPanel(DesignEdits& edits, PartCommands& commands, QWidget* parent = nullptr);

    [[nodiscard]] LineTypePicker& types() const { return *m_types; }
    [[nodiscard]] DesignForm& form() const { return *m_form; }

private:
    void refresh();

    DesignEdits& m_edits;
    LineTypePicker* m_types;
    PartsPanel* m_parts;
    DesignForm* m_form;
};

} // namespace lw
