#include "editing/drawn_value.h"

#include "base/error.h"
#include "base/text.h"
#include "editing/line_edits.h"
#include "model/parameter_table.h"

#include <algorithm>
#include <cctype>
#include <cmath>

namespace lw {
namespace {

/// A length that could be moved to change a drawn value.
struct Candidate {
    std::string key = {};
    double likeness = 0; ///< The cosine between what it does to the part and what was asked for.
    int disturbed = 0;   ///< How many formulas it changes.
};

std::optional<Candidate> candidateFor(const Design& design, const DrawnValue& drawn, const std::string& key)
{
    const TrialStep trial(design, key);
    const double effect = (drawn.valueIn(trial.design) - drawn.valueIn(design)) / trial.amount;
    if (std::abs(effect) < 1e-4)
        return {};
    double product = 0;
    double asked = 0;
    double done = 0;
    for (const Multiple& term : drawn.motion) {
        const double change = (valueOf(trial.design, term.key) - valueOf(design, term.key)) / (trial.amount * effect);
        product += change * term.factor;
        asked += term.factor * term.factor;
        done += change * change;
    }
    Candidate candidate{key, done > 0 ? product / std::sqrt(asked * done) : 0};
    for (const auto& entry : design.formulas)
        candidate.disturbed += valueOf(trial.design, entry.first) != valueOf(design, entry.first) ? 1 : 0;
    return candidate.likeness > 0.2 ? std::optional(candidate) : std::nullopt;
}

std::string keyBehind(const Design& design, const DrawnValue& drawn, const std::string& formula)
{
    if (!drawn.alone.empty() && formulaAt(design, drawn.alone).empty())
        return drawn.alone;
    std::vector<Candidate> candidates;
    double best = 0;
    for (const Variable& variable : design.variables) {
        const std::string key = variableKey(variable.name);
        if (variable.isAngle || !isSettable(design, key))
            continue;
        if (const std::optional<Candidate> candidate = candidateFor(design, drawn, key)) {
            candidates.push_back(*candidate);
            best = std::max(best, candidate->likeness);
        }
    }
    std::erase_if(candidates, [best](const Candidate& candidate) { return candidate.likeness < best - 0.02; });
    std::ranges::stable_sort(candidates, {}, &Candidate::disturbed);
    if (candidates.empty())
        throw InputError({}, translate("core", "This follows “%1”, and no variable moves it that way.").arg(formula));
    if (candidates.size() > 1 && candidates[0].disturbed == candidates[1].disturbed) {
        throw InputError({},
                         translate("core", "This follows “%1”, so either %2 or %3 could move it. Change one of those.")
                             .arg(formula)
                             .arg(lengthName(design, candidates[0].key))
                             .arg(lengthName(design, candidates[1].key)));
    }
    return candidates.front().key;
}

bool isOneWord(const std::string& formula)
{
    return std::ranges::all_of(formula, [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; });
}

/// Here each piece's key is its text.
std::string sumText(const std::vector<Multiple>& pieces, double constant)
{
    std::string text;
    const auto append = [&text](bool negative, const std::string& piece) {
        text += (text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ")) + piece;
    };
    for (const Multiple& piece : pieces) {
        const std::string size = formatNumber(std::abs(piece.factor), 10);
        append(piece.factor < 0, size == "1"     ? piece.key
                                 : size == "0.5" ? piece.key + " / 2"
                                                 : size + " * " + piece.key);
    }
    constant = tidyLength(constant);
    if (constant != 0 || text.empty())
        append(constant < 0, formatQuantity(std::abs(constant), Quantity::Length));
    return text;
}

/// As a multiple of each variable and a constant, if it is such a sum: "w / 2 + s", not "w + (s - w / 2)".
std::optional<std::string> linearFormula(const DrawnValue& drawn, const Design& design)
{
    // The variables are taken as independent, but for those that are terms themselves.
    Design base = design;
    for (const auto& [key, formula] : design.formulas) {
        const bool isTerm = std::ranges::count(drawn.terms, key, &Multiple::key) > 0;
        const auto calls = [&text = formula](const char* function) { return text.find(function) != std::string::npos; };
        if (isTerm && (calls("min(") || calls("max(") || calls("abs(")))
            return {};
        if (!isTerm)
            base.formulas.erase(key);
    }
    const double value = drawn.valueIn(base);
    const double step = std::max(std::abs(value), 1e-5);
    std::vector<Multiple> pieces;
    double constant = value;
    Design probe = base;
    double expected = value;
    for (const Variable& variable : base.variables) {
        const std::string key = variableKey(variable.name);
        if (!formulaAt(base, key).empty())
            continue;
        const double slope = (drawn.valueIn(withValue(base, key, variable.value + step)) - value) / step;
        if (std::abs(slope) < 1e-9)
            continue;
        if (variable.isAngle)
            return {};
        pieces.push_back({variable.name, slope});
        constant -= slope * variable.value;
        const double trial = step * (1.7 + static_cast<double>(pieces.size()));
        probe = withValue(std::move(probe), key, variable.value + trial);
        expected += slope * trial;
    }
    if (!(std::abs(drawn.valueIn(probe) - expected) < 1e-9 * step))
        return {};
    return sumText(pieces, constant);
}

} // namespace

double DrawnValue::valueIn(const Design& design) const
{
    double sum = 0;
    for (const Multiple& term : terms)
        sum += term.factor * valueOf(design, term.key);
    return sum;
}

std::string DrawnValue::formulaIn(const Design& design) const
{
    if (const std::optional<std::string> plain = linearFormula(*this, design))
        return *plain;
    std::vector<Multiple> pieces;
    double constant = 0;
    for (const Multiple& term : terms) {
        if (const std::string formula = formulaAt(design, term.key); !formula.empty())
            pieces.push_back({isOneWord(formula) ? formula : '(' + formula + ')', term.factor});
        else
            constant += term.factor * valueOf(design, term.key);
    }
    return sumText(pieces, constant);
}

bool DrawnValue::hasFormulaIn(const Design& design) const
{
    return std::ranges::any_of(terms, [&](const Multiple& term) { return !formulaAt(design, term.key).empty(); });
}

bool DrawnValue::isPositionIn(const Design& design) const
{
    return isPlace || std::ranges::all_of(terms, [&](const Multiple& term) {
               return term.factor > 0 && table::numberAt(design, term.key).row->property == Property::Position;
           });
}

std::string variableKey(const std::string& name)
{
    return "variables." + name;
}

DrawnValue drawnValueOf(const std::string& key)
{
    return {.terms = {{key}}, .motion = {{key}}};
}

DrawnValue traceEdge(std::size_t trace, int side)
{
    const Part part{PartKind::Trace, trace};
    return {.terms = {{part.key("x")}, {part.key("width"), 0.5 * side}},
            .motion = {{part.key("width"), 1.0 * side}, {part.key("x"), 0.5}},
            .alone = part.key("width")};
}

std::string formulaAt(const Design& design, const std::string& key)
{
    const auto found = design.formulas.find(key);
    return found != design.formulas.end() ? found->second : std::string();
}

double tidyLength(double metres)
{
    return std::abs(metres) < 1e-14 ? 0 : parseQuantity(formatNumber(metres, 10), Quantity::Number, {});
}

ValueSetter::ValueSetter(Design start, DrawnValue drawn, bool detach)
    : m_start(std::move(start)), m_drawn(std::move(drawn))
{
    std::string formula;
    for (const Multiple& term : m_drawn.motion) {
        if (term.factor == 0)
            continue;
        m_moves.push_back(term);
        if (formula.empty())
            formula = formulaAt(m_start, term.key);
    }
    if (!formula.empty() && !detach) {
        m_moves = {{m_drawn.variable.empty() ? keyBehind(m_start, m_drawn, formula) : m_drawn.variable}};
    } else if (!detach) {
        std::ranges::copy_if(m_drawn.followers, std::back_inserter(m_moves),
                             [this](const Multiple& term) { return formulaAt(m_start, term.key).empty(); });
    }
    const bool isOneNumber = m_drawn.terms.size() == 1 && m_drawn.terms.front().factor == 1;
    m_direct = setsOneNumber() && (key() == m_drawn.variable || (isOneNumber && key() == m_drawn.terms.front().key));
    for (const Multiple& move : m_moves)
        m_settings.push_back(m_direct ? valueInUse(m_start, move.key) : valueOf(m_start, move.key));
    if (m_direct)
        return;
    const double amount = TrialStep(m_start, key()).amount;
    m_ratio = (m_drawn.valueIn(applied(startSetting() + amount)) - m_drawn.valueIn(m_start)) / amount;
}

double ValueSetter::settingFor(double value) const
{
    if (m_direct)
        return value;
    // By secants, since a formula need not be linear.
    double setting = startSetting();
    double miss = m_drawn.valueIn(m_start) - value;
    double slope = m_ratio;
    for (int i = 0; i < 20 && std::abs(miss) > 1e-11 * std::abs(value) + 1e-16; ++i) {
        const double next = setting - miss / slope;
        const double nextMiss = m_drawn.valueIn(applied(next)) - value;
        if (!std::isfinite(nextMiss) || nextMiss == miss)
            break;
        slope = (nextMiss - miss) / (next - setting);
        setting = next;
        miss = nextMiss;
    }
    return setting == startSetting() ? setting : tidyLength(setting);
}

Design ValueSetter::applied(Design design, double setting) const
{
    if (setting == startSetting())
        return design;
    const double travel = (setting - startSetting()) / m_moves.front().factor;
    design = withValue(std::move(design), key(), setting);
    for (std::size_t i = 1; i < m_moves.size(); ++i)
        design = withValue(std::move(design), m_moves[i].key, tidyLength(m_settings[i] + m_moves[i].factor * travel));
    return design;
}

TrialStep::TrialStep(const Design& start, const std::string& key)
    : amount(std::max(1e-3 * std::abs(valueOf(start, key)), 1e-8)),
      design(withValue(start, key, valueOf(start, key) + amount))
{
}

} // namespace lw
