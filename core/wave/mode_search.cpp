#include "wave/mode_search.h"

#include "base/error.h"
#include "base/text.h"
#include "numerics/dense_matrices.h"
#include "wave/mode_kind.h"
#include "wave/surface_waves.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

/// A mode has settled when its residual is this small a part of its eigenvalue. Its own error is the square of that.
constexpr double settledResidual = 3e-4;
/// Enough to tell that another mode is there.
constexpr double seenResidual = 0.05;
/// How near the line's n², as a fraction of it, a weakly coupled mode is merged with the line's.
constexpr double mergedWithin = 0.1;
/// A mode with less of the wave than this is not yet crossing, and may owe that share to no coupling at all.
constexpr double leastMergedShare = 0.005;
/// A mode with less of the wave than this is not coupled to the line at all, but for rounding.
constexpr double leastSeenShare = 1e-7;
/// Any Ez alone solves the equations with n = 0, and is no mode. A real one has an n² of one or more.
constexpr double leastPermittivity = 0.5;
/// A mode far below its cut-off has a large negative n², and until it settles it may seem to carry the wave. None of
/// the line's is this many times the shift the other way.
constexpr double mostEvanescent = 10;
/// The shift over the expected n². It is never quite on a mode, where the factors would be singular.
constexpr double shiftOffset = 1.002;
/// The PML turns a little of the mesh's error into loss, so it is kept for modes that may leak. It fades in as the n²
/// of the slowest free wave goes from the first of these parts of the line's to the second.
constexpr Interval pmlOnset{0.85, 0.95};
/// The PML's own modes lose far more than a guided one. That has a phase of n² within the first of these, and twice the
/// line's own up to the second.
constexpr double guidedPhase = 0.03;
constexpr double mostOwnPhase = 0.05;
/// With fewer blocks, a neighbouring mode would not show even where the line's has settled.
constexpr int fewestBlocks = 4;
/// What has not settled by now does better from a new shift.
constexpr int mostBlocks = 24;
/// As much as the rest of the program takes at its largest.
constexpr double mostBasisBytes = 250e6;

ComplexLanes laneProduct(const LaneField& a, const LaneField& b)
{
    ComplexLanes sum;
    for (std::size_t k = 0; k < a.size(); ++k) {
        for (int lane = 0; lane < laneCount; ++lane) {
            sum.re[lane] += a[k].re[lane] * b[k].re[lane] - a[k].im[lane] * b[k].im[lane];
            sum.im[lane] += a[k].re[lane] * b[k].im[lane] + a[k].im[lane] * b[k].re[lane];
        }
    }
    return sum;
}

/// `target` becomes `keep` (0 or 1) times itself plus `factor` times `source`, which may be the same field.
void addMultiple(LaneField& target, double keep, const ComplexLanes factor, const LaneField& source)
{
    for (std::size_t k = 0; k < target.size(); ++k) {
        const ComplexLanes value = source[k];
        for (int lane = 0; lane < laneCount; ++lane) {
            target[k].re[lane] =
                keep * target[k].re[lane] + factor.re[lane] * value.re[lane] - factor.im[lane] * value.im[lane];
            target[k].im[lane] =
                keep * target[k].im[lane] + factor.re[lane] * value.im[lane] + factor.im[lane] * value.re[lane];
        }
    }
}

std::span<const Complex> entriesOf(const Eigen::VectorXcd& vector)
{
    return {vector.data(), vector.data() + vector.size()};
}

bool isFinite(const Eigen::MatrixXcd& matrix)
{
    return std::all_of(matrix.data(), matrix.data() + matrix.size(),
                       [](Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); });
}

/// aᵀb for two columns, with no conjugate.
Complex bilinearProduct(const Eigen::MatrixXcd& a, const Eigen::MatrixXcd& b)
{
    return std::inner_product(a.data(), a.data() + a.size(), b.data(), Complex());
}

