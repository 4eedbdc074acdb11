#pragma once

#include "app/document/document.h"

#include <QWidget>

namespace linewright {

/// The line's numbers at the cursor. It paints them itself, so that a drag never causes a new layout.
class Readout : public QWidget {
    Q_OBJECT

public:
    struct Item {
        QString name = {};
        QString value = {};
    };

    explicit Readout(QWidget* parent = nullptr);

    void setAnswer(const Answer& answer, const DisplayUnits& units);
    /// Greys the numbers, while they are not those of the design on show.
    void setStale(bool stale);

    /// The most important first. Those that do not fit are left to the tool tip.
    [[nodiscard]] const std::vector<Item>& items() const { return m_items; }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void addPairItems(const Answer& answer);
    [[nodiscard]] QFont valueFont() const;
    [[nodiscard]] QString summary() const;

    std::vector<Item> m_items;
    bool m_stale = false;
};

} // namespace linewright
