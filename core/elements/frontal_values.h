#pragma once

#include "elements/complex_lanes.h"
#include "field/kernel_lanes.h"

// The entries of a front, in registers. They are ComplexLanes, or doubles where every lane has the same real matrix.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

#ifdef __AVX512F__

/// The real parts and then the imaginary ones, in one register.
struct LaneValues {
    Packet parts;

    /// Each part in both halves.
    [[nodiscard]] Packet reals() const { return __builtin_shufflevector(parts, parts, 0, 1, 2, 3, 0, 1, 2, 3); }
    [[nodiscard]] Packet imaginaries() const { return __builtin_shufflevector(parts, parts, 4, 5, 6, 7, 4, 5, 6, 7); }
    [[nodiscard]] Packet swapped() const { return __builtin_shufflevector(parts, parts, 4, 5, 6, 7, 0, 1, 2, 3); }
    [[nodiscard]] Packet timesJ() const { return swapped() * Packet{-1, -1, -1, -1, 1, 1, 1, 1}; }

    LaneValues operator+(LaneValues b) const { return {parts + b.parts}; }
    LaneValues operator-(LaneValues b) const { return {parts - b.parts}; }
    LaneValues operator*(LaneValues b) const { return {parts * b.reals() + timesJ() * b.imaginaries()}; }
    LaneValues operator*(double k) const { return {parts * k}; }
    [[nodiscard]] Packet norm() const { return parts * parts + swapped() * swapped(); }
    [[nodiscard]] LaneValues inverse() const { return {parts * Packet{1, 1, 1, 1, -1, -1, -1, -1} / norm()}; }
};

/// A value less some products. The products of each part of `b` are summed apart, and joined only at the end.
struct LaneDifference {
    LaneValues direct;
    LaneValues crossed = {};

    void subtract(LaneValues a, LaneValues b)
    {
        direct.parts -= a.parts * b.reals();
        crossed.parts -= a.parts * b.imaginaries();
    }
    void subtract(LaneValues a, double b) { direct.parts -= a.parts * b; }
    [[nodiscard]] LaneValues value() const { return {direct.parts + crossed.timesJ()}; }
};

inline LaneValues loadValues(const double* parts)
{
    LaneValues values;
    std::memcpy(&values.parts, parts, sizeof values.parts);
    return values;
}

inline void storeValues(double* parts, LaneValues values)
{
    std::memcpy(parts, &values.parts, sizeof values.parts);
}

inline LaneValues realValues(double value)
{
    return {value * Packet{1, 1, 1, 1, 0, 0, 0, 0}};
}

#else

using LaneValues = Four;

/// A value less some products, each in four fused operations.
struct LaneDifference {
    Four total;

    void subtract(Four a, Four b)
    {
        total.re = (total.re - a.re * b.re) + a.im * b.im;
        total.im = (total.im - a.re * b.im) - a.im * b.re;
    }
    void subtract(Four a, double b) { total = total - a * b; }
    [[nodiscard]] Four value() const { return total; }
};

inline LaneValues loadValues(const double* parts)
{
    return {load(parts), load(parts + laneCount)};
}

inline void storeValues(double* parts, LaneValues values)
{
    std::memcpy(parts, &values.re, sizeof values.re);
    std::memcpy(parts + laneCount, &values.im, sizeof values.im);
}

inline LaneValues realValues(double value)
{
    return {all(value), all(0)};
}

#endif

struct RealDifference {
    double total;

    void subtract(double a, double b) { total -= a * b; }
    [[nodiscard]] double value() const { return total; }
};

inline LaneValues read(const ComplexLanes& value)
{
    return loadValues(reinterpret_cast<const double*>(&value));
}

inline double read(double value)
{
    return value;
}

inline void write(ComplexLanes& target, LaneValues value)
{
    storeValues(reinterpret_cast<double*>(&target), value);
}

inline void write(double& target, double value)
{
    target = value;
}

inline void add(ComplexLanes& target, LaneValues value)
{
    write(target, read(target) + value);
}

inline void add(ComplexLanes& target, double value)
{
    add(target, realValues(value));
}

inline void add(double& target, double value)
{
    target += value;
}

inline LaneDifference differenceFrom(const ComplexLanes& value)
{
    return {read(value)};
}

inline RealDifference differenceFrom(double value)
{
    return {value};
}

inline LaneValues inverseOf(LaneValues value)
{
    return value.inverse();
}

inline double inverseOf(double value)
{
    return 1 / value;
}

template <typename Entry>
using ValueOf = decltype(read(Entry{}));
template <typename Entry>
using DifferenceOf = decltype(differenceFrom(Entry{}));

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
