#pragma once

#include "app/document/document.h"

#include <QWidget>

namespace lw {

struct Output;

/// The line's numbers at the cursor. It paints them itself, so that a drag never causes a new layout.
class Readout : public QWidget {
    Q_OBJECT

public:
    struct Item {
        QString name = {};
        QString value = {};
        bool stale = false; ///< It needs the other mode of a pair, which waits for a drag to rest.
    };

    explicit Readout(QWidget* parent = nullptr);

    /// The first figure is the lossless impedance if `losslessFirst`, and otherwise Re Z0.
    /// Without a solution the names stay, over dashes.
    void setAnswer(const Answer& answer, const DisplayUnits& units, bool losslessFirst);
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
    /// NaN while it is not known.
    [[nodiscard]] double valueAtCursor(const Answer& answer, const Output& output) const;
    [[nodiscard]] QFont valueFont(bool headline) const;
    [[nodiscard]] QString summary() const;

    std::vector<Item> m_items;
    std::optional<LinePoint> m_otherMode;
    PairMode m_mode = PairMode::Odd;
    bool m_stale = false;
};

} // namespace lw
