#pragma once

#include "field/kernel_lanes.h"
#include "field/kernels.h"

// The mean of log|z - w| over two cells, by whichever form is accurate at their distance.
//
// Each closed form integrates log(z - w), which is analytic, by the cells' corner weights. The differences z - w of
// two disjoint convex cells fill a convex set that misses the origin, so one branch of the logarithm serves them all:
// the one centred on the difference of the centroids.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

/// The series over a small cell serves where the other's corners are this many of its radii away.
inline constexpr double seriesRadii = 4;
/// What the closed form over both cells loses in doubles, over the fourth power of its scale and per area of each.
inline constexpr double cornerRounding = 1e-17;

inline Four cornersOf(const CellShape& cell)
{
    return {load(cell.x), load(cell.y)};
}

inline Four weightsOf(const CellShape& cell)
{
    return {load(cell.weightRe), load(cell.weightIm)};
}

inline Four momentOf(const CellShape& cell, int order)
{
    return all(Single{cell.momentRe[order - 2], cell.momentIm[order - 2]});
}

/// Closed form over both cells. It cancels as the fourth power of distance over size.
inline double cornerMeanLog(const CellShape& a, const CellShape& b, Single turn)
{
    Lanes total = all(0);
    for (int k = 0; k < 4; ++k) {
        const Four u = all(Single{a.x[k], a.y[k]}) - cornersOf(b);
        const Four square = u * u;
        const Four weight = weightsOf(b) * all(Single{a.weightRe[k], a.weightIm[k]});
        total += (weight * (square * square) * logarithm(u * all(turn))).re;
    }
    return sum(total) / 24 - 25.0 / 12;
}

/// Closed form over the large cell, and a series over the small one, which is far from the other's corners.
inline double mixedMeanLog(const CellShape& small, const CellShape& large, Four u, Single turn)
{
    const Four v = u.inverse();
    const Four series = v * (momentOf(small, 3) * (1.0 / 6) -
                             v * (momentOf(small, 4) * (1.0 / 24) -
                                  v * (momentOf(small, 5) * (1.0 / 60) - v * momentOf(small, 6) * (1.0 / 120))));
    const Four value = (u * u + momentOf(small, 2)) * logarithm(u * all(turn)) * 0.5 + series;
    return sum((weightsOf(large) * value).re) - 1.5;
}

/// The result lacks log(scale), which the caller adds for four pairs at once.
inline double nearMeanLog(const CellShape& first, const CellShape& second, double& squaredScale)
{
    const CellShape& a = first.radius < second.radius ? first : second;
    const CellShape& b = first.radius < second.radius ? second : first;
    const Single centres{a.centreX - b.centreX, a.centreY - b.centreY};
    const double distance = __builtin_sqrt(centres.norm());
    const double scale = distance + a.radius + b.radius;
    const Single turn = Single{centres.re, -centres.im} * (1 / (distance * scale));
    squaredScale = scale * scale;

    const Four u = all(Single{a.centreX, a.centreY}) - cornersOf(b);
    if (!anyLane(u.norm() < seriesRadii * seriesRadii * a.radius * a.radius))
        return mixedMeanLog(a, b, u, turn);
    const double tolerance = a.tolerance < b.tolerance ? a.tolerance : b.tolerance;
    if (cornerRounding * squaredScale * squaredScale < tolerance * a.area * b.area)
        return cornerMeanLog(a, b, turn);
    squaredScale = 1;
    return preciseMeanLog(a, b);
}

/// Four cells side by side in memory.
struct CellQuartet {
    Four centre;
    Four moment[5];
    Lanes radius;
    Lanes reach;
};

inline CellQuartet quartetOf(const CellShape* cells, Index first, Index n)
{
    CellQuartet quartet{};
    for (int lane = 0; lane < 4; ++lane) {
        const CellShape& cell = cells[first + lane < n ? first + lane : n - 1];
        quartet.centre.re[lane] = cell.centreX;
        quartet.centre.im[lane] = cell.centreY;
        quartet.radius[lane] = cell.radius;
        quartet.reach[lane] = cell.reach;
        for (int k = 0; k < 5; ++k) {
            quartet.moment[k].re[lane] = cell.momentRe[k];
            quartet.moment[k].im[lane] = cell.momentIm[k];
        }
    }
    return quartet;
}

/// The multipole series to sixth order, less log|centres|.
inline Lanes farCorrection(const CellQuartet& a, const CellShape& b, Four centres)
{
    const auto& [a2, a3, a4, a5, a6] = a.moment;
    const Four b2 = momentOf(b, 2);
    const Four b3 = momentOf(b, 3);
    const Four b4 = momentOf(b, 4);
    const Four m4 = a4 + b4 + a2 * b2 * 6;
    const Four m5 = a5 - momentOf(b, 5) + (a3 * b2 - a2 * b3) * 10;
    const Four m6 = a6 + momentOf(b, 6) + (a4 * b2 + a2 * b4) * 15 - a3 * b3 * 20;
    const Four v = centres.inverse();
    const Four v2 = v * v;
    const Four even = (a2 + b2) * 0.5 + v2 * (m4 * 0.25 + v2 * m6 * (1.0 / 6));
    const Four odd = (a3 - b3) * (1.0 / 3) + v2 * m5 * 0.2;
    return (v2 * (v * odd - even)).re;
}

inline void addCellLogs(Index n, const CellShape* cells, const CellShape* others, double weight, double* out)
{
    // A band of rows at a time keeps its quartets in the first-level cache and the writes contiguous.
    constexpr Index band = 16;
    CellQuartet quartets[band];
    for (Index top = 0; top < n; top += 4 * band) {
        const Index bottom = top + 4 * band < n ? top + 4 * band : n;
        for (Index i = top; i < bottom; i += 4)
            quartets[(i - top) / 4] = quartetOf(cells, i, n);
        for (Index j = 0; j < bottom; ++j) {
            const CellShape& b = others[j];
            const Index firstRow = cells == others ? j + 1 : j;
            for (Index i = firstRow > top ? firstRow / 4 * 4 : top; i < bottom; i += 4) {
                const CellQuartet& a = quartets[(i - top) / 4];
                const Four centres = a.centre - all(Single{b.centreX, b.centreY});
                Lanes squared = centres.norm();
                const Lanes reach = lesser(a.reach, all(b.reach));
                const Lanes size = a.radius + b.radius;
                const auto near = size * size > reach * reach * squared;
                Lanes value = everyLane(near) ? all(0) : farCorrection(a, b, centres);
                const Index begin = firstRow > i ? firstRow - i : 0;
                const Index end = n - i < 4 ? n - i : 4;
                if (anyLane(near)) {
                    for (Index lane = begin; lane < end; ++lane) {
                        if (near[lane] == 0)
                            continue;
                        double squaredScale = 1;
                        value[lane] = nearMeanLog(cells[i + lane], b, squaredScale);
                        squared[lane] = squaredScale;
                    }
                }
                value = (value + halfLog(squared)) * weight;
                for (Index lane = begin; lane < end; ++lane)
                    out[j * n + i + lane] += value[lane];
            }
        }
    }
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
