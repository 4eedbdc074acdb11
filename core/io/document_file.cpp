#include "io/document_file.h"

#include "io/design_json.h"
#include "io/files.h"
#include "model/error.h"
#include "model/input_limits.h"
#include "model/line_type.h"
#include "model/parameters.h"
#include "model/text.h"

#include <limits>

namespace linewright {

namespace {

/// A saved study may outlive the line type or the layer that it was set up for, so its keys are looked up in designs
/// that have everything.
Parameter parameterOfAnyDesign(const std::string& key)
{
    Design full = {.returnMetal = Metal(), .cover = Layer()};
    full.layersAbove.resize(limits::layers);
    full.layersBelow.resize(limits::layers);
    for (const LineType& type : lineTypes()) {
        full.line.kind = type.kind;
        for (const Parameter& candidate : parameters(full)) {
            if (candidate.key == key)
                return candidate;
        }
    }
    full.line.kind = LineKind::VGrooveCpw;
    return parameter(full, key);
}

/// One object of the file, which knows its own place for messages.
class StudyObject {
public:
    StudyObject(const Json& json, std::string field, const std::vector<std::string>& keys)
        : m_json(&json), m_field(std::move(field))
    {
        checkKeys(json, keys, m_field);
    }

    [[nodiscard]] bool has(const std::string& key) const { return m_json->contains(key); }
    [[nodiscard]] std::string field(const std::string& key) const { return childField(m_field, key); }
    [[nodiscard]] const Json& member(const std::string& key) const { return requiredMember(*m_json, key, m_field); }
    [[nodiscard]] std::string text(const std::string& key) const { return jsonText(member(key), field(key)); }

    [[nodiscard]] double value(const std::string& key, Quantity quantity) const
    {
        return jsonQuantity(member(key), quantity, field(key));
    }

    [[nodiscard]] int integer(const std::string& key, int lowest, int highest) const
    {
        return jsonInteger(member(key), lowest, highest, field(key));
    }

    [[nodiscard]] Parameter parameterAt(const std::string& key) const
    {
        const std::string name = text(key);
        try {
            return parameterOfAnyDesign(name);
        } catch (const InputError& error) {
            throw InputError(field(key), error.what());
        }
    }

    [[nodiscard]] StudyObject child(const std::string& key, const std::vector<std::string>& keys) const
    {
        return {member(key), field(key), keys};
    }

    [[nodiscard]] std::vector<StudyObject> children(const std::string& key, const std::vector<std::string>& keys) const
    {
        constexpr std::size_t moreThanAnyDesignHas = 250;
        return list(member(key), field(key), keys, moreThanAnyDesignHas);
    }

