#pragma once

#include "../model/design.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace linewright {

template <typename Material>
struct LibraryEntry {
    Material material = {};  ///< Its name is the one that design files use.
    std::string source = {}; ///< Where the numbers come from.
    std::vector<std::string> aliases = {};
    bool own = false; ///< From the user's own library.
};

/// The plating that a board maker sells under one name.
struct Finish {
    std::string name = {};
    std::vector<Plating> plating = {};
};

/// Named metals, dielectrics and finishes: a plain value. Names match whatever their case, spaces, hyphens and
/// underscores.
class MaterialLibrary {
public:
    /// The materials that ship with the program.
    static const MaterialLibrary& builtIn();

    /// builtIn() plus the user's own file as it is now. If that file is broken, problem() says why, the lists
    /// are those of builtIn(), and looking up a name throws.
    static MaterialLibrary standard();

    /// $XDG_CONFIG_HOME/linewright/materials.json.
    static std::filesystem::path userFile();

    [[nodiscard]] const std::vector<LibraryEntry<Metal>>& metals() const { return m_metals; }
    [[nodiscard]] const std::vector<LibraryEntry<Dielectric>>& dielectrics() const { return m_dielectrics; }
    [[nodiscard]] const std::vector<LibraryEntry<Finish>>& finishes() const { return m_finishes; }
    [[nodiscard]] const std::string& problem() const { return m_problem; }

    /// These throw InputError, naming `field` and the nearest name.
    [[nodiscard]] Metal metal(std::string_view name, std::string_view field = "metal") const;
    [[nodiscard]] Dielectric dielectric(std::string_view name, std::string_view field = "substrate") const;
    [[nodiscard]] Finish finish(std::string_view name, std::string_view field = "metal.plating") const;

    /// Adds a material of the user's own, in place of any of the same name. Throws InputError for a bad one.
    void add(const Metal& metal, const std::string& source = {});
    void add(const Dielectric& dielectric, const std::string& source = {});
    /// Removes the user's own material of that name.
    void remove(std::string_view name);

    /// Adds the materials of a library file's text as the user's own. Throws InputError, and then adds none.
    void merge(std::string_view text);

    /// Writes the user's own materials. Refuses while there is a problem(), which would lose the broken file.
    void saveOwn(const std::filesystem::path& path = userFile()) const;

private:
    std::vector<LibraryEntry<Metal>> m_metals;
    std::vector<LibraryEntry<Dielectric>> m_dielectrics;
    std::vector<LibraryEntry<Finish>> m_finishes;
    std::string m_problem;
};

} // namespace linewright
