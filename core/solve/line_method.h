#pragma once

#include "elements/net_sample.h"
#include "model/series.h"
#include "solve/problem.h"
#include "solve/result.h"

#include <algorithm>
#include <vector>

namespace lw {

/// Estimated relative errors of one NetSample.
struct SampleError {
    double loss = 0;
    double storage = 0;
    double coupling = 0; ///< Of the worst off-diagonal entry of the storage, relative to itself.

    [[nodiscard]] double largest() const { return std::max(loss, storage); }
};

/// Half of a line's constants at a job's frequencies, with a row for each of its drives: L and R, or C and G.
struct NetSamples {
    std::vector<NetSample> samples = {}; ///< A method gives the shares of R by Role.
    Eigen::MatrixXd vacuum = {};         ///< The capacitances with air for every dielectric.
    int unknowns = 0;
    std::vector<SampleError> errors = {}; ///< Empty unless asked for.
    std::vector<Caution> cautions = {};   ///< Where the method's own assumptions fail.
};

/// The matrices of one row that a method for a single line gives.
NetSamples seriesSamples(std::span<const SeriesPoint> points, int unknowns);
/// Each of `capacitances` is C - jG/ω.
NetSamples shuntSamples(std::span<const Complex> capacitances, std::span<const double> frequencies, double vacuum);

/// A way to find the quasi-static constants of a section. It keeps its costly stages from one job to the next.
/// It is given only jobs whose features it accepts.
class LineMethod {
public:
    LineMethod() = default;
    virtual ~LineMethod() = default;
    LineMethod(const LineMethod&) = delete;
    LineMethod& operator=(const LineMethod&) = delete;

    virtual NetSamples series(const SolveJob& job) = 0;
    virtual NetSamples shunt(const SolveJob& job) = 0;

    /// Whether series() and shunt() share nothing, so that each can have a core.
    [[nodiscard]] virtual bool hasSeparateHalves() const { return true; }
};

/// R and L by one method, and C and G by another.
class CombinedMethod : public LineMethod {
public:
    CombinedMethod(LineMethod& forSeries, LineMethod& forShunt) : m_forSeries(forSeries), m_forShunt(forShunt) {}

    NetSamples series(const SolveJob& job) override { return m_forSeries.series(job); }
    NetSamples shunt(const SolveJob& job) override { return m_forShunt.shunt(job); }

private:
    LineMethod& m_forSeries;
    LineMethod& m_forShunt;
};

} // namespace lw
