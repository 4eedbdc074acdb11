#pragma once

#include "network/modes.h"
#include "solve/result.h"

#include <span>
#include <vector>

// The frequencies that a length of line needs, and the line between those at which it was solved.
namespace lw {

/// R, L, G and C change slowly, so a few solved points give the many that the ripple of a long line needs.
class SmoothLine {
public:
    /// The points rise from DC, and `line` must outlive this.
    explicit SmoothLine(const LineMatrices& line);

    /// Above the last point, L and C hold, R grows as the root of the frequency, and G in proportion to it.
    [[nodiscard]] MatrixPoint at(double frequency) const;
    [[nodiscard]] LineMatrices at(std::span<const double> frequencies) const;

private:
    const LineMatrices& m_line;
    std::vector<const MatrixPoint*> m_knots;
};

/// Where to solve for a SmoothLine that serves from DC to `highest`, and is exact from `lowest`.
std::vector<double> smoothingFrequencies(double lowest, double highest);

/// The phase delay of the slowest mode, per metre.
double longestDelay(const MatrixPoint& point);

/// Over the design's band: logarithmic steps, and even ones that follow the ripple of this length.
std::vector<double> rippleFrequencies(const LineMatrices& line, double length);

/// A round step in which a wave of this delay turns by at most a twentieth of a cycle, and of which `highest` holds at
/// least 200.
double stepForDelay(double delay, double highest);

/// DC and each multiple of `step` up to `highest`. Throws InputError, naming `field`, for none or too many.
std::vector<double> evenFrequencies(double step, double highest, const std::string& field);

} // namespace lw
