#include "formats/material_library.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/design_json.h"
#include "formats/files.h"
#include "formats/part_json.h"
#include "formats/system_files.h"
#include "formats/words.h"
#include "presets/line_type.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

constexpr std::string_view builtInMaterials =
#include "materials.inc"
    ;

constexpr std::size_t mostLibraryEntries = 1000;

template <typename Material>
using LibraryEntries = std::vector<LibraryEntry<Material>>;

template <typename Material>
bool hasMaterialName(const LibraryEntry<Material>& entry, std::string_view name)
{
    return matchingForm(entry.material.name) == matchingForm(name);
}

template <typename Material>
Material findMaterial(const LibraryEntries<Material>& entries, std::string_view name, std::string_view field,
                      const std::string& problem)
{
    // A broken file may hold the user's own version of any name, so no name can be trusted.
    if (!problem.empty())
        throw InputError(std::string(field),
                         translate("core", "Your material library cannot be read. %1").arg(problem));

    const std::string wanted = matchingForm(name);
    std::vector<std::string> names;
    const Material* byAlias = nullptr;
    for (const LibraryEntry<Material>& entry : entries) {
        if (matchingForm(entry.material.name) == wanted)
            return entry.material;
        if (std::ranges::any_of(entry.aliases, [&](const std::string& alias) { return matchingForm(alias) == wanted; }))
            byAlias = &entry.material;
        names.push_back(entry.material.name);
    }
    if (byAlias != nullptr)
        return *byAlias;
    throw InputError(std::string(field), translate("core", "The library has no material \"%1\". The nearest is \"%2\".")
                                             .arg(excerpt(name))
                                             .arg(nearestName(excerpt(name), names)));
}

void placeInDesign(LineDesign& design, const Metal& metal)
{
    design.metal = metal;
}

void placeInDesign(LineDesign& design, const Dielectric& dielectric)
{
    design.substrate = dielectric;
}

void placeInDesign(LineDesign& design, const Finish& finish)
{
    design.metal.plating = finish.plating;
}

Finish finishFromJson(const Json& json, const std::string& field, const MaterialLibrary& library)
{
    checkKeys(json, std::vector<std::string>{"name", "plating"}, field);
    requiredMember(json, "plating", field);
    return {jsonText(requiredMember(json, "name", field), childField(field, "name")),
            PartReader(library).plating(json, field)};
}

template <typename Material>
Json libraryEntryToJson(const Material& material)
{
    return materialToJson(material);
}

Json libraryEntryToJson(const Finish& finish)
{
    return {{"name", finish.name},
            {"plating", materialToJson(Metal{.plating = finish.plating}).value("plating", Json::array())}};
}

/// Checks a material as part of a plain line, so that the limits are those of a design.
template <typename Material>
void checkLibraryMaterial(const Material& material)
{
    if (matchingForm(material.name).empty())
        throw InputError("name", translate("core", "A material in the library needs a name."));
    LineDesign design = {
        .line = {.type = &lineTypeNamed("parallel_plates"), .width = 1e-2, .thickness = 1e-3, .gap = 1e-3}};
    placeInDesign(design, material);
    try {
        validate(design);
    } catch (const InputError& error) {
        throw InputError(material.name, error.what());
    }
}

template <typename Material>
void putLibraryEntry(LibraryEntries<Material>& entries, LibraryEntry<Material> entry)
{
    const auto old =
        std::ranges::find_if(entries, [&](const auto& each) { return hasMaterialName(each, entry.material.name); });
    if (old == entries.end()) {
        entries.push_back(std::move(entry));
        return;
    }
    if (entry.aliases.empty())
        entry.aliases = old->aliases;
    *old = std::move(entry);
}

/// Removing the user's own version of a built-in material brings the built-in one back.
template <typename Material>
void removeLibraryEntry(LibraryEntries<Material>& entries, const LibraryEntries<Material>& builtIn,
                        std::string_view name)
{
    const auto named = [&](const LibraryEntry<Material>& entry) { return hasMaterialName(entry, name); };
    if (const auto original = std::ranges::find_if(builtIn, named); original != builtIn.end())
        std::ranges::replace_if(entries, named, *original);
    else
        std::erase_if(entries, named);
}

template <typename Material, typename Reader>
void readLibraryEntries(const Json& file, const std::string& key, Reader reader, LibraryEntries<Material>& entries)
{
    if (!file.contains(key))
        return;
    if (jsonList(file.at(key), key).size() > mostLibraryEntries)
        throw InputError(key,
                         translate("core", "There are more than the limit of %1 materials.").arg(mostLibraryEntries));
    std::size_t index = 0;
    for (Json object : file.at(key)) {
        const std::string field = childField(key, std::to_string(index++));
        LibraryEntry<Material> entry = {.own = true};
        if (object.contains("source")) {
            entry.source = jsonText(object.at("source"), childField(field, "source"));
            object.erase("source");
        }
        if (object.contains("aliases")) {
            for (const Json& alias : jsonList(object.at("aliases"), childField(field, "aliases")))
                entry.aliases.push_back(jsonText(alias, childField(field, "aliases")));
            object.erase("aliases");
        }
        entry.material = reader(object, field);
        checkLibraryMaterial(entry.material);
        putLibraryEntry(entries, std::move(entry));
    }
}

