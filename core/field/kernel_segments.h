#pragma once

#include "field/kernel_lanes.h"
#include "field/kernels.h"

// Means of log(z - w) over two segments. The real part is the single-layer potential. The imaginary part is an angle,
// and its differences between a segment's ends and its mean give the double layer of a linear density.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

/// The series serves up to this sum of the squares of half length over distance. Its error is then about 1e-9.
inline constexpr double seriesReach = 1e-3;

using Points = Pair<Packet>;

inline Points repeatedPoint(double x, double y)
{
    return {repeated<Packet>(x), repeated<Packet>(y)};
}

/// A segment in each lane.
struct SegmentPacket {
    Points start;
    Points end;
};

inline SegmentPacket packetOf(const Segment* segments, Index first, Index n)
{
    SegmentPacket packet{};
    for (int lane = 0; lane < packetSize; ++lane) {
        const Segment& segment = segments[first + lane < n ? first + lane : n - 1];
        packet.start.re[lane] = segment.x0;
        packet.start.im[lane] = segment.y0;
        packet.end.re[lane] = segment.x1;
        packet.end.im[lane] = segment.y1;
    }
    return packet;
}

/// With z on a and w on b. Angles are measured from the difference of the midpoints.
struct SegmentMeans {
    Packet log;
    Packet angle;
    Packet fromStartOfA;
    Packet fromEndOfA;
    Packet fromStartOfB;
    Packet fromEndOfB;
};

inline SegmentMeans nearMeans(const SegmentPacket& a, const SegmentPacket& b, Points turn)
{
    const Points u00 = (a.start - b.start) * turn;
    const Points u01 = (a.start - b.end) * turn;
    const Points u10 = (a.end - b.start) * turn;
    const Points u11 = (a.end - b.end) * turn;
    const Points f00 = u00 * logarithm(u00);
    const Points f01 = u01 * logarithm(u01);
    const Points f10 = u10 * logarithm(u10);
    const Points f11 = u11 * logarithm(u11);
    const Points overA = ((a.end - a.start) * turn).inverse();
    const Points overB = ((b.end - b.start) * turn).inverse();
    const Points mean = ((u10 * f10 - u11 * f11) - (u00 * f00 - u01 * f01)) * overA * overB * 0.5;
    return {
        mean.re - 1.5,           mean.im, ((f00 - f01) * overB).im, ((f10 - f11) * overB).im, ((f10 - f00) * overA).im,
        ((f11 - f01) * overA).im};
}

/// The series of the mean of log(1 + αs + βt) over s and t in [-1, 1], to fifth order.
inline SegmentMeans farMeans(Points alpha, Points beta)
{
    const Points one = repeatedPoint(1, 0);
    const Points a2 = alpha * alpha;
    const Points b2 = beta * beta;
    const Points a4 = a2 * a2;
    const Points b4 = b2 * b2;
    const Points both = a2 * b2;
    const Points mean = (a2 + b2 + both) * (-1.0 / 6) - (a4 + b4) * 0.05;
    const Points factor = one + (a2 + b2) * (1.0 / 3) + (a4 + b4) * 0.2 + both * (2.0 / 3);
    const Packet oddA = (alpha * factor).im;
    const Packet oddB = (beta * factor).im;
    const Packet evenA = -(a2.im / 2 + a4.im / 4 + b2.im / 6 + both.im / 2 + b4.im / 20);
    const Packet evenB = -(b2.im / 2 + b4.im / 4 + a2.im / 6 + both.im / 2 + a4.im / 20);
    return {mean.re, mean.im, evenA - oddA, evenA + oddA, evenB + oddB, evenB - oddB};
}

