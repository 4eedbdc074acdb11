#pragma once

#include "engine/request.h"
#include "studies/borrowed_correction.h"

namespace lw {

/// What an exact solution added to a quicker one, to be carried over to a nearby design as a preview. The quicker one
/// may be quasi-static where the exact one is full-wave, or by a coarser mesh or method.
class PreviewCorrection {
public:
    /// One that changes no number.
    PreviewCorrection() = default;
    /// Both are solutions of one design, at the same frequencies and the same cursor.
    PreviewCorrection(const SideResult& quick, const SideResult& exact);

    /// Whether it was found for the same kind of line, in the same mode.
    [[nodiscard]] bool suits(const Design& design, const SolveOptions& options) const;
    [[nodiscard]] bool isFrom(const SideResult& exact) const;

    /// The new result is for the solution's `design`. It takes the exact solution's cautions too, so that the plots'
    /// shading stays as it is.
    [[nodiscard]] SideResult applied(SideResult solution) const;

private:
    BorrowedCorrection m_correction;
    ResultPtr m_exact;
};

} // namespace lw
