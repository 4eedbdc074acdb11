#pragma once

#include "editing/parts.h"

#include <string>
#include <vector>

namespace lw {

/// So many times the length with this key.
struct Multiple {
    std::string key = {};
    double factor = 1;
};

/// A length that a user would want to change, whether or not the design has a key for it: a width, a gap, the place
/// of an edge.
struct Gauge {
    std::vector<Multiple> terms = {}; ///< Their sum is its value.
    /// How the part should change for each metre that the gauge grows. A factor of zero asks a length to stay.
    std::vector<Multiple> motion = {};
    std::vector<Multiple> followers = {}; ///< These move too, where they are plain numbers.
    std::string alone = {};               ///< A length that may do the job by itself, where the rest are formulas.

    [[nodiscard]] double valueIn(const Design& design) const;
    /// Its value as arithmetic on the variables.
    [[nodiscard]] std::string formulaIn(const Design& design) const;
    [[nodiscard]] bool hasFormulaIn(const Design& design) const;
    /// Whether it is a place, which may be zero or less, rather than a size.
    [[nodiscard]] bool isPosition() const;
};

/// Of one length of the design.
Gauge gaugeOf(const std::string& key);
/// Of the left (-1) or right (1) edge of a trace.
Gauge edgeGauge(std::size_t trace, int side);

/// The formula that gives a length, or an empty text if it is a plain number.
std::string formulaAt(const Design& design, const std::string& key);

/// Without the dust that arithmetic leaves in the last digits.
double tidyLength(double metres);

/// The way in which a gauge is changed: by the plain numbers that make it, or else by the variable behind it.
class Lever {
public:
    /// Of several variables it takes the one that comes nearest to the gauge's motion, and then the one that moves
    /// least else. Throws InputError if there is none, or nothing to choose between two. With `detach` it replaces
    /// the formulas by numbers instead.
    Lever(Design start, Gauge gauge, bool detach = false);

    /// The length that is set. Any others move in step with it.
    [[nodiscard]] const std::string& key() const { return m_moves.front().key; }
    /// Empty unless that is a variable.
    [[nodiscard]] std::string variable() const;
    [[nodiscard]] double startSetting() const { return m_settings.front(); }
    /// How far the gauge moves for each metre of the setting.
    [[nodiscard]] double ratio() const { return m_ratio; }

    /// The setting at which the gauge has this value.
    [[nodiscard]] double settingFor(double value) const;
    /// The start, or a design that has the same parts, with the lever at `setting`. It is not validated.
    [[nodiscard]] Design applied(double setting) const { return applied(m_start, setting); }
    [[nodiscard]] Design applied(Design design, double setting) const;

private:
    Design m_start;
    Gauge m_gauge;
    std::vector<Multiple> m_moves;
    std::vector<double> m_settings; ///< Of each of the moves, at the start.
    double m_ratio = 1;
};

/// The design with one length a little longer, to see what depends on it.
struct Nudge {
    Nudge(const Design& start, const std::string& key);

    double amount;
    Design design;
};

} // namespace lw
