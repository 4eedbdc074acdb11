// The Interconnect Technology Format: a chip's layers from the top down, in micrometres.

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "import/readers.h"
#include "stackups/stack.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lw {
namespace {

/// A DIELECTRIC or CONDUCTOR statement. Keys are in lower case.
struct ItfBlock {
    std::string name = {};
    bool conductor = false;
    std::map<std::string, std::string> values = {}; ///< A flag's is empty.
    std::map<std::string, std::string> tables = {}; ///< The last number of each.

    [[nodiscard]] std::string field(const std::string& key) const { return excerpt(name) + ", " + key; }

    [[nodiscard]] std::optional<double> number(const std::string& key) const
    {
        return values.contains(key) ? std::optional(statedNumber(values.at(key), field(key))) : std::nullopt;
    }

    [[nodiscard]] std::optional<double> length(const std::string& key) const
    {
        return values.contains(key) ? std::optional(statedLength(values.at(key), "um", field(key))) : std::nullopt;
    }
};

class ItfScanner {
public:
    explicit ItfScanner(std::string_view text) : m_rest(text) {}

    /// A word, a brace or an equals sign. Empty at the end.
    std::string_view next()
    {
        const std::string_view token = peek();
        m_rest.remove_prefix(token.size());
        return token;
    }

    std::string_view peek()
    {
        for (;;) {
            m_rest.remove_prefix(std::min(m_rest.find_first_not_of(" \t\r\n\f()"), m_rest.size()));
            if (!m_rest.starts_with('$'))
                return m_rest.substr(0, std::max<std::size_t>(1, m_rest.find_first_of(" \t\r\n\f(){}=$")));
            m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
        }
    }

    std::string_view required()
    {
        const std::string_view token = next();
        if (token.empty())
            refuseTruncated();
        return token;
    }

    /// Passes over a table whose opening brace has been read, and gives its last word.
    std::string_view skipTable()
    {
        std::string_view last;
        for (int depth = 1; depth > 0;) {
            const std::string_view token = required();
            if (token == "{" || token == "}")
                depth += token == "{" ? 1 : -1;
            else
                last = token;
            if (depth >= limits::nesting)
                refuseDeepNesting();
        }
        return last.substr(last.rfind(',') + 1);
    }

private:
    std::string_view m_rest;
};

ItfBlock readItfBlock(ItfScanner& scanner, bool conductor)
{
    ItfBlock block = {.name = std::string(scanner.required()), .conductor = conductor};
    if (scanner.required() != "{")
        throw InputError(excerpt(block.name), translate("core", "A brace must follow the layer's name."));
    std::string key;
    for (std::string_view token = scanner.required(); token != "}"; token = scanner.required()) {
        if (token == "{") {
            block.tables[key] = scanner.skipTable();
        } else if (token == "=") {
            if (scanner.peek() != "{" && scanner.peek() != "}")
                block.values[key] = scanner.required();
        } else {
            key = lowerCase(token);
            if (key == "dielectric" || key == "conductor")
                throw InputError(excerpt(block.name), translate("core", "The layer's closing brace is missing."));
            block.values.emplace(key, "");
        }
    }
    return block;
}

/// From the resistance of a square, or from the resistivity in Ω·µm. A table ends with its widest line.
std::optional<double> itfConductivity(const ItfBlock& block, double thickness)
{
    const auto inverse = [&](const std::string& key, const std::string& text) {
        const double resistivity = statedNumber(text, block.field(key)) * (key.starts_with("rho") ? 1e-6 : thickness);
        return resistivity > 0 ? std::optional(1 / resistivity) : std::nullopt;
    };
    for (const char* key : {"rpsq", "rho"}) {
        if (block.values.contains(key))
            return inverse(key, block.values.at(key));
    }
    for (const auto& [key, last] : block.tables) {
        if (key.starts_with("rpsq_vs") || key.starts_with("rho_vs"))
            return inverse(key, last);
    }
    return std::nullopt;
}

StatedLayer itfLayer(const ItfBlock& block)
{
    StatedLayer layer = {.name = block.name,
                         .kind = block.conductor ? LayerKind::Conductor : LayerKind::Dielectric,
                         .thickness = block.length("thickness")};
    const bool conformal =
        block.values.contains("is_conformal") || block.values.contains("tw_t") || block.values.contains("sw_t") ||
        (block.values.contains("measured_from") && lowerCase(block.values.at("measured_from")) == "top_of_chip");
    if (!layer.thickness && (block.conductor || !conformal))
        throw InputError(excerpt(block.name), translate("core", "The layer has no thickness."));
    const double thickness = layer.thickness.value_or(0);
    if (block.conductor) {
        layer.conductivity = itfConductivity(block, thickness);
        layer.smallestWidth = block.length("wmin").value_or(0);
        if (const double tangent = block.number("side_tangent").value_or(0); tangent != 0) {
            layer.undercut = thickness * std::abs(tangent);
            layer.inverted = tangent > 0; // Wider at the top, as metal laid in a trench is.
        }
    } else {
        layer.permittivity = block.number("er");
        if (conformal)
            layer.thicknessOnMetal = block.length("tw_t").value_or(block.length("sw_t").value_or(thickness));
    }
    return layer;
}

/// A conductor adds no height: it stands on the dielectric below it. A dielectric's thickness may be measured from the
/// top of an earlier layer, and is then changed to what it adds.
void placeItfLayers(const std::vector<ItfBlock>& blocks, std::vector<StatedLayer>& layers)
{
    std::map<std::string, double> tops;
    double level = 0;
    for (std::size_t i = layers.size(); i-- > 0;) {
        StatedLayer& layer = layers[i];
        layer.bottom = level;
        const auto from = blocks[i].values.find("measured_from");
        if (from != blocks[i].values.end() && lowerCase(from->second) != "top_of_chip") {
            if (!tops.contains(from->second))
                throw InputError(
                    blocks[i].field(from->first),
                    translate("core", "There is no layer “%1” beneath this one.").arg(excerpt(from->second)));
            if (blocks[i].conductor)
                layer.bottom = tops.at(from->second);
            else
                layer.thickness = std::max(0.0, tops.at(from->second) + layer.thickness.value_or(0) - level);
        }
        tops[blocks[i].name] = layer.bottom + layer.thickness.value_or(0);
        if (!blocks[i].conductor)
            level = tops[blocks[i].name];
    }
}

void remarkOnItfTables(const std::vector<ItfBlock>& blocks, StatedStack& stack)
{
    std::vector<std::string> varying;
    for (const ItfBlock& block : blocks) {
        if (!block.tables.empty() || block.number("etch").value_or(0) != 0)
            varying.push_back(block.name);
    }
    if (!varying.empty())
        stack.remarks.push_back(translate("core", "Etch, and whatever varies with width or spacing, is left out for "
                                                  "%1. Widths are those on the wafer, and a table of resistance gives "
                                                  "its value for the widest line.")
                                    .arg(listOfNames(varying)));
}

} // namespace

