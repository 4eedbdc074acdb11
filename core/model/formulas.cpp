#include "model/formulas.h"

#include "base/text.h"
#include "model/arithmetic.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// Works out each variable once, in whatever order the formulas ask for them.
class FormulaScope {
public:
    explicit FormulaScope(const Design& section) : m_design(section), m_states(section.variables.size()) {}

    double evaluate(const std::string& key, const std::string& formula)
    {
        return evaluateFormula(formula, key, [&](std::string_view name) { return variable(name, key); });
    }

private:
    struct State {
        std::optional<double> value = {};
        std::optional<InputError> fault = {};
    };

    Measured variable(std::string_view name, const std::string& askedBy)
    {
        const std::vector<Variable>& variables = m_design.variables;
        const auto found = std::ranges::find(variables, name, &Variable::name);
        if (found == variables.end())
            throw unknown(name, askedBy);
        State& state = m_states[static_cast<std::size_t>(found - variables.begin())];
        if (!state.value && !state.fault)
            resolve(*found, state);
        if (state.fault)
            throw InputError(*state.fault);
        return {*state.value, found->isAngle ? 0 : 1};
    }

    void resolve(const Variable& wanted, State& state)
    {
        const std::string key = "variables." + wanted.name;
        const auto formula = m_design.formulas.find(key);
        if (formula == m_design.formulas.end() || wanted.isAngle) {
            state.value = wanted.value;
            return;
        }
        if (auto link = std::ranges::find(m_chain, wanted.name); link != m_chain.end()) {
            std::string circle;
            for (; link != m_chain.end(); ++link)
                circle += std::string(*link) + " → ";
            throw InputError(
                key,
                translate("core", "This variable is circular: it depends on itself, by %1.").arg(circle + wanted.name));
        }
        m_chain.emplace_back(wanted.name);
        try {
            state.value = evaluate(key, formula->second);
        } catch (const InputError& error) {
            state.fault = error;
        }
        m_chain.pop_back();
    }

    [[nodiscard]] InputError unknown(std::string_view name, const std::string& askedBy) const
    {
        std::vector<std::string> names;
        for (const Variable& known : m_design.variables)
            names.push_back(known.name);
        const Text reason = names.empty() ? translate("core", "There is no variable \"%1\": this section has none.")
                                          : translate("core", "There is no variable \"%1\". The nearest is \"%2\".");
        return {askedBy, reason.arg(excerpt(name)).arg(nearestName(name, names))};
    }

    const Design& m_design;
    std::vector<State> m_states;
    std::vector<std::string_view> m_chain; ///< The variables being worked out, outermost first.
};

using FormulaVisit = std::function<void(const std::string& key, const std::string& formula, const table::Number&)>;

table::Visitor formulaVisitor(const Design& design, const FormulaVisit& visit)
{
    return {.number = [&design, visit](const std::string& key, const table::Number& number) {
        if (!number.row->isLength())
            return;
        if (const auto formula = design.formulas.find(key); formula != design.formulas.end())
            visit(key, formula->second, number);
    }};
}

void checkFormulaValue(const std::string& key, const std::string& formula, const table::Number& number, double value)
{
    const auto refuse = [&](const Text& reason) { throw InputError(key, reason.arg(excerpt(formula))); };
    if (!std::isfinite(value))
        refuse(translate("core", "\"%1\" has no value: it divides by zero, or takes the root of a negative number."));
    if (value == 0 && number.row->refusesZero())
        refuse(translate("core", "\"%1\" comes to zero, but this must be above zero."));
    if (!(std::abs(number.get() - value) <= 1e-9 * std::abs(value) + 1e-18))
        refuse(translate("core", "This length does not hold the value of its formula, \"%1\"."));
}

} // namespace

void updateFormulas(Design& design)
{
    if (design.formulas.empty())
        return;
    FormulaScope scope(design);
    table::visit(design, formulaVisitor(design, [&](const std::string& key, const std::string& formula,
                                                    const table::Number& number) {
                     try {
                         number.set(scope.evaluate(key, formula));
                     } catch (const InputError&) {
                         number.set(std::numeric_limits<double>::quiet_NaN());
                     }
                 }));
}

std::optional<InputError> formulaFault(const Design& design)
{
    if (design.formulas.empty())
        return {};
    FormulaScope scope(design);
    std::size_t used = 0;
    try {
        table::inspect(design, formulaVisitor(design, [&](const std::string& key, const std::string& formula,
                                                          const table::Number& number) {
                           checkFormulaValue(key, formula, number, scope.evaluate(key, formula));
                           ++used;
                       }));
    } catch (const InputError& error) {
        return error;
    }
    if (used == design.formulas.size())
        return {};
    std::map<std::string, std::string> strays = design.formulas;
    table::inspect(design, formulaVisitor(design, [&](const std::string& key, const std::string&,
                                                      const table::Number&) { strays.erase(key); }));
    if (strays.empty())
        return {};
    return InputError(strays.begin()->first, translate("core", "This has a formula, but is no length of the section."));
}

std::optional<std::string> formulaOf(const Design& design, std::string_view key)
{
    const auto formula = design.formulas.find(table::canonicalKey(design, key));
    return formula != design.formulas.end() ? std::optional(formula->second) : std::nullopt;
}

void dropUntrueFormulas(Design& design)
{
    if (design.formulas.empty())
        return;
    Design following = design;
    updateFormulas(following);
    std::map<std::string, std::string> kept;
    table::inspect(following, formulaVisitor(design, [&](const std::string& key, const std::string& formula,
                                                         const table::Number& number) {
                       if (std::isnan(number.get()) || number.get() == valueOf(design, key))
                           kept[key] = formula;
                   }));
    design.formulas = std::move(kept);
}

void removeItemFormulas(Design& design, const std::string& list, std::size_t index)
{
    std::map<std::string, std::string> kept;
    for (const auto& [key, formula] : design.formulas) {
        std::size_t place = 0;
        const char* end = key.data() + key.size();
        const char* rest =
            key.starts_with(list + '.') ? std::from_chars(key.data() + list.size() + 1, end, place).ptr : nullptr;
        if (rest == nullptr || place < index)
            kept[key] = formula;
        else if (place > index)
            kept[itemKey(list, place - 1) + rest] = formula;
    }
    design.formulas = std::move(kept);
}

bool isFormula(std::string_view text, Quantity quantity, const ParseOptions& options)
{
    text = trimmed(text);
    if (text.empty() || (quantity != Quantity::Length && quantity != Quantity::MetalThickness))
        return false;
    try {
        parseQuantity(text, quantity, {}, options);
        return false;
    } catch (const InputError&) {
        // One number with a bad unit is better told so than that it is a bad formula.
        text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
        const bool startsAsNumber = text.find_first_of("0123456789.,") == 0;
        return !startsAsNumber || text.find_first_of("+-*/()") != std::string_view::npos ||
               std::ranges::any_of(std::initializer_list<std::string_view>{"×", "·", "\u2212", "\u2013"},
                                   [&](std::string_view sign) { return text.find(sign) != std::string_view::npos; });
    }
}

std::vector<std::string_view> variablesIn(std::string_view formula, std::string_view field)
{
    std::vector<std::string_view> names;
    evaluateFormula(formula, field, [&](std::string_view name) {
        names.push_back(name);
        return Measured{1};
    });
    return names;
}

} // namespace lw
