#include "field/filaments.h"

#include "base/error.h"
#include "base/text.h"
#include "field/cell_shape.h"
#include "field/kernels.h"
#include "field/panels.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace lw {
namespace {

/// Their matrix takes 650 MB.
constexpr Index mostCells = 9000;
/// Room is made for this many Lanczos steps at first, which most lines do with.
constexpr Index usualSteps = 48;
/// These are always taken, so that the picture of the current is right even where Z hardly feels it.
constexpr Index fewestSteps = 4;
/// By now rounding has stalled them.
constexpr Index mostSteps = 1000;
/// Of the reduction, in R and L: a quarter of the standard mesh's error. It falls faster than that with the fineness.
constexpr double reductionError = 5e-4;
/// The error of a sum of real poles changes little within a third of a decade.
constexpr double probesPerDecade = 3;
/// The current starts to move first in the strip, unless the returns conduct more than this many times as well.
constexpr double widestReturn = 1000;

/// The lower triangle of `scale` times the inductance matrix.
Eigen::MatrixXd partialInductances(const Section& section, const std::vector<Filament>& cells, double scale,
                                   const std::stop_token& stop)
{
    const Index n = std::ssize(cells);
    // In this unit, a power of two, every distance is under 1, which makes the matrix positive definite.
    const double perUnit = std::exp2(-std::ceil(std::log2(3 * section.extent)));
    const double sign = imageSign(section.symmetry);
    const double weight = -scale * mu0 / (2 * pi);
    std::vector<CellShape> shapes;
    std::vector<CellShape> images;
    shapes.reserve(cells.size());
    images.reserve(cells.size());
    Eigen::MatrixXd matrix(n, n);
    for (Index k = 0; k < n; ++k) {
        Slab corners = cells[static_cast<std::size_t>(k)].corners;
        for (Point& corner : corners)
            corner = perUnit * corner;
        shapes.push_back(shapeOf(corners));
        if (sign != 0)
            images.push_back(shapeOf(mirrored(corners)));
        std::fill_n(&matrix(k, k), n - k, 0.0);
        matrix(k, k) = weight * selfMeanLog(shapes.back());
    }
    kernels().addCellLogs(n, shapes.data(), shapes.data(), weight, matrix.data());
    throwIfStopped(stop);
    if (sign != 0)
        kernels().addCellLogs(n, shapes.data(), images.data(), sign * weight, matrix.data());
    return matrix;
}

/// The cells at DC, with 1 A out along the strip and, unless its image carries that, back along the returns.
struct DirectCurrent {
    Eigen::VectorXd resistances;
    Eigen::VectorXd currents;
    Eigen::MatrixXd nets; ///< A column for each group of cells whose total current is fixed.
    double resistance = 0;
    double conductance = 0; ///< Of all the cells in parallel.
};

DirectCurrent directCurrent(const Section& section, const std::vector<Filament>& cells)
{
    const Index n = std::ssize(cells);
    const Index netCount = section.symmetry == Symmetry::Odd ? 1 : 2;
    DirectCurrent direct{Eigen::VectorXd(n), Eigen::VectorXd::Zero(n), Eigen::MatrixXd::Zero(n, netCount)};
    const auto netOf = [&](Index cell) { return cells[cell].conductor == 0 ? 0 : 1; };
    std::array<double, 2> conductances{};
    for (Index k = 0; k < n; ++k) {
        const double conductance = section.conductors[cells[k].conductor].metal.conductivity * area(cells[k].corners);
        direct.resistances(k) = 1 / conductance;
        conductances[netOf(k)] += conductance;
    }
    direct.conductance = conductances[0] + conductances[1];
    for (Index k = 0; k < n; ++k) {
        if (const int net = netOf(k); net < netCount) {
            direct.nets(k, net) = 1;
            direct.currents(k) = (net == 0 ? 1 : -1) / (direct.resistances(k) * conductances[net]);
            direct.resistance += direct.currents(k) * direct.currents(k) * direct.resistances(k);
        }
    }
    return direct;
}

/// A symmetric matrix, given by its lower triangle, times a vector.
Eigen::VectorXd timesSymmetric(const Eigen::MatrixXd& lower, const Eigen::VectorXd& vector)
{
    const Index n = vector.size();
    Eigen::VectorXd product = Eigen::VectorXd::Zero(n);
    for (Index k = 0; k < n; ++k) {
        const Index rest = n - k - 1;
        const auto below = Eigen::VectorXd::Map(&lower(k, k) + 1, rest);
        product(k) += lower(k, k) * vector(k) + below.dot(Eigen::VectorXd::Map(&vector(k) + 1, rest));
        Eigen::VectorXd::Map(&product(k) + 1, rest) += vector(k) * below;
    }
    return product;
}

/// The eddy currents, which carry no net current, projected on a Krylov space. In it R + s0 L is the identity, and R
/// is the tridiagonal matrix.
struct KrylovProjection {
    Eigen::MatrixXd currents;
    std::vector<double> diagonal;
    std::vector<double> beside; ///< The first is the size of the drive, and the rest lie beside the diagonal.
};

/// Follows Z at one frequency as the projection grows, by the forward recurrence of its continued fraction.
class ConvergenceProbe {
public:
    /// At s = j x s0, where the direct current alone has the impedance `direct`.
    ConvergenceProbe(double x, Complex direct) : m_x(x), m_impedance(direct) {}

