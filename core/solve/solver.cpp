#include "solve/solver.h"

#include "base/error.h"
#include "base/text.h"
#include "elements/current_picture.h"
#include "elements/field_tracing.h"
#include "field/field_lines.h"
#include "model/parameters.h"
#include "solve/approximate_methods.h"
#include "solve/dispersion.h"
#include "solve/element_method.h"
#include "solve/line_constants.h"
#include "solve/line_matrices.h"
#include "solve/loss_budget.h"
#include "solve/method_choice.h"
#include "solve/validity.h"
#include "solve/wave_stage.h"
#include "solve/width_check.h"

#include <algorithm>
#include <chrono>
#include <future>

namespace lw {
namespace {

void requireSolvable(const Design& design, Method method)
{
    validateForSolving(design);
    if (const std::optional<std::string> reason = refusal(design, method))
        throw InputError({}, *reason);
}

double secondsSince(std::chrono::steady_clock::time_point started)
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

LinePoint correctedPoint(const Design& design, double frequency, SeriesPoint series, Complex capacitance, double vacuum)
{
    const double solvedAt = solvableFrequency(frequency);
    if (!correctsDispersion(design))
        return linePoint(frequency, solvedAt, series, capacitance, vacuum);
    const DispersionCorrection correction = dispersionAt(design, solvedAt, capacitance.real(), vacuum);
    series.inductance += correction.addedInductance;
    series.resistance += correction.radiationResistance;
    LinePoint point = linePoint(
        frequency, solvedAt, series,
        {capacitance.real() * correction.capacitanceFactor, capacitance.imag() * correction.conductanceFactor}, vacuum);
    if (frequency > 0)
        point.loss.radiation = correction.radiationResistance * point.capacitance / (2 * point.delay);
    point.losslessImpedance = losslessImpedanceOf(capacitance.real(), vacuum);
    return point;
}

/// Adds the design's own cautions, and keeps those that reach the job's frequencies, lowest first.
void completeCautions(std::vector<Caution>& cautions, const SolveJob& job)
{
    std::ranges::copy(designCautions(job.design), std::back_inserter(cautions));
    std::erase_if(cautions,
                  [top = std::ranges::max(job.frequencies)](const Caution& caution) { return caution.from > top; });
    std::ranges::stable_sort(cautions, {}, &Caution::from);
}

} // namespace

struct Solver::Stages {
    explicit Stages(bool inParallel) : parallel(inParallel), byElements(inParallel) {}

