#include "conformal/series_impedance.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

/// Bounds the memory that a table of internal impedances takes.
constexpr std::size_t frequenciesPerTable = 256;

/// In thinner metal, in skin depths, the currents of the two faces meet.
constexpr double thickMetal = 3;

/// A few frequencies side by side. Loops of a fixed length over them compile to vector instructions.
constexpr std::size_t laneCount = 8;
using Lanes = std::array<double, laneCount>;

struct ImpedanceLanes {
    Lanes resistance = {};
    Lanes reactance = {};
};

/// The line's admittance. The powers are at one volt, and so add up to the conductance.
struct AdmittanceLanes {
    Lanes susceptance = {};
    Lanes stripPower = {};
    Lanes sideGroundPower = {};
    Lanes backMetalPower = {};
};

std::size_t roleIndex(const Section& section, const SurfacePoint& point)
{
    return static_cast<std::size_t>(section.conductors[point.conductor].role);
}

AdmittanceLanes sumTubes(const FluxTubes& tubes, const Section& section, std::span<const std::size_t> rowOfPoint,
                         std::span<const ImpedanceLanes> rows, const Lanes& externalReactance)
{
    AdmittanceLanes sum;
    for (std::size_t i = 0; i < tubes.widths.size(); ++i) {
        const ImpedanceLanes& top = rows[rowOfPoint[2 * i]];
        const ImpedanceLanes& bottom = rows[rowOfPoint[2 * i + 1]];
        const double topScale = tubes.scales[2 * i];
        const double bottomScale = tubes.scales[2 * i + 1];
        const double width = tubes.widths[i];
        const double onBack = section.conductors[tubes.points[2 * i + 1].conductor].role == Role::BackMetal ? 1 : 0;
        for (std::size_t f = 0; f < laneCount; ++f) {
            const double topResistance = topScale * top.resistance[f];
            const double bottomResistance = bottomScale * bottom.resistance[f];
            const double resistance = topResistance + bottomResistance;
            const double reactance =
                externalReactance[f] + topScale * top.reactance[f] + bottomScale * bottom.reactance[f];
            const double weight = width / (resistance * resistance + reactance * reactance);
            sum.susceptance[f] += weight * reactance;
            sum.stripPower[f] += weight * topResistance;
            sum.sideGroundPower[f] += weight * bottomResistance * (1 - onBack);
            sum.backMetalPower[f] += weight * bottomResistance * onBack;
        }
    }
    return sum;
}

void appendTubeSums(std::vector<SeriesPoint>& series, const FluxTubes& tubes, const Section& section,
                    const InternalImpedance& impedance, std::span<const double> frequencies)
{
    const ImpedanceTable table = impedance.evaluate(tubes.points, frequencies);
    std::vector<ImpedanceLanes> rows(table.rows.size());
    for (std::size_t first = 0; first < frequencies.size(); first += laneCount) {
        Lanes externalReactance = {};
        for (std::size_t f = 0; f < laneCount; ++f) {
            const std::size_t index = std::min(first + f, frequencies.size() - 1);
            externalReactance[f] = 2 * pi * mu0 * frequencies[index];
            for (std::size_t row = 0; row < rows.size(); ++row) {
                rows[row].resistance[f] = table.rows[row][index].real();
                rows[row].reactance[f] = table.rows[row][index].imag();
            }
        }
        const AdmittanceLanes sum = sumTubes(tubes, section, table.rowOfPoint, rows, externalReactance);
        for (std::size_t f = 0; f < std::min(laneCount, frequencies.size() - first); ++f) {
            const double conductance = sum.stripPower[f] + sum.sideGroundPower[f] + sum.backMetalPower[f];
            const double square = 1 / (conductance * conductance + sum.susceptance[f] * sum.susceptance[f]);
            series.push_back(
                {conductance * square,
                 sum.susceptance[f] * square * mu0 / externalReactance[f],
                 {sum.stripPower[f] * square, sum.sideGroundPower[f] * square, sum.backMetalPower[f] * square}});
        }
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
    for (std::size_t first = 0; first < withDc.size(); first += frequenciesPerTable)
        appendTubeSums(series, tubes, section, impedance,
                       std::span(withDc).subspan(first, std::min(frequenciesPerTable, withDc.size() - first)));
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
        onset =
            std::max(onset, std::pow(thickMetal * skinDepth(1, conductor.metal.conductivity) / conductor.thickness, 2));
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

} // namespace lw
