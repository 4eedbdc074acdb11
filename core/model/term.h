#pragma once

#include <string>

namespace lw {

/// A value that can also keep the arithmetic that made it. With these, one piece of code lays out a line in numbers
/// and in formulas. Terms that hold no variable build no text.
class Term {
public:
    /// A plain number. Zero also serves as a length.
    Term(double number = 0) : m_value(number) {} // NOLINT(google-explicit-constructor): stands in for a number

    static Term length(double metres);
    static Term variable(std::string name, double metres);

    [[nodiscard]] double value() const { return m_value; }
    [[nodiscard]] bool isConstant() const { return m_text.empty(); }
    /// As evaluateFormula() reads it.
    [[nodiscard]] std::string formula() const;

    friend Term operator+(const Term& a, const Term& b);
    friend Term operator-(const Term& a, const Term& b);
    friend Term operator-(const Term& a);
    friend Term operator*(const Term& a, const Term& b);
    friend Term operator/(const Term& a, const Term& b);
    friend Term lesser(const Term& a, const Term& b);
    friend Term greater(const Term& a, const Term& b);
    friend Term squareRoot(const Term& a);
    friend Term cosine(const Term& angle);
    friend Term tangent(const Term& angle);

private:
    /// How tightly the text holds together.
    enum class Binding { Sum, Product, Whole };

    [[nodiscard]] bool isZero() const { return isConstant() && m_value == 0; }
    [[nodiscard]] std::string within(Binding needed) const;
    static Term joined(double value, const Term& a, const char* sign, const Term& b, Binding binding, Binding right);
    static Term called(double value, const char* function, const Term& a, const Term& b);
    static Term called(double value, const char* function, const Term& a);

    double m_value;
    std::string m_text;
    Binding m_binding = Binding::Whole;
    bool m_isLength = false; ///< Of a constant.
};

} // namespace lw
