#pragma once

#include "engine/request.h"

#include <QWidget>

namespace linewright {

/// Says how the numbers on show were made, and how far to trust them. The tool tip has what does not fit.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent = nullptr);

    void setAnswer(const Answer& answer);
    /// While the numbers are not those of the design on show.
    void setStale(bool stale);

    /// The method, its error and time, and its distance from the map.
    [[nodiscard]] QString text() const;
    /// Failures, and the caveats that hold at the cursor.
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }

    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    static QString methodSentence(const Answer& answer);
    static QString distanceSentence(const Answer& answer);

    QString m_text;
    QStringList m_warnings;
    QStringList m_details;
    bool m_stale = true;
};

} // namespace linewright
