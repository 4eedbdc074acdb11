#include "formats/document_file.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "formats/circuit_setup_json.h"
#include "formats/design_format.h"
#include "formats/design_json.h"
#include "formats/document_json.h"
#include "formats/file_object.h"
#include "formats/files.h"
#include "formats/saved_keys.h"
#include "formats/table_setup_json.h"
#include "model/parameters.h"

#include <limits>

namespace lw {

namespace {

Parameter parameterAt(const Design& design, const FileObject& object, const std::string& key)
{
    const std::string name = object.text(key);
    try {
        return savedParameter(design, name);
    } catch (const InputError& error) {
        throw InputError(object.field(key), error.what());
    }
}

Pin pinFromJson(const FileObject& object, const MaterialLibrary& library)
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

SweepSetup sweepFromJson(const Design& design, const FileObject& studies)
{
    const FileObject object = studies.child("sweep", {"vary", "from", "to", "steps", "at", "hold", "show"});
    const Parameter swept = parameterAt(design, object, "vary");
    SweepSetup setup = {.key = swept.key,
                        .from = object.value("from", swept.quantity),
                        .to = object.value("to", swept.quantity),
                        .steps = object.integer("steps", 1, limits::sweepSteps),
                        .frequency = object.value("at", Quantity::Frequency)};
    if (object.has("hold")) {
        const FileObject hold = object.child("hold", {"z0", "by"});
        setup.hold = {hold.value("z0", Quantity::Impedance), parameterAt(design, hold, "by").key};
    }
    if (object.has("show"))
        setup.shown = object.text("show");
    return setup;
}

Json sweepToJson(const Design& design, const SweepSetup& setup)
{
    const Quantity quantity = savedParameter(design, setup.key).quantity;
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

LeastLossSetup leastLossFromJson(const Design& design, const FileObject& studies)
{
    const FileObject object = studies.child("least_loss", {"z0", "at", "bounds"});
    LeastLossSetup setup = {object.value("z0", Quantity::Impedance), object.value("at", Quantity::Frequency)};
    for (const FileObject& entry : object.children("bounds", {"key", "low", "high"})) {
        const Parameter bounded = parameterAt(design, entry, "key");
        setup.bounds.push_back(
            {bounded.key, entry.value("low", bounded.quantity), entry.value("high", bounded.quantity)});
    }
    return setup;
}

Json leastLossToJson(const Design& design, const LeastLossSetup& setup)
{
    Json list = Json::array();
    for (const ParameterBounds& bounds : setup.bounds) {
        const Quantity quantity = savedParameter(design, bounds.key).quantity;
        list.push_back({{"key", bounds.key},
                        {"low", quantityToJson(bounds.low, quantity)},
                        {"high", quantityToJson(bounds.high, quantity)}});
    }
    return {{"z0", quantityToJson(setup.ohms, Quantity::Impedance)},
            {"at", quantityToJson(setup.frequency, Quantity::Frequency)},
            {"bounds", list}};
}

Tolerance toleranceFromJson(const Design& design, const FileObject& entry)
{
    const Parameter varied = parameterAt(design, entry, "key");
    if (entry.has("relative") && entry.has("absolute"))
        throw InputError(entry.field("relative"), translate("core", "A tolerance is relative or absolute, not both."));
    if (entry.has("relative"))
        return {varied.key, entry.value("relative", Quantity::Fraction), true};
    return {varied.key, entry.value("absolute", varied.quantity), false};
}

ToleranceSetup tolerancesFromJson(const Design& design, const FileObject& studies)
{
    const FileObject object =
        studies.child("tolerances", {"values", "distribution", "at", "window", "samples", "seed"});
    const FileObject window = object.child("window", {"low", "high"});
    ToleranceSetup setup = {.frequency = object.value("at", Quantity::Frequency),
                            .lowOhms = window.value("low", Quantity::Impedance),
                            .highOhms = window.value("high", Quantity::Impedance)};
    for (const FileObject& entry : object.children("values", {"key", "absolute", "relative"}))
        setup.tolerances.push_back(toleranceFromJson(design, entry));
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

Json tolerancesToJson(const Design& design, const ToleranceSetup& setup)
{
    Json list = Json::array();
    for (const Tolerance& tolerance : setup.tolerances) {
        const Quantity quantity =
            tolerance.relative ? Quantity::Fraction : savedParameter(design, tolerance.key).quantity;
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

Studies studiesFromJson(const Design& design, const Json& json)
{
    const FileObject object(json, "studies", {"sweep", "least_loss", "tolerances", "table", "circuit"});
    Studies studies;
    if (object.has("sweep"))
        studies.sweep = sweepFromJson(design, object);
    if (object.has("least_loss"))
        studies.leastLoss = leastLossFromJson(design, object);
    if (object.has("tolerances"))
        studies.tolerances = tolerancesFromJson(design, object);
    if (object.has("table"))
        studies.table = tableSetupFromJson(object.member("table"), object.field("table"));
    if (object.has("circuit"))
        studies.circuit = circuitSetupFromJson(object.member("circuit"), object.field("circuit"));
    return studies;
}

DesignTarget targetFromJson(const Design& design, const Json& json)
{
    const FileObject object(json, "target", {"z0", "by", "hold", "lossless"});
    DesignTarget target = {.ohms = object.value("z0", Quantity::Impedance)};
    if (target.ohms <= 0)
        throw InputError(object.field("z0"), translate("core", "The target impedance must be above zero."));
    if (object.has("by"))
        target.key = parameterAt(design, object, "by").key;
    target.hold = object.has("hold") && object.flag("hold");
    target.lossless = !object.has("lossless") || object.flag("lossless");
    return target;
}

Json targetToJson(const DesignTarget& target)
{
    Json json = {{"z0", quantityToJson(target.ohms, Quantity::Impedance)}};
    if (!target.key.empty())
        json["by"] = target.key;
    json["hold"] = target.hold;
    json["lossless"] = target.lossless;
    return json;
}

} // namespace

DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library)
{
    const Json json = parseJson(text);
    DocumentContent document = {.design = designFromJson(json, library)};
    validate(document.design);
    if (json.contains("pins")) {
        for (const FileObject& entry : FileObject::list(json.at("pins"), "pins", {"name", "design"}, mostPins))
            document.pins.push_back(pinFromJson(entry, library));
    }
    if (json.contains("studies"))
        document.studies = studiesFromJson(document.design, json.at("studies"));
    if (json.contains("target"))
        document.target = targetFromJson(document.design, json.at("target"));
    if (json.contains("technology"))
        document.technology = technologyFromJson(json.at("technology"));
    if (json.contains("view"))
        document.view = viewFromJson(json.at("view"));
    if (json.contains("measurement"))
        document.measurement = measurementFromJson(json.at("measurement"));
    return document;
}

std::string formatDocument(const DocumentContent& document)
{
    Json json = designToJson(document.design);
    if (document.technology)
        json["technology"] = technologyToJson(*document.technology);
    if (document.target)
        json["target"] = targetToJson(*document.target);
    if (document.view != SavedView())
        json["view"] = viewToJson(document.view);
    for (const Pin& pin : document.pins) {
        Json design = designToJson(pin.design);
        design.erase("format");
        json["pins"].push_back({{"name", pin.name}, {"design", design}});
    }
    if (document.studies.sweep)
        json["studies"]["sweep"] = sweepToJson(document.design, *document.studies.sweep);
    if (document.studies.leastLoss)
        json["studies"]["least_loss"] = leastLossToJson(document.design, *document.studies.leastLoss);
    if (document.studies.tolerances)
        json["studies"]["tolerances"] = tolerancesToJson(document.design, *document.studies.tolerances);
    if (document.studies.table)
        json["studies"]["table"] = tableSetupToJson(*document.studies.table);
    if (document.studies.circuit)
        json["studies"]["circuit"] = circuitSetupToJson(*document.studies.circuit);
    if (document.measurement.data)
        json["measurement"] = measurementToJson(document.measurement);
    stampDesignFormat(json);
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
    const std::string text = formatDocument(document);
    // A file that is written must open again.
    if (text.size() > limits::designFileBytes)
        throw InputError(path.string(),
                         translate("core", "A design file holds at most %1 MB, and this one would be larger. Save the "
                                           "measurement as a table of its own, and remove it from the design.")
                             .arg(static_cast<double>(limits::designFileBytes >> 20U)));
    writeFile(path, text);
}

} // namespace lw
