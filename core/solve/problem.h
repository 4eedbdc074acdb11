#pragma once

#include "base/error.h"
#include "model/features.h"
#include "model/plain_line.h"
#include "model/symmetry.h"
#include "solve/options.h"

#include <Eigen/Core>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// One section to be solved, and all that a method needs to know of the request.
struct SolveJob {
    Section section = {};               ///< A half where there is one, and otherwise the whole.
    std::optional<PlainLine> line = {}; ///< Its metal, if that is a textbook line's.
    Features features = {};
    std::optional<Section> balancedHalf = {}; ///< Of a whole section whose signal is the image of its ground.
    /// The results have a row for each column of this: the currents in the section's nets, scaled to unit length.
    Eigen::MatrixXd drives = {};

    SolveOptions options = {};            ///< With the defaults filled in, and less what the method does not take.
    std::vector<double> frequencies = {}; ///< As solvableFrequency() gives them.
    FrequencyRange band = {};
    double top = 0; ///< The top of the band, or the highest frequency if that is more.
    /// What the quasi-static solution refines toward. It leaves room in the tolerance for a correction's own error.
    double aim = 0;
    std::stop_token stop = {};
};

/// A design as the solvers see it: a section, the symmetry that was found in it, and the nets that are driven.
class Problem {
public:
    /// The design must be valid. Throws InputError for a frequency outside the limits.
    Problem(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
            const std::stop_token& stop = {});

    [[nodiscard]] const Section& whole() const { return m_whole; }

    /// The job whose one row is the line: the one net, or the design's drive in the options' mode.
    /// Throws InputError if there are several nets and no drive.
    [[nodiscard]] SolveJob forLine() const;

    /// The jobs that give every net: one for each mode of a symmetric pair, the odd one first, and otherwise one.
    [[nodiscard]] std::vector<SolveJob> forEveryNet() const;

private:
    [[nodiscard]] SolveJob forHalf(PairMode mode) const;
    [[nodiscard]] SolveJob forWhole(Eigen::MatrixXd drives) const;
    [[nodiscard]] SolveJob forSection(Section section, Eigen::MatrixXd drives) const;

    Section m_whole;
    Mirror m_mirror;
    std::vector<std::string> m_drive;
    SolveJob m_request; ///< All but the section.
};

/// The frequency to solve at. DC has a stand-in.
double solvableFrequency(double frequency);

/// That a design has several nets, and no drive to say which of them are the line.
InputError lackOfDrive();

} // namespace lw
