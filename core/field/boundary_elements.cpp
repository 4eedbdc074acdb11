#include "field/boundary_elements.h"

#include "base/error.h"
#include "base/text.h"
#include "field/kernels.h"
#include "field/layer_potentials.h"
#include "field/panels.h"

#include <algorithm>

namespace lw {

/// The field energy in one dielectric, as a quadratic form in the potentials on its boundary.
struct EnergyForm {
    int region = -1;
    std::vector<Index> unknowns = {};
    Eigen::MatrixXd matrix = {};
    /// Nothing on the boundary is held at zero, so a uniform potential has no energy.
    bool floats = false;
};

namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Their integrals take half a gigabyte.
constexpr int mostPanels = 4000;
/// Beyond this contrast the potentials no longer change, but rounding would change them.
constexpr double mostContrast = 1e9;
/// A conductor that is scaled down with a better one keeps this much, and so stays a conductor beside any insulator.
constexpr double keptContrast = 1e6;
/// The two routes to the vacuum capacitance differ by the panels' error, which is far less than this.
constexpr double mostDisagreement = 0.01;
/// A solution with less than this outside the basis adds only rounding to it.
constexpr double leastNewPart = 1e-9;

constexpr Index stripUnknown = 0;
constexpr Index grounded = -1;

/// The unknown that holds each point's potential. The strip's points share the first.
std::vector<Index> numberPoints(const Boundaries& panels, Symmetry symmetry, Index& count)
{
    constexpr Index unset = -2;
    std::vector<Index> unknowns(panels.points.size(), unset);
    for (const Edge& edge : panels.edges) {
        for (const int point : {edge.from, edge.to}) {
            if (edge.left.metal)
                unknowns[static_cast<std::size_t>(point)] = edge.left.index == 0 ? stripUnknown : grounded;
        }
    }
    count = 1;
    for (const Edge& edge : panels.edges) {
        for (const int point : {edge.from, edge.to}) {
            const auto k = static_cast<std::size_t>(point);
            if (unknowns[k] == unset)
                unknowns[k] = symmetry == Symmetry::Odd && panels.points[k].x == 0 ? grounded : count++;
        }
    }
    return unknowns;
}

/// The Steklov-Poincaré operator W + Bᵀ V⁻¹ B of one dielectric, where B = 1/2 + K. Its flux sums to zero.
EnergyForm energyForm(int region, const Boundaries& panels, const LayerPotentials& layers,
                      const std::vector<Index>& pointUnknowns, Symmetry symmetry)
{
    /// A panel of this boundary, with its ends' columns. Column 0 is a bin for the grounded points.
    struct Piece {
        double sign;
        Index start;
        Index end;
    };
    EnergyForm form{.region = region, .floats = symmetry != Symmetry::Odd};
    std::vector<Index> chosen;
    std::vector<Piece> pieces;
    const auto columnOf = [&](int point) -> Index {
        const Index unknown = pointUnknowns[static_cast<std::size_t>(point)];
        if (unknown == grounded) {
            form.floats = false;
            return 0;
        }
        const auto known = std::find(form.unknowns.begin(), form.unknowns.end(), unknown);
        if (known != form.unknowns.end())
            return 1 + (known - form.unknowns.begin());
        form.unknowns.push_back(unknown);
        return std::ssize(form.unknowns);
    };
    const Medium medium{false, region};
    for (std::size_t k = 0; k < panels.edges.size(); ++k) {
        const Edge& edge = panels.edges[k];
        if (edge.left == medium || edge.right == medium) {
            chosen.push_back(static_cast<Index>(k));
            pieces.push_back({edge.left == medium ? 1.0 : -1.0, columnOf(edge.from), columnOf(edge.to)});
        }
    }
    const Index n = std::ssize(chosen);
    const Index m = std::ssize(form.unknowns);
    if (m == 0)
        return form;

    MatrixXd traces = MatrixXd::Zero(n, m + 1);
    MatrixXd hypersingular = MatrixXd::Zero(m + 1, m + 1);
    for (Index j = 0; j < n; ++j) {
        const Piece& source = pieces[static_cast<std::size_t>(j)];
        const Index column = chosen[static_cast<std::size_t>(j)];
        // Ground has no potential, and so no double layer.
        if (source.start == 0 && source.end == 0)
            continue;
        traces(j, source.start) += 0.25;
        traces(j, source.end) += 0.25;
        for (Index i = 0; i < n; ++i) {
            const SegmentPair& pair = layers.at(chosen[i], column);
            traces(i, source.start) -= source.sign * pair.fromStart;
            traces(i, source.end) -= source.sign * pair.fromEnd;
            const Piece& target = pieces[i];
            if (source.start == source.end || target.start == target.end)
                continue;
            const double value = source.sign * target.sign * pair.tangential;
            hypersingular(target.start, source.start) += value;
            hypersingular(target.end, source.start) -= value;
            hypersingular(target.start, source.end) -= value;
            hypersingular(target.end, source.end) += value;
        }
    }
    traces.col(0).setOnes();
    kernels().solveLower(n, factorSingleLayer(layers, chosen).data(), m + 1, traces.data());
    if (symmetry != Symmetry::Odd) {
        auto constant = traces.col(0);
        constant /= constant.norm();
        for (Index k = 1; k <= m; ++k)
            traces.col(k) -= constant.dot(traces.col(k)) * constant;
    }
    form.matrix.resize(m, m);
    kernels().innerProducts(n, m, traces.col(1).data(), m, traces.col(1).data(), form.matrix.data());
    form.matrix += hypersingular.bottomRightCorner(m, m);
    return form;
}

Complex permittivityOf(const EnergyForm& form, const Permittivities& permittivities)
{
    return form.region < 0 ? 1.0 : permittivities[static_cast<std::size_t>(form.region)];
}

Permittivities withBoundedContrast(Permittivities permittivities)
{
    double largest = mostContrast;
    for (const Complex value : permittivities)
        largest = std::max(largest, -value.imag());
    for (Complex& value : permittivities)
        value.imag(std::min(value.imag() * mostContrast / largest, std::max(value.imag(), -keptContrast)));
    return permittivities;
}

/// The potentials that make the energy stationary, with the first unknown held at 1.
std::vector<Complex> solvePotentials(const std::vector<EnergyForm>& forms, Index count, const Permittivities& given)
{
    const Permittivities permittivities = withBoundedContrast(given);
    const Index n = count - 1;
    // The sum of the forms times their permittivities, of which the strip's column drives the rest.
    MatrixXd re = MatrixXd::Zero(n, n);
    MatrixXd im = MatrixXd::Zero(n, n);
    std::vector<Complex> solution(count);
    solution[stripUnknown] = 1;
    for (const EnergyForm& form : forms) {
        const Complex weight = permittivityOf(form, permittivities);
        for (Index j = 0; j < form.matrix.cols(); ++j) {
            const Index column = form.unknowns[j];
            for (Index i = 0; i < form.matrix.rows(); ++i) {
                const Index row = form.unknowns[i];
                if (row != stripUnknown && column == stripUnknown) {
                    solution[row] -= weight * form.matrix(i, j);
                } else if (row != stripUnknown && row >= column) {
                    re(row - 1, column - 1) += weight.real() * form.matrix(i, j);
                    im(row - 1, column - 1) += weight.imag() * form.matrix(i, j);
                }
            }
        }
    }
    const bool lossless = std::ranges::all_of(given, [](Complex value) { return value.imag() == 0; });
    if (!(lossless ? kernels().factor(n, re.data())
                   : kernels().solveComplexSymmetric(n, re.data(), im.data(), 1, solution.data() + 1)))
        throw SolveError(translate("core", "The boundary elements gave no solution for these permittivities."));
    if (lossless) {
        std::vector<double> real(n);
        std::transform(solution.begin() + 1, solution.end(), real.begin(), [](Complex value) { return value.real(); });
        kernels().solveLower(n, re.data(), 1, real.data());
        kernels().solveUpper(n, re.data(), real.data());
        std::ranges::copy(real, solution.begin() + 1);
    }
    return solution;
}

/// The real parts and the imaginary ones, as two columns.
MatrixXd phasesOf(const std::vector<Complex>& potentials)
{
    MatrixXd phases(std::ssize(potentials), 2);
    for (Index k = 0; k < phases.rows(); ++k) {
        phases(k, 0) = potentials[k].real();
        phases(k, 1) = potentials[k].imag();
    }
    return phases;
}

/// The rows that the form acts on, less any uniform part. The rounding in that part's energy, times the permittivity of
/// a good conductor, would pass for loss.
MatrixXd boundaryPotentials(const EnergyForm& form, const MatrixXd& potentials)
{
    MatrixXd local(std::ssize(form.unknowns), potentials.cols());
    for (Index column = 0; column < local.cols(); ++column) {
        for (Index row = 0; row < local.rows(); ++row)
            local(row, column) =
                potentials(form.unknowns[row], column) - (form.floats ? potentials(form.unknowns[0], column) : 0);
    }
    return local;
}

/// Summed region by region, so that C does not drown in a far larger G/ω, nor the reverse.
Complex weightedEnergy(const std::vector<EnergyForm>& forms, Index count, const Permittivities& permittivities)
{
    const MatrixXd potentials = phasesOf(solvePotentials(forms, count, permittivities));
    const Permittivities bounded = withBoundedContrast(permittivities);
    Complex total = 0;
    for (const EnergyForm& form : forms) {
        const MatrixXd local = boundaryPotentials(form, potentials);
        double inPhase = 0;
        double inQuadrature = 0;
        for (Index j = 0; j < local.rows(); ++j) {
            inPhase += local(j, 0) * form.matrix.col(j).dot(local.col(0));
            inQuadrature += local(j, 1) * form.matrix.col(j).dot(local.col(1));
        }
        const Complex permittivity = permittivityOf(form, permittivities);
        double energy = std::max(inPhase + inQuadrature, 0.0);
        // A conductor that only charges a capacitance has a field in quadrature, which falls as its contrast rises.
        if (inQuadrature > inPhase)
            energy *= std::norm(permittivityOf(form, bounded) / permittivity);
        total += permittivity * energy;
    }
    return total;
}

} // namespace