/// An approximate mode, with xᵀBx = 1.
struct RitzMode {
    Complex permittivity = {};
    double residual = 0;
    double share = 0;
    Eigen::MatrixXcd weights = {}; ///< Of the basis, as one column.
    Eigen::MatrixXcd currents = {};
};

class ModeSearch {
public:
    ModeSearch(const WaveModel& model, const PerLane<ModeQuery>& queries, FrontalFactors& factors)
        : m_model(model), m_factors(factors), m_nets(model.nets())
    {
        const double blockBytes = 2.0 * sizeof(ComplexLanes) * model.unknowns() * m_nets;
        m_blocks = static_cast<int>(std::min<double>(mostBlocks, mostBasisBytes / blockBytes - 1));
        if (m_blocks < fewestBlocks)
            throw SolveError(translate("core",
                                       "This cross-section has too many nets and too much detail for a "
                                       "full-wave solution. Leave out distant parts, or set dispersion to false."));
        PerLane<double> frequencies{};
        std::ranges::transform(queries, frequencies.begin(), &ModeQuery::frequency);
        m_coefficients = m_undamped = model.coefficientsAt(frequencies, {});
        PerLane<ReducedConstants> constants = model.quasiStatic(m_coefficients, factors);
        for (int lane = 0; lane < laneCount; ++lane) {
            m_freeWaves[lane] = slowestFreeWave(model.section(), model.grid(), frequencies[lane]);
            const Eigen::VectorXcd values =
                complexEigenPairs(complexProduct(constants[lane].series, constants[lane].shunt)).values;
            const double fastest = std::ranges::min(entriesOf(values), {}, [](Complex z) { return z.real(); }).real();
            const double nearness = m_freeWaves[lane] / std::max(fastest * queries[lane].slowing.real(), 1.0);
            m_damping[lane] = std::clamp((nearness - pmlOnset.low) / (pmlOnset.high - pmlOnset.low), 0.0, 1.0);
        }
        if (absorbs()) {
            m_coefficients = model.coefficientsAt(frequencies, m_damping);
            constants = model.quasiStatic(m_coefficients, factors);
        }
        for (int lane = 0; lane < laneCount; ++lane) {
            m_samples[lane] = {.frequency = frequencies[lane], .quasiStatic = constants[lane]};
            m_shifts.set(lane, shiftOffset * queries[lane].slowing * meanPermittivity(constants[lane]));
            m_projection[lane].setZero((m_blocks + 1) * m_nets, m_blocks * m_nets);
            m_currents[lane].setZero(m_nets, (m_blocks + 1) * m_nets);
        }
    }

    void run(const std::stop_token& stop)
    {
        m_model.factor(m_coefficients, m_shifts, m_factors);
        for (int net = 0; net < m_nets; ++net) {
            LaneField charge(m_model.unknowns());
            charge[net] = ComplexLanes::same(1);
            extendBasis(std::move(charge), -1);
        }
        for (int block = 1; block <= m_blocks && !std::ranges::all_of(m_samples, &WaveSample::converged); ++block) {
            for (int column = (block - 1) * m_nets; column < block * m_nets; ++column) {
                throwIfStopped(stop);
                extendBasis(std::vector(m_weighted[column]), column);
            }
            for (int lane = 0; lane < laneCount && block >= fewestBlocks; ++lane) {
                if (!m_samples[lane].converged)
                    findRitzModes(lane, block * m_nets);
            }
        }
    }

    PerLane<WaveSample> samples()
    {
        for (int lane = 0; lane < laneCount; ++lane)
            describe(lane);
        addLosses();
        return m_samples;
    }

    /// In the first lane.
    [[nodiscard]] std::vector<Complex> drivenField(const Eigen::VectorXd& drive) const
    {
        if (!m_samples[0].converged)
            return {};
        const Eigen::MatrixXcd amplitudes = complexSolve(columnsOf(0, &RitzMode::currents), drive.cast<Complex>());
        std::vector<Complex> field =
            fieldOf({.weights = complexProduct(columnsOf(0, &RitzMode::weights), amplitudes)}, 0);
        const Complex level = field[std::max_element(drive.data(), drive.data() + drive.size()) - drive.data()];
        for (Complex& value : field)
            value /= level;
        return field;
    }

private:
    [[nodiscard]] bool absorbs() const { return std::ranges::max(m_damping) > 0; }

