#pragma once

#include <QCoreApplication>

class QWidget;

namespace linewright {

class HelpDialogs {
    Q_DECLARE_TR_FUNCTIONS(linewright::HelpDialogs)

public:
    static void showControls(QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace linewright