    LineMethod& methodFor(const SolveJob& job)
    {
        if (isMap(job.options.method))
            return byMap;
        if (job.options.method == Method::Ribbon)
            return byRibbons;
        if (needsFiniteElements(job.design, job.options))
            return byElements;
        if (usesFiniteElements(job.design, job.options))
            return byElementsAndPanels;
        return byFilaments;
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
    WaveStage waves;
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
    requireSolvable(design, options.method);
    const SolveJob job(design, frequencies, options, stop);
    LineMethod& method = m_stages->methodFor(job);

    const bool apart = m_stages->parallel && method.hasSeparateHalves();
    std::future<FieldShunt> pending =
        std::async(apart ? std::launch::async : std::launch::deferred, [&] { return method.shunt(job); });
    const FieldSeries series = method.series(job);
    const FieldShunt shunt = pending.get();

    Result result{design, job.options};
    result.vacuumCapacitance = shunt.shunt.vacuum;
    result.unknowns = series.unknowns;
    result.byFiniteElements = usesFiniteElements(design, options);
    result.points.reserve(frequencies.size());
    for (std::size_t k = 0; k < frequencies.size(); ++k) {
        LinePoint point =
            correctedPoint(design, frequencies[k], series.points[k], shunt.shunt.values[k], shunt.shunt.vacuum);
        if (!series.errors.empty())
            point.error = {series.errors[k].resistance, series.errors[k].inductance, shunt.errors[k].conductance,
                           shunt.errors[k].capacitance};
        result.points.push_back(point);
    }
    result.cautions = shunt.cautions;
    result.notes = dispersionNotes(design);
    if (design.fullWave)
        m_stages->waves.correct(job, m_stages->byElements, result);
    if (options.checkWidths)
        std::ranges::copy(widthCautions(*this, design, options, stop), std::back_inserter(result.cautions));
    std::ranges::copy(method.cautions(job), std::back_inserter(result.cautions));
    completeCautions(result.cautions, job);
    result.seconds = secondsSince(started);
    return result;
}

LineMatrices Solver::matricesAt(const Design& design, std::span<const double> frequencies, const SolveOptions& options,
                                const std::stop_token& stop)
{
    const auto started = std::chrono::steady_clock::now();
    requireSolvable(design, options.method);
    if (!design.free) {
        SolveOptions inMode = options;
        inMode.mode = PairMode::Odd;
        std::vector<Result> modes{solveAt(design, frequencies, inMode, stop)};
        inMode.mode = PairMode::Even;
        if (design.isPair())
            modes.push_back(solveAt(design, frequencies, inMode, stop));
        return matricesOfModes(modes);
    }

    const SolveJob job(design, frequencies, options, stop);
    LineMatrices matrices{design, job.options, job.section.nets};
    m_stages->byElements.solveEveryNet(job, matrices);
    matrices.notes = dispersionNotes(design);
    for (std::size_t k = 0; k < frequencies.size(); ++k) {
        if (frequencies[k] == 0)
            moveToDc(matrices.points[k]);
        requirePhysical(matrices.points[k]);
    }
    if (design.fullWave)
        m_stages->waves.correct(job, matrices);
    if (options.checkWidths)
        std::ranges::copy(widthCautions(*this, design, options, stop), std::back_inserter(matrices.cautions));
    completeCautions(matrices.cautions, job);
    matrices.seconds = secondsSince(started);
    return matrices;
}

LossBudget Solver::lossBudget(const Design& design, double frequency, PairMode mode, const std::stop_token& stop)
{
    const LinePoint point = solveAt(design, {&frequency, 1}, {.mode = mode}, stop).points.front();
    return divideLoss(point, {design, {&frequency, 1}, {.mode = mode}, stop}, m_stages->byElements.stage());
}

double Solver::losslessImpedance(const Design& design, std::optional<double> frequency, const SolveOptions& options,
                                 const std::stop_token& stop)
{
    requireSolvable(design, options.method);
    const auto dropLoss = [](Dielectric& material) {
        material = {.permittivity = material.permittivity, .permittivityInPlane = material.permittivityInPlane};
    };
    Design used = design;
    if (!frequency)
        dropLoss(used.substrate);
    const double at = frequency.value_or(0);
    SolveJob job(used, {&at, 1}, options, stop);
    job.options.estimateError = false;
    for (Region& region : job.section.regions) {
        if (!frequency)
            dropLoss(region.material);
    }
    const Shunt shunt = m_stages->methodFor(job).shunt(job).shunt;
    return losslessImpedanceOf(shunt.values.front().real(), shunt.vacuum);
}

LowFrequencyLimits Solver::lowFrequencyLimits(const Design& design, const SolveOptions& options)
{
    SolveOptions byMap = options;
    byMap.method = options.method == Method::ThinMap ? Method::ThinMap : Method::Map;
    requireSolvable(design, byMap.method);
    const FluxTubeLimits found = m_stages->byMap.lowFrequencyLimits({design, {&design.frequencies.stop, 1}, byMap, {}});
    return {found.resistance, found.inductance, found.perturbationResistance, found.perturbationInductance};
}

CurrentPicture Solver::currents(const Design& design, double frequency, PairMode mode, const std::stop_token& stop)
{
    validateForSolving(design);
    const SolveJob job(design, {&frequency, 1}, {.mode = mode}, stop);
    const double at = job.frequencies.front();
    CurrentPicture picture;
    if (needsFiniteElements(design, job.options)) {
        const std::shared_ptr<const MagneticModel> model = m_stages->byElements.stage().magnetic(job, 0);
        picture = currentPictureOf(job.section, model->potential(at, driveOf(job)), at);
    } else {
        picture = m_stages->filaments.picture(job.section, job.top, at, stop);
    }
    picture.frequency = frequency;
    return picture;
}

FieldLines Solver::fieldLines(const Design& design, double frequency, PairMode mode, const std::stop_token& stop)
{
    validateForSolving(design);
    const SolveJob job(design, {&frequency, 1}, {.mode = mode}, stop);
    if (std::optional<FieldLines> lines = design.fullWave ? m_stages->waves.fieldLines(job) : std::nullopt)
        return std::move(*lines);
    const double at = job.frequencies.front();
    if (!needsFiniteElements(design, job.options))
        return traceFieldLines(job.section, *m_stages->panels.get(job.section, 1, stop),
                               permittivitiesAt(job.section, at), stop);
    const std::shared_ptr<const ElectricModel> model = m_stages->byElements.stage().electric(job, 0);
    return fieldLinesOf(job.section, model->potential(at, driveOf(job)), at, stop);
}

SolveCounts Solver::counts() const
{
    return {m_stages->maps.made(), m_stages->filaments.made(), m_stages->panels.made()};
}

} // namespace lw
