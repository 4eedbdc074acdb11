#include "model/parameter_table.h"

#include "base/text.h"
#include "model/line_type.h"

#include <algorithm>

namespace lw::table {
namespace {

/// Goes through a design in the order of its file, keeping the key of the place that it has reached.
class DesignWalk {
public:
    explicit DesignWalk(const Visitor& visitor) : m_visitor(visitor) {}

    void walk(Design& design)
    {
        if (design.free) {
            walk(*design.free);
        } else {
            part("line", design.line);
            part("metal", design.metal);
            part("return_metal", design.returnMetal);
            part("substrate", design.substrate);
        }
        coat("cover", design.cover);
        enterEach("overcoats", design.overcoats, [&](Layer& layer) { walkCoat(layer); });
        if (design.free) {
            coat("bottom_cover", design.free->bottomCover);
        } else {
            list("layers_below", design.layersBelow);
            list("layers_above", design.layersAbove);
        }
        part("backing", design.backing);
    }

private:
    void walk(FreeSection& section)
    {
        enter("variables", [&] {
            for (Variable& variable : section.variables)
                enter(variable.name, [&] { report(numbersOf(variable).front()); });
        });
        list("stack", section.stack);
        list("traces", section.traces);
        list("shapes", section.shapes);
        list("vias", section.vias);
    }

    void walk(StackLayer& layer)
    {
        numbers(numbersOf(layer));
        part("metal", layer.metal);
        part("dielectric", layer.dielectric);
    }

    void walk(Trace& trace)
    {
        numbers(numbersOf(trace));
        part("metal", trace.metal);
    }

    void walk(Shape& shape)
    {
        numbers(numbersOf(shape));
        list("points", shape.points);
        part("metal", shape.metal);
        part("dielectric", shape.dielectric);
    }

    void walk(Metal& metal)
    {
        if (m_visitor.metal && isWanted())
            m_visitor.metal(m_key, metal);
        numbers(numbersOf(metal));
        list("plating", metal.plating);
    }

    void walk(Dielectric& material)
    {
        report(material);
        numbers(numbersOf(material));
    }

    void walk(Layer& layer)
    {
        report(layer.material);
        numbers(numbersOf(layer));
    }

    void walkCoat(Layer& layer)
    {
        report(layer.material);
        numbers(numbersOfCoat(layer));
    }

    template <typename Part>
    void walk(Part& plain)
    {
        numbers(numbersOf(plain));
    }

    template <typename Part>
    void part(std::string_view name, Part& item)
    {
        enter(name, [&] { walk(item); });
    }

    template <typename Part>
    void part(std::string_view name, std::optional<Part>& item)
    {
        if (item)
            part(name, *item);
    }

    void coat(std::string_view name, std::optional<Layer>& layer)
    {
        if (layer)
            enter(name, [&] { walkCoat(*layer); });
    }

    template <typename Part>
    void list(std::string_view name, std::vector<Part>& items)
    {
        enterEach(name, items, [&](Part& item) { walk(item); });
    }

    template <typename Part, typename Body>
    void enterEach(std::string_view name, std::vector<Part>& items, const Body& body)
    {
        enter(name, [&] {
            for (std::size_t i = 0; i < items.size(); ++i)
                enter(std::to_string(i), [&] { body(items[i]); });
        });
    }

    template <typename Body>
    void enter(std::string_view name, const Body& body)
    {
        const std::size_t outer = m_key.size();
        if (outer > 0)
            m_key += '.';
        m_key += name;
        if (m_visitor.only.empty() || m_visitor.only.starts_with(m_key))
            body();
        m_key.resize(outer);
    }

    void numbers(const Numbers& all)
    {
        for (std::size_t i = 0; m_visitor.number && i < all.size(); ++i)
            enter(all[i].row->name, [&] { report(all[i]); });
    }

    void report(const Number& number) const
    {
        if (m_visitor.number && isWanted())
            m_visitor.number(m_key, number);
    }

    void report(Dielectric& material) const
    {
        if (m_visitor.dielectric && isWanted())
            m_visitor.dielectric(m_key, material);
    }

    [[nodiscard]] bool isWanted() const { return m_visitor.only.empty() || m_visitor.only == m_key; }

    const Visitor& m_visitor;
    std::string m_key;
};

/// The item of exactly that name, or else the first whose name differs only in case.
template <typename Named>
auto findNamed(const std::vector<Named>& items, std::string_view name)
{
    const auto exact = std::ranges::find(items, name, &Named::name);
    if (exact != items.end())
        return exact;
    return std::ranges::find(items, lowerCase(name), [](const Named& item) { return lowerCase(item.name); });
}

/// Puts a layer's number in place of its name.
std::string numberedLayerKey(const FreeSection& section, const std::string& key)
{
    constexpr std::string_view stack = "stack.";
    if (!key.starts_with(stack))
        return key;
    const std::size_t end = std::min(key.find('.', stack.size()), key.size());
    const std::string name = key.substr(stack.size(), end - stack.size());
    if (name.find_first_not_of("0123456789") == std::string::npos)
        return key;
    const auto layer = findNamed(section.stack, name);
    return layer == section.stack.end() ? key
                                        : "stack." + std::to_string(layer - section.stack.begin()) + key.substr(end);
}

} // namespace

void visit(Design& design, const Visitor& visitor)
{
    DesignWalk(visitor).walk(design);
}

void inspect(const Design& design, const Visitor& visitor)
{
    visit(const_cast<Design&>(design), visitor);
}

std::string canonicalKey(const Design& design, std::string_view key)
{
    std::string spelt(trimmed(key));
    std::erase(spelt, ']');
    std::replace(spelt.begin(), spelt.end(), '[', '.');
    std::string lower = lowerCase(spelt);
    const std::size_t dot = lower.find('.');
    if (!design.free)
        return dot == std::string::npos ? "line." + lower : lower;
    if (dot != std::string::npos && !lower.starts_with("variables."))
        return numberedLayerKey(*design.free, lower);
    const std::string name = spelt.substr(dot + 1);
    const auto variable = findNamed(design.free->variables, name);
    return "variables." + (variable != design.free->variables.end() ? variable->name : name);
}

Number numberAt(Design& design, std::string_view key)
{
    const std::string full = canonicalKey(design, key);
    Number found;
    visit(design, {.number = [&](const std::string&, const Number& number) { found = number; }, .only = full});
    if (found.row != nullptr)
        return found;

    std::vector<std::string> keys;
    visit(design, {.number = [&](const std::string& known, const Number&) { keys.push_back(known); }});
    const Text reason = design.free ? translate("core", "This free section has no such key. The nearest is \"%1\".")
                                    : translate("core", "This %1 design has no such key. The nearest is \"%2\".")
                                          .arg(lineType(design.line.kind).name);
    throw InputError(excerpt(key), reason.arg(nearestName(full, keys)));
}

Metal* metalAt(Design& design, std::string_view key)
{
    Metal* found = nullptr;
    visit(design, {.metal = [&](const std::string&, Metal& metal) { found = &metal; }, .only = key});
    return found;
}

Dielectric* dielectricAt(Design& design, std::string_view key)
{
    Dielectric* found = nullptr;
    visit(design, {.dielectric = [&](const std::string&, Dielectric& material) { found = &material; }, .only = key});
    return found;
}

} // namespace lw::table
