#pragma once

#include "model/field_picture.h"
#include "solve/correction.h"

#include <memory>
#include <optional>
#include <vector>

namespace lw {

class WaveBand;

/// The full-wave modes over the quasi-static ones. It keeps the last few bands, such as those of both modes of a pair.
class FullWaveCorrector : public Corrector {
public:
    CorrectionBand solve(const SolveJob& job, const Section& whole, const Solution& quasiStatic, int level) override;
    [[nodiscard]] int levels() const override;

    /// The transverse electric field at the job's one frequency, which has no equipotentials. There is none where the
    /// quasi-static field would look the same.
    std::optional<FieldLines> fieldLines(const SolveJob& job, const Section& whole);

private:
    WaveBand& bandFor(const SolveJob& job, const Section& whole, int level);

    std::vector<std::shared_ptr<WaveBand>> m_bands; ///< The latest last.
};

} // namespace lw
