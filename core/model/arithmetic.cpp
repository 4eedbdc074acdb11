#include "model/arithmetic.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>

namespace lw {
namespace {

bool isAsciiDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isNameCharacter(char c)
{
    return isAsciiDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// Recursive descent that evaluates as it reads. Parser libraries know nothing of units or dimensions.
class FormulaReader {
public:
    FormulaReader(std::string_view text, std::string_view field, const VariableSource& variable)
        : m_text(text), m_rest(text), m_field(field), m_variable(variable)
    {
    }

    double length()
    {
        if (m_text.size() > limits::formulaCharacters)
            fail(translate("core", "The formula \"%1\" is too long."));
        const Measured result = sum();
        if (!trimmed(m_rest).empty())
            failHere();
        if (result.power == 0)
            fail(translate("core", "\"%1\" is a plain number, not a length. A unit may be missing."));
        if (result.power.value_or(1) != 1)
            fail(translate("core", "\"%1\" is not a length, but a length to the power %2."), *result.power);
        return result.value;
    }

private:
    Measured sum()
    {
        Measured total = product();
        for (double sign = takeSign(); sign != 0; sign = takeSign()) {
            const Measured next = product();
            total = {total.value + sign * next.value, commonPower(total, next)};
        }
        return total;
    }

    Measured product()
    {
        Measured total = factor();
        for (;;) {
            const bool divides = take({"/"});
            if (!divides && !take({"*", "×", "·"}))
                return total;
            const Measured next = factor();
            total.value = divides ? total.value / next.value : total.value * next.value;
            if (total.power && next.power)
                *total.power += divides ? -*next.power : *next.power;
            else
                total.power.reset();
        }
    }

    Measured factor()
    {
        if (++m_depth > limits::nesting)
            fail(translate("core", "The formula \"%1\" goes deeper than the nesting limit of %2."), limits::nesting);
        Measured result;
        if (const double sign = takeSign(); sign != 0) {
            result = factor();
            result.value = 0 + sign * result.value;
        } else if (take({"("})) {
            result = sum();
            close();
        } else if (!m_rest.empty() && (isAsciiDigit(m_rest.front()) || m_rest.front() == '.')) {
            result = number();
        } else {
            const std::string_view name = takeWhile(isNameCharacter);
            if (name.empty())
                failHere();
            result = take({"("}) ? function(name) : m_variable(name);
        }
        --m_depth;
        return result;
    }

    Measured number()
    {
        const char* start = m_rest.data();
        takeWhile([](char c) { return isAsciiDigit(c) || c == '.'; });
        if (m_rest.starts_with('e') || m_rest.starts_with('E')) {
            m_rest.remove_prefix(m_rest.substr(1).starts_with('-') || m_rest.substr(1).starts_with('+') ? 2 : 1);
            takeWhile(isAsciiDigit);
        }
        if (m_rest.size() > 1 && m_rest[0] == ',' && isAsciiDigit(m_rest[1]))
            fail(translate("core", "The comma in \"%1\" is doubtful. In a formula, write decimals with a point, and "
                                   "put a space after a comma that separates two values."));
        const bool micro = take({"\u00b5", "\u03bc"});
        const std::string unit = take({"°"}) ? "deg" : lowerCase(takeWhile(isNameCharacter));
        if (unit.starts_with("deg") || unit.starts_with("rad"))
            return {parseQuantity({start, m_rest.data()}, Quantity::Angle, m_field), 0};
        const bool hasUnit = !unit.empty() || micro;
        const double value =
            parseQuantity({start, m_rest.data()}, hasUnit ? Quantity::MetalThickness : Quantity::Number, m_field);
        if (value == 0 && !hasUnit)
            return {};
        return {value, hasUnit ? 1 : 0};
    }

    Measured function(std::string_view name)
    {
        if (name == "sin" || name == "cos" || name == "tan")
            return ofAngle(name);
        if (name != "min" && name != "max" && name != "abs" && name != "sqrt")
            fail(translate("core",
                           "\"%1\" calls an unknown function. There are min, max, abs, sqrt, sin, cos and tan."));
        Measured result = sum();
        if (name == "abs")
            result.value = std::abs(result.value);
        else if (name == "sqrt")
            result = {std::sqrt(result.value), result.power ? std::optional(*result.power / 2) : std::nullopt};
        while (name.starts_with('m') && take({","})) {
            const Measured next = sum();
            const bool replaces =
                std::isnan(next.value) || (name == "min" ? next.value < result.value : next.value > result.value);
            result = {replaces ? next.value : result.value, commonPower(result, next)};
        }
        close();
        return result;
    }

    Measured ofAngle(std::string_view name)
    {
        const Measured angle = sum();
        close();
        if (angle.power.value_or(0) != 0)
            fail(translate("core", "\"%1\" takes the sine, cosine or tangent of a length."));
        return {name == "sin"   ? std::sin(angle.value)
                : name == "cos" ? std::cos(angle.value)
                                : std::tan(angle.value),
                0};
    }

    [[nodiscard]] std::optional<double> commonPower(const Measured& a, const Measured& b) const
    {
        if (a.power && b.power && *a.power != *b.power)
            fail(translate("core", "\"%1\" adds or compares a length and something else. A unit may be missing."));
        return a.power ? a.power : b.power;
    }

    void close()
    {
        if (!take({")"}))
            failHere();
    }

    double takeSign() { return take({"+"}) ? 1 : take({"-", "\u2212", "\u2013"}) ? -1 : 0; }

    /// Passes white space, and then takes any one of the signs.
    bool take(std::initializer_list<std::string_view> signs)
    {
        if (!m_rest.empty() && (static_cast<unsigned char>(m_rest.front()) <= ' ' || (m_rest.front() & 0x80) != 0))
            m_rest = trimmed(m_rest);
        const auto* sign = std::ranges::find_if(signs, [&](std::string_view each) { return m_rest.starts_with(each); });
        if (sign != signs.end())
            m_rest.remove_prefix(sign->size());
        return sign != signs.end();
    }

    std::string_view takeWhile(bool (*fits)(char))
    {
        const std::string_view taken(m_rest.begin(), std::ranges::find_if_not(m_rest, fits));
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    [[noreturn]] void fail(const Text& reason, double detail = 0) const
    {
        throw InputError(std::string(m_field), reason.arg(excerpt(m_text)).arg(detail));
    }

    [[noreturn]] void failHere() const
    {
        if (trimmed(m_rest).empty())
            fail(translate("core", "The formula \"%1\" ends too early."));
        throw InputError(std::string(m_field), translate("core", "The formula \"%1\" cannot be read from \"%2\" on.")
                                                   .arg(excerpt(m_text))
                                                   .arg(excerpt(trimmed(m_rest))));
    }

    std::string_view m_text;
    std::string_view m_rest;
    std::string_view m_field;
    const VariableSource& m_variable;
    int m_depth = 0;
};

} // namespace

double evaluateFormula(std::string_view text, std::string_view field, const VariableSource& variable)
{
    return FormulaReader(text, field, variable).length();
}

bool isVariableName(std::string_view name)
{
    return !name.empty() && !isAsciiDigit(name.front()) && std::ranges::all_of(name, isNameCharacter);
}

} // namespace lw
