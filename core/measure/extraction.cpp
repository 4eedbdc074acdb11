#include "measure/extraction.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"
#include "measure/phase_unwrap.h"
#include "network/deembedding.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

/// γl at each usable frequency, before its phase has its whole turns.
struct WrappedLine {
    std::vector<double> frequencies;
    std::vector<double> losses;
    std::vector<double> phases;
    std::size_t shared = 0; ///< The frequencies that both files have, usable or not.
};

WrappedLine compareNetworks(const Network& shortLine, const Network& longLine)
{
    constexpr double sameFrequency = 1e-7;
    const double reference = shortLine.references.at(0);
    WrappedLine line;
    auto match = longLine.frequencies.begin();
    for (std::size_t index = 0; index < shortLine.frequencies.size(); ++index) {
        const double frequency = shortLine.frequencies[index];
        match = std::lower_bound(match, longLine.frequencies.end(), frequency * (1 - sameFrequency));
        if (frequency <= 0 || match == longLine.frequencies.end() || *match > frequency * (1 + sameFrequency))
            continue;
        ++line.shared;
        const auto other = static_cast<std::size_t>(match - longLine.frequencies.begin());
        const Complex value = deembeddedPropagation(transferMatrix(shortLine, index, reference),
                                                    transferMatrix(longLine, other, reference));
        if (!std::isfinite(std::abs(value)))
            continue;
        line.frequencies.push_back(frequency);
        line.losses.push_back(value.real());
        line.phases.push_back(value.imag());
    }
    return line;
}

std::string bandOf(const Network& network)
{
    return translate("core", "%1 to %2")
        .arg(displayQuantity(network.frequencies.front(), Quantity::Frequency))
        .arg(displayQuantity(network.frequencies.back(), Quantity::Frequency));
}

void requireTwoPort(const Network& network)
{
    if (network.ports != 2 || network.frequencies.empty())
        throw InputError({}, translate("core", "Extraction needs two-port measurements."));
}

void requireLengthAndEstimate(double length, const std::string& field, std::optional<double> permittivityEstimate)
{
    if (!std::isfinite(length) || length < limits::smallestLength || length > 1e4)
        throw InputError(field, translate("core", "This length must be from 1 nm to 10 km."));
    if (permittivityEstimate && !(*permittivityEstimate >= 1 && std::isfinite(*permittivityEstimate)))
        throw InputError("estimate", translate("core", "An effective permittivity is at least 1."));
}

/// Whether its phase and loss are no more than a file's rounding, and far less than `length` of any line would have.
bool showsNoLength(const WrappedLine& line, double length)
{
    const double vacuumPhase = 2 * pi * line.frequencies.back() * length / speedOfLight;
    const double rounding = std::clamp(0.01 * vacuumPhase, 1e-9, 2e-3);
    const auto isSlight = [rounding](double value) { return std::abs(value) < rounding; };
    return std::ranges::all_of(line.phases, isSlight) && std::ranges::all_of(line.losses, isSlight);
}

WrappedLine usableComparison(const Network& shortLine, const Network& longLine, double lengthDifference)
{
    requireTwoPort(shortLine);
    requireTwoPort(longLine);
    WrappedLine line = compareNetworks(shortLine, longLine);
    if (line.shared == 0) {
        throw InputError({}, translate("core", "The two files share no frequencies. The first runs from %1, the second "
                                               "from %2. Measure both lines with the same sweep.")
                                 .arg(bandOf(shortLine))
                                 .arg(bandOf(longLine)));
    }
    if (line.frequencies.empty())
        throw InputError({}, translate("core", "One of the files does not transmit both ways, so it is not a line."));
    if (shortLine.values == longLine.values || showsNoLength(line, lengthDifference))
        throw InputError({}, translate("core", "The two files hold the same line. Extraction needs two lengths."));
    return line;
}

/// Whether the second line gains on the first, in size or, where there is no loss to tell by, in phase.
bool isReversed(const WrappedLine& line, const std::vector<double>& unwrapped)
{
    const auto gains = std::ranges::count_if(line.losses, [](double loss) { return loss < -1e-9; });
    const bool gainsThroughout =
        line.losses.size() >= 10 && static_cast<std::size_t>(gains) * 10 > line.losses.size() * 9;
    return gainsThroughout || unwrapped.back() < 0;
}