    static std::vector<StudyObject> list(const Json& json, const std::string& field,
                                         const std::vector<std::string>& keys, std::size_t most)
    {
        if (jsonList(json, field).size() > most)
            throw InputError(
                field, translate("core", "This list may have at most %1 entries.").arg(static_cast<double>(most)));
        std::vector<StudyObject> objects;
        for (const Json& entry : json)
            objects.emplace_back(entry, childField(field, std::to_string(objects.size())), keys);
        return objects;
    }

private:
    const Json* m_json;
    std::string m_field;
};

Pin pinFromJson(const StudyObject& object, const MaterialLibrary& library)
{
    Pin pin = {.name = object.text("name")};
    const Json& design = object.member("design");
    try {
        pin.design = designFromJson(design, library);
        validate(pin.design);
    } catch (const InputError& error) {
        throw InputError(object.field(error.field().empty() ? "design" : "design." + error.field()), error.reason());
    }
    return pin;
}

SweepSetup sweepFromJson(const StudyObject& studies)
{
    const StudyObject object = studies.child("sweep", {"vary", "from", "to", "steps", "at", "hold", "show"});
    const Parameter swept = object.parameterAt("vary");
    SweepSetup setup = {.key = swept.key,
                        .from = object.value("from", swept.quantity),
                        .to = object.value("to", swept.quantity),
                        .steps = object.integer("steps", 1, limits::sweepSteps),
                        .frequency = object.value("at", Quantity::Frequency)};
    if (object.has("hold")) {
        const StudyObject hold = object.child("hold", {"z0", "by"});
        setup.hold = {hold.value("z0", Quantity::Impedance), hold.parameterAt("by").key};
    }
    if (object.has("show"))
        setup.shown = object.text("show");
    return setup;
}

Json sweepToJson(const SweepSetup& setup)
{
    const Quantity quantity = parameterOfAnyDesign(setup.key).quantity;
    Json json = {{"vary", setup.key},
                 {"from", quantityToJson(setup.from, quantity)},
                 {"to", quantityToJson(setup.to, quantity)},
                 {"steps", setup.steps},
                 {"at", quantityToJson(setup.frequency, Quantity::Frequency)}};
    if (setup.hold)
        json["hold"] = {{"z0", quantityToJson(setup.hold->ohms, Quantity::Impedance)}, {"by", setup.hold->key}};
    if (!setup.shown.empty())
        json["show"] = setup.shown;
    return json;
}

LeastLossSetup leastLossFromJson(const StudyObject& studies)
{
    const StudyObject object = studies.child("least_loss", {"z0", "at", "bounds"});
    LeastLossSetup setup = {object.value("z0", Quantity::Impedance), object.value("at", Quantity::Frequency)};
    for (const StudyObject& entry : object.children("bounds", {"key", "low", "high"})) {
        const Parameter bounded = entry.parameterAt("key");
        setup.bounds.push_back(
            {bounded.key, entry.value("low", bounded.quantity), entry.value("high", bounded.quantity)});
    }
    return setup;
}

Json leastLossToJson(const LeastLossSetup& setup)
{
    Json list = Json::array();
    for (const ParameterBounds& bounds : setup.bounds) {
        const Quantity quantity = parameterOfAnyDesign(bounds.key).quantity;
        list.push_back({{"key", bounds.key},
                        {"low", quantityToJson(bounds.low, quantity)},
                        {"high", quantityToJson(bounds.high, quantity)}});
    }
    return {{"z0", quantityToJson(setup.ohms, Quantity::Impedance)},
            {"at", quantityToJson(setup.frequency, Quantity::Frequency)},
            {"bounds", list}};
}

Tolerance toleranceFromJson(const StudyObject& entry)
{
    const Parameter varied = entry.parameterAt("key");
    if (entry.has("relative") && entry.has("absolute"))
        throw InputError(entry.field("relative"), translate("core", "A tolerance is relative or absolute, not both."));
    if (entry.has("relative"))
        return {varied.key, entry.value("relative", Quantity::Fraction), true};
    return {varied.key, entry.value("absolute", varied.quantity), false};
}

ToleranceSetup tolerancesFromJson(const StudyObject& studies)
{
    const StudyObject object =
        studies.child("tolerances", {"values", "distribution", "at", "window", "samples", "seed"});
    const StudyObject window = object.child("window", {"low", "high"});
    ToleranceSetup setup = {.frequency = object.value("at", Quantity::Frequency),
                            .lowOhms = window.value("low", Quantity::Impedance),
                            .highOhms = window.value("high", Quantity::Impedance)};
    for (const StudyObject& entry : object.children("values", {"key", "absolute", "relative"}))
        setup.tolerances.push_back(toleranceFromJson(entry));
    if (object.has("distribution")) {
        const std::string name = object.text("distribution");
        if (name != "normal" && name != "uniform")
            throw InputError(object.field("distribution"), translate("core", "This must be “normal” or “uniform”."));
        setup.distribution = name == "normal" ? Distribution::Normal : Distribution::Uniform;
    }
    if (object.has("samples"))
        setup.samples = object.integer("samples", 2, limits::monteCarloSamples);
    if (object.has("seed"))
        setup.seed = static_cast<std::uint32_t>(object.integer("seed", 0, std::numeric_limits<int>::max()));
    return setup;
}

Json tolerancesToJson(const ToleranceSetup& setup)
{
    Json list = Json::array();
    for (const Tolerance& tolerance : setup.tolerances) {
        const Quantity quantity =
            tolerance.relative ? Quantity::Fraction : parameterOfAnyDesign(tolerance.key).quantity;
        list.push_back({{"key", tolerance.key},
                        {tolerance.relative ? "relative" : "absolute", quantityToJson(tolerance.amount, quantity)}});
    }
    return {{"values", list},
            {"distribution", setup.distribution == Distribution::Normal ? "normal" : "uniform"},
            {"at", quantityToJson(setup.frequency, Quantity::Frequency)},
            {"window",
             {{"low", quantityToJson(setup.lowOhms, Quantity::Impedance)},
              {"high", quantityToJson(setup.highOhms, Quantity::Impedance)}}},
            {"samples", setup.samples},
            {"seed", setup.seed}};
}

Studies studiesFromJson(const Json& json)
{
    const StudyObject object(json, "studies", {"sweep", "least_loss", "tolerances"});
    Studies studies;
    if (object.has("sweep"))
        studies.sweep = sweepFromJson(object);
    if (object.has("least_loss"))
        studies.leastLoss = leastLossFromJson(object);
    if (object.has("tolerances"))
        studies.tolerances = tolerancesFromJson(object);
    return studies;
}

} // namespace

DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library)
{
    const Json json = parseJson(text);
    DocumentContent document = {.design = designFromJson(json, library)};
    validate(document.design);
    if (json.contains("pins")) {
        for (const StudyObject& entry : StudyObject::list(json.at("pins"), "pins", {"name", "design"}, mostPins))
            document.pins.push_back(pinFromJson(entry, library));
    }
    if (json.contains("studies"))
        document.studies = studiesFromJson(json.at("studies"));
    return document;
}

std::string formatDocument(const DocumentContent& document)
{
    Json json = designToJson(document.design);
    for (const Pin& pin : document.pins) {
        Json design = designToJson(pin.design);
        design.erase("format");
        json["pins"].push_back({{"name", pin.name}, {"design", design}});
    }
    if (document.studies.sweep)
        json["studies"]["sweep"] = sweepToJson(*document.studies.sweep);
    if (document.studies.leastLoss)
        json["studies"]["least_loss"] = leastLossToJson(*document.studies.leastLoss);
    if (document.studies.tolerances)
        json["studies"]["tolerances"] = tolerancesToJson(*document.studies.tolerances);
    return dumpJson(json);
}

DocumentContent readDocument(const std::filesystem::path& path, const MaterialLibrary& library)
{
    const std::string text = readText(path, limits::designFileBytes);
    try {
        return parseDocument(text, library);
    } catch (const InputError& error) {
        throw InputError(path.string(), error.what());
    }
}

void writeDocument(const std::filesystem::path& path, const DocumentContent& document)
{
    writeFile(path, formatDocument(document));
}

} // namespace linewright