    /// A column for each of the line's modes.
    [[nodiscard]] Eigen::MatrixXcd columnsOf(int lane, Eigen::MatrixXcd RitzMode::*member) const
    {
        Eigen::MatrixXcd columns((m_modes[lane][0].*member).rows(), m_nets);
        for (int k = 0; k < m_nets; ++k)
            std::copy_n((m_modes[lane][k].*member).data(), columns.rows(), &columns(0, k));
        return columns;
    }

    /// Solves for a right-hand side, and keeps what is new in the answer. That side is B times a vector of the basis,
    /// if `column` names one.
    void extendBasis(LaneField field, int column)
    {
        m_factors.solve(field);
        const int size = static_cast<int>(m_basis.size());
        // The latest vectors are most of it. Taking them out first leaves little for rounding to spoil.
        for (const int first : {std::max(0, size - 2 * m_nets), 0}) {
            for (int row = size - 1; row >= first; --row) {
                ComplexLanes overlap = laneProduct(m_weighted[row], field);
                for (int lane = 0; lane < laneCount; ++lane) {
                    if (column >= 0)
                        m_projection[lane](row, column) += overlap.at(lane);
                    overlap.set(lane, -overlap.at(lane));
                }
                addMultiple(field, 1, overlap, m_basis[row]);
            }
        }
        LaneField weighted = m_model.timesB(m_coefficients, field);
        ComplexLanes scale = laneProduct(weighted, field);
        for (int lane = 0; lane < laneCount; ++lane) {
            const Complex norm = std::sqrt(scale.at(lane));
            if (column >= 0)
                m_projection[lane](size, column) = norm;
            scale.set(lane, norm == 0.0 ? 0 : 1.0 / norm);
        }
        addMultiple(field, 0, scale, field);
        addMultiple(weighted, 0, scale, weighted);
        const PerLane<Eigen::VectorXcd> currents = m_model.currents(m_coefficients, field);
        for (int lane = 0; lane < laneCount; ++lane)
            std::copy_n(currents[lane].data(), m_nets, &m_currents[lane](0, size));
        m_basis.push_back(std::move(field));
        m_weighted.push_back(std::move(weighted));
    }

    /// Lists them with the line's first.
    void findRitzModes(int lane, int size)
    {
        const Eigen::MatrixXcd projection = m_projection[lane].topLeftCorner(size + m_nets, size);
        if (!isFinite(projection))
            return;
        const EigenPairs<Complex> pairs = complexEigenPairs(m_projection[lane].topLeftCorner(size, size));
        const Eigen::MatrixXcd currents = m_currents[lane].topLeftCorner(m_nets, size + m_nets);
        const Eigen::MatrixXcd weights = complexProduct(projection, pairs.vectors);
        std::vector<RitzMode>& modes = m_modes[lane];
        modes.clear();
        for (int k = 0; k < size; ++k) {
            RitzMode mode{m_shifts.at(lane) - 1.0 / pairs.values(k)};
            mode.weights = weights.block(0, k, weights.rows(), 1);
            mode.weights /= std::sqrt(bilinearProduct(mode.weights, mode.weights));
            for (int row = size; row < size + m_nets; ++row)
                mode.residual = std::hypot(mode.residual, std::abs(mode.weights(row)));
            mode.currents = complexProduct(currents, mode.weights);
            mode.share = std::abs(
                bilinearProduct(mode.currents, complexProduct(m_samples[lane].quasiStatic.series, mode.currents)));
            const bool evanescent = (mode.permittivity / m_shifts.at(lane)).real() < -mostEvanescent;
            if (std::abs(mode.permittivity) > leastPermittivity && !evanescent && std::isfinite(mode.share))
                modes.push_back(std::move(mode));
        }
        std::ranges::sort(modes, std::greater(), &RitzMode::share);
        m_samples[lane].converged = std::ssize(modes) >= m_nets &&
                                    std::all_of(modes.begin(), modes.begin() + m_nets,
                                                [](const RitzMode& mode) { return mode.residual < settledResidual; });
    }

