#include "solve/options.h"

#include "base/text.h"

#include <array>

namespace lw {

std::span<const Method> methods()
{
    static constexpr std::array all{Method::Map, Method::ThinMap, Method::Perturbation, Method::Ribbon, Method::Field};
    return all;
}

std::span<const Eii> eiiModels()
{
    static constexpr std::array all{Eii::Flat, Eii::Line, Eii::PlaneWave, Eii::Numerical};
    return all;
}

std::string_view name(Method method)
{
    return std::array{"map", "thin-map", "perturbation", "ribbon", "filament"}.at(static_cast<std::size_t>(method));
}

std::string_view name(Eii eii)
{
    return std::array{"flat", "line", "plane-wave", "numerical"}.at(static_cast<std::size_t>(eii));
}

std::string label(Method method)
{
    return std::array{translate("core", "Thick-metal map"), translate("core", "Thin-metal map"),
                      translate("core", "Perturbation"), translate("core", "Ribbons"), translate("core", "Filaments")}
        .at(static_cast<std::size_t>(method));
}

std::string label(Eii eii)
{
    return std::array{translate("core", "Flat"), translate("core", "Tapered line"), translate("core", "Plane wave"),
                      translate("core", "Numerical")}
        .at(static_cast<std::size_t>(eii));
}

bool takesEii(Method method)
{
    return method == Method::Map || method == Method::ThinMap || method == Method::Ribbon;
}

Eii defaultEii(Method method)
{
    return method == Method::Ribbon ? Eii::Line : Eii::Flat;
}

} // namespace lw
