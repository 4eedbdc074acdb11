#pragma once

#include "field/kernel_lanes.h"
#include "field/kernels.h"

// Means of log(z - w) over two segments. The real part is the single-layer potential. The imaginary part is an angle,
// and its differences between a segment's ends and its mean give the double layer of a linear density.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

/// Four segments, each as its start and its end.
struct SegmentQuartet {
    Four start;
    Four end;
};

inline SegmentQuartet quartetOf(const Segment* segments, Index first, Index n)
{
    SegmentQuartet quartet{};
    for (int lane = 0; lane < 4; ++lane) {
        const Segment& segment = segments[first + lane < n ? first + lane : n - 1];
        quartet.start.re[lane] = segment.x0;
        quartet.start.im[lane] = segment.y0;
        quartet.end.re[lane] = segment.x1;
        quartet.end.im[lane] = segment.y1;
    }
    return quartet;
}

/// With z on a and w on b. Angles are measured from the difference of the midpoints.
struct SegmentMeans {
    Lanes log;
    Lanes angle;
    Lanes fromStartOfA;
    Lanes fromEndOfA;
    Lanes fromStartOfB;
    Lanes fromEndOfB;
};

inline SegmentMeans nearMeans(const SegmentQuartet& a, const SegmentQuartet& b, Four turn)
{
    const Four u00 = (a.start - b.start) * turn;
    const Four u01 = (a.start - b.end) * turn;
    const Four u10 = (a.end - b.start) * turn;
    const Four u11 = (a.end - b.end) * turn;
    const Four f00 = u00 * logarithm(u00);
    const Four f01 = u01 * logarithm(u01);
    const Four f10 = u10 * logarithm(u10);
    const Four f11 = u11 * logarithm(u11);
    const Four overA = ((a.end - a.start) * turn).inverse();
    const Four overB = ((b.end - b.start) * turn).inverse();
    const Four mean = ((u10 * f10 - u11 * f11) - (u00 * f00 - u01 * f01)) * overA * overB * 0.5;
    return {
        mean.re - 1.5,           mean.im, ((f00 - f01) * overB).im, ((f10 - f11) * overB).im, ((f10 - f00) * overA).im,
        ((f11 - f01) * overA).im};
}

/// The series of the mean of log(1 + αs + βt) over s and t in [-1, 1], to fifth order.
inline SegmentMeans farMeans(Four alpha, Four beta)
{
    const Four one = all(Single{1, 0});
    const Four a2 = alpha * alpha;
    const Four b2 = beta * beta;
    const Four a4 = a2 * a2;
    const Four b4 = b2 * b2;
    const Four both = a2 * b2;
    const Four mean = (a2 + b2 + both) * (-1.0 / 6) - (a4 + b4) * 0.05;
    const Four factor = one + (a2 + b2) * (1.0 / 3) + (a4 + b4) * 0.2 + both * (2.0 / 3);
    const Lanes oddA = (alpha * factor).im;
    const Lanes oddB = (beta * factor).im;
    const Lanes evenA = -(a2.im / 2 + a4.im / 4 + b2.im / 6 + both.im / 2 + b4.im / 20);
    const Lanes evenB = -(b2.im / 2 + b4.im / 4 + a2.im / 6 + both.im / 2 + a4.im / 20);
    return {mean.re, mean.im, evenA - oddA, evenA + oddA, evenB + oddB, evenB - oddB};
}

inline SegmentMeans segmentMeans(const SegmentQuartet& a, const SegmentQuartet& b)
{
    const Four centres = ((a.start - b.start) + (a.end - b.end)) * 0.5;
    const Four turn = centres.inverse();
    const Four alpha = (a.end - a.start) * turn * 0.5;
    const Four beta = (b.end - b.start) * turn * 0.5;
    const auto near = alpha.norm() + beta.norm() > 1e-3;
    SegmentMeans means = farMeans(alpha, beta);
    if ((near[0] | near[1] | near[2] | near[3]) != 0) {
        const SegmentMeans exact = nearMeans(a, b, turn);
        means = {near ? exact.log : means.log,
                 near ? exact.angle : means.angle,
                 near ? exact.fromStartOfA : means.fromStartOfA,
                 near ? exact.fromEndOfA : means.fromEndOfA,
                 near ? exact.fromStartOfB : means.fromStartOfB,
                 near ? exact.fromEndOfB : means.fromEndOfB};
    }
    means.log += halfLog(centres.norm());
    return means;
}

inline void segmentTables(Index n, const Segment* segments, const Segment* others, SegmentTables out)
{
    // Seen in the mirror, the pair (j, i) is the pair (i, j) with every angle reversed.
    const double sense = segments == others ? 1 : -1;
    for (Index first = 0; first < n; first += 4) {
        const SegmentQuartet a = quartetOf(segments, first, n);
        const Index last = first + 4 < n ? first + 4 : n;
        for (Index j = 0; j < last; ++j) {
            const Segment& b = others[j];
            const SegmentMeans means = segmentMeans(a, {all(Single{b.x0, b.y0}), all(Single{b.x1, b.y1})});
            for (Index i = first > j ? first : j; i < last; ++i) {
                const Index lane = i - first;
                out.meanLog[j * n + i] = out.meanLog[i * n + j] = means.log[lane];
                out.startAngle[i * n + j] = sense * (means.angle[lane] - means.fromStartOfA[lane]);
                out.endAngle[i * n + j] = sense * (means.fromEndOfA[lane] - means.angle[lane]);
                out.startAngle[j * n + i] = means.angle[lane] - means.fromStartOfB[lane];
                out.endAngle[j * n + i] = means.fromEndOfB[lane] - means.angle[lane];
            }
        }
        for (Index i = first; segments == others && i < last; ++i) {
            out.meanLog[i * n + i] = halfLog((a.end - a.start).norm())[i - first] - 1.5;
            out.startAngle[i * n + i] = out.endAngle[i * n + i] = 0;
        }
    }
}

inline PointField segmentField(Index n, const Segment* segments, const double* charges, double x, double y)
{
    Lanes potential = all(0);
    Four gradient = all(Single{0, 0});
    for (Index first = 0; first < n; first += 4) {
        const SegmentQuartet b = quartetOf(segments, first, n);
        Lanes charge = all(0);
        for (Index lane = 0; lane < 4 && first + lane < n; ++lane)
            charge[lane] = charges[first + lane];
        const Four u0 = all(Single{x, y}) - b.start;
        const Four u1 = all(Single{x, y}) - b.end;
        const Lanes log1 = halfLog(u1.norm());
        const Four ratio{halfLog(u0.norm()) - log1, argument(u0 * Four{u1.re, -u1.im})};
        const Four derivative = ratio * (b.end - b.start).inverse();
        potential += charge * ((u0 * derivative).re + log1 - 1.0);
        gradient = gradient + Four{charge * derivative.re, charge * derivative.im};
    }
    return {sum(potential), sum(gradient.re), -sum(gradient.im)};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
