#pragma once

#include "conformal/internal_impedance.h"
#include "conformal/line_map.h"
#include "solve/field_stage.h"
#include "solve/method_choice.h"
#include "solve/result.h"

#include <array>
#include <memory>
#include <optional>

namespace lw {

MapKind mapKindOf(Method method);

/// Keeps the last map of each kind: to use again while the line stays the same, and to start from when it changes.
class MapStage {
public:
    const LineMap& get(const PlainLine& line, MapKind kind);
    [[nodiscard]] int made() const { return m_made; }

private:
    std::array<std::optional<LineMap>, 2> m_maps;
    int m_made = 0;
};

/// Where the assumptions of a map method fail, for frequencies from `lowest` up.
std::vector<Caution> mapCautions(const LineMap& map, Method method, const Section& section, double lowest);

/// The numerical model comes from the filaments, meshed for frequencies up to `top`.
std::unique_ptr<InternalImpedance> makeInternalImpedance(Eii eii, const Section& section, double top,
                                                         FilamentStage& filaments, const std::stop_token& stop);

} // namespace lw
