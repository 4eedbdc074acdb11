#pragma once

#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <QLineEdit>

#include <functional>
#include <optional>

namespace lw {

/// A field for one value, typed in any unit or stepped with the arrow and page keys.
/// Text that cannot be taken is marked and explained, and value() stays the last good one.
class QuantityEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit QuantityEdit(Quantity quantity, QWidget* parent = nullptr);

    /// In SI units.
    [[nodiscard]] double value() const { return m_value; }
    /// Does not emit valueEdited().
    void setValue(double value);

    void setQuantity(Quantity quantity);
    void setUnits(const DisplayUnits& units);
    /// Steps stop at its ends. Without a check, a typed value outside it is refused.
    void setRange(Interval range);
    /// For a range that keeps changing, or is costly: it is asked for when needed.
    void setRangeSource(std::function<Interval()> range);
    /// Called with each new value. It refuses one by throwing InputError.
    void setCheck(std::function<void(double)> check);
    /// Lets the field be emptied, which means zero and shows `placeholder`. A step up from there gives `first`.
    void setOptional(const QString& placeholder, double first = 0);

    /// Takes what has been typed, as Enter does. Returns false if it is refused.
    bool commit();

    /// Why the last text was refused, until a good value follows.
    [[nodiscard]] const QString& error() const { return m_error; }

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// By the user, and only when it differs.
    void valueEdited(double value);
    void rejected(const QString& reason);
    /// Text that was rejected has been put right, or taken back with Esc.
    void corrected();

protected:
    // A field that takes more than numbers replaces these four.
    /// Throws InputError to refuse the text.
    virtual void takeText(const QString& typed);
    virtual void take(double value);
    virtual void step(int steps);
    [[nodiscard]] virtual QString shownText() const;
    /// Whether this text empties an optional field.
    [[nodiscard]] bool empties(const QString& typed) const;
    void forgetError();
    void showValue();

    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refuse(const QString& reason);

    Quantity m_quantity;
    DisplayUnits m_units;
    double m_value = 0;
    std::function<Interval()> m_range;
    std::optional<double> m_firstOptional;
    std::function<void(double)> m_check;
    QString m_error;
};

} // namespace lw
