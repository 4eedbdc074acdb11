#include "exports/circuit_tables.h"

#include <cmath>
#include <limits>

namespace lw {

namespace {

constexpr double blankCell = std::numeric_limits<double>::quiet_NaN();

double amplitudeDecibels(Complex value)
{
    return 20 * std::log10(std::abs(value));
}

template <typename Value, typename Convert>
Table endsTable(const std::string& heading, const std::vector<double>& steps, std::vector<EndValues<Value>> channels,
                const EndValues<Value>& aggressor, const std::string& unit, const Convert& convert)
{
    channels.push_back(aggressor);
    Table table = {{heading}};
    for (const EndValues<Value>& channel : channels)
        table.columns.insert(table.columns.end(), {"near_" + channel.name + unit, "far_" + channel.name + unit});
    for (std::size_t index = 0; index < steps.size(); ++index) {
        std::vector<Cell>& row = table.rows.emplace_back(1, steps[index]);
        for (const EndValues<Value>& channel : channels)
            row.insert(row.end(), {convert(channel.near[index]), convert(channel.far[index])});
    }
    return table;
}

} // namespace

Table matricesTable(const LineMatrices& line)
{
    Table table = {{"frequency_hz", "row", "column", "r_ohm_per_m", "l_h_per_m", "g_s_per_m", "c_f_per_m"}};
    const bool errors = !line.points.empty() && line.points.front().error;
    if (errors)
        table.columns.insert(table.columns.end(),
                             {"r_rel_error", "l_rel_error", "g_rel_error", "c_rel_error", "coupling_rel_error"});
    for (const MatrixPoint& point : line.points) {
        const ErrorEstimate error = point.error.value_or(ErrorEstimate{blankCell, blankCell, blankCell, blankCell});
        for (std::size_t row = 0; row < line.nets.size(); ++row) {
            for (std::size_t column = 0; column < line.nets.size(); ++column) {
                table.rows.push_back({point.frequency, line.nets[row], line.nets[column], point.resistance(row, column),
                                      point.inductance(row, column), point.conductance(row, column),
                                      point.capacitance(row, column)});
                if (errors) {
                    table.rows.back().insert(table.rows.back().end(),
                                             {error.resistance, error.inductance, error.conductance, error.capacitance,
                                              point.couplingError.value_or(blankCell)});
                }
            }
        }
    }
    return table;
}

Table modesTable(const LineMatrices& line)
{
    Table table = {{"frequency_hz", "mode", "eps_eff", "alpha_db_per_m", "speed_m_per_s"}};
    for (const std::string& net : line.nets)
        table.columns.insert(table.columns.end(), {"v_" + net + "_re", "v_" + net + "_im"});
    const std::vector<std::vector<Eigenmode>> modes = modesOf(line.points);
    for (std::size_t index = 0; index < modes.size(); ++index) {
        double number = 0;
        for (const Eigenmode& mode : modes[index]) {
            table.rows.push_back({line.points[index].frequency, ++number, mode.effectivePermittivity,
                                  decibelsPerNeper * mode.attenuation(), mode.speed()});
            // Seven places: beyond them a pattern is rounding noise.
            for (const Complex voltage : mode.voltages) {
                for (const double part : {voltage.real(), voltage.imag()})
                    table.rows.back().emplace_back(std::round(part * 1e7) / 1e7);
            }
        }
    }
    return table;
}

Table impedancesTable(const LineMatrices& line, std::span<const std::size_t> nets, std::span<const NetPair> pairs)
{
    Table table = {{"frequency_hz", "nets", "kind", "z_re_ohm", "z_im_ohm", "mode_conversion"}};
    for (const MatrixPoint& point : line.points) {
        const auto add = [&](const Channel& channel, const std::string& kind, Complex ohms, double conversion) {
            table.rows.push_back(
                {point.frequency, channel.name(line.nets), kind, ohms.real(), ohms.imag(), conversion});
        };
        for (const std::size_t net : nets)
            add({net}, "single", singleEndedImpedance(point, net), blankCell);
        for (const NetPair& pair : pairs) {
            const PairImpedances both = pairImpedances(point, pair);
            const double conversion = std::round(std::abs(both.conversion) * 1e9) / 1e9;
            add({pair.positive, pair.negative}, "differential", both.differential, conversion);
            add({pair.positive, pair.negative}, "common", both.common, blankCell);
        }
    }
    return table;
}

double totalAttenuation(const LossBudget& budget)
{
    double total = budget.radiation;
    for (const std::vector<LossBudget::Part>* parts : {&budget.conductors, &budget.dielectrics}) {
        for (const LossBudget::Part& part : *parts)
            total += part.attenuation;
    }
    return total;
}

Table lossTable(std::span<const LossBudget> budgets)
{
    Table table = {{"frequency_hz", "kind", "key", "part", "alpha_db_per_m", "loss_share", "energy_share",
                    "kinetic_share", "quality_factor"}};
    for (const LossBudget& budget : budgets) {
        const double total = totalAttenuation(budget);
        const auto add = [&](const std::string& kind, const LossBudget::Part& part, double energy,
                             double kinetic = blankCell, double quality = blankCell) {
            table.rows.push_back({budget.frequency, kind, part.key, part.label, decibelsPerNeper * part.attenuation,
                                  part.attenuation / total, energy, kinetic, quality});
        };
        double energy = 0;
        for (const LossBudget::Part& part : budget.conductors)
            add("conductor", part, blankCell);
        for (const LossBudget::Part& part : budget.dielectrics) {
            add("dielectric", part, part.energyShare);
            energy += part.energyShare;
        }
        if (budget.radiation != 0)
            add("radiation", {.attenuation = budget.radiation}, blankCell);
        add("total", {.attenuation = total}, energy, budget.kineticShare, budget.qualityFactor);
    }
    return table;
}

Table crosstalkTable(const CrosstalkSpectrum& spectrum)
{
    return endsTable("frequency_hz", spectrum.frequencies, spectrum.victims, spectrum.aggressor, "_db",
                     amplitudeDecibels);
}

Table crosstalkTable(const CrosstalkWaveforms& waves)
{
    return endsTable("time_s", waves.times, waves.victims, waves.aggressor, "_v", [](double volts) { return volts; });
}

} // namespace lw
