#pragma once

#include "field/kernel_lanes.h"
#include "field/kernels.h"

#include <cstring>

// The matrix product that the dense factorisations spend their time in: blocks packed for the caches, and one tile in
// the registers, after Goto and van de Geijn, ACM Trans. Math. Softw. 34 (2008).

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
namespace lw {
namespace {

/// A tile's sums take twelve of sixteen registers, and its factors the rest. The widest take eight, since a taller tile
/// would be mostly padding.
inline constexpr Index tilePackets = packetSize < 8 ? 3 : 2;
inline constexpr Index tileRows = tilePackets * packetSize;
inline constexpr Index tileColumns = 4;
/// A strip of tiles this deep stays in the first-level cache, and a block this wide in the second.
inline constexpr Index blockDepth = 128;
inline constexpr Index blockWidth = 128;

inline Index fewer(Index a, Index b)
{
    return a < b ? a : b;
}

inline Packet packetAt(const double* values)
{
    Packet packet;
    std::memcpy(&packet, values, sizeof packet);
    return packet;
}

inline void addPacket(double* target, Packet value)
{
    value += packetAt(target);
    std::memcpy(target, &value, sizeof value);
}

/// A matrix by the steps between its entries, so that a transpose is one too.
struct Operand {
    const double* values;
    Index rowStep;
    Index columnStep;

    [[nodiscard]] Operand from(Index row, Index column) const
    {
        return {values + row * rowStep + column * columnStep, rowStep, columnStep};
    }
};

/// Copies up to `Height` rows, column by column, and pads them with zeros.
template <Index Height>
inline void packStrip(Operand source, Index rows, Index depth, double* packed)
{
    if (rows >= Height && source.rowStep == 1) {
        for (Index k = 0; k < depth; ++k)
            std::memcpy(packed + k * Height, source.values + k * source.columnStep, Height * sizeof(double));
        return;
    }
    if (rows < Height)
        std::memset(packed, 0, depth * Height * sizeof(double));
    for (Index row = 0; row < fewer(rows, Height); ++row) {
        for (Index k = 0; k < depth; ++k)
            packed[k * Height + row] = *source.from(row, k).values;
    }
}

[[gnu::noinline]] inline void addTile(Index depth, double weight, const double* left, const double* right, double* out,
                                      Index stride)
{
    Packet sums[tileColumns][tilePackets] = {};
    for (Index k = 0; k < depth; ++k, left += tileRows, right += tileColumns) {
        for (Index column = 0; column < tileColumns; ++column) {
            for (Index p = 0; p < tilePackets; ++p)
                sums[column][p] += packetAt(left + p * packetSize) * right[column];
        }
    }
    for (Index column = 0; column < tileColumns; ++column) {
        for (Index p = 0; p < tilePackets; ++p)
            addPacket(out + column * stride + p * packetSize, weight * sums[column][p]);
    }
}

/// The part of a matrix that a product is added to.
struct ProductTarget {
    double* values;
    Index stride;
    Index rows;
    Index columns;
    bool lowerOnly = false; ///< Nothing above the diagonal is touched.
};

/// The same for the tile at `top` and `first`, of which only some may be wanted.
inline void addClippedTile(Index depth, double weight, const double* left, const double* right,
                           const ProductTarget& out, Index top, Index first)
{
    double* const corner = out.values + first * out.stride + top;
    const Index rows = fewer(tileRows, out.rows - top);
    const Index columns = fewer(tileColumns, out.columns - first);
    if (rows == tileRows && columns == tileColumns && !(out.lowerOnly && top + 1 < first + tileColumns)) {
        addTile(depth, weight, left, right, corner, out.stride);
        return;
    }
    double tile[tileColumns * tileRows] = {};
    addTile(depth, weight, left, right, tile, tileRows);
    for (Index column = 0; column < columns; ++column) {
        const Index diagonal = out.lowerOnly ? first + column - top : 0;
        for (Index row = diagonal > 0 ? diagonal : 0; row < rows; ++row)
            corner[column * out.stride + row] += tile[column * tileRows + row];
    }
}

/// Adds `weight` times `left` `right`ᵀ, both of which have `depth` columns.
[[gnu::noinline]] inline void addProduct(const ProductTarget& out, double weight, Operand left, Operand right,
                                         Index depth)
{
    alignas(Packet) double strip[tileRows * blockDepth];
    alignas(Packet) double block[blockWidth * blockDepth];
    for (Index first = 0; first < out.columns; first += blockWidth) {
        const Index width = fewer(blockWidth, out.columns - first);
        for (Index done = 0; done < depth; done += blockDepth) {
            const Index count = fewer(blockDepth, depth - done);
            for (Index j = 0; j < width; j += tileColumns)
                packStrip<tileColumns>(right.from(first + j, done), width - j, count, block + j * count);
            for (Index top = out.lowerOnly ? first : 0; top < out.rows; top += tileRows) {
                packStrip<tileRows>(left.from(top, done), out.rows - top, count, strip);
                const Index reach = out.lowerOnly ? fewer(width, top + tileRows - first) : width;
                for (Index j = 0; j < reach; j += tileColumns)
                    addClippedTile(count, weight, strip, block + j * count, out, top, first + j);
            }
        }
    }
}

inline void innerProducts(Index rows, Index leftColumns, const double* left, Index rightColumns, const double* right,
                          double* out)
{
    const bool symmetric = left == right && leftColumns == rightColumns;
    for (Index k = 0; k < leftColumns * rightColumns; ++k)
        out[k] = 0;
    addProduct({out, leftColumns, leftColumns, rightColumns, symmetric}, 1, {left, rows, 1}, {right, rows, 1}, rows);
    for (Index column = 0; symmetric && column < rightColumns; ++column) {
        for (Index row = 0; row < column; ++row)
            out[column * leftColumns + row] = out[row * leftColumns + column];
    }
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces,modernize-avoid-c-arrays)
