#pragma once

#include "model/document.h"
#include "solve/parallel.h"
#include "studies/borrowed_correction.h"

#include <span>
#include <vector>

namespace lw {

/// The full-wave correction of a design's samples, as a plane through that of the design and of one end of each
/// tolerance. It is checked at each frequency against the two samples that lie furthest out.
class SampleCorrection {
public:
    /// `draws` are those of samples that can be built. The set-up must be checked, with full keys.
    SampleCorrection(const Design& design, const ToleranceSetup& setup, std::span<const std::vector<double>> draws,
                     std::span<const double> frequencies, const SolveOptions& options, const TaskControl& control);

    /// Whether the check passed at the frequency with this index.
    [[nodiscard]] bool holdsAt(std::size_t index) const { return m_holds[index]; }
    /// To a sample's quasi-static result at the frequencies from the index `first` on. Where the check failed, it
    /// takes the design's own correction.
    [[nodiscard]] Result appliedTo(Result quick, std::span<const double> draw, std::size_t first) const;

private:
    std::vector<BorrowedCorrection> m_anchors; ///< Of the design and then of each tolerance.
    std::vector<bool> m_holds;
};

} // namespace lw
