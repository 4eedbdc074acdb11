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

/// A value that a user would want to change, whether or not the design has a key for it: a width, a gap, the place
/// of an edge, an angle.
struct DrawnValue {
    std::vector<Multiple> terms = {}; ///< Their sum is its value.
    /// How the part should change for each metre that the drawn value grows. A factor of zero asks a length to stay.
    std::vector<Multiple> motion = {};
    std::vector<Multiple> followers = {}; ///< These move too, where they are plain numbers.
    std::string alone = {};               ///< A length that may do the job by itself, where the rest are formulas.
    std::string variable = {};            ///< The key of a variable that it is known to equal.
    bool isPlace = false;                 ///< Says of such a variable what isPositionIn() cannot tell.

    [[nodiscard]] double valueIn(const Design& design) const;
    /// Its value as arithmetic on the variables.
    [[nodiscard]] std::string formulaIn(const Design& design) const;
    [[nodiscard]] bool hasFormulaIn(const Design& design) const;
    /// Whether it is a place, which may be zero or less, rather than a size.
    [[nodiscard]] bool isPositionIn(const Design& design) const;
};

/// Of one number of the design.
DrawnValue drawnValueOf(const std::string& key);
/// Of the left (-1) or right (1) edge of a trace.
DrawnValue traceEdge(std::size_t trace, int side);

/// The key of the variable with this name.
std::string variableKey(const std::string& name);

/// The formula that gives a length, or an empty text if it is a plain number.
std::string formulaAt(const Design& design, const std::string& key);

/// Without the dust that arithmetic leaves in the last digits.
double tidyLength(double metres);

/// The way in which a drawn value is changed: by the plain numbers that make it, or else by the variable behind it.
class ValueSetter {
public:
    /// Of several variables it takes the one that comes nearest to the drawn value's motion, and then the one that
    /// moves least else. Throws InputError if there is none, or nothing to choose between two. With `detach` it
    /// replaces the formulas by numbers instead.
    ValueSetter(Design start, DrawnValue drawn, bool detach = false);

    /// The length that is set. Any others move in step with it.
    [[nodiscard]] const std::string& key() const { return m_moves.front().key; }
    /// Whether no other number moves with it.
    [[nodiscard]] bool setsOneNumber() const { return m_moves.size() == 1; }
    [[nodiscard]] double startSetting() const { return m_settings.front(); }
    /// How far the drawn value moves for each metre of the setting.
    [[nodiscard]] double ratio() const { return m_ratio; }

    /// The setting at which the drawn value has this value.
    [[nodiscard]] double settingFor(double value) const;
    /// The start, or a design that has the same parts, with the setter at `setting`. It is not validated.
    [[nodiscard]] Design applied(double setting) const { return applied(m_start, setting); }
    [[nodiscard]] Design applied(Design design, double setting) const;

private:
    Design m_start;
    DrawnValue m_drawn;
    std::vector<Multiple> m_moves;
    std::vector<double> m_settings; ///< Of each of the moves, at the start.
    double m_ratio = 1;
    bool m_direct = false; ///< The setting is the drawn value itself.
};

/// The design with one length a little longer, to see what depends on it.
struct TrialStep {
    TrialStep(const Design& start, const std::string& key);

    double amount;
    Design design;
};

} // namespace lw
