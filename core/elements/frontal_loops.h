#pragma once

#include "elements/frontal_kernels.h"
#include "field/kernel_lanes.h"

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

inline void store(double* target, Lanes value)
{
    std::memcpy(target, &value, sizeof value);
}

inline Four read(const ComplexLanes& value)
{
    return {load(value.re), load(value.im)};
}

inline void write(ComplexLanes& target, Four value)
{
    store(target.re, value.re);
    store(target.im, value.im);
}

inline void clear(ComplexLanes* values, std::size_t count)
{
    std::memset(static_cast<void*>(values), 0, count * sizeof(ComplexLanes));
}

/// total - a b, in the form that takes four fused operations.
inline void subtractProduct(Four& total, Four a, Four b)
{
    total.re = (total.re - a.re * b.re) + a.im * b.im;
    total.im = (total.im - a.re * b.im) - a.im * b.re;
}

inline void add(ComplexLanes& target, Four value)
{
    write(target, read(target) + value);
}

/// The lower triangle of a front, of which the pivots' columns lie apart.
struct FrontEntries {
    ComplexLanes* panel;
    ComplexLanes* remainder;
    int pivots;

    [[nodiscard]] ComplexLanes* panelRow(int row) const { return panel + row * pivots; }
    [[nodiscard]] ComplexLanes* remainderRow(int row) const
    {
        return remainder + (row - pivots) * (row - pivots + 1) / 2;
    }
};

inline void gatherElement(const ElementArrays& elements, const ElementSpan& element, const int* places,
                          const ComplexLanes* coefficients, const FrontEntries& front)
{
    // Two terms at a time, since finding an entry's place costs more than its value.
    const ElementTerm* const end = elements.terms + element.firstTerm + element.terms;
    for (const ElementTerm* term = elements.terms + element.firstTerm; term < end; term += 2) {
        const bool paired = term + 1 < end;
        const Four first = read(coefficients[term[0].coefficient]);
        const Four second = paired ? read(coefficients[term[1].coefficient]) : Four{};
        const double* firstValues = elements.values + term[0].values;
        const double* secondValues = elements.values + term[paired ? 1 : 0].values;
        for (int i = 0; i < element.size; firstValues += i + 1, secondValues += i + 1, ++i) {
            for (int j = 0; j <= i; ++j) {
                const int row = places[i] > places[j] ? places[i] : places[j];
                const int column = places[i] + places[j] - row;
                if (column < 0)
                    continue;
                ComplexLanes* const starts[] = {front.remainderRow(row) - front.pivots, front.panelRow(row)};
                ComplexLanes& entry = starts[column < front.pivots ? 1 : 0][column];
                const Four value = first * firstValues[j] + second * secondValues[j];
                add(entry, value);
                // An unknown that is listed twice gets the entries from both sides of the diagonal.
                if (j < i && places[j] == places[i])
                    add(entry, value);
            }
        }
    }
}

/// `places` rise, so the pivots' rows come first.
inline void gatherChild(const ComplexLanes* value, int size, const int* places, const FrontEntries& front)
{
    int inPanel = 0;
    for (int i = 0; i < size; ++i) {
        inPanel += places[i] < front.pivots ? 1 : 0;
        ComplexLanes* row = front.panelRow(places[i]);
        for (int j = 0; j < inPanel; ++j)
            add(row[places[j]], read(value[j]));
        row = front.remainderRow(places[i]);
        for (int j = inPanel; j <= i; ++j)
            add(row[places[j] - front.pivots], read(value[j]));
        value += i + 1;
    }
}

