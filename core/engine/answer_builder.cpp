#include "engine/answer_builder.h"

#include "base/error.h"
#include "engine/method_roles.h"
#include "model/parameter_table.h"
#include "studies/outputs.h"

#include <algorithm>

namespace lw {
namespace {

/// A solver keeps megabytes, which buy a quick readout at the cursor.
constexpr std::size_t pinsWithSolvers = 8;

void takeSolution(Answer& answer, const SideResult& solution, double seconds)
{
    answer.result = solution.result;
    answer.problem = solution.problem;
    answer.atCursor = solution.atCursor.value_or(LinePoint{});
    answer.seconds = seconds;
}

/// The numbers on which the meshes depend.
std::vector<double> geometryOf(const Design& design)
{
    std::vector<double> values;
    table::inspect(design, {.number = [&](const std::string& /*key*/, const table::Number& number) {
                       if (number.row->geometric)
                           values.push_back(number.get());
                   }});
    return values;
}

} // namespace

AnswerBuilder::AnswerBuilder(Sink sink) : m_sink(std::move(sink)) {}

void AnswerBuilder::solve(std::shared_ptr<const Request> request, std::uint64_t ticket, double budget,
                          const std::stop_token& stop)
{
    m_request = std::move(request);
    m_budget = budget;
    const Request& asked = *m_request;
    HeldDesign held{asked.design};
    if (asked.hold) {
        try {
            held = m_holdSearch.hold(asked, m_main.solver(), stop);
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& failure) {
            held = {asked.hold->from, failure.what()};
        }
    }

    // What is still true stays in the answer, so that views do not blink when only the cursor moves.
    const bool sameOptions = asked.options == m_answer.options;
    Answer answer = sameOptions && held.design == m_answer.design ? m_answer : Answer{};
    if (sameOptions)
        answer.pins = m_answer.pins;
    answer.ticket = ticket;
    answer.design = held.design;
    answer.options = asked.options;
    answer.held = asked.hold.has_value();
    answer.holdStop = held.stop;
    answer.atRest = answer.complete = answer.preview = false;

    solveFirst(answer, stop);
    m_answer = std::move(answer);
    publish();

    if (!asked.dragging)
        m_holdSearch.endDrag();
}

bool AnswerBuilder::wantsQuickPreview(const Request& request)
{
    if (!request.dragging) {
        m_previewsDrag.reset();
        return false;
    }
    // Decided once for the whole drag. A full-wave design's steps are previews in any case.
    if (!m_previewsDrag)
        m_previewsDrag = isSlow(request.design.correction) || m_remeshSeconds > m_budget;
    return *m_previewsDrag;
}

void AnswerBuilder::solveFirst(Answer& answer, const std::stop_token& stop)
{
    const bool solved = m_main.isFor(answer.design, answer.options);
    if (wantsQuickPreview(*m_request) && !solved) {
        if (std::optional<SideResult> quick = solveQuickly(answer, stop)) {
            takePreview(answer, std::move(*quick), m_quick.seconds());
            return;
        }
    }
    if (isSlow(answer.design.correction) && !solved && solveTimed(answer, stop).last().result)
        takePreview(answer, m_quasiStatic.last(), m_quasiStatic.seconds());
    else
        solveMain(answer, stop);
}

/// The quicker solution, scaled so that it meets the chosen method's at the last design which that has solved.
std::optional<SideResult> AnswerBuilder::solveQuickly(const Answer& answer, const std::stop_token& stop)
{
    const Design design = withoutSlowCorrection(answer.design);
    const std::optional<SolveOptions> options = rolesOf(answer.options).preview;
    if (!options || refusal(design, options->method))
        return std::nullopt;
    const SideResult& exact = plainSolution(answer.design).last();
    if (exact.result && exact.atCursor && exact.options == answer.options && !isSlow(exact.design.correction) &&
        !m_quickCorrection.isFrom(exact)) {
        const SideResult& quick = m_quick.trySolve(exact.design, *options, exact.atCursor->frequency, stop);
        m_quickCorrection = quick.result ? PreviewCorrection(quick, exact) : PreviewCorrection();
    }
    if (!m_quickCorrection.suits(design, answer.options))
        m_quickCorrection = {};

    SideResult quick = m_quick.trySolve(design, *options, m_request->cursor, stop);
    if (!quick.result)
        return std::nullopt;
    return m_quickCorrection.applied(std::move(quick));
}

void AnswerBuilder::takePreview(Answer& answer, SideResult plain, double seconds)
{
    answer.preview = true;
    if (isSlow(answer.design.correction)) {
        if (!m_waveCorrection.suits(answer.design, answer.options))
            m_waveCorrection = {};
        answer.quasiStatic = m_request->extras.quasiStatic ? plain.result : nullptr;
        plain.design = answer.design;
        plain = m_waveCorrection.applied(std::move(plain));
    }
    takeSolution(answer, plain, seconds);
}

CachedSolution& AnswerBuilder::plainSolution(const Design& design)
{
    return isSlow(design.correction) ? m_quasiStatic : m_main;
}

/// All that the chosen method does in one step of a drag.
const CachedSolution& AnswerBuilder::solveTimed(const Answer& answer, const std::stop_token& stop)
{
    const Design design = withoutSlowCorrection(answer.design);
    CachedSolution& solution = plainSolution(answer.design);
    const SideResult& last = solution.last();
    const bool newShape = geometryOf(last.design) != geometryOf(design) || last.options != answer.options;
    solution.trySolve(design, answer.options, m_request->cursor, stop);
    if (newShape)
        m_remeshSeconds = solution.seconds();
    return solution;
}

void AnswerBuilder::solveMain(Answer& answer, const std::stop_token& stop)
{
    const SideResult& plain = solveTimed(answer, stop).last();
    if (isSlow(answer.design.correction)) {
        const SideResult& exact = m_main.trySolve(answer.design, answer.options, m_request->cursor, stop);
        if (plain.result && exact.result)
            m_waveCorrection = PreviewCorrection(plain, exact);
        answer.quasiStatic = m_request->extras.quasiStatic || !exact.result ? plain.result : nullptr;
    }
    takeSolution(answer, m_main.last(), m_main.seconds());
    answer.preview = false;
}

void AnswerBuilder::follow(const std::stop_token& stop)
{
    m_answer.extraProblems.clear();
    if (m_answer.preview) {
        solveMain(m_answer, stop);
        publish();
    }
    m_answer.atRest = true;
    followMethods(stop);
    followPins(stop);
    followPictures(stop);
    followChecks(stop);
    m_answer.complete = true;
    publish();
}

void AnswerBuilder::followMethods(const std::stop_token& stop)
{
    const Design& design = m_answer.design;
    const SolveOptions& options = m_answer.options;
    const Extras& extras = m_request->extras;
    const double cursor = m_request->cursor;
    const MethodRoles roles = rolesOf(options);

    if (drivenModes(design).size() > 1 && m_answer.result) {
        SolveOptions other = options;
        other.mode = options.mode == PairMode::Odd ? PairMode::Even : PairMode::Odd;
        m_answer.otherModeAtCursor = m_otherMode.trySolve(design, other, cursor, stop).atCursor;
    }
    // Methods differ in the quasi-static part alone, so they share the full-wave correction.
    const Design compared = withoutSlowCorrection(design);
    const auto pointBy = [&](CachedSolution& solution, const SolveOptions& method) {
        const SideResult& solved = solution.trySolve(compared, method, cursor, stop);
        return solved.result && isSlow(design.correction) ? m_waveCorrection.applied(solved).atCursor : solved.atCursor;
    };
    if (roles.reference)
        m_answer.fieldAtCursor = pointBy(m_reference, *roles.reference);
    else if (roles.standIn)
        m_answer.mapAtCursor = pointBy(m_standIn, *roles.standIn);
    if (!isSlow(design.correction)) {
        Design plain = design;
        plain.correction = Correction::None;
        m_answer.quasiStatic = extras.quasiStatic && design.correction != Correction::None
                                   ? m_quasiStatic.trySolve(plain, options, cursor, stop).result
                                   : nullptr;
    }

    m_overlays.resize(extras.overlays.size());
    std::vector<SideResult> overlays;
    overlays.reserve(m_overlays.size());
    for (std::size_t i = 0; i < m_overlays.size(); ++i)
        overlays.push_back(m_overlays[i].trySolve(design, extras.overlays[i], cursor, stop));
    m_answer.overlays = std::move(overlays);

    m_answer.limits.reset();
    if (extras.lowFrequencyLimits)
        attempt(
            [&] { m_answer.limits = m_standIn.solver().lowFrequencyLimits(design, roles.standIn.value_or(options)); });
}

void AnswerBuilder::followPins(const std::stop_token& stop)
{
    const std::vector<Design>& designs = m_request->extras.pins;
    const SolveOptions& options = m_answer.options;
    m_pins.resize(std::max(m_pins.size(), designs.size()));
    std::vector<SideResult> pins;
    for (auto solution = m_pins.begin(); const Design& design : designs) {
        const auto solved =
            std::find_if(solution, m_pins.end(), [&](const CachedSolution& old) { return old.isFor(design, options); });
        if (solved != m_pins.end())
            std::iter_swap(solution, solved);
        pins.push_back(solution->trySolve(design, options, m_request->cursor, stop));
        if (pins.size() > pinsWithSolvers)
            solution->solver() = Solver();
        ++solution;
    }
    m_pins.resize(designs.size());
    m_answer.pins = std::move(pins);
}

void AnswerBuilder::followPictures(const std::stop_token& stop)
{
    const Extras& extras = m_request->extras;
    const double cursor = m_request->cursor;
    const PairMode mode = m_answer.options.mode;
    Solver& solver = (rolesOf(m_answer.options).reference ? m_reference : m_main).solver();
    // Each is of the cursor's frequency, and is made again only when that has moved.
    const bool moved = m_pictureFrequency != cursor;
    const auto bring = [&]<typename Picture>(std::shared_ptr<const Picture>& picture, bool wanted, auto make) {
        if (wanted && picture && !moved)
            return;
        std::shared_ptr<const Picture> made;
        if (wanted && m_answer.result) {
            publish();
            attempt([&] {
                made = std::make_shared<const Picture>((solver.*make)(m_answer.design, cursor, {.mode = mode}, stop));
            });
        }
        picture = made;
    };
    // A cancellation may leave some at either frequency.
    m_pictureFrequency = -1;
    bring(m_answer.currents, extras.currents, &Solver::currents);
    bring(m_answer.fieldLines, extras.fieldLines, &Solver::fieldLines);
    bring(m_answer.budget, extras.lossBudget, &Solver::lossBudget);
    m_pictureFrequency = cursor;
}

void AnswerBuilder::followChecks(const std::stop_token& stop)
{
    const Extras& extras = m_request->extras;
    // A pause in a drag is followed up too, but the widths wait for its end.
    const CachedSolution::Checks checks = {.error = extras.errorEstimate && !rolesOf(m_answer.options).reference,
                                           .widths = extras.checkWidths && !m_request->dragging};
    if (!m_answer.result || !m_main.lacks(checks))
        return;
    publish();
    attempt([&] { m_main.add(checks, stop); });
    m_answer.result = m_main.last().result;
}

void AnswerBuilder::attempt(const std::function<void()>& extra)
{
    try {
        extra();
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& failure) {
        m_answer.extraProblems.emplace_back(failure.what());
    }
}

void AnswerBuilder::publish()
{
    const SolveCounts main = m_main.solver().counts();
    m_answer.counts = {main.maps + m_standIn.solver().counts().maps, main.filaments, main.boundaryElements};
    m_sink(std::make_shared<const Answer>(m_answer));
}

} // namespace lw
