#include "conformal/map_integrand.h"

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace lw {
namespace {

// In the logarithm of the distance, a singularity lies π off a ray that leads away from it, and π/2 off an upright one.
constexpr double pieceAlongAxis = 3;
constexpr double pieceUpright = 1.5;
/// A piece covers this part of the way to a singularity in its path, and this part of the way to one beside it.
constexpr double towardSingularity = 2.0 / 3;
constexpr double pastSingularity = 0.5;
constexpr double longestPiece = 60; ///< Keeps every power within one piece in range.

double logOfFactor(double factor)
{
    return std::log(std::abs(factor));
}

Complex logOfFactor(Complex factor)
{
    return {std::log(std::norm(factor)) / 2, std::arg(factor)};
}

double reciprocalOf(double factor)
{
    return 1 / factor;
}

Complex reciprocalOf(Complex factor)
{
    return std::conj(factor) / std::norm(factor);
}

/// Of the modulus.
double rootOf(double factor)
{
    return std::sqrt(std::abs(factor));
}

/// For the upper half-plane.
Complex rootOf(Complex factor)
{
    const double larger = std::sqrt((std::sqrt(std::norm(factor)) + std::abs(factor.real())) / 2);
    const double smaller = factor.imag() / (2 * larger);
    return factor.real() >= 0 ? Complex(larger, smaller) : Complex(smaller, larger);
}

/// A product of powers. Most corners are square, and a root costs a fraction of a logarithm.
template <typename T>
class PowerProduct {
public:
    void multiply(T base, double exponent)
    {
        if (exponent == 0.5)
            m_above *= rootOf(base);
        else if (exponent == -0.5)
            m_below *= rootOf(base);
        else if (exponent == 1)
            m_above *= rootOf(base) * rootOf(base);
        else if (exponent == -1)
            m_below *= rootOf(base) * rootOf(base);
        else
            m_logRest += exponent * logOfFactor(base);
    }

    [[nodiscard]] T value() const
    {
        const T quotient = m_above * reciprocalOf(m_below);
        return m_logRest == T(0) ? quotient : quotient * std::exp(m_logRest);
    }

private:
    T m_above = 1;
    T m_below = 1;
    T m_logRest = 0;
};

} // namespace

/// A running integral from one anchor, in units of e^logUnit.
template <typename T>
struct MapIntegrand::Sum {
    double logUnit = Ray::start;
    T value = {};
    PerPrevertex<T> pulls = {}; ///< Derivatives by the logarithm of the anchor's distance to each other prevertex.
};

/// Offsets from the anchor in units of e^logUnit, with the anchor's own factor folded into the weights.
template <typename T>
struct MapIntegrand::Nodes {
    double logUnit = 0;
    std::array<T, QuadratureRule::largestOrder> offsets;
    std::array<T, QuadratureRule::largestOrder> weights;
};

MapIntegrand::MapIntegrand(const Prevertices& prevertices, const PerPrevertex<double>& exponents, std::size_t order)
    : m_prevertices(prevertices), m_exponents(exponents), m_legendre(gaussJacobi(order, 0))
{
    m_jacobi.reserve(prevertices.size());
    for (std::size_t j = 0; j < prevertices.size(); ++j)
        m_jacobi.push_back(exponents[j] > -1 ? gaussJacobi(order, exponents[j]) : QuadratureRule{});
}

template <typename T>
MapIntegrand::Nodes<T> MapIntegrand::nodesOf(std::size_t anchor, T direction, double from, double to) const
{
    T turn = 1;
    if constexpr (std::is_same_v<T, Complex>)
        turn = std::polar(1.0, (m_exponents[anchor] + 1) * std::arg(direction));

    Nodes<T> nodes;
    nodes.logUnit = to;
    for (std::size_t i = 0; i < m_legendre.order; ++i) {
        if (from == Ray::start) {
            nodes.offsets[i] = direction * m_jacobi[anchor].nodes[i];
            nodes.weights[i] = turn * m_jacobi[anchor].weights[i];
        } else {
            const double distance = std::exp((from - to) * m_legendre.nodes[i]);
            PowerProduct<double> own;
            own.multiply(distance, m_exponents[anchor]);
            nodes.offsets[i] = direction * distance;
            nodes.weights[i] = turn * ((to - from) * m_legendre.weights[i] * distance * own.value());
        }
    }
    return nodes;
}

template <bool withPulls, typename T>
void MapIntegrand::addPiece(Sum<T>& sum, std::size_t anchor, const Nodes<T>& nodes) const
{
    // Each factor is t - t_j = e^larger (fixed + moving offset), where one of `fixed` and `moving` has modulus 1.
    struct Factor {
        std::size_t index;
        double fixed;
        double moving;
    };
    PerPrevertex<Factor> factors;
    std::size_t count = 0;
    double logUnit = (m_exponents[anchor] + 1) * nodes.logUnit;
    for (std::size_t j = 0; j < m_prevertices.size(); ++j) {
        if (j == anchor || m_exponents[j] == 0)
            continue;
        const double excess = m_prevertices.logDistance(anchor, j) - nodes.logUnit;
        const double ratio = std::exp(-std::abs(excess));
        const double side = j < anchor ? 1 : -1;
        factors[count++] = excess > 0 ? Factor{j, side, ratio} : Factor{j, side * ratio, 1};
        logUnit += m_exponents[j] * (nodes.logUnit + std::max(excess, 0.0));
    }

    double scale = 1;
    if (logUnit > sum.logUnit) {
        const double shrink = sum.logUnit == Ray::start ? 0 : std::exp(sum.logUnit - logUnit);
        sum.logUnit = logUnit;
        sum.value *= shrink;
        for (T& pull : sum.pulls)
            pull *= shrink;
    } else {
        scale = std::exp(logUnit - sum.logUnit);
    }

    const std::span<const Factor> present(factors.data(), count);
    for (std::size_t i = 0; i < m_legendre.order; ++i) {
        PowerProduct<T> product;
        for (const Factor& factor : present)
            product.multiply(factor.fixed + factor.moving * nodes.offsets[i], m_exponents[factor.index]);
        const T term = scale * nodes.weights[i] * product.value();
        sum.value += term;
        if constexpr (withPulls) {
            for (const Factor& factor : present)
                sum.pulls[factor.index] += m_exponents[factor.index] * factor.fixed * term *
                                           reciprocalOf(factor.fixed + factor.moving * nodes.offsets[i]);
        }
    }
}

/// Adds the two halves of a path from `left` to `right`, and turns their pulls into derivatives by the gaps.
template <typename T>
LogIntegral MapIntegrand::join(const Sum<T>& fromLeft, const Sum<T>& fromRight, std::size_t left,
                               std::size_t right) const
{
    const std::size_t size = m_prevertices.size();
    const double logUnit = std::max(fromLeft.logUnit, fromRight.logUnit);
    const double leftScale = std::exp(fromLeft.logUnit - logUnit);
    // A path leaves `right` backward. Along the axis only moduli are summed, which have no direction.
    const double rightScale = std::exp(fromRight.logUnit - logUnit) * (std::is_same_v<T, Complex> ? -1 : 1);
    const T total = leftScale * fromLeft.value + rightScale * fromRight.value;

    LogIntegral result{logUnit + logOfFactor(total)};
    const auto share = [&](std::size_t gap, std::size_t a, std::size_t b) {
        return std::exp(m_prevertices.logGap(gap) - m_prevertices.logDistance(a, b));
    };
    const auto addPulls = [&](const Sum<T>& sum, std::size_t anchor, T scale) {
        for (std::size_t j = 0; j < size; ++j) {
            for (std::size_t gap = std::min(j, anchor); gap < std::max(j, anchor) && m_exponents[j] != 0; ++gap)
                result.slopes[gap] += share(gap, anchor, j) * scale * sum.pulls[j];
        }
    };
    addPulls(fromLeft, left, leftScale / total);
    addPulls(fromRight, right, rightScale / total);

    // The path also lengthens with the gaps that it spans. The integral is homogeneous in the gaps, which says by how
    // much.
    Complex stretch = 1;
    for (std::size_t j = 0; j < size; ++j)
        stretch += m_exponents[j] - result.slopes[j];
    for (std::size_t gap = left; gap < right; ++gap)
        result.slopes[gap] += stretch * share(gap, left, right);
    return result;
}

LogIntegral MapIntegrand::alongSide(std::size_t left) const
{
    const auto half = [&](Ray ray) {
        Sum<double> sum;
        const std::vector<double> ends = cuts(ray, Ray::start, end(ray));
        for (std::size_t i = 1; i < ends.size(); ++i)
            addPiece<true>(sum, ray.anchor, nodesOf(ray.anchor, ray.rightward ? 1.0 : -1.0, ends[i - 1], ends[i]));
        return sum;
    };
    return join(half({left, true}), half({left + 1, false}), left, left + 1);
}

LogIntegral MapIntegrand::across(std::size_t left, std::size_t right) const
{
    // Three sides of a square keep well clear of the prevertices that lie between.
    const double logSide = m_prevertices.logDistance(left, right);
    const auto upright = [&](std::size_t anchor) {
        Sum<Complex> sum;
        const std::vector<double> ends = cutsToward(anchor, Heading::Up, Ray::start, logSide);
        for (std::size_t i = 1; i < ends.size(); ++i)
            addPiece<true>(sum, anchor, nodesOf(anchor, Complex(0, 1), ends[i - 1], ends[i]));
        return sum;
    };
    Nodes<Complex> top;
    top.logUnit = logSide;
    for (std::size_t i = 0; i < m_legendre.order; ++i) {
        top.offsets[i] = {m_legendre.nodes[i], 1};
        top.weights[i] = m_legendre.weights[i] * std::exp(m_exponents[left] * logOfFactor(top.offsets[i]));
    }
    Sum<Complex> fromLeft = upright(left);
    addPiece<true>(fromLeft, left, top);
    return join(fromLeft, upright(right), left, right);
}

LogIntegral MapIntegrand::aroundPole(std::size_t pole) const
{
    LogIntegral result{std::log(pi)};
    for (std::size_t j = 0; j < m_prevertices.size(); ++j) {
        if (j == pole)
            continue;
        const double logDistance = m_prevertices.logDistance(pole, j);
        result.value += m_exponents[j] * logDistance;
        for (std::size_t gap = std::min(j, pole); gap < std::max(j, pole); ++gap)
            result.slopes[gap] += m_exponents[j] * std::exp(m_prevertices.logGap(gap) - logDistance);
    }
    return result;
}

double MapIntegrand::end(Ray ray) const
{
    constexpr double diedOut = 45; // The rest of the integral is then 2e-10 of it.
    const std::size_t last = m_prevertices.size() - 1;
    if (ray.anchor == (ray.rightward ? last : 0))
        return m_prevertices.logDistance(0, last) + diedOut;
    return m_prevertices.logGap(ray.rightward ? ray.anchor : ray.anchor - 1) - std::numbers::ln2;
}

std::vector<double> MapIntegrand::cuts(Ray ray, double from, double to) const
{
    return cutsToward(ray.anchor, ray.rightward ? Heading::Right : Heading::Left, from, to);
}

std::vector<double> MapIntegrand::cutsToward(std::size_t anchor, Heading heading, double from, double to) const
{
    constexpr std::size_t usualPieces = 12;
    const double shortest = heading == Heading::Up ? pieceUpright : pieceAlongAxis;
    std::vector<double> ends;
    ends.reserve(usualPieces);
    ends.push_back(from);
    if (from == Ray::start) {
        double nearest = to;
        for (std::size_t j = 0; j < m_prevertices.size(); ++j) {
            if (j != anchor)
                nearest = std::min(nearest, m_prevertices.logDistance(anchor, j) - std::numbers::ln2);
        }
        ends.push_back(nearest);
    }
    while (ends.back() < to) {
        const double here = ends.back();
        double step = longestPiece;
        for (std::size_t j = 0; j < m_prevertices.size(); ++j) {
            if (j == anchor)
                continue;
            const double lead = m_prevertices.logDistance(anchor, j) - here;
            if (heading == (j > anchor ? Heading::Right : Heading::Left))
                step = std::min(step, towardSingularity * lead);
            else
                step = std::min(step, std::max(shortest, lead > 0 ? pastSingularity * lead : -lead));
        }
        ends.push_back(std::min(here + step, to));
    }
    return ends;
}

double MapIntegrand::logOverPiece(Ray ray, double from, double to) const
{
    Sum<double> sum;
    addPiece<false>(sum, ray.anchor, nodesOf(ray.anchor, ray.rightward ? 1.0 : -1.0, from, to));
    return sum.logUnit + std::log(sum.value);
}

double MapIntegrand::logModulus(Ray ray, double at) const
{
    double logUnit = m_exponents[ray.anchor] * at;
    PowerProduct<double> product;
    for (std::size_t j = 0; j < m_prevertices.size(); ++j) {
        if (j == ray.anchor || m_exponents[j] == 0)
            continue;
        const double logDistance = m_prevertices.logDistance(ray.anchor, j);
        const double ratio = std::exp(-std::abs(logDistance - at));
        const bool ahead = (j > ray.anchor) == ray.rightward;
        logUnit += m_exponents[j] * std::max(logDistance, at);
        product.multiply(ahead ? 1 - ratio : 1 + ratio, m_exponents[j]);
    }
    return logUnit + std::log(product.value());
}

} // namespace lw