/// Turns the first `columns` entries of `Rows` rows of the panel into those of L, and leaves L times D in `scaled`.
template <int Rows>
inline void solveRows(const FrontEntries& front, int first, int columns, ComplexLanes* scaled)
{
    ComplexLanes* const rows = front.panelRow(first);
    for (int j = 0; j < columns; ++j) {
        const ComplexLanes* other = front.panelRow(j);
        Four values[Rows];
        for (int r = 0; r < Rows; ++r)
            values[r] = read(rows[r * front.pivots + j]);
        for (int k = 0; k < j; ++k) {
            for (int r = 0; r < Rows; ++r)
                subtractProduct(values[r], read(scaled[k * Rows + r]), read(other[k]));
        }
        for (int r = 0; r < Rows; ++r) {
            write(scaled[j * Rows + r], values[r]);
            write(rows[r * front.pivots + j], values[r] * read(other[j]));
        }
    }
}

/// Takes the pivots' part from one column of `Rows` rows of the remainder. The sums all stay in registers.
template <int Rows>
inline void updateColumn(const FrontEntries& front, ComplexLanes* const* targets, int column,
                         const ComplexLanes* scaled, int stride)
{
    const ComplexLanes* other = front.panelRow(front.pivots + column);
    Four values[Rows];
    for (int r = 0; r < Rows; ++r)
        values[r] = read(targets[r][column]);
    for (int k = 0; k < front.pivots; ++k) {
        for (int r = 0; r < Rows; ++r)
            subtractProduct(values[r], read(scaled[k * stride + r]), read(other[k]));
    }
    for (int r = 0; r < Rows; ++r)
        write(targets[r][column], values[r]);
}

template <int Rows>
inline void eliminateFromRows(const FrontEntries& front, int first, ComplexLanes* scaled)
{
    solveRows<Rows>(front, first, front.pivots, scaled);
    ComplexLanes* targets[Rows];
    for (int r = 0; r < Rows; ++r)
        targets[r] = front.remainderRow(first + r);
    const int diagonal = first - front.pivots;
    for (int column = 0; column <= diagonal; ++column)
        updateColumn<Rows>(front, targets, column, scaled, Rows);
    for (int r = 1; r < Rows; ++r) {
        for (int column = diagonal + 1; column <= diagonal + r; ++column)
            updateColumn<1>(front, targets + r, column, scaled + r, Rows);
    }
}

inline void eliminate(const FrontEntries& front, int size, ComplexLanes* scaled)
{
    for (int i = 0; i < front.pivots; ++i) {
        solveRows<1>(front, i, i, scaled);
        ComplexLanes* row = front.panelRow(i);
        Four pivot = read(row[i]);
        for (int k = 0; k < i; ++k)
            subtractProduct(pivot, read(scaled[k]), read(row[k]));
        write(row[i], pivot.inverse());
    }
    if (front.pivots == 0)
        return;
    // The shortest rows are the ones left over.
    int i = front.pivots;
    if ((size - i) % 2 == 1)
        eliminateFromRows<1>(front, i++, scaled);
    if ((size - i) % 4 == 2) {
        eliminateFromRows<2>(front, i, scaled);
        i += 2;
    }
    for (; i < size; i += rowsAtOnce)
        eliminateFromRows<rowsAtOnce>(front, i, scaled);
}

inline void factorFronts(const ElementArrays& elements, const FrontArrays& tree, const ComplexLanes* coefficients,
                         bool keep, ComplexLanes* panels, ComplexLanes* remainders, ComplexLanes* row)
{
    for (const Front* front = tree.fronts; front != tree.fronts + tree.count; ++front) {
        const FrontEntries entries{panels + (keep ? front->panel : 0), remainders + front->remainder, front->pivots};
        const int left = front->size - front->pivots;
        clear(entries.panel, front->size * front->pivots);
        clear(entries.remainder, left * (left + 1) / 2);
        if (front->element >= 0)
            gatherElement(elements, elements.elements[front->element], tree.lists + front->places, coefficients,
                          entries);
        for (int k = front->firstChild; k < front->firstChild + front->children; ++k) {
            const Front& child = tree.fronts[tree.children[k]];
            gatherChild(remainders + child.remainder, child.size - child.pivots, tree.lists + child.inParent, entries);
        }
        eliminate(entries, front->size, row);
    }
}

