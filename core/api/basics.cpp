#include "api/errors.h"
#include "api/model_types.h"
#include "linewright/model/materials.h"
#include "model/materials.h"

// Geometry, names, units and materials.
namespace linewright {

using api::inCore;
using api::toCore;

double area(std::span<const Point> polygon)
{
    return lw::area(toCore(polygon));
}

bool contains(std::span<const Point> polygon, Point point)
{
    return lw::contains(toCore(polygon), toCore(point));
}

std::string lowerCase(std::string_view text)
{
    return lw::lowerCase(text);
}

std::string_view trimmed(std::string_view text)
{
    return lw::trimmed(text);
}

std::string excerpt(std::string_view text)
{
    return lw::excerpt(text);
}

std::string nearestName(std::string_view word, std::span<const std::string> candidates)
{
    return lw::nearestName(word, candidates);
}

double parseQuantity(std::string_view text, Quantity quantity, std::string_view field, const ParseOptions& options)
{
    return inCore<double>([&] { return lw::parseQuantity(text, toCore(quantity), field, toCore(options)); });
}

std::string formatQuantity(double value, Quantity quantity)
{
    return inCore<std::string>([&] { return lw::formatQuantity(value, toCore(quantity)); });
}

std::string displayQuantity(double value, Quantity quantity, int digits)
{
    return inCore<std::string>([&] { return lw::displayQuantity(value, toCore(quantity), digits); });
}

std::string formatNumber(double value, int digits)
{
    return lw::formatNumber(value, digits);
}

double totalThickness(const std::vector<Layer>& layers)
{
    return lw::totalThickness(api::as<std::vector<lw::Layer>>(layers));
}

Complex permittivityAt(const Dielectric& material, double frequency)
{
    return lw::permittivityAt(toCore(material), frequency);
}

Complex inPlanePermittivityAt(const Dielectric& material, double frequency)
{
    return lw::inPlanePermittivityAt(toCore(material), frequency);
}

bool isDispersive(const Dielectric& material)
{
    return lw::isDispersive(toCore(material));
}

Complex conductivityAt(const Metal& metal, double frequency)
{
    return inCore<Complex>([&] { return lw::conductivityAt(toCore(metal), frequency); });
}

Complex permeabilityAt(const Metal& metal, double frequency)
{
    return inCore<Complex>([&] { return lw::permeabilityAt(toCore(metal), frequency); });
}

Complex roughnessImpedance(const Metal& metal, double frequency)
{
    return inCore<Complex>([&] { return lw::roughnessImpedance(toCore(metal), frequency); });
}

} // namespace linewright
