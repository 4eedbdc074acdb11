#include "formats/material_sources.h"

#include "model/metals.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"

#include <algorithm>

namespace lw {
namespace {

template <typename Material, typename Matches>
const LibraryEntry<Material>* firstEntry(const std::vector<LibraryEntry<Material>>& entries, const Matches& matches)
{
    const auto found = std::ranges::find_if(entries, matches, &LibraryEntry<Material>::material);
    return found != entries.end() ? &*found : nullptr;
}

} // namespace

const LibraryEntry<Metal>* entryOf(const MaterialLibrary& library, const Metal& metal)
{
    return firstEntry(library.metals(), [&](const Metal& each) { return withBaseMetal(metal, each) == metal; });
}

const LibraryEntry<Dielectric>* entryOf(const MaterialLibrary& library, const Dielectric& material)
{
    return firstEntry(library.dielectrics(), [&](const Dielectric& each) { return each == material; });
}

const LibraryEntry<Finish>* entryOf(const MaterialLibrary& library, const std::vector<Plating>& plating)
{
    return firstEntry(library.finishes(), [&](const Finish& each) { return each.plating == plating; });
}

std::vector<MaterialSource> materialSources(const Design& design, const MaterialLibrary& library)
{
    std::vector<MaterialSource> sources;
    const auto add = [&](const std::string& key, const auto& used) {
        const auto* entry = entryOf(library, used);
        sources.push_back({key, used.name, entry != nullptr ? std::optional(entry->source) : std::nullopt});
    };
    const auto addMetal = [&](const std::string& key, const Metal& metal) {
        add(key, metal);
        const std::string list = key + ".plating";
        if (const auto* finish = entryOf(library, metal.plating))
            sources.push_back({list, finish->material.name, finish->source});
        for (std::size_t i = 0; i < metal.plating.size(); ++i)
            add(itemKey(list, i), metalOf(metal.plating[i]));
    };
    table::inspect(design, {.metal = addMetal, .dielectric = add});
    return sources;
}

} // namespace lw