inline SegmentMeans segmentMeans(const SegmentPacket& a, const SegmentPacket& b)
{
    const Points centres = ((a.start - b.start) + (a.end - b.end)) * 0.5;
    const Points turn = centres.inverse();
    const Points alpha = (a.end - a.start) * turn * 0.5;
    const Points beta = (b.end - b.start) * turn * 0.5;
    const auto near = alpha.norm() + beta.norm() > seriesReach;
    SegmentMeans means = everyLane(near) ? SegmentMeans{} : farMeans(alpha, beta);
    if (anyLane(near)) {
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

/// SegmentPair for a target in each lane and one source, and for the same pairs with their parts swapped.
struct PacketIntegrals {
    Packet single;
    Packet tangential;
    Packet fromStart;
    Packet fromEnd;
    Packet swappedFromStart;
    Packet swappedFromEnd;

    /// An image runs the other way round its region. Seen in the mirror, the swapped pair has every angle reversed.
    void add(const SegmentMeans& means, double sign, bool image)
    {
        constexpr double perTurn = 1 / 6.28318530717958647693;
        const double weight = sign * perTurn;
        const double sense = image ? -weight : weight;
        single -= weight * means.log;
        tangential -= sense * means.log;
        fromStart += sense * (means.angle - means.fromStartOfB);
        fromEnd += sense * (means.fromEndOfB - means.angle);
        swappedFromStart += weight * (means.angle - means.fromStartOfA);
        swappedFromEnd += weight * (means.fromEndOfA - means.angle);
    }
};

/// Puts the closed form for a segment with itself in the lanes that are `own`.
inline void setOwnMeans(SegmentMeans& means, const SegmentPacket& a, MaskOf<Packet> own)
{
    means.log = own ? halfLog((a.end - a.start).norm()) - 1.5 : means.log;
    for (Packet* angle : {&means.angle, &means.fromStartOfA, &means.fromEndOfA, &means.fromStartOfB, &means.fromEndOfB})
        *angle = own ? Packet{} : *angle;
}

inline void segmentIntegrals(Index n, const Segment* segments, double imageSign, SegmentPair* out)
{
    MaskOf<Packet> lanes{};
    for (int lane = 0; lane < packetSize; ++lane)
        lanes[lane] = lane;
    const int sources = imageSign != 0 ? 2 : 1;
    for (Index first = 0; first < n; first += packetSize) {
        const SegmentPacket a = packetOf(segments, first, n);
        const Index last = first + packetSize < n ? first + packetSize : n;
        for (Index j = 0; j < last; ++j) {
            const Segment& b = segments[j];
            PacketIntegrals sums{};
            for (int source = 0; source < sources; ++source) {
                const bool image = source == 1;
                const double side = image ? -1 : 1;
                SegmentMeans means =
                    segmentMeans(a, {repeatedPoint(side * b.x0, b.y0), repeatedPoint(side * b.x1, b.y1)});
                if (j >= first && !image)
                    setOwnMeans(means, a, lanes == j - first);
                sums.add(means, image ? imageSign : 1, image);
            }
            for (Index k = 0; k < packetSize; ++k) {
                const Index i = first + k;
                if (i < j || i >= n)
                    continue;
                out[i * n + j] = {sums.single[k], sums.tangential[k], sums.swappedFromStart[k], sums.swappedFromEnd[k]};
                out[j * n + i] = {sums.single[k], sums.tangential[k], sums.fromStart[k], sums.fromEnd[k]};
            }
        }
    }
}

inline PointField segmentField(Index n, const Segment* segments, const double* charges, double x, double y)
{
    Packet potential{};
    Points gradient = repeatedPoint(0, 0);
    for (Index first = 0; first < n; first += packetSize) {
        const SegmentPacket b = packetOf(segments, first, n);
        Packet charge{};
        for (Index lane = 0; lane < packetSize && first + lane < n; ++lane)
            charge[lane] = charges[first + lane];
        const Points u0 = repeatedPoint(x, y) - b.start;
        const Points u1 = repeatedPoint(x, y) - b.end;
        const Packet log1 = halfLog(u1.norm());
        const Points ratio{halfLog(u0.norm()) - log1, argument(u0 * Points{u1.re, -u1.im})};
        const Points derivative = ratio * (b.end - b.start).inverse();
        potential += charge * ((u0 * derivative).re + log1 - 1.0);
        gradient = gradient + Points{charge * derivative.re, charge * derivative.im};
    }
    return {sum(potential), sum(gradient.re), -sum(gradient.im)};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