struct BoundaryElements::Model {
    Boundaries panels;
    std::vector<Index> pointUnknowns;
    Index unknowns = 0;
    std::vector<EnergyForm> forms;
    double vacuumCapacitance = 0;
    /// Turns an energy into a capacitance, such that a line in vacuum has exactly its vacuum capacitance.
    double scale = 0;
};

BoundaryElements::BoundaryElements(const Section& section, double fineness, const std::stop_token& stop)
    : m_model(std::make_unique<Model>())
{
    Model& model = *m_model;
    model.panels = cutIntoPanels(section, fineness);
    if (std::ssize(model.panels.edges) > mostPanels)
        throw SolveError(translate("core", "The dielectrics would need %1 boundary elements, and the limit is %2.")
                             .arg(static_cast<double>(model.panels.edges.size()))
                             .arg(mostPanels));
    const LayerPotentials layers = layerPotentials(section, model.panels);
    const VectorXd charges = vacuumCharges(section, model.panels, layers);
    for (std::size_t k = 0; k < model.panels.edges.size(); ++k) {
        if (model.panels.edges[k].left == Medium{true, 0})
            model.vacuumCapacitance += epsilon0 * section.copies * charges(static_cast<Index>(k));
    }

    model.pointUnknowns = numberPoints(model.panels, section.symmetry, model.unknowns);
    for (int region = -1; region < std::ssize(section.regions); ++region) {
        throwIfStopped(stop);
        model.forms.push_back(energyForm(region, model.panels, layers, model.pointUnknowns, section.symmetry));
    }
    const Permittivities vacuum(section.regions.size(), 1.0);
    const double energy = weightedEnergy(model.forms, model.unknowns, vacuum).real();
    model.scale = model.vacuumCapacitance / energy;
    // The two routes to the vacuum capacitance share only their integrals, so each checks the other.
    if (!(std::abs(model.scale / (epsilon0 * section.copies) - 1) < mostDisagreement))
        throw SolveError(translate("core", "The boundary elements failed their own check on this cross-section."));
}

