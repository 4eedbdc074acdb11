#include "editing/dimensions.h"

#include "editing/dimension_candidates.h"
#include "editing/line_edits.h"
#include "model/preset.h"

#include <algorithm>
#include <map>

namespace lw {
namespace {

/// More would hide the section.
constexpr std::size_t mostDimensions = 18;

/// Whether two arrows would say the same thing.
bool measuresTheSame(const Handle& a, const Handle& b)
{
    if (a.key == b.key)
        return true;
    if (a.measure != b.measure || (a.measure != Measure::Horizontal && a.measure != Measure::Vertical))
        return false;
    const Coordinate axis = a.measure == Measure::Horizontal ? Coordinate::X : Coordinate::Y;
    const auto meet = [axis](Point one, Point other) { return std::abs(along(axis, one - other)) < levelMargin; };
    return (meet(a.from, b.from) && meet(a.to, b.to)) || (meet(a.from, b.to) && meet(a.to, b.from));
}

/// Makes `to` the end that moves most as the value grows by `amount` to that of `grown`.
void takeMotion(Handle& handle, const Handle& grown, double amount, bool isPlace)
{
    if (handle.measure != Measure::Horizontal && handle.measure != Measure::Vertical)
        return;
    const Coordinate axis = handle.measure == Measure::Horizontal ? Coordinate::X : Coordinate::Y;
    const double from = along(axis, grown.from - handle.from) / amount;
    double to = along(axis, grown.to - handle.to) / amount;
    // The ends of a centred width move equally, but for rounding.
    if (!isPlace && std::abs(from) > 1.01 * std::abs(to)) {
        std::swap(handle.from, handle.to);
        std::swap(handle.fromFace, handle.toFace);
        to = from;
        if (handle.grip)
            handle.grip = handle.to;
    }
    handle.motion = axis == Coordinate::X ? Point{to, 0} : Point{0, to};
}

/// Chooses among the candidates of a design that has no preset, and names them after its variables.
class DimensionChoice {
public:
    DimensionChoice(const Design& design, const std::optional<Part>& selected) : m_design(design), m_selected(selected)
    {
    }

    std::vector<DesignDimension> all()
    {
        std::vector<DimensionCandidate> chosen;
        for (DimensionCandidate& candidate : dimensionCandidates(m_design)) {
            const bool wanted = prepare(candidate) && chosen.size() < mostDimensions &&
                                std::ranges::none_of(
                                    chosen, [&](const DimensionCandidate& other) { return repeats(candidate, other); });
            if (wanted || isOfSelected(candidate))
                chosen.push_back(std::move(candidate));
        }
        std::ranges::stable_sort(chosen, {}, &DimensionCandidate::last);
        std::vector<DesignDimension> list(chosen.size());
        std::ranges::transform(chosen, list.begin(), &DimensionCandidate::dimension);
        return list;
    }

    /// Appends those of the selected part that the list lacks.
    void addSelected(std::vector<DesignDimension>& list)
    {
        for (DimensionCandidate& candidate : dimensionCandidates(m_design)) {
            const auto isSame = [&](const DesignDimension& other) {
                return measuresTheSame(other.handle, candidate.dimension.handle);
            };
            if (!isOfSelected(candidate) || std::ranges::any_of(list, isSame))
                continue;
            prepare(candidate);
            list.push_back(std::move(candidate.dimension));
        }
    }

private:
    using Shown = DimensionCandidate::Shown;

    /// The candidates with one variable a little larger.
    struct Trial {
        double amount = 0;
        std::vector<DimensionCandidate> candidates = {};
    };

    [[nodiscard]] bool isOfSelected(const DimensionCandidate& candidate) const
    {
        return m_selected && candidate.shown != Shown::IfNamed && candidate.dimension.value > 0 &&
               (candidate.dimension.part == m_selected || candidate.neighbour == m_selected);
    }

