#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "import/readers.h"

#include <algorithm>
#include <map>

namespace lw {
namespace {

/// As parseQuantity() knows it.
std::string ipcLengthUnit(const std::string& name, const std::string& field)
{
    static const std::map<std::string, std::string> units = {
        {"millimeter", "mm"}, {"mm", "mm"}, {"micron", "um"}, {"inch", "in"}, {"mils", "mil"}};
    const auto found = units.find(lowerCase(name));
    if (found == units.end())
        throw InputError(field, translate("core", "The unit “%1” is not one of IPC-2581's.").arg(excerpt(name)));
    return found->second;
}

double ipcConductivity(const XmlElement& property, const std::string& field)
{
    const double value = statedNumber(property.attribute("value"), field);
    const std::string unit = lowerCase(property.attribute("unit"));
    if (unit == "mho/cm" || unit == "siemens/cm")
        return 100 * value;
    if (unit == "siemens/m" || unit == "s/m" || unit == "mho/m")
        return value;
    throw InputError(field,
                     translate("core", "A conductivity must be in SIEMENS/M or MHO/CM, not “%1”.").arg(excerpt(unit)));
}

std::optional<LayerKind> ipcKind(const std::string& function)
{
    if (function.starts_with("cond") || function == "signal" || function == "plane" || function == "mixed")
        return LayerKind::Conductor;
    if (function == "soldermask" || function == "dielcoverlay" || function == "coatingnoncond")
        return LayerKind::Mask;
    if (function.starts_with("diel"))
        return LayerKind::Dielectric;
    return function == "coatingcond" ? std::optional(LayerKind::Finish) : std::nullopt;
}

class IpcReader {
public:
    explicit IpcReader(const XmlElement& root)
    {
        const std::vector<const XmlElement*> headers = root.find("CadHeader");
        m_unit = ipcLengthUnit(headers.empty() ? "" : headers.front()->attribute("units"), "CadHeader");
        for (const XmlElement* spec : root.find("Spec"))
            m_specs.emplace(spec->attribute("name"), spec);
        for (const XmlElement* layer : root.find("Layer"))
            m_layers.emplace(layer->attribute("name"), layer);
    }

    [[nodiscard]] StatedStack read(const XmlElement& stackup) const
    {
        StatedStack stack;
        if (const std::string text = stackup.attribute("overallThickness"); !text.empty())
            stack.boardThickness = statedLength(text, m_unit, "overallThickness");
        for (const XmlElement* entry : entriesInOrder(stackup))
            addLayer(*entry, stack);
        return stack;
    }

private:
    /// An entry may name a group instead of a layer. The group's own entries then stand in its place.
    [[nodiscard]] std::vector<const XmlElement*> entriesInOrder(const XmlElement& stackup) const
    {
        std::map<std::string, const XmlElement*> unplaced;
        for (const XmlElement* group : stackup.find("StackupGroup"))
            unplaced.emplace(group->attribute("name"), group);
        const auto namesGroup = [&](const XmlElement* entry) {
            const std::string name = entry->attribute("layerOrGroupRef");
            return !m_layers.contains(name) && unplaced.contains(name);
        };

        std::vector<const XmlElement*> entries = stackup.find("StackupLayer");
        if (entries.size() > 10 * mostStatedLayers)
            refuseTooManyLayers();
        for (const XmlElement* entry : std::vector(entries)) {
            if (!namesGroup(entry))
                continue;
            for (const XmlElement* member : unplaced.at(entry->attribute("layerOrGroupRef"))->find("StackupLayer"))
                std::erase(entries, member);
        }
        sortBySequence(entries);
        for (auto entry = std::ranges::find_if(entries, namesGroup); entry != entries.end();
             entry = std::ranges::find_if(entries, namesGroup)) {
            const auto group = unplaced.extract((*entry)->attribute("layerOrGroupRef"));
            std::vector<const XmlElement*> members = group.mapped()->find("StackupLayer");
            sortBySequence(members);
            entries.insert(entries.erase(entry), members.begin(), members.end());
        }
        return entries;
    }

    /// Unless the numbers are missing or start again in each group: the file's order then holds.
    static void sortBySequence(std::vector<const XmlElement*>& entries)
    {
        std::map<double, const XmlElement*> numbered;
        for (const XmlElement* entry : entries) {
            const std::string text = entry->attribute("sequence");
            if (text.empty() || !numbered.emplace(statedNumber(text, "sequence"), entry).second)
                return;
        }
        std::ranges::transform(numbered, entries.begin(), [](const auto& each) { return each.second; });
    }

    /// KiCad 9 refers to "SPEC_F.Cu", but names the specification "F.Cu_1". A numbered name comes first, since
    /// "DIELECTRIC_1_1" is both a sublayer and the specification of the layer over it.
    [[nodiscard]] const XmlElement* spec(std::string id) const
    {
        if (const auto found = m_specs.find(id); found != m_specs.end())
            return found->second;
        if (id.starts_with("SPEC_"))
            id.erase(0, 5);
        for (auto each = m_specs.upper_bound(id); each != m_specs.end() && each->first.starts_with(id); ++each) {
            const std::string ending = each->first.substr(id.size());
            if (ending[0] == '_' && ending.find_first_not_of("0123456789", 1) == std::string::npos)
                return each->second;
        }
        return m_specs.contains(id) ? m_specs.at(id) : nullptr;
    }

