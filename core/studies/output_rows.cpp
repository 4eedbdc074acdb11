#include "studies/outputs.h"

#include "base/text.h"

#include <array>
#include <limits>

namespace lw::outputs {
namespace {

using enum OutputUnit;

double realImpedanceOf(const LinePoint& point)
{
    return point.impedance.real();
}

double permittivityOf(const LinePoint& point)
{
    return point.effectivePermittivity;
}

double attenuationOf(const LinePoint& point)
{
    return point.attenuation();
}

template <double ErrorEstimate::*Part>
double errorOf(const LinePoint& point)
{
    return point.error ? *point.error.*Part : std::numeric_limits<double>::quiet_NaN();
}

} // namespace

// clang-format off
constexpr Output resistance{.name = "r_ohm_per_m", .shortName = "r",
    .label = [] { return translate("core", "Resistance R").str(); }, .symbol = "R",
    .unit = OhmPerMetre, .ofStrip = [](const LinePoint& p) { return p.resistance; },
    .measured = &MeasuredPoint::resistance};
constexpr Output inductance{.name = "l_h_per_m", .shortName = "l",
    .label = [] { return translate("core", "Inductance L").str(); }, .symbol = "L",
    .unit = HenryPerMetre, .ofStrip = [](const LinePoint& p) { return p.inductance; },
    .measured = &MeasuredPoint::inductance};
constexpr Output conductance{.name = "g_s_per_m", .shortName = "g",
    .label = [] { return translate("core", "Conductance G").str(); }, .symbol = "G",
    .unit = SiemensPerMetre, .ofStrip = [](const LinePoint& p) { return p.conductance; },
    .measured = &MeasuredPoint::conductance};
constexpr Output capacitance{.name = "c_f_per_m", .shortName = "c",
    .label = [] { return translate("core", "Capacitance C").str(); }, .symbol = "C",
    .unit = FaradPerMetre, .ofStrip = [](const LinePoint& p) { return p.capacitance; },
    .measured = &MeasuredPoint::capacitance};
constexpr Output stripImpedance{.name = "z0_re_ohm", .shortName = "z0",
    .label = [] { return translate("core", "Impedance Re Z₀").str(); }, .symbol = "Re Z₀",
    .unit = Ohm, .ofStrip = realImpedanceOf, .measured = &MeasuredPoint::impedance};
constexpr Output stripReactance{.name = "z0_im_ohm", .shortName = "z0_im",
    .label = [] { return translate("core", "Reactance Im Z₀").str(); }, .symbol = "Im Z₀",
    .unit = Ohm, .ofStrip = [](const LinePoint& p) { return p.impedance.imag(); }};
constexpr Output effectivePermittivity{.name = "eps_eff", .shortName = "eps_eff",
    .label = [] { return translate("core", "Effective permittivity").str(); }, .symbol = "εeff",
    .ofStrip = permittivityOf, .measured = &MeasuredPoint::effectivePermittivity};
constexpr Output attenuation{.name = "alpha_db_per_m", .shortName = "alpha",
    .label = [] { return translate("core", "Attenuation α").str(); }, .symbol = "α",
    .unit = NeperPerMetre, .ofStrip = attenuationOf, .measured = &MeasuredPoint::attenuation};
constexpr Output stripLosslessImpedance{.name = "z0_lossless_ohm", .shortName = "z0_lossless",
    .label = [] { return translate("core", "Lossless impedance").str(); },
    .unit = Ohm, .needs = Needs::Capacitances, .ofStrip = [](const LinePoint& p) { return p.losslessImpedance; }};
constexpr Output delay{.name = "delay_s_per_m", .shortName = "delay",
    .label = [] { return translate("core", "Phase delay").str(); },
    .unit = SecondPerMetre, .ofStrip = [](const LinePoint& p) { return p.delay; }};
constexpr Output conductorLoss{.name = "alpha_conductor_db_per_m",
    .label = [] { return translate("core", "Conductor loss").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.conductor(); }};
constexpr Output dielectricLoss{.name = "alpha_dielectric_db_per_m",
    .label = [] { return translate("core", "Dielectric loss").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.dielectric; }};
constexpr Output radiationLoss{.name = "alpha_radiation_db_per_m",
    .label = [] { return translate("core", "Radiation loss").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.radiation; }};
constexpr Output stripLoss{.name = "alpha_strip_db_per_m",
    .label = [] { return translate("core", "Loss in the strip").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.strip; }};
constexpr Output sideGroundLoss{.name = "alpha_side_grounds_db_per_m",
    .label = [] { return translate("core", "Loss in the side grounds").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.sideGrounds; }};
constexpr Output backMetalLoss{.name = "alpha_back_metal_db_per_m",
    .label = [] { return translate("core", "Loss in the back metal").str(); },
    .unit = NeperPerMetre, .ofStrip = [](const LinePoint& p) { return p.loss.backMetal; }};

constexpr Output resistanceError{.name = "r_rel_error",
    .label = [] { return translate("core", "Estimated error of R").str(); },
    .unit = Fraction, .ofStrip = errorOf<&ErrorEstimate::resistance>};
constexpr Output inductanceError{.name = "l_rel_error",
    .label = [] { return translate("core", "Estimated error of L").str(); },
    .unit = Fraction, .ofStrip = errorOf<&ErrorEstimate::inductance>};
constexpr Output conductanceError{.name = "g_rel_error",
    .label = [] { return translate("core", "Estimated error of G").str(); },
    .unit = Fraction, .ofStrip = errorOf<&ErrorEstimate::conductance>};
constexpr Output capacitanceError{.name = "c_rel_error",
    .label = [] { return translate("core", "Estimated error of C").str(); },
    .unit = Fraction, .ofStrip = errorOf<&ErrorEstimate::capacitance>};

constexpr Output oddImpedance{.name = "z_odd_ohm",
    .label = [] { return translate("core", "Odd-mode impedance").str(); },
    .unit = Ohm, .mode = PairMode::Odd, .of = OutputOf::PairStrip, .ofStrip = realImpedanceOf};
constexpr Output evenImpedance{.name = "z_even_ohm",
    .label = [] { return translate("core", "Even-mode impedance").str(); },
    .unit = Ohm, .mode = PairMode::Even, .of = OutputOf::PairStrip, .ofStrip = realImpedanceOf};
constexpr Output differentialImpedance{.name = "z_differential_ohm",
    .label = [] { return translate("core", "Differential impedance").str(); },
    .unit = Ohm, .mode = PairMode::Odd, .of = OutputOf::WholePair, .ofStrip = realImpedanceOf};
constexpr Output commonImpedance{.name = "z_common_ohm",
    .label = [] { return translate("core", "Common impedance").str(); },
    .unit = Ohm, .mode = PairMode::Even, .of = OutputOf::WholePair, .ofStrip = realImpedanceOf};
constexpr Output coupling{.name = "coupling",
    .label = [] { return translate("core", "Coupling").str(); },
    .unit = Fraction, .needs = Needs::BothModes, .of = OutputOf::WholePair,
    .ofModes = [](const LinePoint& odd, const LinePoint& even) { return pairPoint(odd, even).coupling; }};
constexpr Output oddPermittivity{.name = "eps_eff_odd",
    .label = [] { return translate("core", "Effective permittivity, odd").str(); },
    .mode = PairMode::Odd, .of = OutputOf::PairStrip, .ofStrip = permittivityOf};
constexpr Output evenPermittivity{.name = "eps_eff_even",
    .label = [] { return translate("core", "Effective permittivity, even").str(); },
    .mode = PairMode::Even, .of = OutputOf::PairStrip, .ofStrip = permittivityOf};
constexpr Output oddAttenuation{.name = "alpha_odd_db_per_m",
    .label = [] { return translate("core", "Attenuation, odd").str(); },
    .unit = NeperPerMetre, .mode = PairMode::Odd, .of = OutputOf::PairStrip, .ofStrip = attenuationOf};
constexpr Output evenAttenuation{.name = "alpha_even_db_per_m",
    .label = [] { return translate("core", "Attenuation, even").str(); },
    .unit = NeperPerMetre, .mode = PairMode::Even, .of = OutputOf::PairStrip, .ofStrip = attenuationOf};

constexpr Output impedance{.name = "impedance_ohm",
    .label = [] { return translate("core", "Impedance").str(); },
    .unit = Ohm, .mode = PairMode::Odd, .of = OutputOf::WholeLine, .ofStrip = realImpedanceOf};
constexpr Output losslessImpedance{.name = "lossless_impedance_ohm",
    .label = [] { return translate("core", "Lossless impedance").str(); },
    .unit = Ohm, .needs = Needs::Capacitances, .mode = PairMode::Odd, .of = OutputOf::WholeLine,
    .ofStrip = [](const LinePoint& p) { return p.losslessImpedance; }};
// clang-format on

namespace {

constexpr std::array ofSolve{&resistance,
                             &inductance,
                             &conductance,
                             &capacitance,
                             &stripImpedance,
                             &stripReactance,
                             &effectivePermittivity,
                             &attenuation,
                             &stripLosslessImpedance,
                             &delay,
                             &conductorLoss,
                             &dielectricLoss,
                             &radiationLoss,
                             &stripLoss,
                             &sideGroundLoss,
                             &backMetalLoss};
constexpr std::array ofErrors{&resistanceError, &inductanceError, &conductanceError, &capacitanceError};
constexpr std::array ofPair{&oddImpedance,    &evenImpedance,    &differentialImpedance, &commonImpedance, &coupling,
                            &oddPermittivity, &evenPermittivity, &oddAttenuation,        &evenAttenuation};
constexpr std::array ofLine{&impedance, &losslessImpedance};

} // namespace

} // namespace lw::outputs

namespace lw {

OutputList everyOutput()
{
    static const std::vector<const Output*> all = [] {
        std::vector<const Output*> joined;
        for (const OutputList part : {solveOutputs(), errorOutputs(), pairOutputs(), OutputList(outputs::ofLine)})
            joined.insert(joined.end(), part.begin(), part.end());
        return joined;
    }();
    return all;
}

OutputList solveOutputs()
{
    return outputs::ofSolve;
}

OutputList errorOutputs()
{
    return outputs::ofErrors;
}

OutputList pairOutputs()
{
    return outputs::ofPair;
}

} // namespace lw
