#pragma once

#include "wave/band_gaps.h"
#include "wave/mode_events.h"
#include "wave/ratio_curve.h"

#include <stop_token>
#include <vector>

namespace lw {

struct BandRequest {
    Section section = {};
    double lowest = 0;
    double top = 0;
    int level = 0; ///< Of WaveModel, and below its finest.

    bool operator==(const BandRequest&) const = default;
};

/// What Maxwell's equations make of a quasi-static line at one frequency: they multiply Z by `series` and Y by `shunt`,
/// from the left.
struct BandPoint {
    Eigen::MatrixXcd series = {};
    Eigen::MatrixXcd shunt = {};
    Eigen::VectorXd radiated = {}; ///< As in WaveSample.
    Eigen::VectorXd eddies = {};
};

/// The worst error of any entry of a BandPoint's ratios, in its real and its imaginary part.
struct BandError {
    Complex series = {};
    Complex shunt = {};
};

/// The full-wave line over the quasi-static one, over a band. Both are solved on one coarse mesh, whose error so
/// cancels, at as few frequencies as the ratio's shape allows.
class WaveBand {
public:
    /// Throws SolveError if no mode is found at all.
    WaveBand(BandRequest request, const std::stop_token& stop);

    [[nodiscard]] const BandRequest& request() const { return m_request; }
    [[nodiscard]] BandPoint at(double frequency) const;
    /// Where the line's modes are to be found.
    [[nodiscard]] ModeQuery queryAt(double frequency) const;
    [[nodiscard]] double lowestSolved() const { return m_samples.front().frequency; }

    /// Solves a few of the frequencies again at the next level, once, so that errorAt() can include the mesh.
    void checkMesh(const std::stop_token& stop);
    [[nodiscard]] BandError errorAt(double frequency) const;

    [[nodiscard]] const ModeEvents& events() const { return m_events; }
    [[nodiscard]] bool isBridged() const { return m_bridged; }
    /// How far the line's modes could be followed. Above it the ratios keep their values.
    [[nodiscard]] double solvedUpTo() const { return m_solvedUpTo; }
    /// Where lengthwise currents in a conducting substrate start to be left out, toward DC.
    [[nodiscard]] std::optional<double> fadesBelow() const;
    /// Where the ratios start to vary too fast for their samples, if they do.
    [[nodiscard]] std::optional<double> unresolvedFrom() const { return m_unresolvedFrom; }

private:
    void add(const PerLane<WaveSample>& found);
    void dropSubstrateCurrents();
    /// Whether the curve takes most of the line's loss away between two samples, as no mode of a passive line does.
    [[nodiscard]] bool losesItsLoss(const WaveSample& below, const WaveSample& above) const;
    [[nodiscard]] std::vector<BandGap> gaps() const;
    [[nodiscard]] std::optional<PerLane<ModeQuery>> nextQueries(bool regardless);
    /// Where the lowest crossing starts to tell, or else infinity.
    [[nodiscard]] double firstCrossing() const;
    [[nodiscard]] Eigen::VectorXcd meshErrorAt(double frequency) const;
    [[nodiscard]] BandError worstOf(const Eigen::VectorXcd& errors) const;

    BandRequest m_request;
    Eigen::Index m_nets;
    double m_floor = 0;         ///< No sample is taken below this.
    Eigen::VectorXcd m_dropped; ///< The size of the changes at a sample that was dropped there.
    bool m_bridged = false;
    std::vector<WaveSample> m_samples; ///< By frequency.
    std::vector<double> m_retried;
    double m_solvedUpTo = 0;
    RatioCurve m_curve;
    ModeEvents m_events;
    std::optional<double> m_unresolvedFrom;
    std::vector<std::pair<double, Eigen::VectorXcd>> m_meshErrors;
};

} // namespace lw
