#include "solve/line_constants.h"

#include "base/error.h"
#include "base/text.h"
#include "base/units.h"

#include <limits>

namespace lw {

LinePoint linePoint(double frequency, double solvedAt, const SeriesPoint& series, Complex capacitance,
                    double vacuumCapacitance)
{
    const double omega = 2 * pi * solvedAt;
    LinePoint point{frequency, series.resistance, series.inductance, 0 - omega * capacitance.imag(),
                    capacitance.real()};
    if (!(point.resistance >= 0 && point.inductance > 0 && point.conductance >= 0 && point.capacitance > 0) ||
        !std::isfinite(point.resistance + point.inductance + point.conductance + point.capacitance))
        throw SolveError(translate("core", "This method gives no physical result at %1.")
                             .arg(displayQuantity(frequency, Quantity::Frequency)));
    point.losslessImpedance = losslessImpedanceOf(point.capacitance, vacuumCapacitance);

    const Complex impedance(point.resistance, omega * point.inductance);
    const Complex admittance(point.conductance, omega * point.capacitance);
    point.propagation = std::sqrt(impedance * admittance);
    point.impedance = point.propagation * std::conj(admittance) / std::norm(admittance);
    point.delay = point.propagation.imag() / omega;
    point.effectivePermittivity = std::pow(speedOfLight * point.delay, 2);

    // Im γ² = 2αβ = ω(RC + GL) divides α between R and G exactly, however lossy the line.
    const double perOhm = point.capacitance / (2 * point.delay);
    point.loss = {series.shares[0] * perOhm, series.shares[1] * perOhm, series.shares[2] * perOhm,
                  point.conductance * point.inductance / (2 * point.delay)};
    if (frequency == 0) {
        constexpr double none = std::numeric_limits<double>::quiet_NaN();
        point.impedance = {none, none};
        point.delay = point.effectivePermittivity = none;
        // Only conduction is left of G, and it dwarfs ωC.
        if (point.conductance < 2 * omega * point.capacitance) {
            point.conductance = 0;
            point.loss = {};
        }
        point.propagation = point.loss.conductor() + point.loss.dielectric;
    }
    return point;
}

double losslessImpedanceOf(double capacitance, double vacuumCapacitance)
{
    return 1 / (speedOfLight * std::sqrt(capacitance * vacuumCapacitance));
}

} // namespace lw
