#pragma once

#include "solve/field_stage.h"
#include "solve/line_method.h"

namespace lw {

/// Filaments for the metal and boundary elements for the dielectrics, on a plain line of plain materials.
class FilamentMethod : public LineMethod {
public:
    static constexpr Features accepted{Feature::Pair,   Feature::Coat,        Feature::Backing,
                                       Feature::Layers, Feature::UnevenTwins, Feature::SlopedWalls};

    FilamentMethod(FilamentStage& filaments, PanelStage& panels) : m_filaments(filaments), m_panels(panels) {}

    NetSamples series(const SolveJob& job) override;
    /// The mesh is chosen for the design's band, so that it does not depend on which frequencies are asked for.
    NetSamples shunt(const SolveJob& job) override;

protected:
    FilamentStage& m_filaments;

private:
    PanelStage& m_panels;
};

} // namespace lw
