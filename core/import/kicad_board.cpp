#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "import/readers.h"
#include "import/s_expression.h"
#include "stackups/kicad_rules.h"

#include <algorithm>
#include <array>
#include <map>

namespace lw {
namespace {

/// The copper layers of the board's own list, from the top down, under the names that KiCad's rules use.
std::vector<StatedLayer> kicadCopper(const SExpression& list, double version)
{
    // Before version 6 the user's name took the place of the standard one, and so only the number tells the layer.
    // Version 9 changed the numbers, but in every version those of the inner layers rise downward.
    const bool byNumber = version < 20200000;
    std::multimap<double, StatedLayer> ordered;
    for (const SExpression& entry : list.items) {
        const std::string name = entry.wordAt(0);
        const std::string use = entry.wordAt(1);
        if (!entry.isList || (byNumber ? use == "user" : !name.ends_with(".Cu")))
            continue;
        const double number = statedNumber(entry.word, excerpt(name));
        constexpr double backmost = 1000;
        const double place = name == "B.Cu" ? backmost : version < 4 ? -number : number;
        ordered.emplace(place, StatedLayer{.kind = LayerKind::Conductor,
                                           .alias = byNumber ? name : entry.wordAt(2),
                                           .plane = use == "power"});
    }
    std::vector<StatedLayer> copper;
    for (auto& [place, layer] : ordered) {
        layer.name = kicadLayerName(copper.size(), ordered.size());
        if (layer.alias == "hide" || layer.alias == layer.name)
            layer.alias.clear();
        copper.push_back(layer);
    }
    return copper;
}

std::optional<LayerKind> kicadKind(const std::string& name, const std::string& type)
{
    if (type == "copper" || name.ends_with(".Cu"))
        return LayerKind::Conductor;
    if (name.ends_with(".Mask") || type.ends_with("solder mask"))
        return LayerKind::Mask;
    if (type == "core" || type == "prepreg" || name.starts_with("dielectric"))
        return LayerKind::Dielectric;
    return std::nullopt; // Silk screen and paste.
}

void readKicadValue(const SExpression& item, StatedLayer& layer)
{
    const std::string field = excerpt(layer.name) + ", " + excerpt(item.word);
    const std::string value = item.wordAt(0);
    if (item.word == "thickness")
        layer.thickness = statedLength(value, "mm", field);
    else if (item.word == "epsilon_r")
        layer.permittivity = statedNumber(value, field);
    else if (item.word == "loss_tangent")
        layer.lossTangent = statedNumber(value, field);
    else if (item.word == "spec_frequency")
        layer.frequency = statedNumber(value, field);
    else if (item.word == "dielectric_model" && value == "constant")
        layer.frequency.reset();
    else if (item.word == "material" && value != "Not specified")
        layer.material = value;
}

void addKicadLayer(const SExpression& entry, const std::vector<StatedLayer>& copper, StatedStack& stack)
{
    const std::string name = entry.wordAt(0);
    const SExpression* typeList = entry.list("type");
    const std::string type = typeList != nullptr ? lowerCase(typeList->wordAt(0)) : std::string();
    const std::optional<LayerKind> kind = kicadKind(name, type);
    if (!kind)
        return;

    StatedLayer blank = {.name = name, .kind = *kind};
    if (const auto listed = std::ranges::find(copper, name, &StatedLayer::name); listed != copper.end())
        blank = *listed;
    if (type == "core" || type == "prepreg")
        blank.laminate = type == "core" ? Laminate::Core : Laminate::Prepreg;
    StatedLayer layer = blank;
    for (const SExpression& item : entry.items) {
        if (item.isList) {
            readKicadValue(item, layer);
        } else if (item.word == "addsublayer") {
            stack.add(layer);
            layer = blank;
        }
    }
    stack.add(layer);
}

} // namespace

StatedStack readKicadBoard(FilePieces& file)
{
    constexpr std::array<std::string_view, 4> kept = {"version", "general", "layers", "setup"};
    const SExpression board = parseSExpression(file, kept);
    const auto within = [&](std::string_view outer, std::string_view inner) {
        const SExpression* list = board.list(outer);
        return list != nullptr ? list->list(inner) : nullptr;
    };

    const SExpression* version = board.list("version");
    const SExpression* layers = board.list("layers");
    std::vector<StatedLayer> copper;
    if (layers != nullptr)
        copper = kicadCopper(*layers, version != nullptr ? statedNumber(version->wordAt(0), "version") : 1e9);

    StatedStack stack;
    if (const SExpression* thickness = within("general", "thickness"))
        stack.boardThickness = statedLength(thickness->wordAt(0), "mm", "general, thickness");
    if (const SExpression* stackup = within("setup", "stackup")) {
        for (const SExpression& entry : stackup->items) {
            if (entry.isList && entry.word == "layer")
                addKicadLayer(entry, copper, stack);
            else if (entry.isList && entry.word == "copper_finish")
                stack.finish = excerpt(entry.wordAt(0));
        }
    }

    const auto stated = std::ranges::count(stack.layers, LayerKind::Conductor, &StatedLayer::kind);
    if (stated == 0) {
        stack.layers.clear();
        stack.onlyNames = true;
        for (const StatedLayer& layer : copper)
            stack.add(layer);
    } else if (!copper.empty() && stated != std::ssize(copper)) {
        throw InputError("", translate("core", "The board has %1 copper layers, but its stack-up has %2. Open Board "
                                               "Setup in KiCad, check the physical stack-up, and save.")
                                 .arg(static_cast<double>(copper.size()))
                                 .arg(static_cast<double>(stated)));
    }
    return stack;
}

} // namespace lw