BoundaryElements::~BoundaryElements() = default;

double BoundaryElements::vacuumCapacitance() const
{
    return m_model->vacuumCapacitance;
}

Complex BoundaryElements::capacitance(const Permittivities& permittivities) const
{
    return m_model->scale * weightedEnergy(m_model->forms, m_model->unknowns, permittivities);
}

std::vector<Complex> BoundaryElements::capacitances(std::span<const Permittivities> sets,
                                                    std::span<const Permittivities> samples,
                                                    const std::stop_token& stop) const
{
    const Index count = m_model->unknowns;
    MatrixXd basis = MatrixXd::Zero(count, 1 + 2 * std::ssize(samples));
    basis(stripUnknown, 0) = 1;
    Index size = 1;
    for (const Permittivities& sample : samples) {
        throwIfStopped(stop);
        MatrixXd phases = phasesOf(solvePotentials(m_model->forms, count, sample));
        for (Index phase = 0; phase < phases.cols(); ++phase) {
            auto vector = phases.col(phase);
            const double before = vector.norm();
            for (Index k = 0; k < 2 * size; ++k)
                vector -= basis.col(k % size).dot(vector) * basis.col(k % size);
            if (vector.norm() > leastNewPart * before)
                basis.col(size++) = vector / vector.norm();
        }
    }
    basis.conservativeResize(Eigen::NoChange, size);

    std::vector<EnergyForm> reduced;
    for (const EnergyForm& form : m_model->forms) {
        const Index rows = form.matrix.rows();
        if (rows == 0)
            continue;
        const MatrixXd local = boundaryPotentials(form, basis);
        MatrixXd applied(rows, size);
        EnergyForm small{form.region, {}, MatrixXd(size, size)};
        kernels().innerProducts(rows, rows, form.matrix.data(), size, local.data(), applied.data());
        kernels().innerProducts(rows, size, local.data(), size, applied.data(), small.matrix.data());
        for (Index k = 0; k < size; ++k)
            small.unknowns.push_back(k);
        reduced.push_back(std::move(small));
    }
    std::vector<Complex> values;
    values.reserve(sets.size());
    for (const Permittivities& set : sets) {
        throwIfStopped(stop);
        values.push_back(m_model->scale * weightedEnergy(reduced, size, set));
    }
    return values;
}

const Boundaries& BoundaryElements::panels() const
{
    return m_model->panels;
}

std::vector<double> BoundaryElements::potentials(const Permittivities& permittivities) const
{
    const std::vector<Complex> solution = solvePotentials(m_model->forms, m_model->unknowns, permittivities);
    std::vector<double> values;
    for (const Index unknown : m_model->pointUnknowns)
        values.push_back(unknown < 0 ? 0 : solution[unknown].real());
    return values;
}

} // namespace lw