    void addStep(double beside, double diagonal)
    {
        const Complex s(0, m_x);
        const Complex pivot = s + (1.0 - s) * diagonal - beside * beside * m_coupling;
        const Complex inverse = std::conj(pivot) / std::norm(pivot);
        const Complex term = beside * beside * m_residual * inverse;
        m_impedance += m_x * m_x * term;
        m_coupling = (1.0 - s) * (1.0 - s) * inverse;
        m_residual = term * (1.0 - s) * (1.0 - s) * inverse;
    }

    /// A bound on the relative error left in R and in L, given the next step's norm: the squared residual over the
    /// distance of s from the poles.
    [[nodiscard]] double errorBound(double beside) const
    {
        const double error = m_x * std::sqrt(1 + m_x * m_x) * beside * beside * std::abs(m_residual);
        return error / std::min(m_impedance.real(), m_impedance.imag());
    }

private:
    double m_x;
    Complex m_impedance;
    Complex m_coupling = 0;
    Complex m_residual = 1; ///< Squared, and per squared norm of the next step.
};

/// Lanczos steps on G⁻¹ R G⁻ᵀ, where G Gᵀ = R + s0 L, until Z is within `tolerance` all over the band.
/// `drive` is s0 L times the direct current, and the band's top is at s = j `top` s0.
KrylovProjection projectByLanczos(const Eigen::MatrixXd& factor, const DirectCurrent& direct, Eigen::VectorXd drive,
                                  double top, double tolerance, const std::stop_token& stop)
{
    const Index n = factor.rows();
    const Index nets = direct.nets.cols();
    const Index room = std::min(mostSteps, n - nets);
    const double reactance = direct.currents.dot(drive);

    // The nets' directions come first in the basis, so that orthogonality to them keeps their currents fixed.
    Eigen::MatrixXd basis(n, nets + usualSteps);
    Index size = 0;
    const auto extend = [&](Eigen::VectorXd& vector) {
        kernels().solveLower(n, factor.data(), 1, vector.data());
        // The last two vectors are most of it. Taking them out first leaves little for rounding to spoil.
        for (const Index first : {std::max<Index>(0, size - 2), Index{0}}) {
            for (Index k = size - 1; k >= first; --k)
                vector -= basis.col(k).dot(vector) * basis.col(k);
        }
        const double norm = vector.norm();
        basis.col(size++) = vector / norm;
        return norm;
    };
    for (Index net = 0; net < nets; ++net) {
        Eigen::VectorXd vector = direct.nets.col(net);
        extend(vector);
    }

    KrylovProjection projection{Eigen::MatrixXd(n, usualSteps), {}, {}};
    // The slowest currents are those of the best conductor, which for a wide plane lie decades below the strip's.
    const double slowest = 1 / (direct.conductance * reactance);
    std::vector<ConvergenceProbe> probes;
    for (int k = 0; k < probesPerDecade * (1 + std::max(0.0, std::log10(top / slowest))); ++k) {
        const double x = top * std::pow(10.0, -k / probesPerDecade);
        probes.emplace_back(x, Complex(direct.resistance, x * reactance));
    }
    for (Index step = 0; step < room; ++step) {
        throwIfStopped(stop);
        if (step == projection.currents.cols()) {
            projection.currents.conservativeResize(Eigen::NoChange, 2 * step);
            basis.conservativeResize(Eigen::NoChange, nets + 2 * step);
        }
        const double norm = extend(drive);
        const auto converged = [&](const ConvergenceProbe& probe) { return probe.errorBound(norm) < tolerance; };
        if (!(norm > 0) || (step >= fewestSteps && std::all_of(probes.begin(), probes.end(), converged)))
            return projection;
        auto current = projection.currents.col(step);
        current = basis.col(size - 1);
        kernels().solveUpper(n, factor.data(), current.data());
        drive = direct.resistances.cwiseProduct(current);
        projection.beside.push_back(norm);
        projection.diagonal.push_back(current.dot(drive));
        for (ConvergenceProbe& probe : probes)
            probe.addStep(norm, projection.diagonal.back());
    }
    if (room == mostSteps)
        throw SolveError(
            translate("core", "The filaments did not converge over so wide a band. Lower frequencies.stop."));
    return projection;
}

} // namespace

