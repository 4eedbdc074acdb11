#pragma once

#include "circuit/channels.h"
#include "solve/result.h"

#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace lw {

/// A length of line with the same resistor from each end of each net to ground, and one channel driven through it.
struct CrosstalkSetup {
    double length = 0;
    double termination = 50;
    double riseTime = 100e-12; ///< Of a straight edge, from its start to its end.
    Channel aggressor = {};
    std::vector<Channel> victims = {};

    bool operator==(const CrosstalkSetup&) const = default;
};

/// The chosen aggressor, with every other net or chosen pair as a victim.
CrosstalkSetup chosenCrosstalk(const Design& design, const CircuitSetup& setup);

/// Each end of one channel.
template <typename Value>
struct EndValues {
    std::string name = {};
    std::vector<Value> near = {};
    std::vector<Value> far = {};
};

/// S-parameters from the aggressor's near end. Those of a pair are differential.
struct CrosstalkSpectrum {
    std::vector<double> frequencies = {};
    EndValues<Complex> aggressor = {};
    std::vector<EndValues<Complex>> victims = {};
    std::vector<Caution> cautions = {};
};

/// Volts, for a source that would put an edge of 1 V on a matched line: 2 V behind the termination, from time zero.
struct CrosstalkWaveforms {
    std::vector<double> times = {};
    EndValues<double> aggressor = {};
    std::vector<EndValues<double>> victims = {};
    std::vector<std::string> warnings = {};
};

/// At the line's own frequencies. Both throw InputError for a bad set-up.
CrosstalkSpectrum crosstalkSpectrum(const LineMatrices& line, const CrosstalkSetup& setup,
                                    const std::stop_token& stop = {});

/// Where to solve a line for crosstalkWaveforms(). It follows from the edge, whatever the design's band.
std::vector<double> edgeFrequencies(double riseTime);

/// By Fourier transform of the S-parameters, until the echoes have died down.
CrosstalkWaveforms crosstalkWaveforms(const LineMatrices& line, const CrosstalkSetup& setup,
                                      const std::stop_token& stop = {});

/// The value furthest from zero, with its sign.
double peakOf(std::span<const double> volts);

} // namespace lw
