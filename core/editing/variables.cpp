#include "editing/operations.h"

#include "base/error.h"
#include "base/text.h"
#include "editing/line_edits.h"
#include "model/arithmetic.h"
#include "model/formulas.h"

#include <algorithm>

namespace lw {
namespace {

void checkNewVariableName(const Design& design, const std::string& name)
{
    if (!isVariableName(name))
        throw InputError({}, translate("core", "“%1” cannot name a variable. Use letters, digits and underscores, with "
                                               "no digit first.")
                                 .arg(excerpt(name)));
    if (std::ranges::count(design.variables, name, &Variable::name) > 0)
        throw InputError({}, translate("core", "There is already a variable “%1”.").arg(name));
}

std::string withNameReplaced(const std::string& formula, const std::string& name, const std::string& replacement)
{
    std::string result;
    std::size_t done = 0;
    for (const std::string_view found : variablesIn(formula)) {
        const auto start = static_cast<std::size_t>(found.data() - formula.data());
        if (found != name)
            continue;
        result.append(formula, done, start - done).append(replacement);
        done = start + found.size();
    }
    return result + formula.substr(done);
}

/// `sum` plus so many times another, with the terms of one key added up.
void addTerms(DrawnValue& sum, const DrawnValue& other, double factor)
{
    for (const Multiple& term : other.terms) {
        if (const auto same = std::ranges::find(sum.terms, term.key, &Multiple::key); same != sum.terms.end())
            same->factor += factor * term.factor;
        else
            sum.terms.push_back({term.key, factor * term.factor});
    }
    std::erase_if(sum.terms, [](const Multiple& term) { return std::abs(term.factor) < 1e-12; });
}

} // namespace

Edited withNumber(const Design& design, const std::string& key, double value)
{
    const std::string formula = formulaAt(design, key);
    const auto isSame = [&](const auto& entry) { return entry.second == formula; };
    if (value != 0 && partWithKey(design, key) && lineDimensionNamed(formula) != nullptr &&
        std::ranges::count_if(design.formulas, isSame) == 1)
        return {withValue(design, variableKey(formula), value)};
    Edited edited{withValue(design, key, value)};
    const std::optional<Part> part = partWithKey(design, key);
    // A plane has no centre.
    if (value == 0 && part && part->kind == PartKind::Trace && key == part->key("width"))
        edited.design = withValue(std::move(edited.design), part->key("x"), 0);
    edited.note = lostFormulas(design, edited.design);
    return edited;
}

Design withLengthOf(Design design, const std::string& key, const DrawnValue& drawn, const Design& source)
{
    design = withValue(std::move(design), key, tidyLength(drawn.valueIn(source)));
    if (const std::string formula = drawn.formulaIn(source); !variablesIn(formula).empty()) {
        design.formulas[key] = formula;
        updateParts(design);
    }
    return design;
}

Edited withFormula(const Design& design, const DrawnValue& drawn, const std::string& formula)
{
    // The formula is first given to a spare variable, so that it can be a term of a sum.
    Design source = design;
    const std::string spare = "variables." + unusedVariableName(design, "typed");
    const bool single = drawn.terms.size() == 1 && drawn.terms.front().factor == 1;
    if (!single)
        source.variables.push_back({spare.substr(spare.find('.') + 1)});
    source.formulas[single ? drawn.terms.front().key : spare] = formula;
    updateParts(source);
    if (const std::optional<InputError> fault = formulaFault(source))
        throw single ? *fault : InputError({}, fault->reason());
    if (single)
        return {source};

    double rate = 0;
    for (const Multiple& move : drawn.motion) {
        if (const auto term = std::ranges::find(drawn.terms, move.key, &Multiple::key); term != drawn.terms.end())
            rate += move.factor * term->factor;
    }
    Edited edited{design};
    for (const std::vector<Multiple>* moves : {&drawn.motion, &drawn.followers}) {
        for (const Multiple& move : *moves) {
            if (move.factor == 0)
                continue;
            DrawnValue moved{{{move.key}, {spare, move.factor / rate}}};
            addTerms(moved, drawn, -move.factor / rate);
            edited.design = withLengthOf(std::move(edited.design), move.key, moved, source);
        }
    }
    edited.note = lostFormulas(design, edited.design);
    return edited;
}

std::string lostFormulas(const Design& before, const Design& after)
{
    std::string note;
    int count = 0;
    for (const auto& [key, formula] : before.formulas) {
        if (formulaAt(after, key) != formula && !isSettable(before, key) && ++count == 1)
            note = translate("core", "%1 no longer follows “%2”.")
                       .arg(fullLabel(parameter(before, key)))
                       .arg(excerpt(formula));
    }
    if (count > 1)
        note = translate("core", "%1 Formulas replaced in all: %2.").arg(note).arg(std::to_string(count));
    return note;
}

Edited addVariable(const Design& design, const std::string& name, double value, bool isAngle)
{
    checkNewVariableName(design, name);
    Edited edited{design};
    edited.design.variables.push_back({name, value, isAngle});
    return edited;
}

Edited withVariableNamed(const Design& design, const std::string& old, const std::string& name)
{
    checkNewVariableName(design, name);
    Edited edited{design};
    std::ranges::find(edited.design.variables, old, &Variable::name)->name = name;
    edited.design.formulas.clear();
    for (const auto& [key, formula] : design.formulas)
        edited.design.formulas[key == variableKey(old) ? variableKey(name) : key] =
            withNameReplaced(formula, old, name);
    return edited;
}

Edited withoutVariable(const Design& design, const std::string& name)
{
    const std::string own = variableKey(name);
    const bool isAngle = parameter(design, own).quantity == Quantity::Angle;
    const std::string standIn = formulaAt(design, own).empty()
                                    ? formatQuantity(valueOf(design, own), isAngle ? Quantity::Angle : Quantity::Length)
                                    : formulaAt(design, own);
    Edited edited{design};
    std::erase_if(edited.design.variables, [&](const Variable& variable) { return variable.name == name; });
    edited.design.formulas.clear();
    for (const auto& [key, formula] : design.formulas) {
        const std::string rest = withNameReplaced(formula, name, '(' + standIn + ')');
        if (key == own)
            continue;
        if (!variablesIn(rest).empty())
            edited.design.formulas[key] = rest;
        if (rest != formula)
            edited.note = translate("core", "Where “%1” was used, %2 now stands in its place.").arg(name).arg(standIn);
    }
    return edited;
}

std::string unusedVariableName(const Design& design, const std::string& stem)
{
    std::string name = stem;
    for (int number = 2; std::ranges::count(design.variables, name, &Variable::name) > 0; ++number)
        name = stem + std::to_string(number);
    return name;
}

} // namespace lw
