#pragma once

#include "solve/solver.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lw {

/// Asks that one dimension follow an edit, so that the impedance at the cursor stays at a target.
struct HoldRequest {
    double impedance = 50; ///< Differential, for a pair.
    std::string byKey = {};
    /// The parameter being dragged. If the target is out of reach, it goes back towards its value in `from` for as
    /// far as it must. Without one, the answer is then for `from` itself.
    std::string movedKey = {};
    Design from = {};
    bool realPart = false; ///< Meet Re Z0 instead.
};

/// What follows the solution once the design is at rest.
struct Extras {
    std::vector<SolveOptions> overlays = {};
    std::vector<Design> pins = {};
    bool errorEstimate = true;
    bool lowFrequencyLimits = false;
    bool currents = false;
    bool fieldLines = false;
    bool checkWidths = true;  ///< Never in a drag.
    bool quasiStatic = false; ///< Beside a solution with dispersion.
    bool lossBudget = false;

    bool operator==(const Extras&) const = default;
};

struct Request {
    Design design = {};
    SolveOptions options = {};
    double cursor = 1e10;  ///< The frequency of the readout and the pictures.
    bool dragging = false; ///< More will follow at once, so a slow solution may be previewed.
    std::optional<HoldRequest> hold = {};
    Extras extras = {};
};

using ResultPtr = std::shared_ptr<const Result>;

/// The solution of an overlaid method or a pinned design, or the reason why there is none.
struct SideResult {
    Design design = {};
    SolveOptions options = {};
    ResultPtr result = {};
    std::optional<LinePoint> atCursor = {};
    std::string problem = {};
};

/// All that is known so far in answer to one request. Each answer repeats what the one before it held, and a
/// result that has not changed keeps its address.
struct Answer {
    std::uint64_t ticket = 0; ///< As Engine::submit() returned it.
    Design design = {};       ///< The request's, after any hold.
    SolveOptions options = {};
    bool held = false;         ///< The request had a hold, so `design` may differ from its own.
    std::string holdStop = {}; ///< Why the hold could not follow all the way.

    ResultPtr result = {}; ///< Null if there is a `problem`.
    std::string problem = {};
    LinePoint atCursor = {};
    double seconds = 0; ///< What the solution took when it was first computed.
    /// A quicker solution stands in for the chosen method's, or the last full-wave correction for this design's own.
    bool preview = false;
    bool atRest = false; ///< The extras have been brought up to date, but perhaps not all of them yet.
    bool complete = false;

    std::optional<LinePoint> otherModeAtCursor = {};
    std::optional<LinePoint> mapAtCursor = {};   ///< Beside a field solution, where a map applies.
    std::optional<LinePoint> fieldAtCursor = {}; ///< Beside the solution of any other method.
    /// If it was asked for, or if it is all there is because the full-wave solution has failed.
    ResultPtr quasiStatic = {};
    std::vector<SideResult> overlays = {};
    std::vector<SideResult> pins = {}; ///< Those solved so far, in the request's order.
    std::optional<LowFrequencyLimits> limits = {};
    std::shared_ptr<const CurrentPicture> currents = {};
    std::shared_ptr<const FieldLines> fieldLines = {};
    std::shared_ptr<const LossBudget> budget = {}; ///< At the cursor.
    std::vector<std::string> extraProblems = {};   ///< Why an extra that was asked for is missing.

    SolveCounts counts = {}; ///< Of the solvers that answer edits, since the engine started.
};

using AnswerPtr = std::shared_ptr<const Answer>;

} // namespace lw
