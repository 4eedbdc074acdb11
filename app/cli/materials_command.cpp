#include "app/cli/common_options.h"
#include "io/material_library.h"

#include <limits>

namespace linewright::cli {
namespace {

void runMaterials(const Arguments& arguments)
{
    const MaterialLibrary library = MaterialLibrary::standard();
    if (!library.problem().empty())
        throw InputError("", library.problem());

    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    Table table = {
        .columns = {"name", "kind", "conductivity_s_per_m", "permittivity", "loss_tangent", "at_hz", "source"}};
    for (const LibraryEntry<Metal>& entry : library.metals())
        table.rows.push_back(
            {entry.material.name, "metal", entry.material.conductivity, none, none, none, entry.source});
    for (const LibraryEntry<Dielectric>& entry : library.dielectrics()) {
        const Dielectric& material = entry.material;
        table.rows.push_back({material.name, "dielectric", material.conductivity, material.permittivity,
                              material.lossTangent, material.at > 0 ? material.at : none, entry.source});
    }
    printTable(arguments, table);
    note(translate("cli", "Your own materials go in %1.").arg(MaterialLibrary::userFile().string()));
}

} // namespace

Command materialsCommand()
{
    return {"materials", translate("cli", "List the material library, with sources"), "linewright-cli materials",
            tableOptions(), runMaterials};
}

} // namespace linewright::cli
