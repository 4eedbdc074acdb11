#include "conformal/skin_functions.h"

#include <array>
#include <cmath>

namespace lw {
namespace {

/// Each continued fraction takes this many terms for the root of x, which brings it to rounding.
constexpr double fractionTerms = 6.5;
/// Below these depths the exponential forms would cancel, and lose the digits of the imaginary part.
constexpr double thinLayer = 1;
constexpr double thinStandingWave = 0.5;
/// The last power of the series that serves there. The next term is rounding.
constexpr int standingWavePower = 14;

/// first + z²/(first + 2 + z²/(first + 4 + ...)), which is z coth z from 1 and z I0(z)/I1(z) from 2.
Complex besselFraction(double first, double x)
{
    const double square = 2 * x * x; // z² over j
    const int terms = 2 + static_cast<int>(fractionTerms * std::sqrt(x));
    Complex tail = first + 2 * terms;
    for (int term = terms - 1; term >= 0; --term)
        tail = first + 2 * term + Complex(tail.imag(), tail.real()) * (square / std::norm(tail));
    return tail;
}

Complex decayOver(double x)
{
    constexpr double negligible = 40; // The decay is then below rounding.
    return x < negligible ? std::polar(std::exp(-x), -x) : 0;
}

Complex quotientOf(Complex numerator, Complex denominator)
{
    return numerator * std::conj(denominator) / std::norm(denominator);
}

} // namespace

Complex layerFactor(double x)
{
    if (x < thinLayer)
        return besselFraction(1, x);
    const Complex echo = decayOver(2 * x);
    return Complex(x, x) * quotientOf(1.0 + echo, 1.0 - echo);
}

Complex planeRibbonFactor(double x)
{
    return (1.0 + layerFactor(2 * x)) / 2.0;
}

Complex wedgeFactor(double x)
{
    constexpr double asymptotic = 20; // From here the expansion is right to nine digits.
    if (x < asymptotic)
        return besselFraction(2, x) / 2.0;
    // The expansion of I0/I1 in powers of 1/z, highest first.
    constexpr std::array coefficients{1899.0 / 1024, 27.0 / 32, 63.0 / 128, 3.0 / 8, 3.0 / 8, 0.5, 1.0};
    const Complex inverse(0.5 / x, -0.5 / x);
    Complex ratio = 0;
    for (const double coefficient : coefficients)
        ratio = ratio * inverse + coefficient;
    return Complex(x, x) * ratio / 2.0;
}

Complex standingWave(double x, double fraction)
{
    if (x >= thinStandingWave)
        return Complex(x, x) *
               quotientOf(decayOver(x * (1 - fraction)) + decayOver(x * (1 + fraction)), 1.0 - decayOver(2 * x));
    const Complex square(0, 2 * x * x);
    Complex hyperbolicCosine = 1;
    Complex sineOverArgument = 1;
    for (int n = standingWavePower; n > 0; n -= 2) {
        hyperbolicCosine = 1.0 + hyperbolicCosine * square * (fraction * fraction / (n * (n - 1)));
        sineOverArgument = 1.0 + sineOverArgument * square * (1.0 / (n * (n + 1)));
    }
    return quotientOf(hyperbolicCosine, sineOverArgument);
}

} // namespace lw
