#pragma once

#include "network/matrices.h"
#include "solve/line_method.h"

#include <functional>
#include <string>
#include <vector>

namespace lw {

/// What a correction makes of the quasi-static nets at one frequency.
struct CorrectionPoint {
    Eigen::MatrixXcd series = {}; ///< It multiplies Z from the left.
    Eigen::MatrixXcd shunt = {};  ///< And this, Y.
    /// For each net, the part of -Im n² that is radiated. n is the complex index, so the whole is 2αβ/k².
    Eigen::VectorXd radiated = {};
    Eigen::VectorXd dielectric = {}; ///< The same for what the dielectrics lose beyond their quasi-static share.
    /// The worst error of any entry of each ratio, in its real and its imaginary part.
    Complex seriesError = {};
    Complex shuntError = {};
};

struct CorrectionBand {
    std::vector<CorrectionPoint> points = {}; ///< At the job's frequencies. Empty where there is nothing to correct.
    std::vector<Caution> cautions = {};       ///< No finer mesh is tried for the points that they reach.
    std::vector<std::string> notes = {};
};

/// The quasi-static solution of one job, and what a correction makes of it. Lines and matrices are views of this.
struct Solution {
    /// With a row for each of the job's drives, at the frequencies that were solved. The errors cover the correction.
    std::vector<MatrixPoint> points = {};
    std::vector<Eigen::VectorXd> shares = {}; ///< Of the first row's R, by Role.
    RealMatrix vacuumCapacitance = {};
    std::vector<CorrectionPoint> corrections = {}; ///< For the same rows, or empty.
    std::vector<Caution> cautions = {};
    std::vector<std::string> notes = {};
    int unknowns = 0;
};

/// One way to go beyond the quasi-static line.
class Corrector {
public:
    Corrector() = default;
    virtual ~Corrector() = default;
    Corrector(const Corrector&) = delete;
    Corrector& operator=(const Corrector&) = delete;

    /// For each net of the job's section, which is `whole` or its half. Level zero is the standard accuracy.
    virtual CorrectionBand solve(const SolveJob& job, const Section& whole, const Solution& quasiStatic, int level) = 0;
    [[nodiscard]] virtual int levels() const { return 1; }
};

/// Adds the correction to `solution`, refined to the job's tolerance. `everyNet` is called only where the job drives
/// several nets as one line, and gives the quasi-static matrices of them all.
void addCorrection(Solution& solution, Corrector& corrector, const SolveJob& job, const Section& whole,
                   const std::function<std::vector<MatrixPoint>()>& everyNet);

MatrixPoint corrected(MatrixPoint point, const CorrectionPoint& correction);

} // namespace lw
