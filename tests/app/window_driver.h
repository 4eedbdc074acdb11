#pragma once

#include "app/window/file_commands.h"
#include "app/window/main_window.h"
#include "app/window/notice.h"
#include "app/window/panel_tabs.h"
#include "app/window/session.h"
#include "app/window/workspace.h"
#include "presets/line_type.h"
#include "support/gestures.h"
#include "widgets/section/drawing_view.h"

#include <QAction>

#include <stdexcept>

namespace lw {

/// A shown window, and the things a user does to it. Whatever cannot be done throws, which fails a test.
class WindowDriver {
public:
    static constexpr int patience = 120000;

    WindowDriver()
    {
        window.resize(1366, 740);
        window.show();
        require(QTest::qWaitForWindowExposed(&window), "The window was not shown.");
        settle();
    }

    void settle()
    {
        waitFor([this] { return window.session().isSettled(); });
        QCoreApplication::processEvents();
    }

    template <typename Condition>
    static void waitFor(Condition condition)
    {
        require(QTest::qWaitFor(condition, patience), "The wait was in vain.");
    }

    template <typename Child>
    Child* find(const char* name = nullptr) const
    {
        auto* child = window.findChild<Child*>(name != nullptr ? QString::fromUtf8(name) : QString());
        require(child != nullptr, name != nullptr ? name : Child::staticMetaObject.className());
        return child;
    }

    void trigger(const char* action) const { find<QAction>(action)->trigger(); }

    void type(const char* field, const char* text)
    {
        gestures::enter(find<QLineEdit>(field), QString::fromUtf8(text));
        settle();
    }

    void openExample(const QString& id)
    {
        window.document().reset(window.document().content());
        require(window.files().openExample(id), "The example did not open.");
        settle();
    }

    QPoint handle(const std::string& key)
    {
        const std::optional<QPoint> position = window.editor().handlePosition(key);
        require(position.has_value(), key.c_str());
        return position.value_or(QPoint());
    }

    template <typename PanelType>
    PanelType* open()
    {
        return window.workspace().tabs()->open<PanelType>();
    }

    const Design& design() { return window.document().design(); }
    Line line() { return lineOf(design()).value().line; }
    const Answer& answer() { return *window.document().answer(); }
    QString notice() { return window.workspace().notice()->text(); }

    MainWindow window;

private:
    static void require(bool condition, const char* failure)
    {
        if (!condition)
            throw std::runtime_error(failure);
    }
};

} // namespace lw
