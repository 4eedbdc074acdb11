#pragma once

#include "widgets/plots/figure.h"

namespace lw {

/// The words and numbers of one axis over one range, in the user's locale.
class AxisText {
public:
    AxisText() = default;
    AxisText(Axis axis, Interval range);

    [[nodiscard]] QString title() const;
    [[nodiscard]] QString tick(double value) const;
    /// With its unit, to four digits.
    [[nodiscard]] QString reading(double value) const;

private:
    Axis m_axis;
    int m_exponent = 0; ///< Of the prefix in the title, or on every tick of a linear axis.
};

/// A user's text on one line, without the control characters that SVG cannot hold.
QString printableText(const QString& text);

} // namespace lw
