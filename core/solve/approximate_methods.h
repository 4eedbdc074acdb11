#pragma once

#include "conformal/series_impedance.h"
#include "solve/filament_method.h"
#include "solve/map_stage.h"

// The methods that give the metal an effective internal impedance.
namespace lw {

/// The conformal maps, and the perturbation formula on the thick-metal one.
class MapMethod : public LineMethod {
public:
    MapMethod(MapStage& maps, FilamentStage& filaments) : m_maps(maps), m_filaments(filaments) {}

    NetSamples series(const SolveJob& job) override;
    NetSamples shunt(const SolveJob& job) override;
    [[nodiscard]] bool hasSeparateHalves() const override { return false; }

    FluxTubeLimits lowFrequencyLimits(const SolveJob& job);

private:
    const LineMap& mapOf(const SolveJob& job);

    MapStage& m_maps;
    FilamentStage& m_filaments;
};

/// Ribbons in place of the filaments, with the same boundary elements.
class RibbonMethod : public FilamentMethod {
public:
    using FilamentMethod::FilamentMethod;

    NetSamples series(const SolveJob& job) override;
};

} // namespace lw
