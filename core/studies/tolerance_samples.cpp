#include "studies/tolerance_samples.h"

#include "base/error.h"
#include "numerics/response_surface.h"
#include "studies/outputs.h"
#include "studies/study_support.h"
#include "studies/tolerance.h"
#include "studies/tolerance_draws.h"
#include "studies/tolerance_waves.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace lw {

namespace {

// The bands keep whole curves, so these two bound their memory.
constexpr std::size_t bandSamples = 1000;
constexpr int bandPoints = 200;

// A solved design is a row of numbers: its outcome, and then the members of its point at each frequency of the band.
using SampleRow = std::vector<double>;
constexpr std::size_t outcomeSize = 2;
constexpr std::size_t pointSize = 16;
constexpr std::size_t lineConstants = 4; ///< R, L, G and C lead each point.

void appendPoint(SampleRow& row, const LinePoint& p)
{
    row.insert(row.end(),
               {p.resistance, p.inductance, p.conductance, p.capacitance, p.impedance.real(), p.impedance.imag(),
                p.propagation.real(), p.propagation.imag(), p.effectivePermittivity, p.delay, p.losslessImpedance,
                p.loss.strip, p.loss.sideGrounds, p.loss.backMetal, p.loss.dielectric, p.loss.radiation});
}

LinePoint pointInRow(const SampleRow& row, std::size_t index, double frequency)
{
    const std::span<const double> v = std::span(row).subspan(outcomeSize + index * pointSize, pointSize);
    return {frequency,
            v[0],
            v[1],
            v[2],
            v[3],
            {v[4], v[5]},
            {v[6], v[7]},
            v[8],
            v[9],
            v[10],
            {v[11], v[12], v[13], v[14], v[15]}};
}

SampleOutcome outcomeInRow(const SampleRow& row)
{
    return {row[0], row[1]};
}

/// The fit may miss by a small part of the spread, or by about as much as a change of mesh moves a solution anyway.
bool isCloseFit(const ResponseSurface& surface, std::size_t outputs)
{
    const auto within = [&](std::size_t output, double ofSpread, double ofValue) {
        return surface.error(output) <=
               std::max(ofSpread * surface.deviation(output), ofValue * std::abs(surface.mean(output)));
    };
    bool close = within(0, 0.05, 5e-4) && within(1, 0.1, 3e-3);
    for (std::size_t output = outcomeSize; output < outputs; ++output)
        close = close && ((output - outcomeSize) % pointSize >= lineConstants || within(output, 0.1, 3e-3));
    return close;
}

class ToleranceSampler {
public:
    ToleranceSampler(const Design& design, const ToleranceSetup& setup, const SolveOptions& options,
                     const TaskControl& control)
        : m_design(design), m_setup(setup), m_options(withoutErrorEstimate(options)), m_control(control),
          m_firstSample(1 + 2 * setup.tolerances.size())
    {
        FrequencyRange band = design.frequencies;
        band.points = std::min(band.points, bandPoints);
        m_frequencies = band.values();
        m_frequencies.push_back(setup.frequency);

        m_draws.assign(m_firstSample, std::vector<double>(setup.tolerances.size()));
        for (std::size_t index = 0; index < setup.tolerances.size(); ++index) {
            m_draws[1 + 2 * index][index] = -1;
            m_draws[2 + 2 * index][index] = 1;
        }
        for (int index = 0; index < setup.samples; ++index) {
            throwIfStopped(control.stop);
            std::vector<double> draw = toleranceDraw(setup, index);
            if (isBuildable(designAtDraw(design, setup, draw)))
                m_draws.push_back(std::move(draw));
        }
        m_rows.resize(m_draws.size());
        m_withCurves = std::min(m_draws.size(), m_firstSample + bandSamples);
    }