struct Filaments::Model {
    std::vector<Filament> cells;
    int copies = 1;
    double shift = 0;      ///< s0, in rad/s.
    double resistance = 0; ///< At DC, as is the inductance.
    double inductance = 0;
    /// Mode k answers the direct current with an amplitude of -s drive / (θ + s (1 - θ)), s being in units of s0.
    std::vector<double> theta;
    std::vector<double> drive;
    Eigen::MatrixXd modes; ///< The direct current, then each mode's.
    /// The power that each role loses, as a quadratic form in the modes' amplitudes. Empty if no metal has the role.
    std::array<Eigen::MatrixXd, roleCount> losses;

    /// Writes the real and imaginary parts of the amplitudes of `modes` in two columns, from `first`.
    void amplitudes(double frequency, Eigen::MatrixXd& out, Index first) const
    {
        const double x = 2 * pi * frequency / shift;
        out(0, first) = 1;
        out(0, first + 1) = 0;
        for (Index k = 0; k < std::ssize(theta); ++k) {
            const double reactance = x * (1 - theta[k]);
            const double common = -x * drive[k] / (theta[k] * theta[k] + reactance * reactance);
            out(k + 1, first) = common * reactance;
            out(k + 1, first + 1) = common * theta[k];
        }
    }
};

Filaments::Filaments(const Section& section, const MeshSettings& settings, const std::stop_token& stop)
    : m_model(std::make_unique<Model>())
{
    Model& model = *m_model;
    model.cells = cutIntoFilaments(section, settings);
    model.copies = section.copies;
    const Index n = std::ssize(model.cells);
    if (n > mostCells)
        throw SolveError(translate("core",
                                   "The metal is so many skin depths thick that it would need %1 filaments, and the "
                                   "limit is %2. Lower frequencies.stop.")
                             .arg(static_cast<double>(n))
                             .arg(mostCells));

    const DirectCurrent direct = directCurrent(section, model.cells);
    model.resistance = direct.resistance;
    // Lanczos converges fastest with the shift between the top of the band and where the current starts to move.
    const double top = 2 * pi * settings.topFrequency;
    const double onset = std::min(model.resistance, widestReturn / direct.conductance) / mu0;
    model.shift = std::min(top, 2 * std::sqrt(top * onset));

    Eigen::MatrixXd matrix = partialInductances(section, model.cells, model.shift, stop);
    const Eigen::VectorXd drive = timesSymmetric(matrix, direct.currents);
    model.inductance = direct.currents.dot(drive) / model.shift;
    for (Index k = 0; k < n; ++k)
        matrix(k, k) += direct.resistances(k);
    throwIfStopped(stop);
    if (!kernels().factor(n, matrix.data()))
        throw SolveError(translate("core",
                                   "The filaments lost their precision: the skin depth is too small for the size "
                                   "of the cross-section. Lower frequencies.stop."));
    const KrylovProjection projection = projectByLanczos(matrix, direct, drive, top / model.shift,
                                                         reductionError / std::pow(settings.fineness, 3), stop);

    const Index m = std::ssize(projection.diagonal);
    model.modes.resize(n, m + 1);
    model.modes.col(0) = direct.currents;
    if (m > 0) {
        const EigenPairs<double> poles =
            tridiagonalEigenPairs(Eigen::VectorXd::Map(projection.diagonal.data(), m),
                                  Eigen::VectorXd::Map(projection.beside.data() + 1, m - 1));
        for (Index k = 0; k < m; ++k) {
            model.theta.push_back(std::clamp(poles.values(k), std::numeric_limits<double>::min(), 1.0));
            model.drive.push_back(projection.beside.front() * poles.vectors(0, k));
        }
        const Eigen::MatrixXd rows = projection.currents.leftCols(m).transpose();
        kernels().innerProducts(m, n, rows.data(), m, poles.vectors.data(), model.modes.col(1).data());
    }

    for (std::size_t role = 0; role < roleCount; ++role) {
        std::vector<Index> members;
        for (Index k = 0; k < n; ++k) {
            const auto conductor = static_cast<std::size_t>(model.cells[static_cast<std::size_t>(k)].conductor);
            if (section.conductors[conductor].role == static_cast<Role>(role))
                members.push_back(k);
        }
        if (members.empty())
            continue;
        Eigen::MatrixXd weighted(std::ssize(members), m + 1);
        for (Index row = 0; row < weighted.rows(); ++row) {
            const double root = std::sqrt(direct.resistances(members[row]));
            for (Index mode = 0; mode <= m; ++mode)
                weighted(row, mode) = root * model.modes(members[row], mode);
        }
        model.losses[role].resize(m + 1, m + 1);
        kernels().innerProducts(weighted.rows(), m + 1, weighted.data(), m + 1, weighted.data(),
                                model.losses[role].data());
    }
}

