#pragma once

#include "elements/frontal_kernels.h"
#include "elements/frontal_values.h"

// The dense work on one front.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

/// The lower triangle of a front, of which the pivots' columns lie apart.
template <typename Entry>
struct FrontEntries {
    Entry* panel;
    Entry* schur;
    int pivots;

    [[nodiscard]] Entry* panelRow(int row) const { return panel + row * pivots; }
    [[nodiscard]] Entry* schurRow(int row) const { return schur + (row - pivots) * (row - pivots + 1) / 2; }
};

template <typename Entry>
inline void subtractFrom(Entry& target, ValueOf<Entry> a, ValueOf<Entry> b)
{
    DifferenceOf<Entry> difference = differenceFrom(target);
    difference.subtract(a, b);
    write(target, difference.value());
}

/// L D Lᵀ of the pivots' own block, by one update for each, whose terms do not wait for each other.
template <typename Entry>
inline void factorPivots(const FrontEntries<Entry> front, Entry* scaled)
{
    for (int k = 0; k < front.pivots; ++k) {
        const auto inverse = inverseOf(read(front.panelRow(k)[k]));
        write(front.panelRow(k)[k], inverse);
        for (int i = k + 1; i < front.pivots; ++i) {
            Entry* const row = front.panelRow(i);
            write(scaled[i], read(row[k]));
            const auto multiplier = read(row[k]) * inverse;
            write(row[k], multiplier);
            for (int j = k + 1; j <= i; ++j)
                subtractFrom(row[j], read(scaled[j]), multiplier);
        }
    }
}

/// Turns `Rows` rows of the panel into those of L, and leaves L times D in `scaled`.
template <int Rows, typename Entry>
inline void solveRows(const FrontEntries<Entry> front, int first, Entry* scaled)
{
    Entry* const rows = front.panelRow(first);
    for (int j = 0; j < front.pivots; ++j) {
        const Entry* other = front.panelRow(j);
        DifferenceOf<Entry> values[Rows];
        for (int r = 0; r < Rows; ++r)
            values[r] = differenceFrom(rows[r * front.pivots + j]);
        for (int k = 0; k < j; ++k) {
            for (int r = 0; r < Rows; ++r)
                values[r].subtract(read(scaled[k * rowsAtOnce + r]), read(other[k]));
        }
        for (int r = 0; r < Rows; ++r) {
            write(scaled[j * rowsAtOnce + r], values[r].value());
            write(rows[r * front.pivots + j], values[r].value() * read(other[j]));
        }
    }
}

/// Takes the pivots' part from `Rows` rows of the Schur complement, from `column` up to the diagonal. The sums for one
/// column all stay in registers.
template <int Rows, typename Entry>
inline void updateRows(const FrontEntries<Entry> front, int first, int column, const Entry* scaled)
{
    Entry* targets[Rows];
    for (int r = 0; r < Rows; ++r)
        targets[r] = front.schurRow(first + r);
    for (; column <= first - front.pivots; ++column) {
        const Entry* other = front.panelRow(front.pivots + column);
        DifferenceOf<Entry> values[Rows];
        for (int r = 0; r < Rows; ++r)
            values[r] = differenceFrom(targets[r][column]);
        for (int k = 0; k < front.pivots; ++k) {
            for (int r = 0; r < Rows; ++r)
                values[r].subtract(read(scaled[k * rowsAtOnce + r]), read(other[k]));
        }
        for (int r = 0; r < Rows; ++r)
            write(targets[r][column], values[r].value());
    }
    if constexpr (Rows > 1)
        updateRows<Rows - 1>(front, first + 1, column, scaled + 1);
}

template <int Rows, typename Entry>
[[gnu::noinline]] inline void eliminateFromRows(const FrontEntries<Entry> front, int first, Entry* scaled)
{
    solveRows<Rows>(front, first, scaled);
    updateRows<Rows>(front, first, 0, scaled);
}

/// A single pivot, such as the inside of a cubic triangle, needs no blocks.
template <typename Entry>
inline void eliminateOne(const FrontEntries<Entry> front, int size)
{
    const auto inverse = read(*front.panel);
    Entry* target = front.schur;
    for (int i = 1; i < size; ++i) {
        const auto scaled = read(front.panel[i]);
        write(front.panel[i], scaled * inverse);
        for (int j = 1; j <= i; ++j, ++target)
            subtractFrom(*target, read(front.panel[j]), scaled);
    }
}

template <typename Entry>
inline void eliminate(const FrontEntries<Entry> front, int size, Entry* scaled)
{
    factorPivots(front, scaled);
    if (front.pivots == 1)
        eliminateOne(front, size);
    if (front.pivots <= 1)
        return;
    // The shortest rows are the ones left over.
    const int over = (size - front.pivots) % rowsAtOnce;
    if (over == 1)
        eliminateFromRows<1>(front, front.pivots, scaled);
    else if (over == 2)
        eliminateFromRows<2>(front, front.pivots, scaled);
    else if (over == 3)
        eliminateFromRows<3>(front, front.pivots, scaled);
    for (int first = front.pivots + over; first < size; first += rowsAtOnce)
        eliminateFromRows<rowsAtOnce>(front, first, scaled);
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
