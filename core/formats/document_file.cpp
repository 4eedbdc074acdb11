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

#include <array>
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

/// Something that a file keeps beside its designs.
struct Attachment {
    const char* parent; ///< The object that it lies in, or null for the file itself.
    const char* key;
    int format; ///< The first that has it.
    /// Null if the document has none. It may throw InputError.
    Json (*write)(const DocumentContent&);
    /// `holder` is the parent.
    void (*read)(const FileObject& holder, DocumentContent&);
};

// In the order of the file.
// clang-format off
constexpr std::array attachments{
    Attachment{nullptr, "technology", 2,
        [](const DocumentContent& all) { return all.technology ? technologyToJson(*all.technology) : Json(); },
        [](const FileObject& in, DocumentContent& all) {
            all.technology = technologyFromJson(in.member("technology"));
        }},
    Attachment{nullptr, "target", 2,
        [](const DocumentContent& all) { return all.target ? targetToJson(*all.target) : Json(); },
        [](const FileObject& in, DocumentContent& all) { all.target = targetFromJson(all.design, in.member("target")); }},
    Attachment{nullptr, "view", 2,
        [](const DocumentContent& all) { return all.view != SavedView() ? viewToJson(all.view) : Json(); },
        [](const FileObject& in, DocumentContent& all) { all.view = viewFromJson(in.member("view")); }},
    Attachment{"studies", "sweep", 1,
        [](const DocumentContent& all) { return all.studies.sweep ? sweepToJson(all.design, *all.studies.sweep) : Json(); },
        [](const FileObject& in, DocumentContent& all) { all.studies.sweep = sweepFromJson(all.design, in); }},
    Attachment{"studies", "least_loss", 1,
        [](const DocumentContent& all) {
            return all.studies.leastLoss ? leastLossToJson(all.design, *all.studies.leastLoss) : Json();
        },
        [](const FileObject& in, DocumentContent& all) { all.studies.leastLoss = leastLossFromJson(all.design, in); }},
    Attachment{"studies", "tolerances", 1,
        [](const DocumentContent& all) {
            return all.studies.tolerances ? tolerancesToJson(all.design, *all.studies.tolerances) : Json();
        },
        [](const FileObject& in, DocumentContent& all) { all.studies.tolerances = tolerancesFromJson(all.design, in); }},
    Attachment{"studies", "table", 2,
        [](const DocumentContent& all) { return all.studies.table ? tableSetupToJson(*all.studies.table) : Json(); },
        [](const FileObject& in, DocumentContent& all) {
            all.studies.table = tableSetupFromJson(in.member("table"), in.field("table"));
        }},
    Attachment{"studies", "circuit", 2,
        [](const DocumentContent& all) { return all.studies.circuit ? circuitSetupToJson(*all.studies.circuit) : Json(); },
        [](const FileObject& in, DocumentContent& all) {
            all.studies.circuit = circuitSetupFromJson(in.member("circuit"), in.field("circuit"));
        }},
    Attachment{nullptr, "measurement", 2,
        [](const DocumentContent& all) { return all.measurement.data ? measurementToJson(all.measurement) : Json(); },
        [](const FileObject& in, DocumentContent& all) {
            all.measurement = measurementFromJson(in.member("measurement"));
        }},
};
// clang-format on

void readAttachments(const Json& file, DocumentContent& document)
{
    std::vector<std::string> topKeys;
    for (const auto& member : file.items())
        topKeys.push_back(member.key());
    std::vector<std::string> studies;
    for (const Attachment& attachment : attachments) {
        if (attachment.parent != nullptr)
            studies.emplace_back(attachment.key);
    }
    // The keys of the file itself are checked with its design.
    const FileObject top(file, "", topKeys);
    for (const Attachment& attachment : attachments) {
        if (attachment.parent != nullptr && !top.has(attachment.parent))
            continue;
        const FileObject holder = attachment.parent != nullptr ? top.child(attachment.parent, studies) : top;
        if (holder.has(attachment.key))
            attachment.read(holder, document);
    }
}

/// A file that is written must open again, so it is read back first. Throws InputError if it would not.
void addAttachment(Json& file, const Attachment& attachment, const DocumentContent& document)
{
    Json value = attachment.write(document);
    if (value.is_null())
        return;
    Json alone = {{attachment.key, std::move(value)}};
    if (attachment.parent != nullptr)
        alone = {{attachment.parent, std::move(alone)}};
    DocumentContent trial{.design = document.design};
    readAttachments(parseJson(dumpJson(alone)), trial);
    file.update(alone, true);
    needFormat(file, attachment.format);
}

} // namespace

DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library)
{
    const Json json = migrated(parseJson(text));
    DocumentContent document = {.design = designFromJson(json, library)};
    validate(document.design);
    if (json.contains("pins")) {
        for (const FileObject& entry : FileObject::list(json.at("pins"), "pins", {"name", "design"}, mostPins))
            document.pins.push_back(pinFromJson(entry, library));
    }
    readAttachments(json, document);
    return document;
}

std::string formatDocument(const DocumentContent& document, std::vector<std::string>* leftOut)
{
    Json json = designToJson(document.design);
    for (const Pin& pin : document.pins) {
        Json design = designToJson(pin.design);
        const int format = design.at("format");
        design.erase("format");
        json["pins"].push_back({{"name", pin.name}, {"design", design}});
        needFormat(json, format);
    }
    for (const Attachment& attachment : attachments) {
        try {
            addAttachment(json, attachment, document);
        } catch (const InputError& error) {
            if (leftOut != nullptr)
                leftOut->push_back(
                    translate("core",
                              "The set-up \"%1\" is not one that could be run, and was left out of the file. %2")
                        .arg(attachment.key)
                        .arg(error.what()));
        }
    }
    return dumpJson(json);
}

std::vector<std::string> writeDocument(const std::filesystem::path& path, const DocumentContent& document)
{
    std::vector<std::string> leftOut;
    writeFile(path, formatDocument(document, &leftOut));
    return leftOut;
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

} // namespace lw
