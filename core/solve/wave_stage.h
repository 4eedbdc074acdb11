#pragma once

#include "model/field_picture.h"
#include "solve/element_method.h"
#include "solve/result.h"

#include <memory>
#include <optional>
#include <vector>

namespace lw {

class WaveBand;

/// Turns quasi-static results into full-wave ones. It keeps the last few bands, such as those of both modes of a pair.
class WaveStage {
public:
    /// `elements` solves every net of a section that has several.
    void correct(const SolveJob& job, ElementMethod& elements, Result& result);
    void correct(const SolveJob& job, LineMatrices& matrices);

    /// The transverse electric field at the job's one frequency, which has no equipotentials. There is none where the
    /// quasi-static field would look the same.
    std::optional<FieldLines> fieldLines(const SolveJob& job);

private:
    WaveBand& bandFor(const SolveJob& job, int level);
    template <typename Line, typename Apply>
    void correctWithin(const SolveJob& job, Line& line, const Apply& apply);

    std::vector<std::shared_ptr<WaveBand>> m_bands; ///< The latest last.
};

} // namespace lw
