#include "app/cli/common_options.h"
#include "formats/material_library.h"
#include "formats/material_sources.h"

#include <limits>

namespace lw::cli {
namespace {

std::string platingText(const std::vector<Plating>& plating)
{
    std::string text;
    for (const Plating& layer : plating)
        text += (text.empty() ? "" : " + ") + formatQuantity(layer.thickness, Quantity::Length) + ' ' + layer.name;
    return text;
}

Table sourceTable(const Design& design, const MaterialLibrary& library)
{
    Table table = {.columns = {"key", "name", "source"}};
    for (const MaterialSource& each : materialSources(design, library))
        table.rows.push_back({each.key, each.name, each.source.value_or(translate("cli", "Not the library's values"))});
    return table;
}

void runMaterials(const Arguments& arguments)
{
    const MaterialLibrary library = MaterialLibrary::standard();
    if (!library.problem().empty())
        throw InputError("", library.problem());
    if (arguments.has("FILE")) {
        printTable(arguments, sourceTable(givenDesign(arguments), library));
        return;
    }
    if (arguments.has("--set"))
        throw InputError("--set", translate("cli", "There is no design to change. Name its file."));

    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const auto given = [](double value) { return value > 0 ? value : none; };
    Table table = {.columns = {"name", "kind", "conductivity_s_per_m", "permittivity", "loss_tangent", "at_hz",
                               "source", "permittivity_in_plane", "roughness_m", "top_roughness_m", "permeability",
                               "penetration_depth_m", "plating"}};
    for (const LibraryEntry<Metal>& entry : library.metals()) {
        const Metal& metal = entry.material;
        table.rows.push_back({metal.name, "metal", metal.conductivity, none, none, none, entry.source, none,
                              given(metal.roughness), metal.topRoughness.value_or(none), metal.magnetism.permeability,
                              given(metal.penetrationDepth), platingText(metal.plating)});
    }
    for (const LibraryEntry<Dielectric>& entry : library.dielectrics()) {
        const Dielectric& material = entry.material;
        table.rows.push_back({material.name, "dielectric", material.conductivity, material.permittivity,
                              material.lossTangent, given(material.at), entry.source,
                              given(material.permittivityInPlane), none, none, none, none, ""});
    }
    for (const LibraryEntry<Finish>& entry : library.finishes())
        table.rows.push_back({entry.material.name, "finish", none, none, none, none, entry.source, none, none, none,
                              none, none, platingText(entry.material.plating)});
    printTable(arguments, table);
    note(translate("cli", "Your own materials go in %1.").arg(MaterialLibrary::userFile().string()));
}

} // namespace

Command materialsCommand()
{
    return {"materials", translate("cli", "List the material library, with sources"), "linewright-cli materials",
            joined({{{"FILE", "", translate("cli", "List only the materials of this design")}, setOption()},
                    tableOptions()}),
            runMaterials};
}

} // namespace lw::cli