/// `offered` is the number of frequencies that the files held.
Measurement measurementOf(const WrappedLine& line, const UnwrappedPhase& unwrapped, double length, std::size_t offered)
{
    Measurement measurement;
    for (std::size_t index = 0; index < line.frequencies.size(); ++index) {
        const double frequency = line.frequencies[index];
        const double slowness = speedOfLight * unwrapped.phases[index] / (2 * pi * frequency * length);
        measurement.points.push_back({.frequency = frequency,
                                      .effectivePermittivity = slowness * slowness,
                                      .attenuation = line.losses[index] / length});
    }

    if (measurement.points.size() < offered) {
        measurement.warnings.push_back(translate("core", "Only %1 of the %2 frequencies can be used.")
                                           .arg(static_cast<double>(measurement.points.size()))
                                           .arg(static_cast<double>(offered)));
    }
    if (unwrapped.doubtful) {
        measurement.warnings.push_back(
            translate("core", "The phase may be out by whole turns, and the effective permittivity with it. Give an "
                              "estimate of that, or measure from a lower frequency in finer steps."));
    }
    constexpr double slowestKnown = 2000;
    const double middle = measurement.points[measurement.points.size() / 2].effectivePermittivity;
    if (middle < 0.95 || middle > slowestKnown) {
        measurement.warnings.push_back(
            translate("core", "The effective permittivity comes out near %1. Check the length that was given.")
                .arg(formatNumber(middle, 3)));
    }
    return measurement;
}

/// DC has no effective permittivity, so nobody misses it.
std::size_t frequenciesAboveDc(const Network& network)
{
    return static_cast<std::size_t>(std::ranges::count_if(network.frequencies, [](double at) { return at > 0; }));
}

/// A line of whole half waves shows nothing of its impedance, and near there the least flaw in the data takes over.
void dropResonantImpedances(Measurement& measurement, const WrappedLine& line, const std::vector<double>& phases)
{
    std::vector<MeasuredPoint>& points = measurement.points;
    double trusted = MeasuredPoint::absent;
    double dropped = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        double& impedance = points[index].impedance;
        if (phases[index] < pi / 2 || std::abs(std::sinh(Complex(line.losses[index], phases[index]))) > 0.7) {
            trusted = impedance;
        } else if (!std::isfinite(impedance) || std::abs(impedance / trusted - 1) > 0.03) {
            impedance = MeasuredPoint::absent;
            ++dropped;
        }
    }
    if (dropped > 0) {
        measurement.warnings.push_back(
            translate("core",
                      "The impedance is left out at %1 of the frequencies, where it swings near a half-wave "
                      "resonance. That points to connectors or pads in the data, which two lengths would remove.")
                .arg(dropped));
    }
}

} // namespace

Measurement extractLine(const Network& shortLine, const Network& longLine, double lengthDifference,
                        std::optional<double> permittivityEstimate)
{
    requireLengthAndEstimate(lengthDifference, "length-difference", permittivityEstimate);
    WrappedLine line = usableComparison(shortLine, longLine, lengthDifference);
    UnwrappedPhase unwrapped = unwrapPhase(line.frequencies, line.phases, lengthDifference, permittivityEstimate);
    const bool reversed = isReversed(line, unwrapped.phases);
    if (reversed) {
        std::ranges::transform(line.losses, line.losses.begin(), std::negate());
        std::ranges::transform(line.phases, line.phases.begin(), std::negate());
        unwrapped = unwrapPhase(line.frequencies, line.phases, lengthDifference, permittivityEstimate);
    }
    Measurement measurement = measurementOf(line, unwrapped, lengthDifference,
                                            std::max(frequenciesAboveDc(shortLine), frequenciesAboveDc(longLine)));
    if (reversed) {
        measurement.warnings.push_back(
            translate("core", "The first file seems to hold the longer line, so the two were exchanged."));
    }
    return measurement;
}

Measurement extractOneLine(const Network& line, double length, std::optional<double> permittivityEstimate)
{
    requireLengthAndEstimate(length, "length", permittivityEstimate);
    requireTwoPort(line);
    const double reference = line.references.at(0);
    WrappedLine wrapped;
    std::vector<double> impedances;
    for (std::size_t index = 0; index < line.frequencies.size(); ++index) {
        const TransferMatrix transfer = transferMatrix(line, index, reference);
        const Complex value = wrappedPropagation(transfer);
        if (line.frequencies[index] <= 0 || !std::isfinite(std::abs(value)))
            continue;
        wrapped.frequencies.push_back(line.frequencies[index]);
        wrapped.losses.push_back(value.real());
        wrapped.phases.push_back(value.imag());
        impedances.push_back(imageImpedance(transfer, reference).real());
    }
    if (wrapped.frequencies.empty() || showsNoLength(wrapped, length))
        throw InputError({}, translate("core", "The file does not hold a line: it has no transmission, or no delay."));

    const UnwrappedPhase unwrapped = unwrapPhase(wrapped.frequencies, wrapped.phases, length, permittivityEstimate);
    Measurement measurement = measurementOf(wrapped, unwrapped, length, frequenciesAboveDc(line));
    for (std::size_t index = 0; index < impedances.size(); ++index)
        measurement.points[index].impedance = impedances[index];
    dropResonantImpedances(measurement, wrapped, unwrapped.phases);
    return measurement;
}

} // namespace lw
