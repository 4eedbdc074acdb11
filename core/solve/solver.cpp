#include "solve/solver.h"

#include "base/error.h"
#include "elements/current_picture.h"
#include "elements/field_tracing.h"
#include "field/field_lines.h"
#include "model/materials.h"
#include "model/parameters.h"
#include "solve/approximate_methods.h"
#include "solve/dispersion.h"
#include "solve/element_method.h"
#include "solve/full_wave.h"
#include "solve/loss_budget.h"
#include "solve/method_choice.h"
#include "solve/validity.h"
#include "solve/views.h"
#include "solve/width_check.h"

#include <algorithm>
#include <chrono>
#include <future>

namespace lw {
namespace {

double secondsSince(std::chrono::steady_clock::time_point started)
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

/// Keeps each of `cautions` that reaches the job's frequencies once, lowest first.
std::vector<Caution> cautionsWithin(const std::vector<Caution>& cautions, const SolveJob& job)
{
    const double top = std::ranges::max(job.frequencies);
    std::vector<Caution> kept;
    for (const Caution& caution : cautions) {
        if (caution.from <= top && std::ranges::count(kept, caution.reason, &Caution::reason) == 0)
            kept.push_back(caution);
    }
    std::ranges::stable_sort(kept, {}, &Caution::from);
    return kept;
}

/// A picture is mirrored about the design's own x = 0, so a section that lies elsewhere is taken whole.
Problem pictureProblem(const Design& design, double frequency, const SolveOptions& options, const std::stop_token& stop)
{
    validateForSolving(design);
    const bool symmetry = options.symmetry && centredSection(design).origin.x == 0;
    return {design, {&frequency, 1}, {.mode = options.mode, .symmetry = symmetry}, stop};
}

/// The line's drive with 1 A in each of its nets.
Eigen::VectorXd unitCurrents(const SolveJob& job)
{
    return job.drives / job.drives.cwiseAbs().maxCoeff();
}

template <typename Points>
void raiseBy(Points& points, double level)
{
    for (Point& point : points)
        point.y += level;
}

} // namespace

struct Solver::Stages {
    explicit Stages(bool inParallel) : parallel(inParallel), byElements(inParallel) {}

    /// Throws InputError if the job's method does not accept its section.
    LineMethod& methodFor(const SolveJob& job)
    {
        if (const std::optional<std::string> reason = refusal(job))
            throw InputError({}, *reason);
        if (job.options.method != Method::Field)
            return isMap(job.options.method) ? static_cast<LineMethod&>(byMap) : byRibbons;
        const FieldRoute route = fieldRoute(job);
        if (route == FieldRoute::FilamentsAndPanels)
            return byFilaments;
        return route == FieldRoute::Elements ? static_cast<LineMethod&>(byElements) : byElementsAndPanels;
    }

    Solution solveQuasiStatic(const SolveJob& job)
    {
        LineMethod& method = methodFor(job);
        const bool apart = parallel && method.hasSeparateHalves();
        std::future<NetSamples> shunt =
            std::async(apart ? std::launch::async : std::launch::deferred, [&] { return method.shunt(job); });
        const NetSamples series = method.series(job);
        return solutionOf(job, series, shunt.get());
    }

    /// Every result comes through here. Its cautions are not yet sifted.
    Solution solve(const SolveJob& job, const Section& whole, Correction correction)
    {
        Solution solution = solveQuasiStatic(job);
        if (correction != Correction::None) {
            Corrector& corrector = correction == Correction::FullWave ? static_cast<Corrector&>(waves) : formulas;
            addCorrection(solution, corrector, job, whole, [&] {
                SolveJob everyNet = job;
                everyNet.drives.setIdentity(job.drives.rows(), job.drives.rows());
                return solveQuasiStatic(everyNet).points;
            });
        }
        std::ranges::copy(sectionCautions(job, whole, correction), std::back_inserter(solution.cautions));
        return solution;
    }

    bool parallel;
    MapStage maps;
    FilamentStage filaments;
    PanelStage panels;
    MapMethod byMap{maps, filaments};
    RibbonMethod byRibbons{filaments, panels};
    FilamentMethod byFilaments{filaments, panels};
    ElementMethod byElements;
    CombinedMethod byElementsAndPanels{byElements, byFilaments};
    FormulaCorrector formulas;
    FullWaveCorrector waves;
};

Solver::Solver(bool parallel) : m_stages(std::make_unique<Stages>(parallel)) {}

Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

Result Solver::solve(const Design& design, const SolveOptions& options, const std::stop_token& stop)
{
    validateForSolving(design);
    return solveAt(design, design.frequencies.values(), options, stop);
}

Result Solver::solveAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                       const std::stop_token& stop)
{
    const auto started = std::chrono::steady_clock::now();
    validateForSolving(design);
    const Problem problem(design, frequencies, options, stop);
    const SolveJob job = problem.forLine();
    Solution solution = m_stages->solve(job, problem.whole(), design.correction);
    if (options.checkWidths)
        std::ranges::copy(widthCautions(*this, design, options, stop), std::back_inserter(solution.cautions));
    return {.design = design,
            .options = job.options,
            .points = linePoints(solution, frequencies),
            .vacuumCapacitance = solution.vacuumCapacitance(0, 0),
            .cautions = cautionsWithin(solution.cautions, job),
            .notes = std::move(solution.notes),
            .unknowns = solution.unknowns,
            .seconds = secondsSince(started),
            .byFiniteElements = options.method == Method::Field && fieldRoute(job) != FieldRoute::FilamentsAndPanels};
}

