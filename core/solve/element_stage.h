#pragma once

#include "elements/electric_model.h"
#include "elements/magnetic_band.h"
#include "solve/line_method.h"
#include "solve/recent_models.h"

#include <array>
#include <tuple>

namespace lw {

/// The resolution of the electric half at a level, which in a delicate section is one finer.
int electricLevel(const SolveJob& job, int level);

/// Keeps the finite-element models of a section until it changes. `level` is that of Resolution.
/// The magnetic and the electric half share nothing, so each can have a thread.
class ElementStage {
public:
    explicit ElementStage(bool parallel) : m_parallel(parallel) {}

    std::shared_ptr<const MagneticModel> magnetic(const SolveJob& job, int level);
    std::shared_ptr<const ElectricModel> electric(const SolveJob& job, int level);

    /// L and R for the job's drives, and each conductor's share of the first one's loss.
    NetSamples series(const SolveJob& job, int level);
    /// C and G of every net.
    NetSamples shunt(const SolveJob& job, int level);

private:
    /// From one reduced model of the band, whose cost grows as the cube of the number of drives.
    NetSamples seriesByReduction(const SolveJob& job, int level);
    NetSamples seriesBySampling(const SolveJob& job, int level);
    /// Calls `solve` for `laneCount` frequencies at a time, on two threads if it may, and joins the results.
    template <typename Solve>
    auto solveMagnetic(std::span<const double> frequencies, const std::stop_token& stop, const Solve& solve);

    bool m_parallel;
    RecentModels<std::tuple<Section, int, double>, MagneticModel> m_magnetic;
    RecentModels<std::tuple<std::shared_ptr<const MagneticModel>, std::vector<double>, int>, MagneticBand> m_bands;
    RecentModels<std::pair<Section, int>, ElectricModel> m_electric;
    std::array<FrontalFactors, 2> m_magneticFactors;
    FrontalFactors m_electricFactors;
};

} // namespace lw
