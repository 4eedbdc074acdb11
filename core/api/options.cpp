#include "api/errors.h"
#include "api/result_types.h"

// The methods, and what a result says of itself.
namespace linewright {

using api::inCore;
using api::toCore;

std::span<const Method> methods()
{
    static constexpr std::array all{Method::Map, Method::ThinMap, Method::Perturbation, Method::Ribbon,
                                    Method::Filament};
    return all;
}

std::span<const Eii> eiiModels()
{
    static constexpr std::array all{Eii::Flat, Eii::Line, Eii::PlaneWave, Eii::Numerical};
    return all;
}

std::string_view name(Method method)
{
    return inCore<std::string_view>([&] { return lw::name(toCore(method)); });
}

std::string_view name(Eii eii)
{
    return inCore<std::string_view>([&] { return lw::name(toCore(eii)); });
}

std::string label(Method method)
{
    return inCore<std::string>([&] { return lw::label(toCore(method)); });
}

std::string label(Eii eii)
{
    return inCore<std::string>([&] { return lw::label(toCore(eii)); });
}

bool takesEii(Method method)
{
    return inCore<bool>([&] { return lw::takesEii(toCore(method)); });
}

Eii defaultEii(Method method)
{
    return inCore<Eii>([&] { return lw::defaultEii(toCore(method)); });
}

std::string describeMethod(const SolveOptions& options)
{
    return inCore<std::string>([&] { return lw::describeMethod(toCore(options)); });
}

double ErrorEstimate::largest() const
{
    return toCore(*this).largest();
}

std::optional<ErrorEstimate> Result::worstError() const
{
    return api::as<std::optional<ErrorEstimate>>(lw::Result{.points = toCore(std::span(points))}.worstError());
}

} // namespace linewright
