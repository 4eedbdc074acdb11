#include "field/cell_shape.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

using Precise = std::complex<long double>;

/// Neighbouring layers differ in mean log distance by about their aspect ratio. This part of that is the error allowed.
constexpr double errorOverAspect = 0.005;
/// Beyond this ratio of size to distance, the series' first missing term no longer bounds its error.
constexpr double longestReach = 0.6;
/// With less area than this over its squared radius, a cell's closed form cancels too much for doubles.
constexpr double slenderCell = 1e-3;
/// This many radii from a cell, the series of its field is right to a millionth.
constexpr double fieldSeriesRadii = 5;

template <typename T>
std::array<std::complex<T>, 4> cornersIn(const CellShape& cell)
{
    return {{{cell.x[0], cell.y[0]}, {cell.x[1], cell.y[1]}, {cell.x[2], cell.y[2]}, {cell.x[3], cell.y[3]}}};
}

/// Davis's formula: Green's theorem turns the area integral of f'' into the values of f where the edges change
/// direction. An edge of no length may have any direction, since its two ends cancel.
template <typename T>
std::array<std::complex<T>, 4> cornerWeights(const std::array<std::complex<T>, 4>& z)
{
    std::array<std::complex<T>, 4> turns;
    for (std::size_t k = 0; k < 4; ++k) {
        const std::complex<T> edge = z[(k + 1) % 4] - z[k];
        const T squared = edge.real() * edge.real() + edge.imag() * edge.imag();
        turns[k] = squared > 0 ? std::conj(edge * edge) / squared : T{1};
    }
    const T twiceArea = (std::conj(z[2] - z[0]) * (z[3] - z[1])).imag();
    std::array<std::complex<T>, 4> weights;
    for (std::size_t k = 0; k < 4; ++k)
        weights[k] = (turns[k] - turns[(k + 3) % 4]) * std::complex<T>(0, -1 / twiceArea);
    return weights;
}

template <typename T>
std::complex<T> finiteLog(std::complex<T> z)
{
    const T squared = z.real() * z.real() + z.imag() * z.imag();
    return squared > 0 ? std::complex<T>(std::log(squared) / 2, std::atan2(z.imag(), z.real())) : T{0};
}

/// Maxwell's formula for a rectangle.
double rectangleMeanLog(double a, double b)
{
    const double k = a / b;
    return std::log(a * a + b * b) / 2 - (k * k * std::log1p(1 / (k * k)) + std::log1p(k * k) / (k * k)) / 12 +
           2 * (k * std::atan(1 / k) + std::atan(k) / k) / 3 - 25.0 / 12;
}

/// Growing a cell about its centroid changes the fourfold integral both by a known scaling and by the potential on
/// its edges. Equating the two leaves integrals along the edges alone.
template <typename T>
double polygonMeanLog(const CellShape& cell)
{
    const auto z = cornersIn<T>(cell);
    const auto weights = cornerWeights(z);
    const std::complex<T> centre(cell.centreX, cell.centreY);
    T total = 0;
    T area = 0;
    for (std::size_t e = 0; e < 4; ++e) {
        const std::complex<T> edge = z[(e + 1) % 4] - z[e];
        const T sector = (std::conj(z[e] - centre) * edge).imag() / 2;
        if (sector <= 0)
            continue;
        const std::complex<T> outward = z[e] - centre + edge / T{2};
        const std::complex<T> turn = std::conj(outward) / (std::abs(outward) * T{cell.radius});
        std::complex<T> integral = 0;
        for (std::size_t k = 0; k < 4; ++k) {
            const std::complex<T> from = z[e] - z[k];
            const std::complex<T> to = z[(e + 1) % 4] - z[k];
            integral +=
                weights[k] * (to * to * to * finiteLog(to * turn) - from * from * from * finiteLog(from * turn));
        }
        total += sector * (integral * std::conj(edge)).real() / (6 * std::norm(edge));
        area += sector;
    }
    return static_cast<double>(total / area) - 25.0 / 12 + std::log(cell.radius);
}

} // namespace

