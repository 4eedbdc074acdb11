#include "presets/line.h"

#include "base/text.h"
#include "model/part_labels.h"
#include "model/preset.h"
#include "presets/line_dimensions.h"
#include "presets/line_faults.h"
#include "presets/line_handles.h"
#include "presets/line_parts.h"

#include <algorithm>

namespace lw {
namespace {

class LinePreset : public Preset {
public:
    /// It keeps only what is not the design's own.
    explicit LinePreset(const LineDesign& line)
        : m_own{.line = line.line,
                .metal = line.metal,
                .returnMetal = line.returnMetal,
                .substrate = line.substrate,
                .layersBelow = line.layersBelow,
                .layersAbove = line.layersAbove}
    {
    }

    [[nodiscard]] LineDesign within(const Design& design) const
    {
        LineDesign line = m_own;
        line.cover = design.cover;
        line.overcoats = design.overcoats;
        line.backing = design.backing;
        line.correction = design.correction;
        line.frequencies = design.frequencies;
        return line;
    }

    [[nodiscard]] std::shared_ptr<Preset> clone() const override { return std::make_shared<LinePreset>(m_own); }

    [[nodiscard]] bool equals(const Preset& other) const override
    {
        const auto* line = dynamic_cast<const LinePreset*>(&other);
        return line != nullptr && line->m_own == m_own;
    }

    [[nodiscard]] std::string_view name() const override { return m_own.line.type->name; }
    [[nodiscard]] std::string title() const override { return m_own.line.type->label(); }

    void walk(table::Walk& walk, const std::function<void()>& coats) override
    {
        walk.numbers("line", numbersOf(m_own.line));
        walk.metal("metal", m_own.metal);
        if (m_own.returnMetal)
            walk.metal("return_metal", *m_own.returnMetal);
        walk.dielectric("substrate", m_own.substrate);
        coats();
        walk.layers("layers_below", m_own.layersBelow);
        walk.layers("layers_above", m_own.layersAbove);
    }

    [[nodiscard]] double valueInUse(const Design& design, const table::Row& dimension) const override
    {
        if (dimension.property == Property::TopWidth)
            return m_own.line.width - 2 * m_own.line.lean();
        const auto rowOf = [](const LineDimension& each) { return &each.row; };
        return lineInUse(within(design)).*std::ranges::find(lineDimensions(), &dimension, rowOf)->member;
    }

    [[nodiscard]] std::string partLabel(std::string_view key) const override
    {
        const LineType& type = *m_own.line.type;
        const std::string_view name = takeKeySegment(key);
        if (name == "metal")
            return translate("core", "Metal");
        if (name == "return_metal")
            return translate("core", "Return metal");
        if (name == "substrate")
            return translate("core", "Substrate");
        if (name == "layers_below")
            return translate("core", "Layer %1 below").arg(std::to_string(takeKeyIndex(key) + 1));
        if (name == "layers_above")
            return translate("core", "Layer %1 above").arg(std::to_string(takeKeyIndex(key) + 1));
        if (name == "strip")
            return translate("core", "Strip");
        if (name == "side_ground")
            return type.hasTwinBeside() ? translate("core", "Return strip") : translate("core", "Side grounds");
        if (name == "back_metal")
            return type.hasTopPlane() ? translate("core", "Lower plane") : translate("core", "Back metal");
        return name == "top_plane" ? translate("core", "Upper plane").str() : "";
    }

    void draw(Design& design, DrawnAs form) const override { drawLineParts(within(design), form, design); }
    [[nodiscard]] Fault fault(const Design& design) const override { return lineFault(within(design)); }

    [[nodiscard]] Drafting drafting(const Design& design) const override
    {
        return lineDrafting(within(design), substrateLevel(design));
    }

    [[nodiscard]] std::shared_ptr<Preset> withVariablesOf(const Design& drawn) const override
    {
        LineDesign line = m_own;
        // One with a formula is left to follow the rest.
        const auto take = [&](const std::string& name, double& value) {
            if (const auto found = std::ranges::find(drawn.variables, name, &Variable::name);
                found != drawn.variables.end())
                value = drawn.formulas.contains("variables." + name) ? 0 : found->value;
        };
        for (const table::Number& number : numbersOf(line.line))
            take(std::string(number.row->name), *number.value);
        for (std::size_t i = 0; i < line.layersBelow.size(); ++i)
            take("below_" + std::to_string(i + 1), line.layersBelow[i].thickness);
        for (std::size_t i = 0; i < line.layersAbove.size(); ++i)
            take("above_" + std::to_string(i + 1), line.layersAbove[i].thickness);
        return std::make_shared<LinePreset>(line);
    }

private:
    LineDesign m_own;
};

} // namespace

LineDesign::operator Design() const
{
    Design design{.preset = PresetValue(std::make_shared<const LinePreset>(*this))};
    drawLineParts(*this, DrawnAs::Numbers, design);
    return design;
}

std::optional<LineDesign> lineOf(const Design& design)
{
    const auto* preset = dynamic_cast<const LinePreset*>(design.preset.get());
    return preset != nullptr ? std::optional(preset->within(design)) : std::nullopt;
}

Design withGrooveWithinSubstrate(Design design)
{
    std::optional<LineDesign> line = lineOf(design);
    if (!line || line->line.grooveDistance <= line->line.height)
        return design;
    line->line.grooveDistance = line->line.height;
    return *line;
}

} // namespace lw
