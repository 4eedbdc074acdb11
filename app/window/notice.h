#pragma once

#include <QLabel>
#include <QTimer>

namespace linewright {

/// A message that floats over the foot of its parent for a while, and lets the mouse through.
class Notice : public QLabel {
    Q_OBJECT

public:
    explicit Notice(QWidget* parent);

    /// An empty one hides it.
    void say(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    QTimer m_timer;
};

} // namespace linewright