    /// The modes' powers and currents give their voltages, by reciprocity, and with γ those give Z and Y.
    void describe(int lane)
    {
        WaveSample& sample = m_samples[lane];
        const std::vector<RitzMode>& modes = m_modes[lane];
        if (std::ssize(modes) < m_nets)
            return;
        const Eigen::MatrixXcd weights = columnsOf(lane, &RitzMode::weights);
        const Eigen::MatrixXcd currents = columnsOf(lane, &RitzMode::currents);
        // Modes of one speed need not have come out orthogonal.
        const Eigen::MatrixXcd duals = complexSolve(complexProduct(weights.transpose(), weights), currents.transpose());
        Eigen::MatrixXcd inverseSeries = complexProduct(currents, duals);
        Eigen::MatrixXcd permittivities = Eigen::MatrixXcd::Zero(m_nets, m_nets);
        for (int k = 0; k < m_nets; ++k) {
            permittivities(k, k) = modes[k].permittivity;
            sample.permittivity += modes[k].permittivity / static_cast<double>(m_nets);
        }
        sample.fromModes.shunt = complexProduct(complexProduct(currents, permittivities), duals);
        for (const RitzMode& mode : std::span(modes).subspan(m_nets)) {
            if (mode.residual > seenResidual || mode.share < leastSeenShare || !isGuided(mode, lane))
                continue;
            sample.others.push_back(otherMode(mode, lane));
            if (sample.others.back().merged) {
                Eigen::MatrixXcd outer = complexProduct(mode.currents, mode.currents.transpose());
                inverseSeries += outer;
                sample.fromModes.shunt += outer *= mode.permittivity;
            }
        }
        sample.fromModes.series = complexInverse(inverseSeries);
        sample.converged = sample.converged && isFinite(sample.fromModes.series);
        if (!sample.converged)
            return;
        const Eigen::VectorXcd shares =
            complexEigenPairs(complexProduct(sample.quasiStatic.series, inverseSeries)).values;
        sample.share = std::abs(std::ranges::min(entriesOf(shares), {}, [](Complex z) { return std::norm(z); }));
    }

    [[nodiscard]] OtherMode otherMode(const RitzMode& mode, int lane) const
    {
        const auto distanceOf = [&](const RitzMode& own) { return std::abs(own.permittivity - mode.permittivity); };
        const RitzMode& own = *std::ranges::min_element(std::span(m_modes[lane]).first(m_nets), {}, distanceOf);
        const double coupling = distanceOf(own) * std::sqrt(own.share * mode.share) / (own.share + mode.share);
        const double scale = std::abs(own.permittivity);
        return {mode.permittivity,
                mode.share,
                kindOfMode(m_model, fieldOf(mode, lane)),
                own.permittivity,
                coupling,
                coupling < OtherMode::narrowCoupling * scale && distanceOf(own) < mergedWithin * scale &&
                    mode.share > leastMergedShare};
    }

    /// The PML has modes of its own, which stand for radiation. They are fast, or else die out quickly.
    [[nodiscard]] bool isGuided(const RitzMode& mode, int lane) const
    {
        const double own = std::abs(std::arg(m_samples[lane].permittivity));
        return mode.permittivity.real() > std::lerp(m_freeWaves[lane], 1, m_damping[lane]) &&
               std::abs(std::arg(mode.permittivity)) < guidedPhase + 2 * std::min(mostOwnPhase, own);
    }

