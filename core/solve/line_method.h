#pragma once

#include "model/section.h"
#include "model/series.h"
#include "solve/options.h"
#include "solve/result.h"

#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// What a method needs to know of one request.
struct SolveJob {
    /// Throws InputError for a frequency outside the limits.
    SolveJob(const Design& solved, std::span<const double> asked, const SolveOptions& chosen, std::stop_token token);

    const Design& design;
    SolveOptions options; ///< With the defaults filled in, and less what the method does not take.
    std::stop_token stop;
    Section section;
    std::vector<double> frequencies; ///< As solvableFrequency() gives them.
    double top;                      ///< The top of the band, or the highest frequency if that is more.
};

/// Of two equal coplanar strips: the first alone, beside the plane of zero voltage that lies between them.
std::optional<Section> balancedHalf(const SolveJob& job);

/// The frequency to solve at. DC has a stand-in.
double solvableFrequency(double frequency);

struct FieldSeries {
    std::vector<SeriesPoint> points = {};
    std::vector<ErrorEstimate> errors = {}; ///< In R and L. Empty unless asked for.
    int unknowns = 0;
};

/// The capacitances of a line at some frequencies.
struct Shunt {
    double vacuum = 0;
    std::vector<Complex> values = {}; ///< C - jG/ω.
};

struct FieldShunt {
    Shunt shunt = {};
    std::vector<ErrorEstimate> errors = {}; ///< In G and C. Empty unless asked for.
    std::vector<Caution> cautions = {};
};

/// A way to find the quasi-static constants of a line. It keeps its costly stages from one job to the next.
class LineMethod {
public:
    LineMethod() = default;
    virtual ~LineMethod() = default;
    LineMethod(const LineMethod&) = delete;
    LineMethod& operator=(const LineMethod&) = delete;

    virtual FieldSeries series(const SolveJob& job) = 0;
    virtual FieldShunt shunt(const SolveJob& job) = 0;
    /// Where the method's own assumptions fail.
    virtual std::vector<Caution> cautions(const SolveJob& /*job*/) { return {}; }
    /// Whether series() and shunt() share nothing, so that each can have a core.
    [[nodiscard]] virtual bool hasSeparateHalves() const { return true; }
};

/// R and L by one method, and C and G by another.
class CombinedMethod : public LineMethod {
public:
    CombinedMethod(LineMethod& forSeries, LineMethod& forShunt) : m_forSeries(forSeries), m_forShunt(forShunt) {}

    FieldSeries series(const SolveJob& job) override { return m_forSeries.series(job); }
    FieldShunt shunt(const SolveJob& job) override { return m_forShunt.shunt(job); }

private:
    LineMethod& m_forSeries;
    LineMethod& m_forShunt;
};

} // namespace lw