LineMatrices Solver::matricesAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                                const std::stop_token& stop)
{
    const auto started = std::chrono::steady_clock::now();
    validateForSolving(design);
    const Problem problem(design, frequencies, options, stop);
    const std::vector<SolveJob> jobs = problem.forEveryNet();
    std::vector<Solution> solutions;
    std::vector<Caution> cautions;
    for (const SolveJob& job : jobs) {
        solutions.push_back(m_stages->solve(job, problem.whole(), design.correction));
        std::ranges::copy(solutions.back().cautions, std::back_inserter(cautions));
        if (options.checkWidths)
            std::ranges::copy(widthCautions(*this, design, job.options, stop), std::back_inserter(cautions));
    }
    return {.design = design,
            .options = jobs.front().options,
            .nets = problem.whole().nets,
            .points = matrixPoints(solutions, frequencies),
            .vacuumCapacitance = vacuumCapacitances(solutions),
            .cautions = cautionsWithin(cautions, jobs.front()),
            .notes = solutions.front().notes,
            .unknowns = solutions.front().unknowns,
            .seconds = secondsSince(started)};
}

LossBudget Solver::lossBudget(const Design& design, double frequency, const SolveOptions& options,
                              const std::stop_token& stop)
{
    const LinePoint point = solveAt(design, {&frequency, 1}, {.mode = options.mode}, stop).points.front();
    // Every part has its own share, and not one with its image.
    const Problem whole(design, {&frequency, 1}, {.mode = options.mode, .symmetry = false}, stop);
    return divideLoss(point, whole.forLine(), m_stages->byElements.stage());
}

double Solver::losslessImpedance(const Design& design, std::optional<double> frequency, const SolveOptions& options,
                                 const std::stop_token& stop)
{
    validateForSolving(design);
    const double at = frequency.value_or(0);
    SolveJob job = Problem(design, {&at, 1}, options, stop).forLine();
    job.options.estimateError = false;
    for (Region& region : job.section.regions)
        region.material = frequency ? region.material : withoutLoss(region.material);
    const NetSamples shunt = m_stages->methodFor(job).shunt(job);
    return losslessImpedanceOf(shunt.samples.front().storage(0, 0), shunt.vacuum(0, 0));
}

LowFrequencyLimits Solver::lowFrequencyLimits(const Design& design, const SolveOptions& options)
{
    validateForSolving(design);
    SolveOptions byMap = options;
    byMap.method = options.method == Method::ThinMap ? Method::ThinMap : Method::Map;
    const SolveJob job = Problem(design, {&design.frequencies.stop, 1}, byMap).forLine();
    const FluxTubeLimits found = static_cast<MapMethod&>(m_stages->methodFor(job)).lowFrequencyLimits(job);
    return {found.resistance, found.inductance, found.perturbationResistance, found.perturbationInductance};
}

CurrentPicture Solver::currents(const Design& design, double frequency, const SolveOptions& options,
                                const std::stop_token& stop)
{
    const SolveJob job = pictureProblem(design, frequency, options, stop).forLine();
    const double at = job.frequencies.front();
    CurrentPicture picture;
    if (fieldRoute(job) == FieldRoute::Elements) {
        const std::shared_ptr<const MagneticModel> model = m_stages->byElements.stage().magnetic(job, 0);
        picture = currentPictureOf(job.section, model->potential(at, unitCurrents(job)), at);
    } else {
        picture = m_stages->filaments.picture(job.section, job.top, at, stop);
    }
    picture.frequency = frequency;
    picture.symmetry = job.section.symmetry;
    for (CurrentCell& cell : picture.cells)
        raiseBy(cell.corners, job.section.origin.y);
    for (EdgeProfile& edge : picture.edges) {
        for (EdgeSample& sample : edge.samples)
            sample.position.y += job.section.origin.y;
    }
    return picture;
}

FieldLines Solver::fieldLines(const Design& design, double frequency, const SolveOptions& options,
                              const std::stop_token& stop)
{
    const Problem problem = pictureProblem(design, frequency, options, stop);
    const SolveJob job = problem.forLine();
    const double at = job.frequencies.front();
    std::optional<FieldLines> lines;
    if (design.correction == Correction::FullWave)
        lines = m_stages->waves.fieldLines(job, problem.whole());
    if (!lines && fieldRoute(job) == FieldRoute::Elements) {
        const std::shared_ptr<const ElectricModel> model = m_stages->byElements.stage().electric(job, 0);
        lines = fieldLinesOf(job.section, model->potential(at, unitCurrents(job)), at, stop);
    } else if (!lines) {
        lines = traceFieldLines(job.section, *m_stages->panels.get(job.section, 1, stop),
                                permittivitiesAt(job.section, at), stop);
    }
    lines->symmetry = job.section.symmetry;
    for (std::vector<Polyline>* family : {&lines->field, &lines->equipotentials}) {
        for (Polyline& line : *family)
            raiseBy(line, job.section.origin.y);
    }
    return std::move(*lines);
}

SolveCounts Solver::counts() const
{
    return {m_stages->maps.made(), m_stages->filaments.made(), m_stages->panels.made()};
}

} // namespace lw
