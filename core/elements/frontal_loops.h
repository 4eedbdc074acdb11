#pragma once

#include "elements/frontal_elimination.h"

#include <type_traits>

// The passes over the tree of fronts, and over the elements.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

template <typename Entry>
inline Entry* entriesAt(ComplexLanes* room)
{
    return reinterpret_cast<Entry*>(room);
}

template <typename Entry>
inline ValueOf<Entry> coefficientOf(const ComplexLanes& lanes)
{
    if constexpr (std::is_same_v<Entry, double>)
        return lanes.re[0];
    else
        return read(lanes);
}

/// `places` lists `placed` of the element's unknowns, as Front::places does.
template <typename Entry>
[[gnu::noinline]] inline void gatherElement(const ElementArrays& elements, const ElementSpan element, const int* places,
                                            int placed, const ComplexLanes* coefficients,
                                            const FrontEntries<Entry> front)
{
    // Two terms at a time, since finding an entry's place costs more than its value.
    const ElementTerm* const end = elements.terms + element.firstTerm + element.terms;
    for (const ElementTerm* term = elements.terms + element.firstTerm; term < end; term += 2) {
        const bool paired = term + 1 < end;
        const auto first = coefficientOf<Entry>(coefficients[term[0].coefficient]);
        const auto second = paired ? coefficientOf<Entry>(coefficients[term[1].coefficient]) : ValueOf<Entry>{};
        const double* const firstValues = elements.values + term[0].values;
        const double* const secondValues = elements.values + term[paired ? 1 : 0].values;
        for (int i = 0, inPanel = 0; i < placed; ++i) {
            const unsigned own = places[2 * i];
            const int row = places[2 * i + 1];
            const auto addTo = [&](Entry* entries, int j) {
                const unsigned other = places[2 * j];
                const unsigned later = own > other ? own : other;
                const unsigned at = later * (later - 1) / 2 + own + other;
                add(entries[places[2 * j + 1]], first * firstValues[at] + second * secondValues[at]);
            };
            inPanel += row < front.pivots ? 1 : 0;
            Entry* const inSchur = front.schurRow(row) - front.pivots;
            for (int j = 0; j < inPanel; ++j)
                addTo(front.panelRow(row), j);
            for (int j = inPanel; j <= i; ++j)
                addTo(inSchur, j);
            // An unknown that is listed twice gets the entries from both sides of the diagonal.
            for (int j = i - 1; j >= 0 && places[2 * j + 1] == row; --j)
                addTo(row < front.pivots ? front.panelRow(row) : inSchur, j);
        }
    }
}

/// Adds a child's Schur complement to its parent. `places` rise, so the pivots' rows come first.
template <typename Child, typename Entry>
[[gnu::noinline]] inline void extendAdd(const Child* value, int size, const int* places,
                                        const FrontEntries<Entry> front)
{
    int inPanel = 0;
    for (int i = 0; i < size; ++i) {
        inPanel += places[i] < front.pivots ? 1 : 0;
        Entry* row = front.panelRow(places[i]);
        for (int j = 0; j < inPanel; ++j)
            add(row[places[j]], read(value[j]));
        row = front.schurRow(places[i]);
        for (int j = inPanel; j <= i; ++j)
            add(row[places[j] - front.pivots], read(value[j]));
        value += i + 1;
    }
}

struct Factorisation {
    const ElementArrays& elements;
    const FrontArrays& tree;
    const ComplexLanes* coefficients;
    const FrontPanel* panels;
    ComplexLanes* factors;
    ComplexLanes* complements;
    ComplexLanes* scratch;

    template <typename Entry>
    void factorFront(int index) const
    {
        const Front& front = tree.fronts[index];
        const FrontEntries<Entry> entries{entriesAt<Entry>(factors + panels[index].start),
                                          entriesAt<Entry>(complements + front.schur), front.pivots};
        const int left = front.size - front.pivots;
        std::memset(static_cast<void*>(entries.panel), 0, sizeof(Entry) * front.size * front.pivots);
        std::memset(static_cast<void*>(entries.schur), 0, sizeof(Entry) * left * (left + 1) / 2);
        if (front.element >= 0)
            gatherElement(elements, elements.elements[front.element], tree.lists + front.places, front.placed,
                          coefficients, entries);
        for (int k = front.firstChild; k < front.firstChild + front.children; ++k) {
            const Front& child = tree.fronts[tree.children[k]];
            const int size = child.size - child.pivots;
            if (panels[tree.children[k]].shared)
                extendAdd(entriesAt<double>(complements + child.schur), size, tree.lists + child.inParent, entries);
            else
                extendAdd(entriesAt<Entry>(complements + child.schur), size, tree.lists + child.inParent, entries);
        }
        eliminate(entries, front.size, entriesAt<Entry>(scratch));
    }
};

inline void factorFronts(const ElementArrays& elements, const FrontArrays& tree, const ComplexLanes* coefficients,
                         const FrontPanel* panels, ComplexLanes* factors, ComplexLanes* complements,
                         ComplexLanes* scratch)
{
    const Factorisation job{elements, tree, coefficients, panels, factors, complements, scratch};
    for (int index = 0; index < tree.count; ++index) {
        if (panels[index].shared)
            job.factorFront<double>(index);
        else
            job.factorFront<ComplexLanes>(index);
    }
}

