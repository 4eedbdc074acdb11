#include "analysis/map_stage.h"

namespace linewright {

bool isMap(Method method)
{
    return method != Method::Ribbon && method != Method::Filament;
}

MapKind mapKindOf(Method method)
{
    return method == Method::ThinMap ? MapKind::Thin : MapKind::Thick;
}

const LineMap& MapStage::get(const Line& line, MapKind kind)
{
    std::optional<LineMap>& map = m_maps[kind == MapKind::Thin ? 1 : 0];
    if (!map || map->line() != line) {
        map = LineMap(line, kind, map ? &*map : nullptr);
        ++m_made;
    }
    return *map;
}

std::unique_ptr<InternalImpedance> makeInternalImpedance(Eii eii, const Section& section, double, FilamentStage&,
                                                         const std::stop_token&)
{
    return std::make_unique<ModelImpedance>(section, eii == Eii::Flat   ? ImpedanceModel::Flat
                                                     : eii == Eii::Line ? ImpedanceModel::Line
                                                                        : ImpedanceModel::PlaneWave);
}

} // namespace linewright
