#include "solve/wave_ratio.h"

#include <algorithm>
#include <cmath>

namespace lw {

WaveRatio WaveRatio::plus(double weight, const WaveRatio& from, const WaveRatio& to) const
{
    return {series + weight * (to.series - from.series), shunt + weight * (to.shunt - from.shunt),
            radiatedShare + weight * (to.radiatedShare - from.radiatedShare),
            eddyShare + weight * (to.eddyShare - from.eddyShare)};
}

LinePoint WaveRatio::appliedTo(LinePoint quasiStatic) const
{
    LinePoint& point = quasiStatic;
    if (point.frequency <= 0)
        return point;
    const double omega = 2 * pi * point.frequency;
    const double before = point.attenuation() - point.loss.radiation;
    const Complex impedance = seriesImpedance(point) * series;
    const Complex admittance = shuntAdmittance(point) * shunt;
    point.resistance = impedance.real();
    point.inductance = impedance.imag() / omega;
    point.conductance = admittance.real();
    point.capacitance = admittance.imag() / omega;
    // The ratios are near 1, so their roots are far from the branch cut, which ZY of a lossless line lies on.
    point.propagation *= std::sqrt(series * shunt);
    point.propagation.real(std::max(point.propagation.real(), 0.0));
    point.impedance *= std::sqrt(series / shunt);
    point.delay = point.propagation.imag() / omega;
    point.effectivePermittivity = std::pow(speedOfLight * point.delay, 2);

    const double radiated = std::clamp(radiatedShare, 0.0, 1.0) * point.attenuation();
    const double eddies = std::clamp(eddyShare * point.attenuation(), 0.0, point.attenuation() - radiated);
    const double scale = before > 0 ? (point.attenuation() - radiated - eddies) / before : 0;
    const LossShares& loss = point.loss;
    point.loss = {scale * loss.strip, scale * loss.sideGrounds, scale * loss.backMetal,
                  scale * loss.dielectric + eddies, radiated};
    return point;
}

WaveRatio waveRatioOf(const LinePoint& quasiStatic, const LinePoint& fullWave)
{
    if (quasiStatic.frequency <= 0)
        return {};
    WaveRatio ratio{seriesImpedance(fullWave) / seriesImpedance(quasiStatic),
                    shuntAdmittance(fullWave) / shuntAdmittance(quasiStatic)};
    if (fullWave.attenuation() <= 0)
        return ratio;
    ratio.radiatedShare = fullWave.loss.radiation / fullWave.attenuation();
    if (const double metal = quasiStatic.loss.conductor(); metal > 0)
        ratio.eddyShare = (fullWave.loss.dielectric - quasiStatic.loss.dielectric * fullWave.loss.conductor() / metal) /
                          fullWave.attenuation();
    return ratio;
}

bool isCloseToExact(const LinePoint& borrowed, const LinePoint& exact)
{
    // The last term is rounding, on a lossless line.
    return std::abs(borrowed.impedance / exact.impedance - 1.0) <= 5e-4 &&
           std::abs(borrowed.effectivePermittivity / exact.effectivePermittivity - 1) <= 1e-3 &&
           std::abs(borrowed.attenuation() - exact.attenuation()) <=
               5e-3 * exact.attenuation() + 1e-12 * exact.propagation.imag();
}

} // namespace lw