    static bool repeats(const DimensionCandidate& candidate, const DimensionCandidate& earlier)
    {
        const DesignDimension& one = candidate.dimension;
        const DesignDimension& other = earlier.dimension;
        if (one.isNamed() || other.isNamed())
            return one.parameter.key == other.parameter.key;
        return candidate.crowded && one.parameter.label == other.parameter.label && one.value == other.value &&
               one.handle.rowLevel == other.handle.rowLevel;
    }

    /// Names it if it can, and returns whether it is worth showing while its part is not selected.
    bool prepare(DimensionCandidate& candidate)
    {
        DesignDimension& dimension = candidate.dimension;
        dimension.value = tidyLength(dimension.value);
        if (dimension.value <= 0 && !dimension.drawn.isPlace)
            return false;
        const bool mayFollow = dimension.drawn.terms.empty() || dimension.drawn.hasFormulaIn(m_design);
        // Of two that it follows, the later is drawn from the earlier, and so is more its own.
        for (std::size_t i = m_design.variables.size(); i-- > 0;) {
            const Variable& variable = m_design.variables[i];
            if (!mayFollow || !isSameValue(dimension.value, variable.value) || !follows(dimension, variable))
                continue;
            const std::string key = variableKey(variable.name);
            dimension.parameter = asLineDimension(parameter(m_design, key));
            dimension.value = variable.value;
            if (dimension.drawn.terms.empty())
                dimension.drawn = {.terms = {{key}}, .motion = {{key}}, .isPlace = dimension.drawn.isPlace};
            if (isSettable(m_design, key))
                dimension.drawn.variable = key;
            // What is left to follow the rest, as a wide ground is, has no dimension of its own. Vias do, as on a line.
            return !m_design.formulas.contains(key) || candidate.shown == Shown::Always ||
                   dimension.parameter.property == Property::ViaOffset;
        }
        dimension.handle.grip.reset();
        return candidate.shown == Shown::Always;
    }

    /// Whether it still equals the variable when that changes. If so, its handle learns how it moves.
    bool follows(DesignDimension& dimension, const Variable& variable)
    {
        const auto [entry, isNew] = m_trials.try_emplace(variable.name);
        Trial& trial = entry->second;
        if (isNew) {
            const TrialStep step(m_design, variableKey(variable.name));
            trial = {step.amount, dimensionCandidates(step.design)};
        }
        for (const DimensionCandidate& candidate : trial.candidates) {
            const DesignDimension& grown = candidate.dimension;
            if (grown.handle.key == dimension.handle.key && isSameValue(grown.value, variable.value + trial.amount)) {
                takeMotion(dimension.handle, grown.handle, trial.amount, dimension.drawn.isPlace);
                return true;
            }
        }
        return false;
    }

    const Design& m_design;
    std::optional<Part> m_selected;
    std::map<std::string, Trial> m_trials;
};

DesignDimension dimensionOfHandle(const Design& design, const Handle& handle)
{
    DesignDimension dimension{.handle = handle,
                              .drawn = drawnValueOf(handle.key),
                              .parameter = parameter(design, handle.key),
                              .value = valueInUse(design, handle.key)};
    dimension.drawn.isPlace = dimension.parameter.property == Property::Position;
    if (dimension.parameter.property == Property::GrooveDistance)
        dimension.most = valueOf(design, "height");
    return dimension;
}

} // namespace

Dimensioning dimensioningOf(const Design& design, const std::optional<Part>& selected)
{
    if (!design.preset)
        return {DimensionChoice(design, selected).all()};
    const Drafting drafting = design.preset->drafting(design);
    Dimensioning dimensioning{.rowLevel = drafting.rowLevel, .showsVias = drafting.showsVias || selected.has_value()};
    for (const Handle& handle : drafting.handles)
        dimensioning.dimensions.push_back(dimensionOfHandle(design, handle));
    if (selected)
        DimensionChoice(withoutPreset(design), selected).addSelected(dimensioning.dimensions);
    return dimensioning;
}

Bounds frameOfDesign(const Design& design)
{
    if (!design.preset)
        return frameOfParts(design);
    const Frame frame = design.preset->drafting(design).frame;
    return {{-frame.halfWidth, frame.halfWidth}, frame.y};
}

} // namespace lw
