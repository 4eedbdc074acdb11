#pragma once

#include <complex>

namespace lw {

/// How many matrices of one pattern are factored at once: usually one for each of that many frequencies.
inline constexpr int laneCount = 4;
inline constexpr int realsInLanes = 2 * laneCount;

/// One complex number for each lane. They fill one line of the cache.
struct alignas(64) ComplexLanes {
    double re[laneCount] = {};
    double im[laneCount] = {};

    [[nodiscard]] std::complex<double> at(int lane) const { return {re[lane], im[lane]}; }
    void set(int lane, std::complex<double> value)
    {
        re[lane] = value.real();
        im[lane] = value.imag();
    }
    ComplexLanes& operator-=(const ComplexLanes& other)
    {
        for (int lane = 0; lane < laneCount; ++lane) {
            re[lane] -= other.re[lane];
            im[lane] -= other.im[lane];
        }
        return *this;
    }
    static ComplexLanes same(std::complex<double> value)
    {
        ComplexLanes lanes;
        for (int lane = 0; lane < laneCount; ++lane)
            lanes.set(lane, value);
        return lanes;
    }
};

} // namespace lw