    [[nodiscard]] std::vector<Complex> fieldOf(const RitzMode& mode, int lane) const
    {
        std::vector<Complex> field(m_model.unknowns());
        for (Eigen::Index row = 0; row < mode.weights.size(); ++row) {
            for (std::size_t k = 0; k < field.size(); ++k)
                field[k] += mode.weights(row) * m_basis[row][k].at(lane);
        }
        return field;
    }

    /// The `rank`-th strongest mode of each lane that has converged.
    [[nodiscard]] LaneField modeField(int rank) const
    {
        LaneField field(m_model.unknowns());
        for (int row = 0; row < std::ssize(m_basis); ++row) {
            ComplexLanes weight;
            for (int lane = 0; lane < laneCount; ++lane) {
                if (m_samples[lane].converged && row < m_modes[lane][rank].weights.size())
                    weight.set(lane, m_modes[lane][rank].weights(row));
            }
            addMultiple(field, 1, weight, m_basis[row]);
        }
        return field;
    }

    /// Each net has the mean of the modes' losses, by the squares of their currents in it.
    void addLosses()
    {
        PerLane<Eigen::VectorXd> totals;
        for (int lane = 0; lane < laneCount; ++lane)
            m_samples[lane].radiated = m_samples[lane].eddies = totals[lane] = Eigen::VectorXd::Zero(m_nets);
        for (int rank = 0; rank < m_nets; ++rank) {
            const LaneField field = modeField(rank);
            ComplexLanes permittivities;
            for (int lane = 0; lane < laneCount; ++lane)
                permittivities.set(lane, m_samples[lane].converged ? m_modes[lane][rank].permittivity.real() : 0);
            const PerLane<double> absorbed =
                absorbs() ? m_model.pmlLoss(m_coefficients, permittivities, field) : PerLane<double>();
            const PerLane<double> eddies = m_model.eddyLoss(m_undamped, field);
            for (int lane = 0; lane < laneCount; ++lane) {
                for (int net = 0; net < m_nets && m_samples[lane].converged; ++net) {
                    const double weight = std::norm(m_modes[lane][rank].currents(net));
                    m_samples[lane].radiated[net] += m_damping[lane] * absorbed[lane] * weight;
                    m_samples[lane].eddies[net] += permittivities.re[lane] * eddies[lane] * weight;
                    totals[lane][net] += weight;
                }
            }
        }
        for (int lane = 0; lane < laneCount; ++lane) {
            for (int net = 0; net < m_nets && m_samples[lane].converged; ++net) {
                m_samples[lane].radiated[net] /= totals[lane][net];
                m_samples[lane].eddies[net] /= totals[lane][net];
            }
        }
    }

    const WaveModel& m_model;
    FrontalFactors& m_factors;
    int m_nets;
    int m_blocks = 0;
    WaveModel::Coefficients m_coefficients;
    WaveModel::Coefficients m_undamped;
    ComplexLanes m_shifts;
    PerLane<double> m_freeWaves{};
    PerLane<double> m_damping{};
    std::vector<LaneField> m_basis;    ///< Orthonormal under B, with no conjugate.
    std::vector<LaneField> m_weighted; ///< B times each.
    PerLane<Eigen::MatrixXcd> m_projection;
    PerLane<Eigen::MatrixXcd> m_currents; ///< Of each vector of the basis.
    PerLane<std::vector<RitzMode>> m_modes;
    PerLane<WaveSample> m_samples;
};

} // namespace

PerLane<WaveSample> findModes(const WaveModel& model, const PerLane<ModeQuery>& queries, FrontalFactors& factors,
                              const std::stop_token& stop)
{
    ModeSearch search(model, queries, factors);
    search.run(stop);
    return search.samples();
}

std::vector<Complex> findField(const WaveModel& model, ModeQuery query, const Eigen::VectorXd& drive,
                               const std::stop_token& stop)
{
    PerLane<ModeQuery> queries;
    queries.fill(query);
    FrontalFactors factors;
    ModeSearch search(model, queries, factors);
    search.run(stop);
    return search.drivenField(drive);
}

} // namespace lw
