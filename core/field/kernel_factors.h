#pragma once

#include "field/kernel_lanes.h"
#include "field/kernel_products.h"

// Cholesky's L Lᵀ of real and of complex symmetric matrices, and its substitutions. Each halves its columns until few
// are left, so that nearly all the work is one product.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

/// With no more columns than this, packing them for a product costs more than it saves.
inline constexpr Index narrowPanel = 8;
/// How many columns a substitution takes in one pass over its vector.
inline constexpr Index columnsAtOnce = 4;

inline Index firstHalf(Index count)
{
    return (count / narrowPanel + 1) / 2 * narrowPanel;
}

/// Takes from `target` the sum of `Count` columns, each times its factor.
template <Index Count>
inline void subtractColumns(double* __restrict target, Index rows, const double* const (&columns)[Count],
                            const double (&factors)[Count])
{
    for (Index row = 0; row < rows; ++row) {
        double value = target[row];
        for (Index k = 0; k < Count; ++k)
            value -= factors[k] * columns[k][row];
        target[row] = value;
    }
}

/// Columns of a symmetric matrix, from the diagonal down. A real one has no `im`.
struct CholeskyPanel {
    double* re;
    double* im;
    Index stride;
    Index rows;

    [[nodiscard]] CholeskyPanel after(Index columns) const
    {
        const Index skipped = columns * (stride + 1);
        return {re + skipped, im != nullptr ? im + skipped : nullptr, stride, rows - columns};
    }
};

/// Makes one column that of the factor, given the `done` before it.
inline bool factorRealColumn(const CholeskyPanel& panel, Index done)
{
    for (const double* left = panel.re - done * panel.stride; left != panel.re; left += panel.stride)
        subtractColumns(panel.re, panel.rows, {left}, {*left});
    if (!(*panel.re > 0 && __builtin_isfinite(*panel.re) != 0))
        return false;
    const double scale = 1 / __builtin_sqrt(*panel.re);
    for (Index row = 0; row < panel.rows; ++row)
        panel.re[row] *= scale;
    return true;
}

/// Either root will do. The smaller part keeps its relative accuracy, and with it a slight loss.
inline Single squareRoot(Single z)
{
    const double larger = __builtin_sqrt((__builtin_sqrt(z.norm()) + __builtin_fabs(z.re)) / 2);
    const double smaller = z.im / (2 * larger);
    return z.re >= 0 ? Single{larger, smaller} : Single{smaller, larger};
}

inline bool factorComplexColumn(const CholeskyPanel& panel, Index done)
{
    for (Index back = done * panel.stride; back > 0; back -= panel.stride) {
        const double* const parts[] = {panel.re - back, panel.im - back};
        subtractColumns(panel.re, panel.rows, parts, {*parts[0], -*parts[1]});
        subtractColumns(panel.im, panel.rows, parts, {*parts[1], *parts[0]});
    }
    const Single scale = squareRoot({*panel.re, *panel.im}).inverse();
    for (Index row = 0; row < panel.rows; ++row) {
        const Single value = Single{panel.re[row], panel.im[row]} * scale;
        panel.re[row] = value.re;
        panel.im[row] = value.im;
    }
    return __builtin_isfinite(scale.norm()) != 0;
}

[[gnu::noinline]] inline bool factorPanel(const CholeskyPanel& panel, Index columns)
{
    if (columns <= narrowPanel) {
        for (Index k = 0; k < columns; ++k) {
            if (!(panel.im != nullptr ? factorComplexColumn(panel.after(k), k) : factorRealColumn(panel.after(k), k)))
                return false;
        }
        return true;
    }
    const Index half = firstHalf(columns);
    if (!factorPanel(panel, half))
        return false;
    const CholeskyPanel rest = panel.after(half);
    const auto update = [&](double* target, double sign, const double* left, const double* right) {
        addProduct({target, rest.stride, rest.rows, columns - half, true}, sign, {left + half, 1, rest.stride},
                   {right + half, 1, rest.stride}, half);
    };
    update(rest.re, -1, panel.re, panel.re);
    if (panel.im != nullptr) {
        update(rest.re, 1, panel.im, panel.im);
        update(rest.im, -1, panel.re, panel.im);
        update(rest.im, -1, panel.im, panel.re);
    }
    return factorPanel(rest, columns - half);
}