inline void substituteForward(const FrontArrays& tree, const ComplexLanes* panels, ComplexLanes* x)
{
    for (const Front* front = tree.fronts; front != tree.fronts + tree.count; ++front) {
        const int* unknowns = tree.lists + front->unknowns;
        const ComplexLanes* panel = panels + front->panel;
        for (int i = 1; i < front->size && front->pivots > 0; ++i) {
            Four value = read(x[unknowns[i]]);
            for (int k = 0; k < i && k < front->pivots; ++k)
                subtractProduct(value, read(panel[i * front->pivots + k]), read(x[unknowns[k]]));
            write(x[unknowns[i]], value);
        }
        for (int k = 0; k < front->pivots; ++k)
            write(x[unknowns[k]], read(x[unknowns[k]]) * read(panel[k * front->pivots + k]));
    }
}

/// It reads the panels from last to first without a jump, which lets the processor fetch them ahead.
inline void substituteBackward(const FrontArrays& tree, const ComplexLanes* panels, ComplexLanes* x)
{
    for (int index = tree.count - 1; index >= 0; --index) {
        const Front& front = tree.fronts[index];
        const int* unknowns = tree.lists + front.unknowns;
        for (int i = front.size - 1; i > 0 && front.pivots > 0; --i) {
            const ComplexLanes* row = panels + front.panel + i * front.pivots;
            const Four known = read(x[unknowns[i]]);
            for (int k = (i < front.pivots ? i : front.pivots) - 1; k >= 0; --k) {
                Four value = read(x[unknowns[k]]);
                subtractProduct(value, read(row[k]), known);
                write(x[unknowns[k]], value);
            }
        }
    }
}

inline void addElementProducts(const ElementArrays& elements, const ComplexLanes* coefficients, const ComplexLanes* x,
                               ComplexLanes* y)
{
    for (const ElementSpan* element = elements.elements; element != elements.elements + elements.count; ++element) {
        const int* unknowns = elements.unknowns + element->firstUnknown;
        for (int t = element->firstTerm; t < element->firstTerm + element->terms; ++t) {
            const Four coefficient = read(coefficients[elements.terms[t].coefficient]);
            if (sum(coefficient.norm()) == 0)
                continue;
            const double* values = elements.values + elements.terms[t].values;
            for (int i = 0; i < element->size; ++i) {
                if (unknowns[i] < 0)
                    continue;
                Four total{};
                for (int j = 0; j < element->size; ++j) {
                    if (unknowns[j] >= 0)
                        total =
                            total + read(x[unknowns[j]]) * values[j <= i ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i];
                }
                write(y[unknowns[i]], read(y[unknowns[i]]) + coefficient * total);
            }
        }
    }
}

/// `products` = the symmetric matrix times `values`, for the `laneCount` columns that both start at.
inline void multiplyColumns(const double* lower, int size, const double* values, int width, double* products)
{
    for (int i = 0; i < size; ++i, ++lower) {
        const Lanes own = load(values + i * width);
        Lanes total{};
        for (int j = 0; j < i; ++j, ++lower) {
            total += *lower * load(values + j * width);
            store(products + j * width, load(products + j * width) + *lower * own);
        }
        store(products + i * width, total + *lower * own);
    }
}

inline void addProjectedTerm(const double* lower, int size, const double* values, int width, double* products,
                             double* sums)
{
    for (int first = 0; first < width; first += laneCount) {
        multiplyColumns(lower, size, values + first, width, products + first);
        for (int top = first; top < width; top += laneCount) {
            Lanes block[laneCount];
            for (int r = 0; r < laneCount; ++r)
                block[r] = load(sums + (top + r) * width + first);
            for (int i = 0; i < size; ++i) {
                for (int r = 0; r < laneCount; ++r)
                    block[r] += values[i * width + top + r] * load(products + i * width + first);
            }
            for (int r = 0; r < laneCount; ++r)
                store(sums + (top + r) * width + first, block[r]);
        }
    }
}

inline constexpr FrontalKernels frontalKernelSet{factorFronts, substituteForward, substituteBackward,
                                                 addElementProducts, addProjectedTerm};

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