    ToleranceSamples run()
    {
        if (isSlow(m_design.correction))
            findCorrections();
        ToleranceSamples samples;
        std::size_t solved = 0;
        std::optional<ResponseSurface> surface;
        // The ends of the tolerances already fix all but the cross terms, so most of these samples only check the fit.
        const std::size_t firstRound = std::max<std::size_t>(ResponseSurface::termsFor(m_setup.tolerances.size()), 10);
        // Each round has half of the progress that is left, since it may be the last.
        for (std::size_t count = m_firstSample + firstRound; !surface && solved < m_draws.size(); count *= 2) {
            const bool worthFitting = 2 * count <= m_draws.size() && count <= m_withCurves;
            std::vector<std::size_t> batch((worthFitting ? count : m_draws.size()) - solved);
            std::iota(batch.begin(), batch.end(), solved);
            solve(batch, worthFitting ? (1 + m_progress) / 2 : 1);
            solved += batch.size();
            if (worthFitting)
                surface = fitTo(solved);
        }
        if (surface) {
            samples.interpolated = interpolateFrom(solved, *surface);
            samples.interpolationError = surface->error(0);
        }

        samples.nominal = outcomeInRow(m_rows.front());
        for (std::size_t index = 1; index < m_firstSample; index += 2)
            samples.ends.push_back({outcomeInRow(m_rows[index]), outcomeInRow(m_rows[index + 1])});
        std::ranges::transform(std::span(m_rows).subspan(m_firstSample), std::back_inserter(samples.built),
                               outcomeInRow);
        if (samples.built.size() >= 2)
            fillBands(samples);
        m_control.report(1);
        return samples;
    }

private:
    [[nodiscard]] bool needsOddMode() const { return impedanceKind(m_design, m_options.mode) == ImpedanceKind::Common; }

    [[nodiscard]] SolveOptions oddOptions() const
    {
        SolveOptions odd = m_options;
        odd.mode = PairMode::Odd;
        return odd;
    }

    void findCorrections()
    {
        const auto draws = std::span<const std::vector<double>>(m_draws).subspan(m_firstSample);
        m_progress = 0.3;
        m_waves.emplace(m_design, m_setup, draws, m_frequencies, m_options, m_control.stage(0, m_progress));
        if (needsOddMode())
            m_oddWaves.emplace(m_design, m_setup, draws, std::span(&m_setup.frequency, 1), oddOptions(),
                               m_control.stage(m_progress, m_progress));
    }

    /// The last of the frequencies is the set-up's, where a correction that fails its check is not used.
    /// `first` is the index in the correction of the first of them.
    std::vector<LinePoint> pointsOf(Solver& solver, std::size_t index, std::span<const double> frequencies,
                                    const SolveOptions& options, const std::optional<SampleCorrection>& waves,
                                    std::size_t first) const
    {
        const Design sample = designAtDraw(m_design, m_setup, m_draws[index]);
        Result quick = solver.solveAt(withoutSlowCorrection(sample), frequencies, options, m_control.stop);
        if (!waves)
            return quick.points;
        std::vector<LinePoint> points = waves->appliedTo(std::move(quick), m_draws[index], first).points;
        if (!waves->holdsAt(first + points.size() - 1))
            points.back() =
                solver
                    .solveAt(withBandEndingAt(sample, m_setup.frequency), frequencies.last(1), options, m_control.stop)
                    .points.front();
        return points;
    }

    void solve(const std::vector<std::size_t>& indices, double progressAfter)
    {
        m_pool.run(indices.size(), m_control.stage(m_progress, progressAfter), [&](Solver& solver, std::size_t job) {
            const std::size_t index = indices[job];
            // A solver may start from the design before, and so its last digits could depend on the threads.
            solver = Solver(false);
            const std::span<const double> all = m_frequencies;
            const std::size_t first = index < m_withCurves ? 0 : all.size() - 1;
            const std::vector<LinePoint> points =
                pointsOf(solver, index, all.subspan(first), m_options, m_waves, first);
            const LinePoint odd = needsOddMode()
                                      ? pointsOf(solver, index, all.last(1), oddOptions(), m_oddWaves, 0).front()
                                      : points.back();
            SampleRow row = {outputValue(outputs::impedance, odd, impedanceKind(m_design, PairMode::Odd)),
                             outputs::attenuation.ofStrip(points.back())};
            for (const LinePoint& point : std::span(points).first(points.size() - 1))
                appendPoint(row, point);
            m_rows[index] = std::move(row);
        });
        m_progress = progressAfter;
    }

