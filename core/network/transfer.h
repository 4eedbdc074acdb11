#pragma once

#include "network/network.h"

#include <cstddef>

namespace lw {

/// The T matrix of a two-port: (b1, a1) = T (a2, b2). A matched line has diag(exp(-γl), exp(γl)), and two-ports in a
/// row have the product of theirs.
struct TransferMatrix {
    Complex t11 = 1;
    Complex t12 = 0;
    Complex t21 = 0;
    Complex t22 = 1;

    [[nodiscard]] Complex determinant() const { return t11 * t22 - t12 * t21; }
    [[nodiscard]] TransferMatrix inverse() const;
};

TransferMatrix operator*(const TransferMatrix& first, const TransferMatrix& second);

/// Of a two-port at one of its frequencies, renormalised to ports of `reference` ohms. It is not finite where nothing
/// gets through.
TransferMatrix transferMatrix(const Network& network, std::size_t point, double reference);

/// √(B/C) of the chain matrix, which for a uniform line is Z0.
Complex imageImpedance(const TransferMatrix& transfer, double reference);

} // namespace lw