Filaments::~Filaments() = default;

std::vector<SeriesPoint> Filaments::series(std::span<const double> frequencies) const
{
    constexpr std::size_t batch = 64; // Enough for a quick product, and few enough for the first-level cache.
    const Model& model = *m_model;
    const Index size = model.modes.cols();
    std::vector<SeriesPoint> points(frequencies.size());
    Eigen::MatrixXd amplitudes(size, 2 * batch);
    Eigen::MatrixXd applied(size, 2 * batch);
    for (std::size_t first = 0; first < frequencies.size(); first += batch) {
        const auto count = static_cast<Index>(std::min(batch, frequencies.size() - first));
        const std::span<SeriesPoint> group = std::span(points).subspan(first, static_cast<std::size_t>(count));
        for (Index k = 0; k < count; ++k)
            model.amplitudes(frequencies[first + static_cast<std::size_t>(k)], amplitudes, 2 * k);
        for (std::size_t role = 0; role < roleCount; ++role) {
            if (model.losses[role].size() == 0)
                continue;
            kernels().innerProducts(size, size, model.losses[role].data(), 2 * count, amplitudes.data(),
                                    applied.data());
            for (Index k = 0; k < count; ++k) {
                const double power = amplitudes.col(2 * k).dot(applied.col(2 * k)) +
                                     amplitudes.col(2 * k + 1).dot(applied.col(2 * k + 1));
                group[static_cast<std::size_t>(k)].shares[role] = std::max(power, 0.0) / model.copies;
            }
        }
        for (Index k = 0; k < count; ++k) {
            SeriesPoint& point = group[static_cast<std::size_t>(k)];
            const double shielded =
                std::inner_product(model.drive.begin(), model.drive.end(), &amplitudes(0, 2 * k) + 1, 0.0) /
                model.shift;
            point.resistance = point.shares[0] + point.shares[1] + point.shares[2];
            point.inductance = (model.inductance + shielded) / model.copies;
        }
    }
    return points;
}

const std::vector<Filament>& Filaments::cells() const
{
    return m_model->cells;
}

std::vector<Complex> Filaments::currents(double frequency) const
{
    Eigen::MatrixXd amplitudes(m_model->modes.cols(), 2);
    m_model->amplitudes(frequency, amplitudes, 0);
    const Eigen::MatrixXd parts = realProduct(m_model->modes, amplitudes);
    std::vector<Complex> currents(m_model->cells.size());
    for (Index k = 0; k < parts.rows(); ++k)
        currents[k] = {parts(k, 0) / m_model->copies, parts(k, 1) / m_model->copies};
    return currents;
}

} // namespace lw
