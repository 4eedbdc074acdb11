#pragma once

#include <QCoreApplication>

class QWidget;

namespace lw {

class HelpDialogs {
    Q_DECLARE_TR_FUNCTIONS(lw::HelpDialogs)

public:
    static void showControls(QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace lw
