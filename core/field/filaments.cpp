#include "field/filaments.h"

#include "base/error.h"
#include "base/text.h"
#include "field/cell_shape.h"
#include "field/kernels.h"
#include "field/panels.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace lw {
namespace {

constexpr Index mostCells = 9000;
constexpr Index usualSteps = 48;
constexpr Index mostSteps = 1000;

/// The lower triangle of `scale` times the inductance matrix.
Eigen::MatrixXd inductances(const Section& section, const std::vector<Filament>& cells, double scale,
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
        matrix.col(k).tail(n - k).setZero();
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
};

DirectCurrent directCurrent(const Section& section, const std::vector<Filament>& cells)
{
    const Index n = std::ssize(cells);
    const Index netCount = section.symmetry == Symmetry::Odd ? 1 : 2;
    DirectCurrent direct{Eigen::VectorXd(n), Eigen::VectorXd::Zero(n), Eigen::MatrixXd::Zero(n, netCount)};
    for (Index k = 0; k < n; ++k) {
        const Filament& cell = cells[static_cast<std::size_t>(k)];
        const double conductivity = section.conductors[static_cast<std::size_t>(cell.conductor)].metal.conductivity;
        direct.resistances(k) = 1 / (conductivity * area(cell.corners));
        if (cell.conductor == 0 || netCount == 2)
            direct.nets(k, cell.conductor == 0 ? 0 : 1) = 1;
    }
    for (Index net = 0; net < netCount; ++net) {
        const Eigen::VectorXd conductances = direct.nets.col(net).cwiseQuotient(direct.resistances);
        direct.currents += conductances / (net == 0 ? conductances.sum() : -conductances.sum());
    }
    return direct;
}

/// The eddy currents, which carry no net current, projected on a Krylov space. In it R + s0 L is the identity, and R
/// is the tridiagonal matrix.
struct Projection {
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
Projection project(const Eigen::MatrixXd& factor, const DirectCurrent& direct, Eigen::VectorXd drive, double top,
                   double tolerance, const std::stop_token& stop)
{
    const Index n = factor.rows();
    const Index nets = direct.nets.cols();
    const Index room = std::min(mostSteps, n - nets);
    const double resistance = direct.currents.dot(direct.resistances.cwiseProduct(direct.currents));
    const double reactance = direct.currents.dot(drive);

    // The nets' directions come first in the basis, so that orthogonality to them keeps their currents fixed.
    Eigen::MatrixXd basis(n, nets + usualSteps);
    Index size = 0;
    const auto extend = [&](Eigen::VectorXd& vector) {
        kernels().solveLower(n, factor.data(), 1, vector.data());
        for (int pass = 0; pass < 2 && size > 0; ++pass)
            vector.noalias() -= basis.leftCols(size) * (basis.leftCols(size).transpose() * vector).eval();
        const double norm = vector.norm();
        basis.col(size++) = vector / norm;
        return norm;
    };
    for (Index net = 0; net < nets; ++net) {
        Eigen::VectorXd vector = direct.nets.col(net);
        extend(vector);
    }

    Projection projection{Eigen::MatrixXd(n, usualSteps), {}, {}};
    // The slowest currents are those of the best conductor, which for a wide plane lie decades below the strip's.
    const double slowest = 1 / (direct.resistances.cwiseInverse().sum() * reactance);
    std::vector<ConvergenceProbe> probes;
    for (int k = 0; k < 3 + 3 * std::max(0.0, std::log10(top / slowest)); ++k) {
        const double x = top * std::pow(10.0, -k / 3.0);
        probes.emplace_back(x, Complex(resistance, x * reactance));
    }
    for (Index step = 0; step < room; ++step) {
        throwIfStopped(stop);
        if (step == projection.currents.cols()) {
            projection.currents.conservativeResize(n, 2 * step);
            basis.conservativeResize(n, nets + 2 * step);
        }
        const double norm = extend(drive);
        const auto converged = [&](const ConvergenceProbe& probe) { return probe.errorBound(norm) < tolerance; };
        // A few steps are always taken, so that the picture of the current is right even where Z hardly feels it.
        if (!(norm > 0) || (step >= 4 && std::all_of(probes.begin(), probes.end(), converged)))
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
    Eigen::ArrayXd theta;
    Eigen::ArrayXd drive;
    Eigen::MatrixXd modes; ///< The direct current, then each mode's.
    /// The power that each role loses, as a quadratic form in the modes' amplitudes. Empty if no metal has the role.
    std::array<Eigen::MatrixXd, roleCount> losses;

    /// The real and imaginary parts of the amplitudes of `modes`, as two columns.
    template <typename Out>
    void amplitudes(double frequency, Out&& out) const
    {
        const double x = 2 * pi * frequency / shift;
        const Eigen::ArrayXd common = -x * drive / (theta.square() + (x * (1 - theta)).square());
        out.row(0) << 1, 0;
        out.col(0).tail(theta.size()) = common * x * (1 - theta);
        out.col(1).tail(theta.size()) = common * theta;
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
    model.resistance = direct.currents.dot(direct.resistances.cwiseProduct(direct.currents));
    // Lanczos converges fastest with the shift between the top of the band and where the current starts to move.
    const double top = 2 * pi * settings.topFrequency;
    // That is in the strip, unless a return is very much larger.
    const double onset = std::min(model.resistance, 1000 / direct.resistances.cwiseInverse().sum()) / mu0;
    model.shift = std::min(top, 2 * std::sqrt(top * onset));

    Eigen::MatrixXd matrix = inductances(section, model.cells, model.shift, stop);
    const Eigen::VectorXd drive = matrix.selfadjointView<Eigen::Lower>() * direct.currents;
    model.inductance = direct.currents.dot(drive) / model.shift;
    matrix.diagonal() += direct.resistances;
    throwIfStopped(stop);
    if (!kernels().factor(n, matrix.data()))
        throw SolveError(translate("core",
                                   "The filaments lost their precision: the skin depth is too small for the size "
                                   "of the cross-section. Lower frequencies.stop."));
    const Projection projection =
        project(matrix, direct, drive, top / model.shift, 5e-4 / std::pow(settings.fineness, 3), stop);

    const Index m = std::ssize(projection.diagonal);
    model.modes.resize(n, m + 1);
    model.modes.col(0) = direct.currents;
    if (m > 0) {
        Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> eigen;
        eigen.computeFromTridiagonal(Eigen::Map<const Eigen::VectorXd>(projection.diagonal.data(), m),
                                     Eigen::Map<const Eigen::VectorXd>(projection.beside.data() + 1, m - 1));
        model.theta = eigen.eigenvalues().array().max(1e-300).min(1.0);
        model.drive = projection.beside.front() * eigen.eigenvectors().row(0).transpose();
        const Eigen::MatrixXd rows = projection.currents.leftCols(m).transpose();
        kernels().innerProducts(m, n, rows.data(), m, eigen.eigenvectors().data(), model.modes.col(1).data());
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
        const Eigen::VectorXd roots = direct.resistances(members).cwiseSqrt();
        const Eigen::MatrixXd weighted = roots.asDiagonal() * model.modes(members, Eigen::all);
        model.losses[role].resize(m + 1, m + 1);
        kernels().innerProducts(weighted.rows(), m + 1, weighted.data(), m + 1, weighted.data(),
                                model.losses[role].data());
    }
}

Filaments::~Filaments() = default;

std::vector<SeriesPoint> Filaments::series(std::span<const double> frequencies) const
{
    constexpr std::size_t batch = 64;
    const Model& model = *m_model;
    const Index size = model.modes.cols();
    std::vector<SeriesPoint> points(frequencies.size());
    Eigen::MatrixXd amplitudes(size, 2 * batch);
    Eigen::MatrixXd applied(size, 2 * batch);
    for (std::size_t first = 0; first < frequencies.size(); first += batch) {
        const auto count = static_cast<Index>(std::min(batch, frequencies.size() - first));
        const std::span<SeriesPoint> group = std::span(points).subspan(first, static_cast<std::size_t>(count));
        for (Index k = 0; k < count; ++k)
            model.amplitudes(frequencies[first + static_cast<std::size_t>(k)], amplitudes.middleCols<2>(2 * k));
        for (std::size_t role = 0; role < roleCount; ++role) {
            if (model.losses[role].size() == 0)
                continue;
            kernels().innerProducts(size, size, model.losses[role].data(), 2 * count, amplitudes.data(),
                                    applied.data());
            for (Index k = 0; k < count; ++k) {
                const double power = amplitudes.middleCols<2>(2 * k).cwiseProduct(applied.middleCols<2>(2 * k)).sum();
                group[static_cast<std::size_t>(k)].shares[role] = std::max(power, 0.0) / model.copies;
            }
        }
        for (Index k = 0; k < count; ++k) {
            SeriesPoint& point = group[static_cast<std::size_t>(k)];
            const double shielded = amplitudes.col(2 * k).tail(size - 1).dot(model.drive.matrix()) / model.shift;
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
    m_model->amplitudes(frequency, amplitudes);
    const Eigen::VectorXd real = m_model->modes * amplitudes.col(0) / m_model->copies;
    const Eigen::VectorXd imaginary = m_model->modes * amplitudes.col(1) / m_model->copies;
    std::vector<Complex> currents;
    for (Index k = 0; k < real.size(); ++k)
        currents.emplace_back(real(k), imaginary(k));
    return currents;
}

} // namespace lw
