#include "solve/element_stage.h"

#include "base/error.h"
#include "model/materials.h"
#include "solve/band_samples.h"
#include "solve/refinement.h"

#include <algorithm>
#include <future>

namespace lw {
namespace {

double samplingTolerance(const SolveOptions& options)
{
    const double usual = isDraft(options) ? 1e-2 : 5e-4;
    return options.tolerance > 0 ? std::min(usual, options.tolerance / 4) : usual;
}

/// One mesh serves every band up to the usual one, so that a point does not depend on the band. A draft need not.
double meshedTop(const SolveJob& job)
{
    return isDraft(job.options) ? job.top : std::max(job.top, FrequencyRange{}.stop);
}

/// The frequencies at which a band must be sampled, so as to miss no resonance.
std::vector<double> resonanceFeatures(const Section& section)
{
    std::vector<double> features;
    for (const Magnetism& magnetism : resonancesOf(section)) {
        const double width = 1 + std::min(magnetism.damping, 1.0);
        features.insert(features.end(),
                        {magnetism.resonance / width, magnetism.resonance, magnetism.resonance * width});
    }
    return features;
}

/// Calls `solve` for as many frequencies at a time as it takes.
template <typename Solve>
auto solveInLanes(std::span<const double> frequencies, const std::stop_token& stop, const Solve& solve)
{
    decltype(solve(frequencies)) samples;
    for (std::size_t first = 0; first < frequencies.size(); first += laneCount) {
        throwIfStopped(stop);
        std::ranges::move(
            solve(frequencies.subspan(first, std::min<std::size_t>(laneCount, frequencies.size() - first))),
            std::back_inserter(samples));
    }
    return samples;
}

} // namespace

int electricLevel(const SolveJob& job, int level)
{
    return std::min(level + (isDelicate(job.section) && !isDraft(job.options) ? 1 : 0), Resolution::finestLevel);
}

std::shared_ptr<const MagneticModel> ElementStage::magnetic(const SolveJob& job, int level)
{
    Section metal = job.section;
    metal.regions.clear();
    const double top = meshedTop(job);
    return m_magnetic.get({metal, level, top}, [&] {
        return std::make_shared<const MagneticModel>(metal, Resolution::ofLevel(level), top, m_magneticFactors[0],
                                                     job.stop);
    });
}

std::shared_ptr<const ElectricModel> ElementStage::electric(const SolveJob& job, int level)
{
    Section shapes = job.section;
    for (Conductor& conductor : shapes.conductors)
        conductor.metal = {};
    level = electricLevel(job, level);
    return m_electric.get({shapes, level}, [&] {
        return std::make_shared<const ElectricModel>(shapes, Resolution::ofLevel(level), job.stop);
    });
}

template <typename Solve>
auto ElementStage::solveMagnetic(std::span<const double> frequencies, const std::stop_token& stop, const Solve& solve)
{
    const auto solveWith = [&](std::span<const double> part, FrontalFactors& factors) {
        return solveInLanes(part, stop, [&](std::span<const double> lanes) { return solve(lanes, factors); });
    };
    const std::size_t batches = (frequencies.size() + laneCount - 1) / laneCount;
    const std::size_t given = m_parallel ? batches / 2 * laneCount : 0;
    auto pending = std::async(given > 0 ? std::launch::async : std::launch::deferred,
                              [&] { return solveWith(frequencies.first(given), m_magneticFactors[1]); });
    auto rest = solveWith(frequencies.subspan(given), m_magneticFactors[0]);
    auto results = pending.get();
    std::ranges::move(rest, std::back_inserter(results));
    return results;
}

NetSamples ElementStage::series(const SolveJob& job, int level)
{
    NetSamples result = job.drives.cols() <= 2 ? seriesByReduction(job, level) : seriesBySampling(job, level);
    const std::shared_ptr<const MagneticModel> model = magnetic(job, level);
    result.unknowns = model->unknowns();
    for (std::size_t k = 0; k < job.frequencies.size(); ++k)
        model->addRoughness(result.samples[k], job.frequencies[k], job.drives);
    return result;
}

NetSamples ElementStage::seriesByReduction(const SolveJob& job, int level)
{
    const Eigen::MatrixXd& drives = job.drives;
    const std::shared_ptr<const MagneticModel> model = magnetic(job, level);
    const int extraBatches = isDraft(job.options) ? -1 : std::max(level, 0);
    const std::shared_ptr<const MagneticBand> band =
        m_bands.get({model, {drives.data(), drives.data() + drives.size()}, extraBatches}, [&] {
            const std::vector<double> frequencies =
                MagneticBand::sampleFrequencies(job.section, meshedTop(job), extraBatches);
            const auto solve = [&](std::span<const double> lanes, FrontalFactors& factors) {
                return model->fieldsAt(lanes, drives, factors);
            };
            return std::make_shared<const MagneticBand>(*model, drives, frequencies,
                                                        solveMagnetic(frequencies, job.stop, solve));
        });
    const auto solve = [&](std::span<const double> lanes) { return band->at(lanes, m_magneticFactors[0]); };
    return {solveInLanes(job.frequencies, job.stop, solve)};
}

/// The drives must be the nets one by one.
NetSamples ElementStage::seriesBySampling(const SolveJob& job, int level)
{
    const std::shared_ptr<const MagneticModel> model = magnetic(job, level);
    const auto solve = [&](std::span<const double> frequencies) {
        return solveMagnetic(frequencies, job.stop, [&](std::span<const double> lanes, FrontalFactors& factors) {
            return model->solve(lanes, factors);
        });
    };
    constexpr double samplesPerDecade = 4;
    return {sampleBand(job.frequencies,
                       {samplesPerDecade, samplingTolerance(job.options), resonanceFeatures(job.section)}, solve)};
}

NetSamples ElementStage::shunt(const SolveJob& job, int level)
{
    const std::shared_ptr<const ElectricModel> model = electric(job, level);
    NetSamples result{.unknowns = model->unknowns()};
    const auto solve = [&](std::span<const double> frequencies) {
        std::vector<double> asked(frequencies.begin(), frequencies.end());
        if (result.vacuum.size() == 0)
            asked.push_back(ElectricModel::inVacuum);
        std::vector<NetSample> samples = solveInLanes(
            asked, job.stop, [&](std::span<const double> lanes) { return model->solve(lanes, m_electricFactors); });
        if (result.vacuum.size() == 0)
            result.vacuum = samples.back().storage;
        samples.resize(frequencies.size());
        return samples;
    };
    const auto anyRegion = [&](const auto& has) {
        return std::ranges::any_of(job.section.regions, has, &Region::material);
    };
    if (anyRegion(isDispersive)) {
        // Conduction moves the field from one dielectric to another as the frequency rises. Relaxation barely moves it.
        const bool conducts = anyRegion([](const Dielectric& material) { return material.conductivity > 0; });
        result.samples = sampleBand(job.frequencies, {conducts ? 2.0 : 1.2, samplingTolerance(job.options)}, solve);
        return result;
    }
    const NetSample first = solve(std::span(job.frequencies).first(1)).front();
    for (const double frequency : job.frequencies)
        result.samples.push_back({first.storage, first.loss * (frequency / job.frequencies.front())});
    return result;
}

} // namespace lw
