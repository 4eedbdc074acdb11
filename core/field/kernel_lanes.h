#pragma once

#include <cstdint>
#include <cstring>

// Arithmetic on four doubles at a time, for the kernels. Everything has internal linkage, because each instruction
// set compiles its own copy; for the same reason the calling convention that GCC warns of never crosses a file.
#pragma GCC diagnostic ignored "-Wpsabi"

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

using Lanes = double __attribute__((vector_size(32)));
using LaneBits = std::uint64_t __attribute__((vector_size(32)));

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

inline double sum(Lanes a)
{
    return (a[0] + a[1]) + (a[2] + a[3]);
}

inline Lanes lesser(Lanes a, Lanes b)
{
    return a < b ? a : b;
}

inline Lanes greater(Lanes a, Lanes b)
{
    return a > b ? a : b;
}

/// A complex number, or four of them, without the checks for infinity that std::complex makes.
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
inline Lanes oddSeries(Lanes q)
{
    const Lanes q2 = q * q;
    const Lanes q4 = q2 * q2;
    const Lanes low = (1.0 / 3 + q * (1.0 / 5)) + q2 * (1.0 / 7 + q * (1.0 / 9));
    const Lanes middle = (1.0 / 11 + q * (1.0 / 13)) + q2 * (1.0 / 15 + q * (1.0 / 17));
    const Lanes high = 1.0 / 19 + q * (1.0 / 21);
    return 1.0 + q * (low + q4 * (middle + q4 * high));
}

/// Half the logarithm, which is log r given r². Zero gives a large negative number, not infinity.
inline Lanes halfLog(Lanes x)
{
    constexpr std::uint64_t rootHalf = 0x3fe6a09e667f3bcd;
    constexpr std::uint64_t one = 0x3ff0000000000000;
    constexpr std::uint64_t twoToThe52 = 0x4330000000000000;
    const LaneBits shifted = reinterpret_cast<LaneBits>(x) + (one - rootHalf);
    const Lanes exponent = reinterpret_cast<Lanes>((shifted >> 52U) | twoToThe52) - (0x1p52 + 1023);
    const auto mantissa = reinterpret_cast<Lanes>((shifted & 0x000fffffffffffffU) + rootHalf);
    const Lanes s = (mantissa - 1.0) / (mantissa + 1.0);
    return exponent * 0.34657359027997265471 + s * oddSeries(s * s);
}

/// atan2, and zero at the origin.
inline Lanes argument(Four z)
{
    constexpr double eighth = 0.39269908169872415481;
    const Lanes x = greater(z.re, -z.re);
    const Lanes y = greater(z.im, -z.im);
    const Lanes small = lesser(x, y);
    const Lanes large = greater(x, y) + 1e-300;
    // Turn back by 0, π/8 or π/4, whichever is nearest.
    const auto pastFirst = small > large * 0.19891236737965800691;
    const auto pastSecond = small > large * 0.66817863791929891999;
    const Lanes slope = pastSecond ? all(1) : (pastFirst ? all(0.41421356237309504880) : all(0));
    const Lanes turned = pastSecond ? all(2 * eighth) : (pastFirst ? all(eighth) : all(0));
    const Lanes s = (small - slope * large) / (large + slope * small);
    Lanes angle = turned + s * oddSeries(-s * s);
    angle = y > x ? 4 * eighth - angle : angle;
    angle = z.re < 0 ? 8 * eighth - angle : angle;
    return z.im < 0 ? -angle : angle;
}

inline Four logarithm(Four z)
{
    return {halfLog(z.norm()), argument(z)};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