inline bool factorInPlace(Index n, double* matrix)
{
    return factorPanel({matrix, nullptr, n, n}, n);
}

/// Forward substitution in the first `rows` rows alone. Each of the `columns` is an independent chain of divisions, so
/// they take turns.
[[gnu::noinline]] inline void solveFewRows(Index rows, const double* factor, Index stride, Index columns, double* right)
{
    for (Index row = 0; row < rows; ++row) {
        const double inverse = 1 / factor[row * stride + row];
        for (double* x = right; x != right + columns * stride; x += stride) {
            double value = x[row];
            for (Index k = 0; k < row; ++k)
                value -= factor[k * stride + row] * x[k];
            x[row] = value * inverse;
        }
    }
}

[[gnu::noinline]] inline void solveManyRows(Index rows, const double* factor, Index stride, Index columns,
                                            double* right)
{
    if (rows <= narrowPanel) {
        solveFewRows(rows, factor, stride, columns, right);
        return;
    }
    const Index half = firstHalf(rows);
    solveManyRows(half, factor, stride, columns, right);
    addProduct({right + half, stride, rows - half, columns}, -1, {factor + half, 1, stride}, {right, stride, 1}, half);
    solveManyRows(rows - half, factor + half * (stride + 1), stride, columns, right + half);
}

inline void solveLower(Index n, const double* factor, Index columns, double* right)
{
    if (columns != 1) {
        solveManyRows(n, factor, n, columns, right);
        return;
    }
    for (Index first = 0; first < n; first += columnsAtOnce) {
        const double* const corner = factor + first * (n + 1);
        double* const x = right + first;
        solveFewRows(fewer(columnsAtOnce, n - first), corner, n, 1, x);
        if (const Index rest = n - first - columnsAtOnce; rest > 0) {
            const double* const below = corner + columnsAtOnce;
            subtractColumns(x + columnsAtOnce, rest, {below, below + n, below + 2 * n, below + 3 * n},
                            {x[0], x[1], x[2], x[3]});
        }
    }
}

inline void solveUpper(Index n, const double* factor, double* right)
{
    // The groups are counted from the end, so that the rows below each are whole groups too.
    static_assert(columnsAtOnce == lanesOf<Lanes>);
    for (Index end = n; end > 0; end -= columnsAtOnce) {
        const Index count = fewer(columnsAtOnce, end);
        const double* columns[columnsAtOnce];
        for (Index k = 0; k < columnsAtOnce; ++k)
            columns[k] = factor + (end - 1 - fewer(k, count - 1)) * n;
        Lanes sums[columnsAtOnce] = {};
        for (Index row = n - columnsAtOnce; row >= end; row -= columnsAtOnce) {
            for (Index k = 0; k < columnsAtOnce; ++k)
                sums[k] += load(columns[k] + row) * load(right + row);
        }
        for (Index k = 0; k < columnsAtOnce; ++k) {
            if (k == count)
                break;
            const Index row = end - 1 - k;
            double value = right[row] - sum(sums[k]);
            for (Index later = end - 1; later > row; --later)
                value -= columns[k][later] * right[later];
            right[row] = value * (1 / columns[k][row]);
        }
    }
}

inline bool solveComplexSymmetric(Index n, double* re, double* im, Index columns, std::complex<double>* right)
{
    if (!factorPanel({re, im, n, n}, n))
        return false;
    const auto entry = [&](Index row, Index column) { return Single{re[column * n + row], im[column * n + row]}; };
    for (Index column = 0; column < columns; ++column) {
        auto* const x = reinterpret_cast<double*>(right + column * n);
        const auto at = [x](Index row) { return Single{x[2 * row], x[2 * row + 1]}; };
        const auto set = [x](Index row, Single value) {
            x[2 * row] = value.re;
            x[2 * row + 1] = value.im;
        };
        for (Index k = 0; k < n; ++k) {
            const Single known = at(k) * entry(k, k).inverse();
            set(k, known);
            for (Index row = k + 1; row < n; ++row)
                set(row, at(row) - entry(row, k) * known);
        }
        for (Index k = n - 1; k >= 0; --k) {
            Single value = at(k);
            for (Index row = k + 1; row < n; ++row)
                value = value - entry(row, k) * at(row);
            set(k, value * entry(k, k).inverse());
        }
    }
    return true;
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
