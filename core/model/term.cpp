#include "model/term.h"

#include "base/units.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lw {

Term Term::length(double metres)
{
    Term term(metres);
    term.m_isLength = true;
    return term;
}

Term Term::variable(std::string name, double metres)
{
    Term term = length(metres);
    term.m_text = std::move(name);
    return term;
}

std::string Term::formula() const
{
    if (!isConstant())
        return m_text;
    const std::string digits = formatNumber(m_value, 10);
    return m_isLength ? formatQuantity(parseQuantity(digits, Quantity::Number, {}), Quantity::Length) : digits;
}

std::string Term::within(Binding needed) const
{
    return m_binding < needed ? '(' + formula() + ')' : formula();
}

Term Term::joined(double value, const Term& a, const char* sign, const Term& b, Binding binding, Binding right)
{
    Term term(value);
    term.m_isLength = a.m_isLength || b.m_isLength;
    if (!a.isConstant() || !b.isConstant()) {
        term.m_text = a.within(binding) + sign + b.within(right);
        term.m_binding = binding;
    }
    return term;
}

Term Term::called(double value, const char* function, const Term& a, const Term& b)
{
    Term term = joined(value, a, ", ", b, Binding::Sum, Binding::Sum);
    if (!term.isConstant())
        term.m_text = function + term.within(Binding::Whole);
    term.m_binding = Binding::Whole;
    return term;
}

Term Term::called(double value, const char* function, const Term& a)
{
    Term term = a;
    term.m_value = value;
    if (!a.isConstant())
        term.m_text = function + ('(' + a.m_text + ')');
    term.m_binding = Binding::Whole;
    return term;
}

Term operator+(const Term& a, const Term& b)
{
    if (a.isZero() || b.isZero())
        return a.isZero() ? b : a;
    return Term::joined(a.m_value + b.m_value, a, " + ", b, Term::Binding::Sum, Term::Binding::Sum);
}

Term operator-(const Term& a, const Term& b)
{
    if (a.isZero() || b.isZero())
        return b.isZero() ? a : -b;
    return Term::joined(a.m_value - b.m_value, a, " - ", b, Term::Binding::Sum, Term::Binding::Product);
}

Term operator-(const Term& a)
{
    Term term = a;
    term.m_value = 0 - a.m_value;
    if (!a.isConstant()) {
        term.m_text = '-' + a.within(Term::Binding::Product);
        term.m_binding = Term::Binding::Product;
    }
    return term;
}

Term operator*(const Term& a, const Term& b)
{
    if (a.isZero() || b.isZero())
        return 0;
    return Term::joined(a.m_value * b.m_value, a, " * ", b, Term::Binding::Product, Term::Binding::Product);
}

Term operator/(const Term& a, const Term& b)
{
    if (a.isZero())
        return 0;
    return Term::joined(a.m_value / b.m_value, a, " / ", b, Term::Binding::Product, Term::Binding::Whole);
}

Term lesser(const Term& a, const Term& b)
{
    return Term::called(std::min(a.m_value, b.m_value), "min", a, b);
}

Term greater(const Term& a, const Term& b)
{
    return Term::called(std::max(a.m_value, b.m_value), "max", a, b);
}

Term squareRoot(const Term& a)
{
    return Term::called(std::sqrt(a.m_value), "sqrt", a);
}

Term cosine(const Term& angle)
{
    return Term::called(std::cos(angle.m_value), "cos", angle);
}

Term tangent(const Term& angle)
{
    return Term::called(std::tan(angle.m_value), "tan", angle);
}

} // namespace lw
