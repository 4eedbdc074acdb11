#include "linewright/model/line_type.h"

#include "api/errors.h"
#include "api/model_types.h"
#include "presets/line_type.h"

#include <algorithm>
#include <utility>

namespace linewright {
namespace {

constexpr std::array<std::pair<LineKind, std::string_view>, 8> releasedLineTypes{{
    {LineKind::Cpw, "cpw"},
    {LineKind::GroundedCpw, "grounded_cpw"},
    {LineKind::VGrooveCpw, "vgroove_cpw"},
    {LineKind::Microstrip, "microstrip"},
    {LineKind::VGrooveMicrostrip, "vgroove_microstrip"},
    {LineKind::CoplanarStrips, "coplanar_strips"},
    {LineKind::ParallelPlates, "parallel_plates"},
    {LineKind::Stripline, "stripline"},
}};

} // namespace

std::optional<LineKind> api::kindOf(const lw::LineType& type)
{
    for (const auto& [kind, name] : releasedLineTypes) {
        if (name == type.name)
            return kind;
    }
    return {};
}

void api::Counterpart<LineKind>::toCore(LineKind from, Core& to)
{
    for (const lw::LineType& type : lw::lineTypes()) {
        to = &type;
        if (kindOf(type) == from)
            return;
    }
    throw lw::InputError("line.type", lw::translate("core", "This is not one of its values."));
}

void api::Counterpart<LineKind>::fromCore(Core from, LineKind& to)
{
    const std::optional<LineKind> kind = kindOf(*from);
    if (!kind)
        throw cannotBeHeld("line.type");
    to = *kind;
}

std::span<const LineType> lineTypes()
{
    static const std::vector<LineType> types = [] {
        std::vector<LineType> all;
        for (const auto& [kind, name] : releasedLineTypes) {
            const lw::LineType& type = *api::toCore(kind);
            all.push_back({.kind = kind,
                           .name = name,
                           .label = type.label,
                           .sideGrounds = type.hasSideGrounds(),
                           .backPlane = type.hasBackPlane(),
                           .groove = type.hasGroove(),
                           .topPlane = type.hasTopPlane(),
                           .twinBeside = type.hasTwinBeside(),
                           .twinBelow = type.hasTwinBelow(),
                           .takesPair = type.takes(&lw::Line::spacing)});
        }
        return all;
    }();
    return types;
}

const LineType& lineType(LineKind kind)
{
    return lineTypeNamed(api::inCore<std::string_view>([&] { return api::toCore(kind)->name; }));
}

const LineType& lineTypeNamed(std::string_view name)
{
    const auto kind = api::inCore<LineKind>([&] { return &lw::lineTypeNamed(name); });
    return *std::ranges::find(lineTypes(), kind, &LineType::kind);
}

Design withLineKind(const Design& design, LineKind kind)
{
    return api::editedInCore(design, [&](const lw::Design& core) -> lw::Design {
        const std::optional<lw::LineDesign> line = lw::lineOf(core);
        if (!line)
            throw lw::InputError("line.type", lw::translate("core", "A free section has no line type."));
        return lw::withLineType(*line, *api::toCore(kind));
    });
}

} // namespace linewright
