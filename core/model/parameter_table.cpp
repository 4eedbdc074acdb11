#include "model/parameter_table.h"

#include "base/text.h"
#include "model/preset.h"

#include <algorithm>

namespace lw::table {
namespace {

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
std::string numberedLayerKey(const Design& design, const std::string& key)
{
    constexpr std::string_view stack = "stack.";
    if (!key.starts_with(stack))
        return key;
    const std::size_t end = std::min(key.find('.', stack.size()), key.size());
    const std::string name = key.substr(stack.size(), end - stack.size());
    if (name.find_first_not_of("0123456789") == std::string::npos)
        return key;
    const auto layer = findNamed(design.stack, name);
    return layer == design.stack.end() ? key
                                       : "stack." + std::to_string(layer - design.stack.begin()) + key.substr(end);
}

} // namespace

template <typename Body>
void Walk::enter(std::string_view name, const Body& body)
{
    const std::size_t outer = m_key.size();
    // A drag looks up dozens of numbers in each frame, so no key is spelt out that cannot lead to the one wanted.
    const std::string_view only = m_visitor.only;
    if (!only.empty() && !only.substr(std::min(only.size(), outer > 0 ? outer + 1 : 0)).starts_with(name))
        return;
    if (outer > 0)
        m_key += '.';
    m_key += name;
    body();
    m_key.resize(outer);
}

template <typename Part, typename Body>
void Walk::enterEach(std::string_view name, std::vector<Part>& items, const Body& body)
{
    enter(name, [&] {
        for (std::size_t i = 0; i < items.size(); ++i)
            enter(std::to_string(i), [&] { body(items[i]); });
    });
}

template <typename Part>
void Walk::part(Part& item)
{
    report(numbersOf(item));
    if constexpr (requires { item.points; })
        enterEach("points", item.points, [&](Point& corner) { part(corner); });
    if constexpr (requires { item.metal; }) {
        if (item.metal)
            metal("metal", *item.metal);
    }
    if constexpr (requires { item.dielectric; }) {
        if (item.dielectric)
            dielectric("dielectric", *item.dielectric);
    }
    if constexpr (requires { item.fills; })
        layers("fills", item.fills);
}

void Walk::design(Design& design, Preset* preset)
{
    const auto coats = [&] {
        if (design.cover)
            enter("cover", [&] { coat(*design.cover); });
        enterEach("overcoats", design.overcoats, [&](Layer& layer) { coat(layer); });
        if (design.bottomCover)
            enter("bottom_cover", [&] { coat(*design.bottomCover); });
    };
    if (preset != nullptr) {
        preset->walk(*this, coats);
    } else {
        parts(design);
        coats();
    }
    if (design.backing)
        dielectric("backing", *design.backing);
}

void Walk::parts(Design& design)
{
    enter("variables", [&] {
        for (Variable& variable : design.variables) {
            enter(variable.name, [&] {
                if (m_visitor.number && isWanted())
                    m_visitor.number(m_key, numbersOf(variable).front());
            });
        }
    });
    const auto each = [&](auto& item) { part(item); };
    enterEach("stack", design.stack, each);
    enterEach("traces", design.traces, each);
    enterEach("shapes", design.shapes, each);
    enterEach("vias", design.vias, each);
}

void Walk::numbers(std::string_view name, const Numbers& all)
{
    enter(name, [&] { report(all); });
}

void Walk::metal(std::string_view name, Metal& metal)
{
    enter(name, [&] {
        if (m_visitor.metal && isWanted())
            m_visitor.metal(m_key, metal);
        report(numbersOf(metal));
        enterEach("plating", metal.plating, [&](Plating& layer) { part(layer); });
    });
}

void Walk::dielectric(std::string_view name, Dielectric& material)
{
    enter(name, [&] {
        report(material);
        report(numbersOf(material));
    });
}

void Walk::layers(std::string_view name, std::vector<Layer>& layers)
{
    enterEach(name, layers, [&](Layer& layer) {
        report(layer.material);
        report(numbersOf(layer));
    });
}

void Walk::coat(Layer& layer)
{
    report(layer.material);
    report(numbersOfCoat(layer));
}

void Walk::report(const Numbers& all)
{
    for (std::size_t i = 0; m_visitor.number && i < all.size(); ++i) {
        enter(all[i].row->name, [&] {
            if (isWanted())
                m_visitor.number(m_key, all[i]);
        });
    }
}

void Walk::report(Dielectric& material) const
{
    if (m_visitor.dielectric && isWanted())
        m_visitor.dielectric(m_key, material);
}

void visit(Design& design, const Visitor& visitor)
{
    const std::shared_ptr<Preset> preset = design.preset ? design.preset->clone() : nullptr;
    Walk(visitor).design(design, preset.get());
    if (preset) {
        design.preset = PresetValue(preset);
        updateParts(design);
    }
}

void inspect(const Design& design, const Visitor& visitor)
{
    Walk(visitor).design(const_cast<Design&>(design), const_cast<Preset*>(design.preset.get()));
}

std::string canonicalKey(const Design& design, std::string_view key)
{
    std::string spelt(trimmed(key));
    std::erase(spelt, ']');
    std::replace(spelt.begin(), spelt.end(), '[', '.');
    const std::string lower = lowerCase(spelt);
    const std::size_t dot = lower.find('.');
    if (dot != std::string::npos && !lower.starts_with("variables.") && !lower.starts_with("line."))
        return numberedLayerKey(design, lower);
    // A named dimension keeps its name when a design loses or regains its preset.
    if (design.preset)
        return "line." + lower.substr(dot + 1);
    const std::string name = spelt.substr(dot + 1);
    if (const auto variable = findNamed(design.variables, name); variable != design.variables.end())
        return "variables." + variable->name;
    return lower.starts_with("line.") ? lower : "variables." + name;
}

Number numberAt(const Design& design, std::string_view key)
{
    const std::string full = canonicalKey(design, key);
    Number found;
    inspect(design, {.number = [&](const std::string&, const Number& number) { found = number; }, .only = full});
    if (found.row != nullptr)
        return found;

    std::vector<std::string> keys;
    inspect(design, {.number = [&](const std::string& known, const Number&) { keys.push_back(known); }});
    const Text reason =
        design.preset
            ? translate("core", "This %1 design has no such key. The nearest is \"%2\".").arg(design.preset->name())
            : translate("core", "This free section has no such key. The nearest is \"%1\".");
    throw InputError(excerpt(key), reason.arg(nearestName(full, keys)));
}

void changeNumber(Design& design, std::string_view key, const std::function<void(const Number&)>& change)
{
    const Row& row = *numberAt(design, key).row;
    const std::string full = canonicalKey(design, key);
    design.formulas.erase(full);
    visit(design, {.number = [&](const std::string&, const Number& number) { change(number); }, .only = full});
    if (row.property == Property::Variable || design.formulas.contains(full))
        updateParts(design);
}

const Metal* metalAt(const Design& design, std::string_view key)
{
    const Metal* found = nullptr;
    inspect(design, {.metal = [&](const std::string&, const Metal& metal) { found = &metal; }, .only = key});
    return found;
}

const Dielectric* dielectricAt(const Design& design, std::string_view key)
{
    const Dielectric* found = nullptr;
    inspect(design,
            {.dielectric = [&](const std::string&, const Dielectric& material) { found = &material; }, .only = key});
    return found;
}

} // namespace lw::table
