#pragma once

#include <QObject>

#include <functional>

class QWidget;

namespace lw {

/// Takes the text that has been typed into the window's focused field, as Enter would. False if it is refused.
bool commitTyping(QWidget& window);

/// Makes every shortcut, menu and button of a window act on what has been typed. Most of them leave the focus where it
/// is, so the field would not notice them. A shortcut or a button is not carried out if the text is refused,
/// but for Save.
class TypingWatcher : public QObject {
public:
    /// `finish` follows each commit, and returns once the value has taken effect.
    TypingWatcher(QWidget* window, std::function<void()> finish);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isCommand(const QObject* watched, const QEvent& event) const;

    QWidget* m_window;
    std::function<void()> m_finish;
};

} // namespace lw