    void readValue(const std::string& type, const XmlElement& property, StatedLayer& layer) const
    {
        const std::string field = excerpt(layer.name) + ", " + excerpt(type);
        const std::string value = property.attribute("value");
        const std::string unit = property.attribute("unit");
        const auto length = [&] {
            return statedLength(value, unit.empty() ? m_unit : ipcLengthUnit(unit, field), field);
        };
        if (lowerCase(unit) == "hz") {
            layer.frequency = statedNumber(value, field);
        } else if (layer.kind != LayerKind::Conductor) { // Allegro gives copper a permittivity too.
            if (type == "DIELECTRIC_CONSTANT" && !layer.permittivity)
                layer.permittivity = statedNumber(value, field);
            else if (type == "LOSS_TANGENT" && !layer.lossTangent)
                layer.lossTangent = statedNumber(value, field);
        } else if (type == "CONDUCTIVITY") {
            layer.conductivity = ipcConductivity(property, field);
        } else if (type == "SURFACE_ROUGHNESS_UPFACING" && !layer.roughnessUp) {
            layer.roughnessUp = length();
        } else if (type == "SURFACE_ROUGHNESS_DOWNFACING" && !layer.roughnessDown) {
            layer.roughnessDown = length();
        } else if (type == "ETCH_FACTOR" && layer.thickness) { // The depth of the etch over its undercut.
            if (const double factor = statedNumber(value, field); factor > 0)
                layer.undercut = *layer.thickness / factor;
        }
    }

    void readSpec(const XmlElement& specification, StatedLayer& layer, StatedStack& stack) const
    {
        for (const XmlElement& part : specification.children) {
            const std::string type = part.attribute("type");
            if (part.name == "SurfaceFinish") { // Some versions of KiCad put the type one level down.
                stack.finish =
                    excerpt(type.empty() && !part.children.empty() ? part.children[0].attribute("type") : type);
                continue;
            }
            for (const XmlElement* property : part.find("Property")) {
                if (type == "MATERIAL" && layer.material.empty())
                    layer.material = property->attribute("text");
                else if (!property->attribute("value").empty())
                    readValue(type, *property, layer);
            }
        }
    }

    void addLayer(const XmlElement& entry, StatedStack& stack) const
    {
        const std::string name = entry.attribute("layerOrGroupRef");
        const auto declared = m_layers.find(name);
        const std::string thickness = entry.attribute("thickness");
        if (declared == m_layers.end() && !thickness.empty() && statedNumber(thickness, excerpt(name)) == 0)
            return;
        if (declared == m_layers.end())
            throw InputError(excerpt(name), translate("core", "The stack-up has this layer, but the file does not "
                                                              "say what kind it is."));
        const std::string function = lowerCase(declared->second->attribute("layerFunction"));
        const std::optional<LayerKind> kind = ipcKind(function);
        if (!kind)
            return;
        StatedLayer layer = {.name = name, .kind = *kind, .plane = function == "plane"};
        if (function == "dielcore" || function == "dielpreg")
            layer.laminate = function == "dielcore" ? Laminate::Core : Laminate::Prepreg;
        if (!thickness.empty())
            layer.thickness = statedLength(thickness, m_unit, excerpt(name));
        for (const XmlElement* holder : {&entry, declared->second}) {
            for (const XmlElement* reference : holder->find("SpecRef")) {
                if (const XmlElement* specification = spec(reference->attribute("id")))
                    readSpec(*specification, layer, stack);
            }
        }
        // Some programs call every layer that is not copper a dielectric.
        const std::string words = lowerCase(name + ' ' + layer.material);
        if (layer.kind == LayerKind::Dielectric &&
            (words.find("mask") != std::string::npos || words.find("solder") != std::string::npos))
            layer.kind = LayerKind::Mask;
        stack.add(layer);
    }

    std::string m_unit;
    std::map<std::string, const XmlElement*> m_specs;
    std::map<std::string, const XmlElement*> m_layers;
};

} // namespace

StatedStack readIpc2581(const XmlElement& root)
{
    const std::vector<const XmlElement*> stackups = root.find("Stackup");
    if (stackups.empty())
        throw InputError("", translate("core", "This IPC-2581 file has no stack-up. Export it again with one."));
    // A rigid-flex board has several.
    const XmlElement& fullest = **std::ranges::max_element(
        stackups, {}, [](const XmlElement* stackup) { return stackup->find("StackupLayer").size(); });
    StatedStack stack = IpcReader(root).read(fullest);
    if (stackups.size() > 1)
        stack.remarks.push_back(
            translate("core", "The file has several stacks. “%1” was read.").arg(excerpt(fullest.attribute("name"))));
    return stack;
}

} // namespace lw
