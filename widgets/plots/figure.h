#pragma once

#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <QList>
#include <QPointF>
#include <QString>
#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace lw {

enum class AxisScale { Linear, Log };

/// Where an axis puts the SI prefix that suits its range.
enum class AxisPrefix {
    None,
    InTitle, ///< "Inductance (nH/m)", with plain numbers on the ticks.
    OnTicks, ///< "Frequency", with "1 MHz" and "10 GHz" on the ticks.
    Fixed,   ///< "Distance", with the unit as given on every tick: "5 µm".
};

/// Every coordinate in a figure is in the unit that its axis names.
struct Axis {
    QString label = {};
    QString unit = {};
    AxisScale scale = AxisScale::Linear;
    AxisPrefix prefix = AxisPrefix::None;
    /// What must be visible, in place of the extent of the data. A vertical axis is rounded outward from it.
    std::optional<Interval> range = {};
    QStringList categories = {}; ///< If given, they label the positions 0, 1, 2 and so on.

    bool operator==(const Axis& other) const;
};

/// Logarithmic, in hertz.
Axis frequencyAxis();

enum class CurveDash {
    ByColour, ///< Each colour has its own dash, so that curves stay distinct in print.
    Solid,
    Dashed,
    Dotted,
    None, ///< Markers alone.
};

enum class CurveMarker { None, Circle, Square, Triangle, Diamond };

enum class CurveWeight {
    Normal,
    Thin,  ///< An aid, such as an asymptote. It takes no part in choosing the axes' ranges.
    Ghost, ///< A faint earlier state: not in the legend, the ranges, the readout or the exports.
};

struct Curve {
    QString name = {};          ///< Without one it stays out of the legend.
    QList<QPointF> points = {}; ///< A point that is not finite, or not positive on a log axis, leaves a gap.
    int colour = 0;             ///< An index into the plot colours, which repeat. Below zero is the text's colour.
    CurveDash dash = CurveDash::ByColour;
    CurveMarker marker = CurveMarker::None;
    CurveWeight weight = CurveWeight::Normal;
    bool compared = false; ///< The cursor also gives its difference from the first curve, in percent.

    bool operator==(const Curve&) const = default;
};

/// The area between two curves.
struct Band {
    QString name = {};
    QList<QPointF> low = {};
    QList<QPointF> high = {};
    int colour = 0;
};

struct Bar {
    Interval x = {};
    Interval y = {};
};

/// Rectangles of one colour: a histogram, or one side of a tornado chart.
struct BarSet {
    QString name = {};
    std::vector<Bar> bars = {};
    int colour = 0;
};

/// A stretch of the horizontal axis. Either end may be infinite.
struct ShadedRange {
    Interval x = {};
    QString label = {};  ///< A word or two, written in the shade.
    QString reason = {}; ///< A sentence: the tool tip on screen, and a note under an export.
};

/// A thin line across the plot, such as a target.
struct Guide {
    Qt::Orientation orientation = Qt::Horizontal;
    double position = 0;
    QString label = {};
};

/// A design that a plot shows. It is put into words only for an export, since a drag makes a figure on every frame.
struct FigureSubject {
    QString name = {};
    std::shared_ptr<const Design> design = {};
    DisplayUnits units = {};
};

/// One plot, as a plain value. All its text is plain text.
struct Figure {
    QString title = {};
    Axis x = {};
    Axis y = {};
    std::vector<Curve> curves = {};
    std::vector<Band> bands = {};
    std::vector<BarSet> bars = {};
    std::vector<ShadedRange> shades = {};
    std::vector<Guide> guides = {};
    QString caption = {}; ///< Under an export: the method that made the numbers.
    std::vector<FigureSubject> subjects = {};
};

} // namespace lw