    [[nodiscard]] std::optional<ResponseSurface> fitTo(std::size_t count) const
    {
        const auto end = static_cast<std::ptrdiff_t>(count);
        const ResponseSurface surface({m_draws.begin(), m_draws.begin() + end}, {m_rows.begin(), m_rows.begin() + end});
        return isCloseFit(surface, m_rows.front().size()) ? std::optional(surface) : std::nullopt;
    }

    /// Returns how many samples stay unsolved.
    int interpolateFrom(std::size_t first, const ResponseSurface& surface)
    {
        constexpr double safety = 4;
        std::vector<std::size_t> doubtful;
        for (std::size_t index = first; index < m_draws.size(); ++index) {
            m_rows[index] = index < m_withCurves ? surface.at(m_draws[index]) : surface.at(m_draws[index], outcomeSize);
            const double ohms = m_rows[index][0];
            if (std::min(std::abs(ohms - m_setup.lowOhms), std::abs(ohms - m_setup.highOhms)) <=
                safety * surface.error(0) * surface.errorFactorAt(m_draws[index]))
                doubtful.push_back(index);
        }
        solve(doubtful, 1);
        return static_cast<int>(m_draws.size() - first - doubtful.size());
    }

    void fillBands(ToleranceSamples& samples) const
    {
        SampleRow lower(m_rows.front().size());
        SampleRow upper(lower.size());
        std::vector<double> values(m_withCurves - m_firstSample);
        const auto percentile = [&](double fraction) {
            const double rank = fraction * static_cast<double>(values.size() - 1);
            const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
            std::nth_element(values.begin(), below, values.end());
            return std::lerp(*below, *std::min_element(below + 1, values.end()), rank - std::floor(rank));
        };
        for (std::size_t output = outcomeSize; output < lower.size(); ++output) {
            for (std::size_t index = 0; index < values.size(); ++index)
                values[index] = m_rows[m_firstSample + index][output];
            lower[output] = percentile((1 - toleranceBandCoverage) / 2);
            upper[output] = percentile((1 + toleranceBandCoverage) / 2);
        }
        for (std::size_t index = 0; index + 1 < m_frequencies.size(); ++index) {
            if (m_waves && !m_waves->holdsAt(index) && !samples.roughBandsFrom)
                samples.roughBandsFrom = m_frequencies[index];
            samples.lowerBand.push_back(pointInRow(lower, index, m_frequencies[index]));
            samples.upperBand.push_back(pointInRow(upper, index, m_frequencies[index]));
        }
    }

    const Design& m_design;
    const ToleranceSetup& m_setup;
    SolveOptions m_options;
    const TaskControl& m_control;
    SolverPool m_pool;
    std::vector<double> m_frequencies; ///< The band's, and last the set-up's.
    std::optional<SampleCorrection> m_waves;
    std::optional<SampleCorrection>
        m_oddWaves; ///< At the set-up's frequency, where a pair's bands are of its even mode.
    /// The design itself, both ends of each tolerance, and then the samples that can be built.
    std::vector<std::vector<double>> m_draws;
    std::vector<SampleRow> m_rows; ///< One for each draw.
    std::size_t m_firstSample;
    std::size_t m_withCurves = 0; ///< Rows from here on hold an outcome alone.
    double m_progress = 0;
};

} // namespace

ToleranceSamples sampleTolerances(const Design& design, const ToleranceSetup& setup, const SolveOptions& options,
                                  const TaskControl& control)
{
    return ToleranceSampler(design, setup, options, control).run();
}

} // namespace lw
