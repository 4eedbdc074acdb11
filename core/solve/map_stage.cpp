#include "solve/map_stage.h"

#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "conformal/series_impedance.h"
#include "field/numerical_impedance.h"

namespace lw {

bool isMap(Method method)
{
    return method != Method::Ribbon && method != Method::Field;
}

MapKind mapKindOf(Method method)
{
    return method == Method::ThinMap ? MapKind::Thin : MapKind::Thick;
}

const LineMap& MapStage::get(const PlainLine& line, MapKind kind)
{
    std::optional<LineMap>& map = m_maps[kind == MapKind::Thin ? 1 : 0];
    if (!map || map->line() != line) {
        map = LineMap(line, kind, map ? &*map : nullptr);
        ++m_made;
    }
    return *map;
}

std::vector<Caution> mapCautions(const LineMap& map, Method method, const Section& section, double lowest)
{
    std::vector<Caution> cautions;
    if (const std::optional<std::string> warning = map.warning())
        cautions.push_back({0, *warning});
    if (const double onset = perturbationOnset(section); method == Method::Perturbation && lowest < onset)
        cautions.push_back(
            {0, translate(
                    "core",
                    "Below %1 the metal is under three skin depths thick, and the perturbation formula does not hold.")
                    .arg(displayQuantity(onset, Quantity::Frequency, 2))});
    if (method == Method::ThinMap) {
        const Conductor& strip = section.conductors.front();
        const double onset = std::pow(10 * skinDepth(1, strip.metal.conductivity) / strip.thickness, 2);
        cautions.push_back({onset, translate("core", "Above %1 the metal is over ten skin depths thick, and the knife "
                                                     "edges of the thin-metal map overstate R.")
                                       .arg(displayQuantity(onset, Quantity::Frequency, 2))});
    }
    return cautions;
}

std::unique_ptr<InternalImpedance> makeInternalImpedance(Eii eii, const Section& section, double top,
                                                         FilamentStage& filaments, const std::stop_token& stop)
{
    if (eii == Eii::Numerical) {
        const ScaledFilaments solved = filaments.get(section, {.topFrequency = top, .everyFace = true}, stop);
        return std::make_unique<NumericalImpedance>(section, solved.model->cells(), [solved, stop](double frequency) {
            throwIfStopped(stop);
            return solved.currents(frequency);
        });
    }
    return std::make_unique<ModelImpedance>(section, eii == Eii::Flat   ? ImpedanceModel::Flat
                                                     : eii == Eii::Line ? ImpedanceModel::Line
                                                                        : ImpedanceModel::PlaneWave);
}

} // namespace lw
