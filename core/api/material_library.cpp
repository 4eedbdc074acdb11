#include "api/material_library.h"

#include "api/errors.h"
#include "api/model_types.h"

#include <tuple>

namespace linewright::api {

LINEWRIGHT_STRUCT(Finish, name, plating);

template <typename Material>
struct Counterpart<LibraryEntry<Material>> {
    using Core = lw::LibraryEntry<typename Counterpart<Material>::Core>;
    LINEWRIGHT_MEMBERS(material, source, aliases, own)
    LINEWRIGHT_COUNT_MEMBERS(LibraryEntry<Material>, material, source, aliases, own)
};

namespace {

template <typename Material>
bool comesThrough(const Material& material, const Material& back)
{
    return material == back;
}

bool comesThrough(const lw::Finish& finish, const lw::Finish& back)
{
    return finish.plating == back.plating;
}

/// The user's own entries must come through whole, since saveOwn() writes them again.
template <typename Material, typename CoreEntry>
std::vector<LibraryEntry<Material>> releasedEntries(const std::vector<CoreEntry>& entries)
{
    for (const CoreEntry& entry : entries) {
        if (entry.own && !comesThrough(entry.material, toCore(as<Material>(entry.material))))
            throw cannotBeHeld(entry.material.name);
    }
    return as<std::vector<LibraryEntry<Material>>>(entries);
}

/// The private members of a released library, in their order.
using LibraryMembers = std::tuple<std::vector<LibraryEntry<Metal>>, std::vector<LibraryEntry<Dielectric>>,
                                  std::vector<LibraryEntry<Finish>>, std::string>;

LibraryMembers membersOf(const lw::MaterialLibrary& library)
{
    return {releasedEntries<Metal>(library.metals()), releasedEntries<Dielectric>(library.dielectrics()),
            releasedEntries<Finish>(library.finishes()), library.problem()};
}

LibraryMembers membersAfter(const MaterialLibrary& library, const std::function<void(lw::MaterialLibrary&)>& edit)
{
    return inCore<LibraryMembers>([&] {
        lw::MaterialLibrary core = coreLibrary(library);
        edit(core);
        return membersOf(core);
    });
}

} // namespace

lw::MaterialLibrary coreLibrary(const MaterialLibrary& library)
{
    return {toCore(std::span(library.metals())), toCore(std::span(library.dielectrics())),
            toCore(std::span(library.finishes())), library.problem()};
}

} // namespace linewright::api

namespace linewright {

const MaterialLibrary& MaterialLibrary::builtIn()
{
    static const MaterialLibrary library = [] {
        MaterialLibrary made;
        std::tie(made.m_metals, made.m_dielectrics, made.m_finishes, made.m_problem) =
            api::membersAfter({}, [](lw::MaterialLibrary& core) { core = lw::MaterialLibrary::builtIn(); });
        return made;
    }();
    return library;
}

MaterialLibrary MaterialLibrary::standard()
{
    MaterialLibrary made;
    try {
        std::tie(made.m_metals, made.m_dielectrics, made.m_finishes, made.m_problem) =
            api::membersOf(lw::MaterialLibrary::standard());
    } catch (const lw::InputError& error) {
        made = builtIn();
        made.m_problem = lw::InputError(userFile().string(), error.what()).what();
    }
    return made;
}

std::filesystem::path MaterialLibrary::userFile()
{
    return api::inCore<std::filesystem::path>(lw::MaterialLibrary::userFile);
}

Metal MaterialLibrary::metal(std::string_view name, std::string_view field) const
{
    return api::inCore<Metal>([&] { return api::coreLibrary(*this).metal(name, field); });
}

Dielectric MaterialLibrary::dielectric(std::string_view name, std::string_view field) const
{
    return api::inCore<Dielectric>([&] { return api::coreLibrary(*this).dielectric(name, field); });
}

Finish MaterialLibrary::finish(std::string_view name, std::string_view field) const
{
    return api::inCore<Finish>([&] { return api::coreLibrary(*this).finish(name, field); });
}

void MaterialLibrary::add(const Metal& metal, const std::string& source)
{
    std::tie(m_metals, m_dielectrics, m_finishes, m_problem) =
        api::membersAfter(*this, [&](lw::MaterialLibrary& core) { core.add(api::toCore(metal), source); });
}

void MaterialLibrary::add(const Dielectric& dielectric, const std::string& source)
{
    std::tie(m_metals, m_dielectrics, m_finishes, m_problem) =
        api::membersAfter(*this, [&](lw::MaterialLibrary& core) { core.add(api::toCore(dielectric), source); });
}

void MaterialLibrary::remove(std::string_view name)
{
    std::tie(m_metals, m_dielectrics, m_finishes, m_problem) =
        api::membersAfter(*this, [&](lw::MaterialLibrary& core) { core.remove(name); });
}

void MaterialLibrary::merge(std::string_view text)
{
    std::tie(m_metals, m_dielectrics, m_finishes, m_problem) =
        api::membersAfter(*this, [&](lw::MaterialLibrary& core) { core.merge(text); });
}

void MaterialLibrary::saveOwn(const std::filesystem::path& path) const
{
    api::inCore([&] { api::coreLibrary(*this).saveOwn(path); });
}

} // namespace linewright
