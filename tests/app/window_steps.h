#pragma once

#include "app/window/preferences.h"
#include "app/window/readout.h"
#include "app/window_driver.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/plot_panel.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QTemporaryDir>
#include <QTimer>

#include <functional>

// Steps that the tests of the whole window share.
namespace lw {

/// Sets up the application in English, with its settings in `folder`.
inline void setUpIn(const QTemporaryDir& folder)
{
    qputenv("XDG_CONFIG_HOME", folder.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", folder.filePath("data").toLocal8Bit());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.filePath("config"));
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());
    userSettings().setValue("language", "en");
    setUpApplication();
}

/// Answers the next modal dialog of its type, for as long as it lives.
template <typename Dialog>
class DialogAnswer {
public:
    explicit DialogAnswer(const std::function<void(Dialog*)>& answer)
    {
        QObject::connect(&m_timer, &QTimer::timeout, [this, answer] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                m_timer.stop();
                answer(dialog);
            }
        });
        m_timer.start(5);
    }

    [[nodiscard]] bool given() const { return !m_timer.isActive(); }

private:
    QTimer m_timer;
};

inline QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline QList<QPointF> firstCurve(WindowDriver& driver, int plot)
{
    return driver.window.workspace().plots()->view(plot)->figure().curves.at(0).points;
}

inline QString readoutValue(const WindowDriver& driver, const QString& name)
{
    const auto& items = driver.find<Readout>()->items();
    const auto item = std::ranges::find(items, name, &Readout::Item::name);
    return item != items.end() ? item->value : QString();
}

inline void start(WindowDriver& driver, const char* action)
{
    driver.trigger(action);
    driver.settle();
}

inline void click(WindowDriver& driver, const char* button)
{
    driver.find<QAbstractButton>(button)->click();
    driver.settle();
}

inline QString headline(const WindowDriver& driver)
{
    return driver.find<Readout>()->items().front().value;
}

inline bool isNear(double value, double expected, double share)
{
    return std::abs(value / expected - 1) < share;
}

/// Runs a command that asks for a file, and returns what it writes there.
inline QByteArray exported(const WindowDriver& driver, const char* action, const QString& path)
{
    const DialogAnswer<QFileDialog> answer([path](QFileDialog* dialog) {
        dialog->findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    });
    driver.trigger(action);
    WindowDriver::waitFor([&] { return QFile::exists(path); });
    return contentsOf(path);
}

} // namespace lw
