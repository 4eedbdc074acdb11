#include "formats/document_json.h"

#include "formats/file_object.h"
#include "model/measurement.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

// Each in the order of its enumeration.
constexpr std::array technologyWords = {"board", "wafer"};
constexpr std::array lengthUnitWords = {"um", "mm", "mil"};
constexpr std::array lossUnitWords = {"dB/cm", "dB/m", "dB/in", "Np/m"};

constexpr std::array<std::pair<const char*, MeasuredValue>, 7> savedColumns = {{
    {"eps_eff", &MeasuredPoint::effectivePermittivity},
    {"alpha_np_per_m", &MeasuredPoint::attenuation},
    {"z0_re_ohm", &MeasuredPoint::impedance},
    {"r_ohm_per_m", &MeasuredPoint::resistance},
    {"l_h_per_m", &MeasuredPoint::inductance},
    {"g_s_per_m", &MeasuredPoint::conductance},
    {"c_f_per_m", &MeasuredPoint::capacitance},
}};

template <typename Enum>
Enum enumFromJson(const Json& json, std::span<const char* const> words, const std::string& field)
{
    const std::string text = jsonText(json, field);
    std::string choices;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (text == words[i])
            return static_cast<Enum>(i);
        choices += (i == 0 ? "" : ", ") + std::string(words[i]);
    }
    throw InputError(field, translate("core", "This must be one of: %1.").arg(choices));
}

} // namespace

Technology technologyFromJson(const Json& json)
{
    return enumFromJson<Technology>(json, technologyWords, "technology");
}

Json technologyToJson(Technology technology)
{
    return technologyWords.at(static_cast<std::size_t>(technology));
}

SavedView viewFromJson(const Json& json)
{
    const FileObject object(json, "view", {"cursor", "length_unit", "loss_unit"});
    SavedView view;
    if (object.has("cursor")) {
        view.cursorFrequency = object.value("cursor", Quantity::Frequency);
        if (*view.cursorFrequency < 0)
            throw InputError(object.field("cursor"), translate("core", "A frequency cannot be negative."));
    }
    if (object.has("length_unit"))
        view.lengthUnit =
            enumFromJson<LengthUnit>(object.member("length_unit"), lengthUnitWords, object.field("length_unit"));
    if (object.has("loss_unit"))
        view.lossUnit = enumFromJson<LossUnit>(object.member("loss_unit"), lossUnitWords, object.field("loss_unit"));
    return view;
}

Json viewToJson(const SavedView& view)
{
    Json json = Json::object();
    if (view.cursorFrequency)
        json["cursor"] = quantityToJson(*view.cursorFrequency, Quantity::Frequency);
    if (view.lengthUnit)
        json["length_unit"] = lengthUnitWords.at(static_cast<std::size_t>(*view.lengthUnit));
    if (view.lossUnit)
        json["loss_unit"] = lossUnitWords.at(static_cast<std::size_t>(*view.lossUnit));
    return json;
}

SavedMeasurement measurementFromJson(const Json& json)
{
    std::vector<std::string> keys = {"name", "warnings", "frequency_hz"};
    for (const auto& column : savedColumns)
        keys.emplace_back(column.first);
    const FileObject object(json, "measurement", keys);

    Measurement data;
    const std::string frequencies = object.field("frequency_hz");
    for (const Json& entry : jsonList(object.member("frequency_hz"), frequencies)) {
        const double frequency = jsonQuantity(entry, Quantity::Frequency, frequencies);
        if (frequency <= 0 || (!data.points.empty() && frequency < data.points.back().frequency))
            throw InputError(frequencies, translate("core", "The frequencies must rise, from above zero."));
        data.points.push_back({.frequency = frequency});
    }
    for (const auto& [key, value] : savedColumns) {
        if (!object.has(key))
            continue;
        const std::string field = object.field(key);
        const Json& column = jsonList(object.member(key), field);
        if (column.size() != data.points.size())
            throw InputError(field, translate("core", "This list needs one entry for each frequency."));
        for (std::size_t i = 0; i < column.size(); ++i) {
            if (!column[i].is_null())
                data.points[i].*value = jsonQuantity(column[i], Quantity::Number, field);
        }
    }
    if (std::ranges::none_of(measuredValues, [&](MeasuredValue value) { return data.has(value); }))
        throw InputError("measurement", translate("core", "The measurement holds no values."));
    if (object.has("warnings")) {
        for (const Json& warning : jsonList(object.member("warnings"), object.field("warnings")))
            data.warnings.push_back(jsonText(warning, object.field("warnings")));
    }
    return {object.text("name"), std::make_shared<const Measurement>(std::move(data))};
}

Json measurementToJson(const SavedMeasurement& measurement)
{
    const Measurement& data = *measurement.data;
    const auto columnOf = [&data](MeasuredValue value) {
        Json column = Json::array();
        for (const MeasuredPoint& point : data.points)
            column.push_back(std::isfinite(point.*value) ? Json(point.*value) : Json());
        return column;
    };
    Json json = {{"name", measurement.name}};
    if (!data.warnings.empty())
        json["warnings"] = data.warnings;
    json["frequency_hz"] = columnOf(&MeasuredPoint::frequency);
    for (const auto& [key, value] : savedColumns) {
        if (data.has(value))
            json[key] = columnOf(value);
    }
    return json;
}

} // namespace lw
