#pragma once

#include "engine/request.h"
#include "widgets/common/display_units.h"

#include <QWidget>

namespace lw {

/// Says in plain words how far to trust the numbers on show. The tool tip says how they were made.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(QWidget* parent = nullptr);

    void setAnswer(const Answer& answer, const DisplayUnits& units);
    /// While the numbers are not those of the design on show.
    void setStale(bool stale);

    [[nodiscard]] QString text() const;
    /// The cautions that set in between the start of the band and the cursor. CautionBar has the others.
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }
    /// For the tool tip: the method, its time and errors, and the cautions beyond the cursor.
    [[nodiscard]] const QStringList& details() const { return m_details; }

    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    static QString plainSentence(const Answer& answer);
    static QString methodSentence(const Answer& answer);
    static QString distanceSentence(const Answer& answer);

    QString m_text;
    QStringList m_warnings;
    QStringList m_details;
    bool m_stale = true;
};

} // namespace lw
