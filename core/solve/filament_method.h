#pragma once

#include "solve/field_stage.h"
#include "solve/line_method.h"

namespace lw {

/// Filaments for the metal and boundary elements for the dielectrics, on a symmetric line of plain materials.
class FilamentMethod : public LineMethod {
public:
    FilamentMethod(FilamentStage& filaments, PanelStage& panels) : m_filaments(filaments), m_panels(panels) {}

    FieldSeries series(const SolveJob& job) override;
    /// The mesh is chosen for the design's band, so that it does not depend on which frequencies are asked for.
    FieldShunt shunt(const SolveJob& job) override;

protected:
    FilamentStage& m_filaments;

private:
    PanelStage& m_panels;
};

} // namespace lw
