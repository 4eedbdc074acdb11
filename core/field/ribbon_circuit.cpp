#include "field/ribbon_circuit.h"

#include <Eigen/LU>

#include <optional>

namespace lw {

struct RibbonCircuit::Matrices {
    Eigen::MatrixXd inductance;
    Eigen::MatrixXd nets;   ///< One column for each net whose current is imposed, with a one for each of its branches.
    Eigen::VectorXcd drive; ///< Those currents.
    Eigen::MatrixXd basis;  ///< Orthonormal and real, so that the projected circuit is still passive.
    Eigen::MatrixXd basisFlux;
    Eigen::MatrixXd basisInductance;

    struct State {
        Eigen::VectorXcd currents;
        Eigen::VectorXcd voltages;
    };

    [[nodiscard]] State driven(const Eigen::MatrixXcd& impedance, const Eigen::MatrixXcd& connections) const
    {
        const Eigen::MatrixXcd perVolt = impedance.partialPivLu().solve(connections);
        const Eigen::MatrixXcd admittance = connections.transpose() * perVolt;
        const Eigen::VectorXcd voltages = admittance.partialPivLu().solve(drive);
        return {perVolt * voltages, voltages};
    }

    [[nodiscard]] State solveWhole(const Eigen::VectorXcd& own, double omega) const
    {
        Eigen::MatrixXcd impedance = Complex(0, omega) * inductance;
        impedance.diagonal() += own;
        return driven(impedance, nets.cast<Complex>());
    }

    [[nodiscard]] std::optional<State> solveInSpan(const Eigen::VectorXcd& own, double omega) const
    {
        // The impedance is stationary in the currents, so its error is about the square of this.
        constexpr double tolerance = 1e-5;
        if (basis.cols() == 0)
            return std::nullopt;
        const auto projected = [&](const Eigen::VectorXd& diagonal) -> Eigen::MatrixXd {
            const Eigen::MatrixXd scaled = diagonal.asDiagonal() * basis;
            return basis.transpose() * scaled;
        };
        Eigen::MatrixXcd impedance(basis.cols(), basis.cols());
        impedance.real() = projected(own.real());
        impedance.imag() = projected(own.imag()) + omega * basisInductance;
        const Eigen::MatrixXd connections = basis.transpose() * nets;
        const State reduced = driven(impedance, connections.cast<Complex>());

        const Eigen::VectorXcd currents = basis * reduced.currents;
        const Eigen::VectorXcd drops = own.cwiseProduct(currents) + Complex(0, omega) * (basisFlux * reduced.currents);
        const double residual = (drops - nets * reduced.voltages).cwiseAbs().maxCoeff();
        if (!(residual <= tolerance * std::abs(drive.dot(reduced.voltages))))
            return std::nullopt;
        return State{currents, reduced.voltages};
    }

    void extendSpan(Eigen::VectorXd direction)
    {
        constexpr double alreadyThere = 1e-11;
        const double size = direction.norm();
        for (int pass = 0; pass < 2; ++pass)
            direction -= basis * (basis.transpose() * direction);
        if (!(direction.norm() > alreadyThere * size))
            return;
        basis.conservativeResize(Eigen::NoChange, basis.cols() + 1);
        basis.rightCols(1) = direction.normalized();
    }

    void learn(const Eigen::VectorXcd& currents)
    {
        // Each net's currents go in separately, so that the span can meet every net's total.
        const bool first = basis.cols() == 0;
        for (Eigen::Index net = 0; first && net < nets.cols(); ++net)
            extendSpan(currents.real().cwiseProduct(nets.col(net)));
        extendSpan(currents.real());
        extendSpan(currents.imag());
        basisFlux = inductance * basis;
        basisInductance = basis.transpose() * basisFlux;
    }
};

RibbonCircuit::RibbonCircuit(std::span<const double> inductances, std::size_t branches, std::size_t stripBranches,
                             bool groundedReturn)
    : m_matrices(std::make_unique<Matrices>())
{
    const auto size = static_cast<Eigen::Index>(branches);
    const auto strip = static_cast<Eigen::Index>(stripBranches);
    Matrices& m = *m_matrices;
    m.inductance = Eigen::Map<const Eigen::MatrixXd>(inductances.data(), size, size);
    m.nets = Eigen::MatrixXd::Zero(size, groundedReturn ? 1 : 2);
    m.drive = Eigen::VectorXcd::Ones(m.nets.cols());
    m.nets.col(0).head(strip).setOnes();
    if (!groundedReturn) {
        m.nets.col(1).tail(size - strip).setOnes();
        m.drive[1] = -1;
    }
    m.basis.resize(size, 0);
}

RibbonCircuit::~RibbonCircuit() = default;

RibbonCircuit::Solution RibbonCircuit::solve(std::span<const Complex> ownImpedances, double frequency)
{
    Matrices& m = *m_matrices;
    const Eigen::VectorXcd own = Eigen::Map<const Eigen::VectorXcd>(ownImpedances.data(), m.inductance.rows());
    const double omega = 2 * pi * frequency;
    std::optional<Matrices::State> state = m.solveInSpan(own, omega);
    if (!state) {
        state = m.solveWhole(own, omega);
        m.learn(state->currents);
    }
    const Eigen::VectorXd powers = own.real().cwiseProduct(state->currents.cwiseAbs2());
    return {m.drive.dot(state->voltages), {powers.begin(), powers.end()}};
}

} // namespace lw
