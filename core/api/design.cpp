#include "api/errors.h"
#include "api/model_types.h"
#include "api/round_trip.h"
#include "formats/design_file.h"
#include "model/formulas.h"
#include "model/preset.h"
#include "presets/line_dimensions.h"

#include <algorithm>

namespace linewright::api {
namespace {

/// The members of a Design that `free` takes the place of.
struct MembersOfLine {
    LINEWRIGHT_MEMBERS(line, metal, returnMetal, substrate, layersBelow, layersAbove)
};

struct MembersOfAnyDesign {
    LINEWRIGHT_MEMBERS(cover, overcoats, backing, frequencies)
    LINEWRIGHT_COUNT_MEMBERS(Design, line, metal, returnMetal, substrate, layersBelow, layersAbove, cover, overcoats,
                             backing, frequencies, dispersion, fullWave, free)
};

template <typename CoreDesign>
CoreDesign withSharedMembers(CoreDesign core, const Design& design)
{
    MembersOfAnyDesign::toCore(design, core);
    core.correction = design.fullWave     ? lw::Correction::FullWave
                      : design.dispersion ? lw::Correction::Formulas
                                          : lw::Correction::None;
    return core;
}

bool fitsReleasedLine(const lw::Line& line)
{
    if (!kindOf(*line.type))
        return false;
    const lw::Line back = toCore(as<Line>(line));
    return std::ranges::all_of(lw::lineDimensions(), [&](const lw::LineDimension& dimension) {
        return line.*dimension.member == 0 || back.*dimension.member != 0;
    });
}

std::string withLiteral(const std::string& formula, const lw::Variable& angle)
{
    std::string folded = formula;
    std::vector<std::string_view> names = lw::variablesIn(formula);
    std::ranges::reverse(names);
    for (const std::string_view name : names) {
        if (name == angle.name)
            folded.replace(static_cast<std::size_t>(name.data() - formula.data()), name.size(),
                           lw::formatQuantity(angle.value, lw::Quantity::Angle));
    }
    return folded;
}

} // namespace

lw::Design presentable(lw::Design design)
{
    if (const std::optional<lw::LineDesign> line = lw::lineOf(design); line && !fitsReleasedLine(line->line)) {
        lw::validate(design);
        design = lw::withoutPreset(std::move(design));
    }
    for (const lw::Variable& variable : design.variables) {
        if (!variable.isAngle)
            continue;
        for (auto& [key, formula] : design.formulas)
            formula = withLiteral(formula, variable);
    }
    std::erase_if(design.variables, [](const lw::Variable& variable) { return variable.isAngle; });
    return design;
}

void Counterpart<Design>::toCore(const Design& from, lw::Design& to)
{
    if (from.free) {
        to = withSharedMembers(api::toCore(*from.free), from);
        return;
    }
    lw::LineDesign line;
    MembersOfLine::toCore(from, line);
    to = withSharedMembers(std::move(line), from);
}

void Counterpart<Design>::fromCore(const lw::Design& from, Design& to)
{
    const lw::Design core = presentable(from);
    to = {.dispersion = core.correction == lw::Correction::Formulas,
          .fullWave = core.correction == lw::Correction::FullWave};
    MembersOfAnyDesign::fromCore(core, to);
    if (const std::optional<lw::LineDesign> line = lw::lineOf(core))
        MembersOfLine::fromCore(*line, to);
    else
        to.free = as<FreeSection>(core);
    // A design that holds a NaN differs even from itself, so its file decides.
    if (const lw::Design back = api::toCore(to); back != core)
        requireSameFile(lw::formatDesign(core), lw::formatDesign(back));
}

void restoreOverruled(Design& made, const Design& source)
{
    if (made.free && source.free)
        MembersOfLine::toCore(source, made);
    if (made.fullWave && source.fullWave)
        made.dispersion = source.dispersion;
}

Design editedInCore(const Design& source, const std::function<lw::Design(lw::Design)>& edit)
{
    auto made = inCore<Design>([&] { return edit(toCore(source)); });
    restoreOverruled(made, source);
    return made;
}

} // namespace linewright::api

namespace linewright {

std::vector<double> FrequencyRange::values() const
{
    return api::toCore(*this).values();
}

std::vector<std::string> FreeSection::nets() const
{
    return api::inCore<std::vector<std::string>>([&] { return api::toCore(*this).nets(); });
}

Line lineInUse(const Design& design)
{
    if (design.free)
        return design.line;
    return api::inCore<Line>([&] { return lw::lineInUse(*lw::lineOf(api::toCore(design))); });
}

} // namespace linewright
