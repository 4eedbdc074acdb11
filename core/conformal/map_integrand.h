#pragma once

#include "base/constants.h"
#include "conformal/prevertices.h"
#include "numerics/quadrature.h"

#include <limits>
#include <vector>

namespace lw {

/// Leaves a prevertex along the real axis. A place on it is given by the logarithm of the distance travelled.
struct Ray {
    static constexpr double start = -std::numeric_limits<double>::infinity();

    std::size_t anchor = 0;
    bool rightward = true;
};

/// The logarithm of an integral, and its derivatives by the logarithms of the gaps.
struct LogIntegral {
    Complex value = {};
    PerPrevertex<Complex> slopes = {};
};

/// The Schwarz-Christoffel integrand, the product of (t - t_j)^exponent_j, and its integrals.
///
/// Next to a prevertex a Gauss-Jacobi rule takes its singularity. From there on Gauss-Legendre rules cover the
/// logarithm of the distance, in pieces no longer than their distance from the next singularity in that variable.
class MapIntegrand {
public:
    /// `order` is the number of nodes in each piece. The prevertices must outlive this.
    MapIntegrand(const Prevertices& prevertices, const PerPrevertex<double>& exponents, std::size_t order);

    /// Of the modulus, from prevertex `left` to the next.
    [[nodiscard]] LogIntegral alongSide(std::size_t left) const;
    /// Through the upper half-plane.
    [[nodiscard]] LogIntegral across(std::size_t left, std::size_t right) const;
    /// π times the modulus of the residue at a prevertex whose exponent is -1: the width of its channel.
    [[nodiscard]] LogIntegral aroundPole(std::size_t pole) const;

    /// Half-way to the next prevertex or, with none ahead, where an integrand that decays as t^-1.5 has died out.
    [[nodiscard]] double end(Ray ray) const;
    /// The ends of the pieces that cover a ray from `from` to `to`, rising. The first is `from`.
    [[nodiscard]] std::vector<double> cuts(Ray ray, double from, double to) const;
    /// The logarithm of the integral of the modulus over one piece, or a part of one.
    [[nodiscard]] double logOverPiece(Ray ray, double from, double to) const;
    [[nodiscard]] double logModulus(Ray ray, double at) const;

private:
    enum class Heading { Left, Right, Up };
    template <typename T>
    struct Sum;
    template <typename T>
    struct Nodes;

    template <typename T>
    Nodes<T> nodesOf(std::size_t anchor, T direction, double from, double to) const;
    template <bool withPulls, typename T>
    void addPiece(Sum<T>& sum, std::size_t anchor, const Nodes<T>& nodes) const;
    template <typename T>
    LogIntegral join(const Sum<T>& fromLeft, const Sum<T>& fromRight, std::size_t left, std::size_t right) const;
    [[nodiscard]] std::vector<double> cutsToward(std::size_t anchor, Heading heading, double from, double to) const;

    const Prevertices& m_prevertices;
    PerPrevertex<double> m_exponents;
    QuadratureRule m_legendre;
    std::vector<QuadratureRule> m_jacobi; ///< For each prevertex at which the integral converges.
};

} // namespace lw
