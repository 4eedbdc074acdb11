#pragma once

#include "model/design.h"

#include <QWidget>

class QButtonGroup;
class QLabel;

namespace lw {

/// A thumbnail of each line type, and the name of the chosen one.
class LineTypePicker : public QWidget {
    Q_OBJECT

public:
    explicit LineTypePicker(QWidget* parent = nullptr);

    void setKind(LineKind kind);

signals:
    void kindChosen(lw::LineKind kind);

private:
    QButtonGroup* m_buttons;
    QLabel* m_name;
};

} // namespace lw
