#include "circuit/crosstalk.h"

#include "base/error.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "base/units.h"
#include "circuit/sampling.h"
#include "network/time_response.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lw {

namespace {

constexpr double samplesPerEdge = 32;
constexpr std::size_t mostSamples = std::size_t{1} << 18U;

template <typename PointAt>
CrosstalkSpectrum spectrumOf(std::span<const std::string> nets, std::size_t count, const PointAt& pointAt,
                             const CrosstalkSetup& setup, const std::stop_token& stop)
{
    validateTerminals(setup.length, setup.termination);
    std::vector<Channel> probes = setup.victims;
    probes.push_back(setup.aggressor);
    CrosstalkSpectrum spectrum;
    for (const Channel& probe : probes) {
        requireChannel(probe, nets.size());
        spectrum.victims.push_back({probe.name(nets)});
    }
    for (std::size_t index = 0; index < count; ++index) {
        throwIfStopped(stop);
        const MatrixPoint point = pointAt(index);
        const std::vector<EndWaves> waves =
            terminatedWaves(point, setup.length, setup.termination, setup.aggressor, probes);
        spectrum.frequencies.push_back(point.frequency);
        for (std::size_t probe = 0; probe < probes.size(); ++probe) {
            spectrum.victims[probe].near.push_back(waves[probe].near);
            spectrum.victims[probe].far.push_back(waves[probe].far);
        }
    }
    spectrum.aggressor = std::move(spectrum.victims.back());
    spectrum.victims.pop_back();
    return spectrum;
}

/// Over a whole period. Harmonics end at 16 over the rise time, which rounds a corner by under 0.5% of the edge.
CrosstalkWaveforms periodOf(const LineMatrices& line, const CrosstalkSetup& setup, const EdgeRecord& record,
                            const std::stop_token& stop)
{
    const SmoothLine smooth(line);
    const auto pointAt = [&](std::size_t harmonic) { return smooth.at(record.frequency(harmonic)); };
    const CrosstalkSpectrum spectrum = spectrumOf(line.nets, record.samples / 2, pointAt, setup, stop);
    const auto width = [](const Channel& channel) { return channel.negative ? 2.0 : 1.0; };

    CrosstalkWaveforms waves;
    for (std::size_t sample = 0; sample < record.samples; ++sample)
        waves.times.push_back(record.time(sample));
    waves.aggressor = {spectrum.aggressor.name, record.response(spectrum.aggressor.near, 1),
                       record.response(spectrum.aggressor.far, 1)};
    for (std::size_t sample = 0; sample < record.samples; ++sample)
        waves.aggressor.near[sample] += std::clamp(waves.times[sample] / setup.riseTime, 0.0, 1.0);
    for (std::size_t index = 0; index < setup.victims.size(); ++index) {
        const EndValues<Complex>& victim = spectrum.victims[index];
        const double scale = std::sqrt(width(setup.victims[index]) / width(setup.aggressor));
        waves.victims.push_back({victim.name, record.response(victim.near, scale), record.response(victim.far, scale)});
    }
    return waves;
}

std::vector<std::vector<double>*> tracesOf(CrosstalkWaveforms& waves)
{
    std::vector<std::vector<double>*> traces = {&waves.aggressor.near, &waves.aggressor.far};
    for (EndValues<double>& victim : waves.victims)
        traces.insert(traces.end(), {&victim.near, &victim.far});
    return traces;
}

/// The samples after which no trace moves by more than `volts`.
std::size_t settlingSamples(CrosstalkWaveforms& waves, double volts)
{
    std::size_t samples = 0;
    for (const std::vector<double>* trace : tracesOf(waves)) {
        const auto moving = std::find_if(trace->rbegin(), trace->rend(),
                                         [&](double value) { return std::abs(value - trace->back()) > volts; });
        samples = std::max(samples, static_cast<std::size_t>(trace->rend() - moving));
    }
    return samples;
}

} // namespace

CrosstalkSetup chosenCrosstalk(const Design& design, const CircuitSetup& setup)
{
    const Channel aggressor = chosenAggressor(design, setup);
    return {setup.length, setup.reference, setup.riseTime, aggressor,
            victimsOf(aggressor, design.nets().size(), chosenPairs(design, setup))};
}

CrosstalkSpectrum crosstalkSpectrum(const LineMatrices& line, const CrosstalkSetup& setup, const std::stop_token& stop)
{
    const auto pointAt = [&](std::size_t index) { return line.points[index]; };
    CrosstalkSpectrum spectrum = spectrumOf(line.nets, line.points.size(), pointAt, setup, stop);
    spectrum.cautions = line.cautions;
    return spectrum;
}

std::vector<double> edgeFrequencies(double riseTime)
{
    validateRiseTime(riseTime, {});
    return smoothingFrequencies(1e-4 / riseTime, 2 / riseTime);
}

CrosstalkWaveforms crosstalkWaveforms(const LineMatrices& line, const CrosstalkSetup& setup,
                                      const std::stop_token& stop)
{
    validateTerminals(setup.length, setup.termination);
    validateRiseTime(setup.riseTime, {});
    const double knee = 0.5 / setup.riseTime;
    const double delay = setup.length * longestDelay(SmoothLine(line).at(knee));
    EdgeRecord record = {.step = setup.riseTime / samplesPerEdge, .riseTime = setup.riseTime};
    // There and back, with a margin. A constant loss tangent is not causal, so its response starts a little early.
    const double shortest = (2.5 * delay + 3 * setup.riseTime) / record.step;
    if (4 * shortest > mostSamples) {
        throw InputError({},
                         translate("core", "The line's delay is %1, which is too long to follow with an edge of %2. "
                                           "Shorten the line, or lengthen the rise time.")
                             .arg(displayQuantity(delay, Quantity::Time, 3))
                             .arg(displayQuantity(setup.riseTime, Quantity::Time)));
    }

    // What is left of the response after one period comes round again at its start.
    CrosstalkWaveforms waves;
    bool settled = false;
    for (record.samples = std::bit_ceil(static_cast<std::size_t>(4 * shortest));
         !settled && record.samples <= mostSamples; record.samples *= 2) {
        record.lead = record.samples / 16;
        waves = periodOf(line, setup, record, stop);
        settled = settlingSamples(waves, 0.002) < record.samples / 2;
    }

    const std::size_t rung = std::min(settlingSamples(waves, 0.05), waves.times.size() / 2);
    const std::size_t end = std::max(record.lead + static_cast<std::size_t>(shortest), rung);
    std::vector<std::vector<double>*> traces = tracesOf(waves);
    traces.push_back(&waves.times);
    for (std::vector<double>* trace : traces)
        *trace = {trace->begin() + std::ptrdiff_t(record.lead), trace->begin() + std::ptrdiff_t(end)};

    if (!settled) {
        waves.warnings.push_back(translate("core", "With this termination the line rings for too long to follow, so "
                                                   "the waveforms are in doubt."));
    }
    for (const Caution& caution : line.cautions) {
        if (caution.from <= knee)
            waves.warnings.push_back(caution.reason);
    }
    return waves;
}

double peakOf(std::span<const double> volts)
{
    return volts.empty() ? 0 : *std::ranges::max_element(volts, {}, [](double value) { return std::abs(value); });
}

} // namespace lw
