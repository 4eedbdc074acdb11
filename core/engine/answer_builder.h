#pragma once

#include "engine/cached_solution.h"
#include "engine/hold_search.h"
#include "engine/preview_correction.h"

#include <functional>

namespace lw {

/// Works out the answers to requests, on one thread. Both calls throw Cancelled, and nothing else.
class AnswerBuilder {
public:
    using Sink = std::function<void(AnswerPtr)>;

    explicit AnswerBuilder(Sink sink);

    /// The first answer. `budget` is the longest solve, in seconds, that keeps up with a drag.
    void solve(std::shared_ptr<const Request> request, std::uint64_t ticket, double budget,
               const std::stop_token& stop);

    /// The rest of the answers to the last request, ending with a complete one.
    void follow(const std::stop_token& stop);

private:
    bool wantsQuickPreview(const Request& request);
    std::optional<SideResult> solveQuickly(const Answer& answer, const std::stop_token& stop);
    void solveFirst(Answer& answer, const std::stop_token& stop);
    void takePreview(Answer& answer, SideResult plain, double seconds);
    CachedSolution& plainSolution(const Design& design);
    const CachedSolution& solveTimed(const Answer& answer, const std::stop_token& stop);
    void solveMain(Answer& answer, const std::stop_token& stop);
    void followMethods(const std::stop_token& stop);
    void followPins(const std::stop_token& stop);
    void followPictures(const std::stop_token& stop);
    void followChecks(const std::stop_token& stop);
    void attempt(const std::function<void()>& extra);
    void publish();

    Sink m_sink;
    std::shared_ptr<const Request> m_request;
    Answer m_answer;
    HoldSearch m_holdSearch;
    CachedSolution m_main;
    CachedSolution m_quasiStatic = m_main.sharingSolver();
    PreviewCorrection m_waveCorrection;
    CachedSolution m_quick;
    PreviewCorrection m_quickCorrection;
    CachedSolution m_standIn;
    CachedSolution m_reference;
    CachedSolution m_otherMode;
    std::vector<CachedSolution> m_overlays;
    std::vector<CachedSolution> m_pins;
    double m_budget = 0;
    double m_remeshSeconds = 0; ///< What the chosen method last took for a new shape, short of full-wave.
    std::optional<bool> m_previewsDrag;
    double m_pictureFrequency = -1;
};

} // namespace lw