template <typename Material>
Json ownLibraryEntries(const LibraryEntries<Material>& entries)
{
    Json list = Json::array();
    for (const LibraryEntry<Material>& entry : entries) {
        if (!entry.own)
            continue;
        Json object = libraryEntryToJson(entry.material);
        if (!entry.aliases.empty())
            object["aliases"] = entry.aliases;
        if (!entry.source.empty())
            object["source"] = entry.source;
        list.push_back(std::move(object));
    }
    return list;
}

} // namespace

MaterialLibrary::MaterialLibrary(std::vector<LibraryEntry<Metal>> metals,
                                 std::vector<LibraryEntry<Dielectric>> dielectrics,
                                 std::vector<LibraryEntry<Finish>> finishes, std::string problem)
    : m_metals(std::move(metals)), m_dielectrics(std::move(dielectrics)), m_finishes(std::move(finishes)),
      m_problem(std::move(problem))
{
}

const MaterialLibrary& MaterialLibrary::builtIn()
{
    static const MaterialLibrary library = [] {
        MaterialLibrary shipped;
        shipped.merge(builtInMaterials);
        for (LibraryEntry<Metal>& entry : shipped.m_metals)
            entry.own = false;
        for (LibraryEntry<Dielectric>& entry : shipped.m_dielectrics)
            entry.own = false;
        for (LibraryEntry<Finish>& entry : shipped.m_finishes)
            entry.own = false;
        return shipped;
    }();
    return library;
}

MaterialLibrary MaterialLibrary::standard()
{
    MaterialLibrary library = builtIn();
    const std::filesystem::path path = userFile();
    if (std::error_code ignored; !std::filesystem::exists(path, ignored))
        return library;
    try {
        library.merge(readText(path, limits::designFileBytes));
    } catch (const InputError& error) {
        library.m_problem =
            error.field() == path.string() ? error.what() : InputError(path.string(), error.what()).what();
    }
    return library;
}

std::filesystem::path MaterialLibrary::userFile()
{
    return settingsFolder() / "linewright" / "materials.json";
}

Metal MaterialLibrary::metal(std::string_view name, std::string_view field) const
{
    return findMaterial(m_metals, name, field, m_problem);
}

Dielectric MaterialLibrary::dielectric(std::string_view name, std::string_view field) const
{
    return findMaterial(m_dielectrics, name, field, m_problem);
}

Finish MaterialLibrary::finish(std::string_view name, std::string_view field) const
{
    return findMaterial(m_finishes, name, field, m_problem);
}

void MaterialLibrary::add(const Metal& metal, const std::string& source)
{
    checkLibraryMaterial(metal);
    putLibraryEntry(m_metals, {.material = metal, .source = source, .own = true});
}

void MaterialLibrary::add(const Dielectric& dielectric, const std::string& source)
{
    checkLibraryMaterial(dielectric);
    putLibraryEntry(m_dielectrics, {.material = dielectric, .source = source, .own = true});
}

void MaterialLibrary::remove(std::string_view name)
{
    const std::string copy(name); // `name` may lie in the entry that goes.
    removeLibraryEntry(m_metals, builtIn().m_metals, copy);
    removeLibraryEntry(m_dielectrics, builtIn().m_dielectrics, copy);
}

void MaterialLibrary::merge(std::string_view text)
{
    const Json file = parseJson(text);
    checkKeys(file, std::vector<std::string>{"format", "metals", "dielectrics", "finishes"}, "");
    if (file.contains("format"))
        jsonInteger(file.at("format"), 1, 1, "format");

    MaterialLibrary merged = *this;
    readLibraryEntries(
        file, "metals", [&](const Json& json, const std::string& field) { return metalFromJson(json, field, merged); },
        merged.m_metals);
    readLibraryEntries(
        file, "dielectrics",
        [&](const Json& json, const std::string& field) { return dielectricFromJson(json, field, merged); },
        merged.m_dielectrics);
    readLibraryEntries(
        file, "finishes",
        [&](const Json& json, const std::string& field) { return finishFromJson(json, field, merged); },
        merged.m_finishes);
    *this = std::move(merged);
}

void MaterialLibrary::saveOwn(const std::filesystem::path& path) const
{
    if (!m_problem.empty())
        throw InputError("", translate("core", "Your material library cannot be read. %1").arg(m_problem));
    std::error_code reportedByWriting;
    std::filesystem::create_directories(path.parent_path(), reportedByWriting);
    Json file = {
        {"format", 1}, {"metals", ownLibraryEntries(m_metals)}, {"dielectrics", ownLibraryEntries(m_dielectrics)}};
    if (Json finishes = ownLibraryEntries(m_finishes); !finishes.empty())
        file["finishes"] = std::move(finishes);
    writeFile(path, dumpJson(file));
}

} // namespace lw