CellShape shapeOf(const Slab& corners)
{
    CellShape cell{};
    const double first = cross(corners[1] - corners[0], corners[2] - corners[0]) / 2;
    const double second = cross(corners[2] - corners[0], corners[3] - corners[0]) / 2;
    cell.area = first + second;
    const Point centre =
        corners[0] + (1 / (3 * cell.area)) * (first * (corners[1] - corners[0]) + second * (corners[3] - corners[0]) +
                                              cell.area * (corners[2] - corners[0]));
    cell.centreX = centre.x;
    cell.centreY = centre.y;
    for (std::size_t k = 0; k < 4; ++k) {
        cell.x[k] = corners[k].x;
        cell.y[k] = corners[k].y;
        cell.radius = std::max(cell.radius, length(corners[k] - centre));
    }
    const auto weights = cornerWeights(cornersIn<double>(cell));
    for (std::size_t k = 0; k < 4; ++k) {
        cell.weightRe[k] = weights[k].real();
        cell.weightIm[k] = weights[k].imag();
        const Complex z(corners[k].x - centre.x, corners[k].y - centre.y);
        Complex term = weights[k] * z * z * z;
        for (int order = 2; order <= 6; ++order) {
            term *= z;
            cell.momentRe[order - 2] += term.real() / ((order + 1) * (order + 2));
            cell.momentIm[order - 2] += term.imag() / ((order + 1) * (order + 2));
        }
    }
    // The series' first missing term is at most reach⁸/72.
    const double aspect = cell.area / (4 * cell.radius * cell.radius);
    cell.tolerance = errorOverAspect * aspect;
    cell.reach = std::min(longestReach, std::sqrt(std::sqrt(std::sqrt(72 * cell.tolerance))));
    return cell;
}

Slab mirrored(const Slab& corners)
{
    return {mirrored(corners[1]), mirrored(corners[0]), mirrored(corners[3]), mirrored(corners[2])};
}

double selfMeanLog(const CellShape& cell)
{
    if (cell.y[0] == cell.y[1] && cell.y[2] == cell.y[3] && cell.x[0] == cell.x[3] && cell.x[1] == cell.x[2])
        return rectangleMeanLog(cell.x[1] - cell.x[0], cell.y[3] - cell.y[0]);
    const bool slender = cell.area < slenderCell * cell.radius * cell.radius;
    return slender ? polygonMeanLog<long double>(cell) : polygonMeanLog<double>(cell);
}

double preciseMeanLog(const CellShape& a, const CellShape& b)
{
    const auto z = cornersIn<long double>(a);
    const auto w = cornersIn<long double>(b);
    const auto zWeights = cornerWeights(z);
    const auto wWeights = cornerWeights(w);
    const Complex centres(a.centreX - b.centreX, a.centreY - b.centreY);
    const double scale = std::abs(centres) + a.radius + b.radius;
    const Precise turn = std::conj(centres) / (std::abs(centres) * scale);
    long double total = 0;
    for (std::size_t j = 0; j < 4; ++j) {
        for (std::size_t k = 0; k < 4; ++k) {
            const Precise u = z[j] - w[k];
            total += (zWeights[j] * wWeights[k] * (u * u) * (u * u) * finiteLog(u * turn)).real();
        }
    }
    return static_cast<double>(total / 24 - 25.0L / 12 - std::log(std::abs(turn)));
}

Complex meanReciprocal(const CellShape& cell, Point point)
{
    const Complex offset(point.x - cell.centreX, point.y - cell.centreY);
    const double squared = offset.real() * offset.real() + offset.imag() * offset.imag();
    const Complex inverse = std::conj(offset) / squared;
    Complex total = 0;
    if (squared > std::pow(fieldSeriesRadii * cell.radius, 2)) {
        for (int k = 4; k >= 0; --k)
            total = (total + Complex(cell.momentRe[k], cell.momentIm[k])) * inverse;
        return inverse * (1.0 + total * inverse);
    }
    for (std::size_t k = 0; k < 4; ++k) {
        const Complex u(point.x - cell.x[k], point.y - cell.y[k]);
        total += Complex(cell.weightRe[k], cell.weightIm[k]) * u * finiteLog(u * inverse);
    }
    return total;
}

} // namespace lw
