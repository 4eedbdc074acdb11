#include "solve/dispersion_formulas.h"

#include "base/constants.h"
#include "numerics/elliptic.h"

#include <cmath>

namespace lw {
namespace {

double gigahertzMillimetres(const StaticLine& state)
{
    return state.frequency * state.line.height * 1e-6;
}

/// 1 - e^-x
double saturating(double x)
{
    return -std::expm1(-x);
}

} // namespace

double microstripPermittivity(const StaticLine& state)
{
    const double u = state.line.width / state.line.height;
    const double fn = gigahertzMillimetres(state);
    const double er = state.permittivity;
    const double p1 = 0.27488 + (0.6315 + 0.525 / std::pow(1 + 0.0157 * fn, 20)) * u - 0.065683 * std::exp(-8.7513 * u);
    const double p2 = 0.33622 * saturating(0.03442 * er);
    const double p3 = 0.0363 * std::exp(-4.6 * u) * saturating(std::pow(fn / 38.7, 4.97));
    const double p4 = 1 + 2.751 * saturating(std::pow(er / 15.916, 8));
    const double p = p1 * p2 * std::pow((0.1844 + p3 * p4) * fn, 1.5763);
    return er - (er - state.effectivePermittivity) / (1 + p);
}

double microstripImpedanceFactor(const StaticLine& state, double dispersedPermittivity)
{
    const double u = state.line.width / state.line.height;
    const double fn = gigahertzMillimetres(state);
    const double er = state.permittivity;
    const double r1 = 0.03891 * std::pow(er, 1.4);
    const double r2 = 0.267 * std::pow(u, 7);
    const double r3 = 4.766 * std::exp(-3.228 * std::pow(u, 0.641));
    const double r4 = 0.016 + std::pow(0.0514 * er, 4.524);
    const double r5 = std::pow(fn / 28.843, 12);
    const double r6 = 22.2 * std::pow(u, 1.92);
    const double r7 = 1.206 - 0.3144 * std::exp(-r1) * saturating(r2);
    const double r8 = 1 + 1.275 * saturating(0.004625 * r3 * std::pow(er, 1.674) * std::pow(fn / 18.365, 2.745));
    const double contrast = std::pow(er - 1, 6);
    const double r9 =
        5.086 * r4 * r5 / (0.3838 + 0.386 * r4) * std::exp(-r6) / (1 + 1.2992 * r5) * contrast / (1 + 10 * contrast);
    const double r10 = 0.00044 * std::pow(er, 2.136) + 0.0184;
    const double r11 = std::pow(fn / 19.47, 6) / (1 + 0.0962 * std::pow(fn / 19.47, 6));
    const double r12 = 1 / (1 + 0.00245 * u * u);
    const double r13 = 0.9408 * std::pow(dispersedPermittivity, r8) - 0.9603;
    const double r14 = (0.9408 - r9) * std::pow(state.effectivePermittivity, r8) - 0.9603;
    const double r15 = 0.707 * r10 * std::pow(fn / 12.3, 1.097);
    const double r16 = 1 + 0.0503 * er * er * r11 * saturating(std::pow(u / 15, 6));
    const double r17 = r7 * (1 - 1.1241 * r12 / r16 * std::exp(-0.026 * std::pow(fn, 1.15656) - r15));

    // The fit has a pole where r14 vanishes, at an effective permittivity of 1.02. So close to air there is next to
    // no dispersion to correct.
    constexpr double clearOfPole = 0.05;
    return r14 > clearOfPole ? std::pow(r13 / r14, r17) : 1;
}

double surfaceWaveOnset(double height, double permittivity)
{
    return speedOfLight / (4 * height * std::sqrt(permittivity - 1));
}

double cpwPermittivity(const StaticLine& state)
{
    const PlainLine& line = state.line;
    const double p = std::log(line.width / line.height);
    const double u = 0.54 - 0.64 * p + 0.015 * p * p;
    const double v = 0.43 - 0.86 * p + 0.54 * p * p;
    const double g = std::exp(u * std::log(line.width / line.gap) + v);
    const double rise = std::pow(state.frequency / surfaceWaveOnset(line.height, state.permittivity), 1.8);
    const double index = std::sqrt(state.effectivePermittivity);
    return std::pow(index + (std::sqrt(state.permittivity) - index) * rise / (rise + g), 2);
}

double cpwRadiation(const StaticLine& state, double dispersedPermittivity)
{
    const double opening = state.line.width + 2 * state.line.gap;
    const double k = state.line.width / opening;
    const double ellipticProduct = ellipticK(k) * ellipticK(std::sqrt(1 - k * k));
    const double ratio = dispersedPermittivity / state.permittivity;
    const double wavesPerMetre = state.frequency * std::sqrt(state.permittivity) / speedOfLight;
    return 2 * std::pow(pi / 2, 5) * std::pow(1 - ratio, 2) / std::sqrt(ratio) * opening * opening *
           std::pow(wavesPerMetre, 3) / ellipticProduct;
}

} // namespace lw
