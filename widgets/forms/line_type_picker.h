#pragma once

#include "presets/line_type.h"

#include <QWidget>

class QButtonGroup;
class QLabel;

namespace lw {

/// A thumbnail of each line type, and the name of the chosen one.
class LineTypePicker : public QWidget {
    Q_OBJECT

public:
    explicit LineTypePicker(QWidget* parent = nullptr);

    /// It hides for a name that is no line type's.
    void setType(std::string_view name);

signals:
    void typeChosen(const lw::LineType* type);

private:
    QButtonGroup* m_buttons;
    QLabel* m_name;
};

} // namespace lw