template <typename Entry>
inline void forwardThrough(const Front front, const int* unknowns, const Entry* panel, ComplexLanes* x)
{
    for (int i = 1; i < front.size && front.pivots > 0; ++i) {
        const Entry* row = panel + i * front.pivots;
        LaneDifference value = differenceFrom(x[unknowns[i]]);
        for (int k = 0; k < i && k < front.pivots; ++k) {
            __builtin_prefetch(row + k + fetchAhead);
            value.subtract(read(x[unknowns[k]]), read(row[k]));
        }
        write(x[unknowns[i]], value.value());
    }
    for (int k = 0; k < front.pivots; ++k)
        write(x[unknowns[k]], read(x[unknowns[k]]) * read(panel[k * front.pivots + k]));
}

inline void substituteForward(const FrontArrays& tree, const FrontPanel* panels, const ComplexLanes* factors,
                              ComplexLanes* x)
{
    for (int index = 0; index < tree.count; ++index) {
        const Front& front = tree.fronts[index];
        const ComplexLanes* const panel = factors + panels[index].start;
        if (panels[index].shared)
            forwardThrough(front, tree.lists + front.unknowns, reinterpret_cast<const double*>(panel), x);
        else
            forwardThrough(front, tree.lists + front.unknowns, panel, x);
    }
}

/// Finds `Columns` of the pivots' unknowns from those after them. Their sums stay in registers.
template <int Columns, typename Entry>
inline void backwardColumns(const Front front, int first, const int* unknowns, const Entry* panel, ComplexLanes* x)
{
    LaneDifference values[Columns];
    for (int k = 0; k < Columns; ++k)
        values[k] = differenceFrom(x[unknowns[first + k]]);
    for (int i = front.size - 1; i >= first + Columns; --i) {
        const Entry* row = panel + i * front.pivots + first;
        const LaneValues known = read(x[unknowns[i]]);
        for (int k = 0; k < Columns; ++k) {
            __builtin_prefetch(row + k - fetchAhead);
            values[k].subtract(known, read(row[k]));
        }
    }
    for (int i = Columns - 1; i >= 0; --i) {
        const LaneValues known = values[i].value();
        write(x[unknowns[first + i]], known);
        for (int k = 0; k < i; ++k)
            values[k].subtract(known, read(panel[(first + i) * front.pivots + first + k]));
    }
}

template <typename Entry>
inline void backwardThrough(const Front& front, const int* unknowns, const Entry* panel, ComplexLanes* x)
{
    int end = front.pivots;
    for (; end >= rowsAtOnce; end -= rowsAtOnce)
        backwardColumns<rowsAtOnce>(front, end - rowsAtOnce, unknowns, panel, x);
    for (; end > 0; --end)
        backwardColumns<1>(front, end - 1, unknowns, panel, x);
}

inline void substituteBackward(const FrontArrays& tree, const FrontPanel* panels, const ComplexLanes* factors,
                               ComplexLanes* x)
{
    for (int index = tree.count - 1; index >= 0; --index) {
        const Front& front = tree.fronts[index];
        const ComplexLanes* const panel = factors + panels[index].start;
        if (panels[index].shared)
            backwardThrough(front, tree.lists + front.unknowns, reinterpret_cast<const double*>(panel), x);
        else
            backwardThrough(front, tree.lists + front.unknowns, panel, x);
    }
}

inline void addElementProducts(const ElementArrays& elements, const ComplexLanes* coefficients, const ComplexLanes* x,
                               ComplexLanes* y)
{
    for (const ElementSpan* element = elements.elements; element != elements.elements + elements.count; ++element) {
        const int* unknowns = elements.unknowns + element->firstUnknown;
        for (int t = element->firstTerm; t < element->firstTerm + element->terms; ++t) {
            const LaneValues coefficient = read(coefficients[elements.terms[t].coefficient]);
            if (sum(coefficient.norm()) == 0)
                continue;
            const double* values = elements.values + elements.terms[t].values;
            for (int i = 0; i < element->size; ++i) {
                if (unknowns[i] < 0)
                    continue;
                LaneValues total{};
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

inline void multiplyTerm(const double* lower, int size, const ComplexLanes* values, int step, ComplexLanes* products)
{
    for (int i = 0; i < size; ++i) {
        // Along the row to the diagonal, and then down the column.
        const double* entry = lower + i * (i + 1) / 2;
        LaneValues along{};
        LaneValues down{};
        for (int j = 0; j < i; ++j)
            along = along + read(values[j * step]) * *entry++;
        for (int j = i; j < size; entry += ++j)
            down = down + read(values[j * step]) * *entry;
        write(products[i * step], along + down);
    }
}

inline void addProjectedTerm(const double* lower, int size, const ComplexLanes* values, int fields,
                             ComplexLanes* products, double* sums)
{
    const int width = realsInLanes * fields;
    const auto* const reals = reinterpret_cast<const double*>(values);
    for (int field = 0; field < fields; ++field)
        multiplyTerm(lower, size, values + field, fields, products + field);
    for (int field = 0; field < fields; ++field) {
        for (int top = realsInLanes * field; top < width; top += rowsAtOnce) {
            LaneValues block[rowsAtOnce] = {};
            for (int i = 0; i < size; ++i) {
                for (int r = 0; r < rowsAtOnce; ++r)
                    block[r] = block[r] + read(products[i * fields + field]) * reals[i * width + top + r];
            }
            for (int r = 0; r < rowsAtOnce; ++r) {
                double* const target = sums + (top + r) * width + realsInLanes * field;
                storeValues(target, loadValues(target) + block[r]);
            }
        }
    }
}

inline constexpr FrontalKernels frontalKernelSet{factorFronts,       substituteForward, substituteBackward,
                                                 addElementProducts, multiplyTerm,      addProjectedTerm};

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
