#pragma once

#include <QLabel>
#include <QTimer>

namespace lw {

/// A message that floats over the foot of its parent for a while, and lets the mouse through.
class Notice : public QLabel {
    Q_OBJECT

public:
    explicit Notice(QWidget* parent);

    /// Why something was not done. An empty message hides the notice.
    void warn(const QString& message);
    /// What has been done.
    void inform(const QString& message);
    [[nodiscard]] bool isWarning() const { return m_warning; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void say(const QString& message, bool warning);
    void place();

    QTimer m_timer;
    bool m_warning = false;
};

} // namespace lw
