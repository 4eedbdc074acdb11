#include "conformal/series_impedance.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace linewright {
namespace {

/// Enough frequencies to fill the vector units, and few enough that a block's sums stay in the nearest cache.
constexpr std::size_t frequenciesPerBlock = 256;

std::size_t roleIndex(const Section& section, const SurfacePoint& point)
{
    return static_cast<std::size_t>(section.conductors[point.conductor].role);
}

void appendTubeSums(std::vector<SeriesPoint>& series, const FluxTubes& tubes, const Section& section,
                    const InternalImpedance& impedance, std::span<const double> frequencies)
{
    using Block = std::array<double, frequenciesPerBlock>;
    const ImpedanceTable table = impedance.evaluate(tubes.points, frequencies);
    const std::size_t count = frequencies.size();
    Block susceptance = {};
    Block stripPower = {};
    std::array<Block, roleCount> returnPower = {}; // At one volt, so the powers add up to the conductance.

    for (std::size_t i = 0; i < tubes.widths.size(); ++i) {
        const Complex* const top = table.ofPoint(2 * i).data();
        const Complex* const bottom = table.ofPoint(2 * i + 1).data();
        const double topScale = tubes.scales[2 * i];
        const double bottomScale = tubes.scales[2 * i + 1];
        const double width = tubes.widths[i];
        Block& bottomPower = returnPower[roleIndex(section, tubes.points[2 * i + 1])];
        for (std::size_t f = 0; f < count; ++f) {
            const double topResistance = topScale * top[f].real();
            const double bottomResistance = bottomScale * bottom[f].real();
            const double resistance = topResistance + bottomResistance;
            const double reactance =
                2 * pi * mu0 * frequencies[f] + topScale * top[f].imag() + bottomScale * bottom[f].imag();
            const double weight = width / (resistance * resistance + reactance * reactance);
            susceptance[f] += weight * reactance;
            stripPower[f] += weight * topResistance;
            bottomPower[f] += weight * bottomResistance;
        }
    }

    for (std::size_t f = 0; f < count; ++f) {
        const double conductance = stripPower[f] + returnPower[1][f] + returnPower[2][f];
        const double square = 1 / (conductance * conductance + susceptance[f] * susceptance[f]);
        series.push_back({conductance * square,
                          susceptance[f] * square / (2 * pi * frequencies[f]),
                          {stripPower[f] * square, returnPower[1][f] * square, returnPower[2][f] * square}});
    }
}

double plateWidth(const FluxTubes& tubes)
{
    return std::accumulate(tubes.widths.begin(), tubes.widths.end(), 0.0);
}

} // namespace

std::vector<SeriesPoint> fluxTubeSeries(const FluxTubes& tubes, const Section& section,
                                        const InternalImpedance& impedance, DcFix fix,
                                        std::span<const double> frequencies)
{
    std::vector<double> withDc(frequencies.begin(), frequencies.end());
    withDc.push_back(nearlyDc);
    std::vector<SeriesPoint> series;
    series.reserve(withDc.size());
    for (std::size_t first = 0; first < withDc.size(); first += frequenciesPerBlock)
        appendTubeSums(series, tubes, section, impedance,
                       std::span(withDc).subspan(first, std::min(frequenciesPerBlock, withDc.size() - first)));
    const SeriesPoint atDc = series.back();
    series.pop_back();
    fixDcResistance(series, atDc, section, fix);
    return series;
}

std::vector<SeriesPoint> perturbationSeries(const FluxTubes& tubes, const Section& section,
                                            std::span<const double> frequencies)
{
    const double width = plateWidth(tubes);
    std::array<double, roleCount> atOneHertz = {};
    for (std::size_t end = 0; end < tubes.points.size(); ++end) {
        const double conductivity = section.conductors[tubes.points[end].conductor].metal.conductivity;
        atOneHertz.at(roleIndex(section, tubes.points[end])) +=
            tubes.widths[end / 2] * tubes.scales[end] / (conductivity * skinDepth(1, conductivity) * width * width);
    }

    std::vector<SeriesPoint> series;
    series.reserve(frequencies.size());
    for (const double frequency : frequencies) {
        SeriesPoint& point = series.emplace_back();
        std::ranges::transform(atOneHertz, point.shares.begin(), [&](double r) { return r * std::sqrt(frequency); });
        point.resistance = std::accumulate(point.shares.begin(), point.shares.end(), 0.0);
        point.inductance = mu0 / width + point.resistance / (2 * pi * frequency);
    }
    return series;
}

double perturbationOnset(const Section& section)
{
    double onset = 0;
    for (const Conductor& conductor : section.conductors)
        onset = std::max(onset, std::pow(3 * skinDepth(1, conductor.metal.conductivity) / conductor.thickness, 2));
    return onset;
}

FluxTubeLimits fluxTubeLimits(const FluxTubes& tubes, const Section& section, const InternalImpedance& impedance)
{
    const ImpedanceTable table = impedance.evaluate(tubes.points, std::array{nearlyDc});
    double conductance = 0;
    double external = 0;
    double internal = 0;
    double topConductance = 0;
    double bottomConductance = 0;
    for (std::size_t i = 0; i < tubes.widths.size(); ++i) {
        const Complex top = tubes.scales[2 * i] * table.ofPoint(2 * i)[0];
        const Complex bottom = tubes.scales[2 * i + 1] * table.ofPoint(2 * i + 1)[0];
        const double resistance = (top + bottom).real();
        conductance += tubes.widths[i] / resistance;
        external += tubes.widths[i] * mu0 / (resistance * resistance);
        internal += tubes.widths[i] * (top + bottom).imag() / (2 * pi * nearlyDc * resistance * resistance);
        topConductance += tubes.widths[i] / top.real();
        bottomConductance += tubes.widths[i] / bottom.real();
    }
    // Unbounded grounds would conduct without limit, so (3.19) takes the real ones.
    const SeriesPoint exact = dcResistance(section);
    const double returnResistance = tubes.twin ? 1 / bottomConductance : exact.resistance - exact.shares[0];
    const double square = conductance * conductance;
    return {1 / conductance, (external + internal) / square, external / square, 1 / topConductance + returnResistance,
            mu0 / plateWidth(tubes)};
}

} // namespace linewright
