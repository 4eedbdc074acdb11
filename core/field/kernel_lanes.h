#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

// Arithmetic on several doubles at a time, for the kernels. Everything has internal linkage, because each instruction
// set compiles its own copy.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

/// Four, whatever the processor: a cell's corners, or the frequencies of a batch.
using Lanes = double __attribute__((vector_size(32)));

#if defined(__AVX512F__)
inline constexpr std::ptrdiff_t packetSize = 8;
#elif defined(__AVX2__)
inline constexpr std::ptrdiff_t packetSize = 4;
#else
inline constexpr std::ptrdiff_t packetSize = 2;
#endif
/// One register.
using Packet = double __attribute__((vector_size(packetSize * sizeof(double))));

/// What comparing two vectors gives: integers of the same size.
template <typename Vector>
using MaskOf = decltype(Vector{} < Vector{});

template <typename Vector>
inline constexpr int lanesOf = sizeof(Vector) / sizeof(double);

template <typename Vector>
inline Vector repeated(double value)
{
    return value - Vector{};
}

inline Lanes all(double value)
{
    return Lanes{value, value, value, value};
}

inline Lanes load(const double* values)
{
    Lanes lanes;
    std::memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

template <typename Vector>
inline double sum(Vector a)
{
    double total = 0;
    for (int lane = 0; lane < lanesOf<Vector>; lane += 2)
        total += a[lane] + a[lane + 1];
    return total;
}

template <typename Mask>
inline bool anyLane(Mask mask)
{
    std::int64_t bits = 0;
    for (int lane = 0; lane < lanesOf<Mask>; ++lane)
        bits |= mask[lane];
    return bits != 0;
}

template <typename Mask>
inline bool everyLane(Mask mask)
{
    return !anyLane(~mask);
}

template <typename Vector>
inline Vector lesser(Vector a, Vector b)
{
    return a < b ? a : b;
}

template <typename Vector>
inline Vector greater(Vector a, Vector b)
{
    return a > b ? a : b;
}

/// A complex number, or a vector of them, without the checks for infinity that std::complex makes.
template <typename T>
struct Pair {
    T re;
    T im;

    Pair operator+(Pair b) const { return {re + b.re, im + b.im}; }
    Pair operator-(Pair b) const { return {re - b.re, im - b.im}; }
    Pair operator*(Pair b) const { return {re * b.re - im * b.im, re * b.im + im * b.re}; }
    Pair operator*(double k) const { return {re * k, im * k}; }
    [[nodiscard]] T norm() const { return re * re + im * im; }
    [[nodiscard]] Pair inverse() const
    {
        const T scale = 1.0 / norm();
        return {re * scale, -im * scale};
    }
};

using Single = Pair<double>;
using Four = Pair<Lanes>;

inline Four all(Single value)
{
    return {all(value.re), all(value.im)};
}

/// 1 + q/3 + q²/5 + ..., the series of atanh(s)/s with q = s², and of atan(s)/s with q = -s². For |s| < 0.2.
template <typename Vector>
inline Vector oddSeries(Vector q)
{
    const Vector q2 = q * q;
    const Vector q4 = q2 * q2;
    const Vector low = (1.0 / 3 + q * (1.0 / 5)) + q2 * (1.0 / 7 + q * (1.0 / 9));
    const Vector middle = (1.0 / 11 + q * (1.0 / 13)) + q2 * (1.0 / 15 + q * (1.0 / 17));
    const Vector high = 1.0 / 19 + q * (1.0 / 21);
    return 1.0 + q * (low + q4 * (middle + q4 * high));
}

/// Half the logarithm, which is log r given r². Zero gives a large negative number, not infinity.
template <typename Vector>
inline Vector halfLog(Vector x)
{
    constexpr std::uint64_t rootHalf = 0x3fe6a09e667f3bcd;
    constexpr std::uint64_t fraction = 0x000fffffffffffff;
    constexpr std::uint64_t one = 0x3ff0000000000000;
    constexpr std::uint64_t twoToThe52 = 0x4330000000000000;
    using Bits [[gnu::vector_size(sizeof(Vector))]] = std::uint64_t;
    const Bits shifted = reinterpret_cast<Bits>(x) + (one - rootHalf);
    const Vector exponent = reinterpret_cast<Vector>((shifted >> 52U) | twoToThe52) - (0x1p52 + 1023);
    const auto mantissa = reinterpret_cast<Vector>((shifted & fraction) + rootHalf);
    const Vector s = (mantissa - 1.0) / (mantissa + 1.0);
    return exponent * 0.34657359027997265471 + s * oddSeries(s * s);
}

/// atan2, and zero at the origin.
template <typename Vector>
inline Vector argument(Pair<Vector> z)
{
    constexpr double eighth = 0.39269908169872415481;
    const Vector x = greater(z.re, -z.re);
    const Vector y = greater(z.im, -z.im);
    const Vector small = lesser(x, y);
    const Vector large = greater(x, y) + 1e-300;
    // Turn back by 0, π/8 or π/4, whichever is nearest.
    const auto pastFirst = small > large * 0.19891236737965800691;
    const auto pastSecond = small > large * 0.66817863791929891999;
    const Vector slope =
        pastSecond ? repeated<Vector>(1) : (pastFirst ? repeated<Vector>(0.41421356237309504880) : repeated<Vector>(0));
    const Vector turned =
        pastSecond ? repeated<Vector>(2 * eighth) : (pastFirst ? repeated<Vector>(eighth) : repeated<Vector>(0));
    const Vector s = (small - slope * large) / (large + slope * small);
    Vector angle = turned + s * oddSeries(-s * s);
    angle = y > x ? 4 * eighth - angle : angle;
    angle = z.re < 0 ? 8 * eighth - angle : angle;
    return z.im < 0 ? -angle : angle;
}

template <typename Vector>
inline Pair<Vector> logarithm(Pair<Vector> z)
{
    return {halfLog(z.norm()), argument(z)};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