StatedStack readItf(std::string_view text)
{
    StatedStack stack = {.chip = true};
    std::vector<ItfBlock> blocks;
    bool hasVias = false;
    ItfScanner scanner(text);
    for (std::string_view token = scanner.next(); !token.empty(); token = scanner.next()) {
        const std::string keyword = lowerCase(token);
        if (keyword == "dielectric" || keyword == "conductor") {
            blocks.push_back(readItfBlock(scanner, keyword == "conductor"));
            stack.add(itfLayer(blocks.back()));
        } else if (token == "{") {
            scanner.skipTable();
        } else if (token == "}") {
            throw InputError("", translate("core", "A closing brace has no opening one."));
        } else if (token == "=") {
            if (scanner.required() == "{")
                scanner.skipTable();
        } else if (scanner.peek().empty()) {
            refuseTruncated();
        } else if (keyword == "background_er" && scanner.next() == "=") {
            if (statedNumber(scanner.required(), "BACKGROUND_ER") != 1)
                stack.remarks.push_back(translate("core", "BACKGROUND_ER is left out: air lies above the stack."));
        } else if (keyword == "half_node_scale_factor") {
            stack.remarks.push_back(translate("core", "The process shrinks the layout. Widths here are those on the "
                                                      "wafer, and not those drawn."));
        }
        hasVias = hasVias || keyword == "via";
    }
    // The format has no closing mark. But a dielectric comes last among the layers, and the vias follow them.
    if (!hasVias && (blocks.empty() || blocks.back().conductor))
        refuseTruncated();
    if (!hasVias && std::ranges::count(blocks, true, &ItfBlock::conductor) > 1)
        stack.remarks.push_back(translate("core", "The file has no vias, so check that it is not cut short."));
    placeItfLayers(blocks, stack.layers);
    remarkOnItfTables(blocks, stack);
    return stack;
}

} // namespace lw
