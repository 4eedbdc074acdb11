#pragma once

#include "circuit/foster_fit.h"
#include "network/cascade.h"
#include "solve/result.h"

#include <Eigen/Core>

#include <stop_token>
#include <vector>

namespace lw {

/// In any S-parameter. A larger error gets a warning.
inline constexpr double promisedLadderError = 0.02;

/// Passive networks that do not couple, each of which acts on its own pattern of the nets' voltages.
/// With the patterns as the columns of P, they stand for the impedance P z Pᵀ, or for the admittance P⁻ᵀ y P⁻¹.
struct PatternNetworks {
    Eigen::MatrixXd patterns = {};
    std::vector<FosterForm> forms = {}; ///< Per metre.

    /// Whether any has more than a slope.
    [[nodiscard]] bool hasLumps() const;
    [[nodiscard]] Eigen::VectorXcd at(double frequency) const;
};

/// A passive circuit for a length of N nets. The lossless part of the line is a chain of all-pass sections for each of
/// its modes: they keep its impedance exactly, and its delay to the fourth order. The rest is lumped once to a block,
/// which is half a series lump, `halfSections` sections, the shunt lump, and the same again in reverse.
struct Ladder {
    Eigen::MatrixXd modes = {};       ///< The voltages of each, as a column.
    Eigen::VectorXd inductance = {};  ///< Of each mode, per metre.
    Eigen::VectorXd capacitance = {}; ///< Of each mode, per metre.
    PatternNetworks series = {};      ///< Without slopes.
    PatternNetworks shunt = {};       ///< Without slopes.
    double length = 0;
    int blocks = 1;
    int halfSections = 1;
    bool atSizeLimit = false; ///< Only more blocks would bring it closer.

    [[nodiscard]] int sections() const { return 2 * blocks * halfSections; }
    [[nodiscard]] MatrixScattering scattering(double frequency, double reference) const;
    /// What ever more blocks would tend to.
    [[nodiscard]] MatrixScattering limitScattering(double frequency, double reference) const;
};

/// Where to solve a line for fitLadder(): DC, then a dense grid from well below the band to its top.
std::vector<double> ladderFrequencies(const FrequencyRange& band);

/// Follows the line over its design's band, between ports of `reference` ohms.
Ladder fitLadder(const LineMatrices& line, double length, double reference, const std::stop_token& stop = {});

/// The largest distances over the band between a circuit's S-parameters and its line's, as complex numbers.
struct LadderError {
    double transmission = 0;
    double reflection = 0;
    double firstMiss = 0; ///< The lowest frequency with more than the promised error, or else zero.
};

/// At enough frequencies to follow the ripple of a long line.
LadderError ladderError(const Ladder& ladder, const LineMatrices& line, double reference,
                        const std::stop_token& stop = {});

} // namespace lw
