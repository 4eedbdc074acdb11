#include "formats/design_format.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <initializer_list>

namespace lw {
namespace {

bool hasOnlyKeys(const Json& object, std::initializer_list<std::string_view> keys)
{
    for (const auto& member : object.items()) {
        if (std::ranges::find(keys, member.key()) == keys.end())
            return false;
    }
    return true;
}

bool isFormatOneLine(const Json& line)
{
    const std::string type = line.at("type");
    const bool hasPlane = type != "cpw" && type != "coplanar_strips" && type != "parallel_plates";
    return !line.contains("via_offset") && (!type.ends_with("cpw") || line.contains("ground_width")) &&
           (!hasPlane || (line.contains("back_width") && line.contains("back_thickness")));
}

bool isFormatOneDielectric(const Json& material)
{
    return hasOnlyKeys(material, {"name", "thickness", "permittivity", "loss_tangent", "conductivity", "at"});
}

bool isFormatOne(const Json& json);

bool isFormatOneMember(const std::string& key, const Json& value)
{
    if (key == "line")
        return isFormatOneLine(value);
    if (key == "metal" || key == "return_metal")
        return hasOnlyKeys(value, {"name", "conductivity", "roughness", "nodule_radius", "nodule_ratio"});
    if (key == "substrate" || key == "cover")
        return isFormatOneDielectric(value);
    if (key == "layers_below" || key == "layers_above")
        return std::all_of(value.begin(), value.end(), isFormatOneDielectric);
    if (key == "dispersion")
        return value.is_boolean();
    if (key == "pins")
        return std::all_of(value.begin(), value.end(), [](const Json& pin) { return isFormatOne(pin.at("design")); });
    if (key == "studies")
        return hasOnlyKeys(value, {"sweep", "least_loss", "tolerances"});
    return key == "format" || key == "frequencies";
}

bool isFormatOne(const Json& json)
{
    for (const auto& member : json.items()) {
        if (!isFormatOneMember(member.key(), member.value()))
            return false;
    }
    return true;
}

} // namespace

void checkDesignFormat(const Json& json)
{
    if (!json.contains("format"))
        return;
    const double format = jsonQuantity(json.at("format"), Quantity::Number, "format");
    if (format != 1 && format != newestDesignFormat)
        throw InputError("format", translate("core", "This version of Linewright reads formats 1 to %1, not format %2.")
                                       .arg(newestDesignFormat)
                                       .arg(format));
}

void stampDesignFormat(Json& json)
{
    json["format"] = isFormatOne(json) ? 1 : newestDesignFormat;
}

} // namespace lw
