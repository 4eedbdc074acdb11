#include "field/ribbon_circuit.h"

#include "field/kernels.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <limits>
#include <optional>

namespace lw {
namespace {

/// Of the voltage. The impedance is stationary in the currents, so its error is about the square of this.
constexpr double spanResidual = 1e-5;
/// A solution with less than this outside the span adds only rounding to it.
constexpr double alreadyInSpan = 1e-11;

/// `left`ᵀ `right`.
Eigen::MatrixXd columnProducts(const Eigen::MatrixXd& left, const Eigen::MatrixXd& right)
{
    Eigen::MatrixXd products(left.cols(), right.cols());
    kernels().innerProducts(left.rows(), left.cols(), left.data(), right.cols(), right.data(), products.data());
    return products;
}

/// Each complex vector is kept as two columns: its real part and its imaginary one.
Complex entryOf(const Eigen::MatrixXd& parts, Index row)
{
    return {parts(row, 0), parts(row, 1)};
}

} // namespace

struct RibbonCircuit::Matrices {
    Eigen::MatrixXd inductance;
    Eigen::MatrixXd nets;   ///< One column for each net whose current is imposed, with a one for each of its branches.
    Eigen::MatrixXcd drive; ///< Those currents.
    Eigen::MatrixXd basis;  ///< Orthonormal and real, so that the projected circuit is still passive.
    Eigen::MatrixXd basisFlux;
    Eigen::MatrixXd basisNets;

    struct State {
        Eigen::MatrixXd currents;
        Eigen::MatrixXd voltages;
        Complex impedance;
    };

    /// A circuit with no solution has an impedance that is not a number.
    [[nodiscard]] State driven(Eigen::MatrixXd resistance, Eigen::MatrixXd reactance,
                               const Eigen::MatrixXd& connections) const
    {
        Eigen::MatrixXcd perVolt = connections.cast<Complex>();
        const Eigen::MatrixXcd sums = perVolt.transpose();
        if (!kernels().solveComplexSymmetric(perVolt.rows(), resistance.data(), reactance.data(), perVolt.cols(),
                                             perVolt.data()))
            perVolt(0, 0) = std::numeric_limits<double>::quiet_NaN();
        const auto partsOf = [](const Eigen::MatrixXcd& vector) {
            Eigen::MatrixXd parts(vector.rows(), 2);
            for (Index row = 0; row < parts.rows(); ++row) {
                parts(row, 0) = vector(row, 0).real();
                parts(row, 1) = vector(row, 0).imag();
            }
            return parts;
        };
        const Eigen::MatrixXcd voltages = complexSolve(complexProduct(sums, perVolt), drive);
        return {partsOf(complexProduct(perVolt, voltages)), partsOf(voltages),
                complexProduct(drive.transpose(), voltages)(0, 0)};
    }

    [[nodiscard]] State solveWhole(std::span<const Complex> own, double omega) const
    {
        Eigen::MatrixXd resistance = Eigen::MatrixXd::Zero(inductance.rows(), inductance.cols());
        Eigen::MatrixXd reactance = inductance;
        reactance *= omega;
        for (Index k = 0; k < inductance.rows(); ++k) {
            resistance(k, k) = own[k].real();
            reactance(k, k) += own[k].imag();
        }
        return driven(std::move(resistance), std::move(reactance), nets);
    }

    [[nodiscard]] std::optional<State> solveInSpan(std::span<const Complex> own, double omega) const
    {
        if (basis.cols() == 0)
            return std::nullopt;
        Eigen::MatrixXd resistive(basis.rows(), basis.cols());
        Eigen::MatrixXd reactive(basis.rows(), basis.cols());
        for (Index column = 0; column < basis.cols(); ++column) {
            for (Index row = 0; row < basis.rows(); ++row) {
                resistive(row, column) = own[row].real() * basis(row, column);
                reactive(row, column) = own[row].imag() * basis(row, column) + omega * basisFlux(row, column);
            }
        }
        State state = driven(columnProducts(basis, resistive), columnProducts(basis, reactive), basisNets);
        const Eigen::MatrixXd fluxes = realProduct(basisFlux, state.currents);
        const Eigen::MatrixXd voltages = realProduct(nets, state.voltages);
        state.currents = realProduct(basis, state.currents);
        for (Index k = 0; k < basis.rows(); ++k) {
            const Complex drop = own[k] * entryOf(state.currents, k) + Complex(0, omega) * entryOf(fluxes, k);
            if (!(std::norm(drop - entryOf(voltages, k)) <= std::norm(spanResidual * state.impedance)))
                return std::nullopt;
        }
        return state;
    }

    void extendSpan(Eigen::VectorXd direction)
    {
        const double size = direction.norm();
        for (int pass = 0; pass < 2; ++pass) {
            for (Index k = 0; k < basis.cols(); ++k)
                direction -= basis.col(k).dot(direction) * basis.col(k);
        }
        if (!(direction.norm() > alreadyInSpan * size))
            return;
        basis.conservativeResize(Eigen::NoChange, basis.cols() + 1);
        basis.col(basis.cols() - 1) = direction / direction.norm();
    }

    void learn(const Eigen::MatrixXd& currents)
    {
        // Each net's currents go in separately, so that the span can meet every net's total.
        const bool first = basis.cols() == 0;
        for (Index net = 0; first && net < nets.cols(); ++net)
            extendSpan(currents.col(0).cwiseProduct(nets.col(net)));
        extendSpan(currents.col(0));
        extendSpan(currents.col(1));
        basisFlux = columnProducts(inductance, basis);
        basisNets = columnProducts(basis, nets);
    }
};

RibbonCircuit::RibbonCircuit(std::span<const double> inductances, std::size_t branches, std::size_t stripBranches,
                             bool groundedReturn)
    : m_matrices(std::make_unique<Matrices>())
{
    const auto size = static_cast<Index>(branches);
    const auto strip = static_cast<Index>(stripBranches);
    Matrices& m = *m_matrices;
    m.inductance.resize(size, size);
    std::copy_n(inductances.begin(), size * size, m.inductance.data());
    m.nets = Eigen::MatrixXd::Zero(size, groundedReturn ? 1 : 2);
    m.drive.resize(m.nets.cols(), 1);
    m.drive(0, 0) = 1;
    std::fill_n(m.nets.data(), strip, 1.0);
    if (!groundedReturn) {
        std::fill_n(&m.nets(0, 1) + strip, size - strip, 1.0);
        m.drive(1, 0) = -1;
    }
    m.basis.resize(size, 0);
}

RibbonCircuit::~RibbonCircuit() = default;

RibbonCircuit::Solution RibbonCircuit::solve(std::span<const Complex> ownImpedances, double frequency)
{
    Matrices& m = *m_matrices;
    const double omega = 2 * pi * frequency;
    std::optional<Matrices::State> state = m.solveInSpan(ownImpedances, omega);
    if (!state) {
        state = m.solveWhole(ownImpedances, omega);
        m.learn(state->currents);
    }
    Solution solution{state->impedance};
    for (Index k = 0; k < state->currents.rows(); ++k)
        solution.powers.push_back(ownImpedances[k].real() * std::norm(entryOf(state->currents, k)));
    return solution;
}

} // namespace lw
