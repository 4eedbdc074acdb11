#include "widgets/editor/design_edits.h"

#include "base/constants.h"
#include "base/error.h"
#include "editing/dimensions.h"
#include "editing/drive.h"
#include "editing/part_drag.h"
#include "model/arithmetic.h"
#include "model/formulas.h"
#include "model/key_carrying.h"
#include "model/parameter_table.h"
#include "model/preset.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QLocale>
#include <algorithm>
#include <utility>

namespace lw {

DesignEdits::DesignEdits(Design design, QObject* parent) : QObject(parent), m_design(std::move(design)) {}

const Design& DesignEdits::parts() const
{
    if (!m_parts)
        m_parts = withoutPreset(m_design);
    return *m_parts;
}

const Design& DesignEdits::holderOf(const std::string& key) const
{
    // The coats over the stack, and the backing, are the design's own with a preset or without.
    const std::optional<Part> part = m_design.preset ? partWithKey(m_design, key) : std::nullopt;
    return part && (part->kind <= PartKind::Via || part->kind == PartKind::BottomCover) ? parts() : m_design;
}

void DesignEdits::setDesign(const Design& design)
{
    // When parts come or go, the same number may be another part.
    const bool lost =
        m_selected && (partsOf(design).size() != partsOf(m_design).size() || !partWithKey(design, m_selected->key()));
    if (design != m_design) {
        m_design = design;
        m_parts.reset();
    }
    if (lost)
        m_selected.reset();
    emit designChanged();
    if (lost)
        emit selectionChanged();
}

void DesignEdits::setUnits(const DisplayUnits& units)
{
    if (std::exchange(m_units, units) != units)
        emit unitsChanged();
}

void DesignEdits::select(std::optional<Part> part)
{
    if (part && !partWithKey(m_design, part->key()))
        part.reset();
    if (std::exchange(m_selected, part) != part)
        emit selectionChanged();
}

bool DesignEdits::attempt(const QString& action, const std::function<Edited()>& operation)
{
    Edited edited{m_design};
    try {
        edited = operation();
        updateParts(edited.design);
        // A second net does not take the results away from the first.
        if (edited.design.drive.empty() && edited.design.nets().size() > 1)
            edited.design.drive = drivenNets(m_design);
        edited.design = withUsableDrive(std::move(edited.design));
        validate(edited.design);
    } catch (const InputError& problem) {
        emit refused(inWords(problem.what(), edited.design));
        return false;
    }
    emit designEdited(edited.design, action);
    if (edited.selected)
        select(edited.selected);
    if (!edited.note.empty())
        emit noted(toQString(edited.note));
    return true;
}

QString DesignEdits::inWords(const std::string& message, const Design& about) const
{
    return shownMessage(toQString(message), about, m_units);
}

bool DesignEdits::isFormulaText(const QString& text) const
{
    const std::string unit = m_units.lengthSymbol().toStdString();
    return text.contains(u'=') ||
           isFormula(text.toStdString(), Quantity::MetalThickness, {unit, QLocale().decimalPoint() == u","});
}

DesignEdits::Values DesignEdits::validated(const Design& start, const std::function<Values()>& make) const
{
    Values values{{start}};
    try {
        values = make();
        validate(values.edited.design);
    } catch (const InputError& problem) {
        throw InputError({}, inWords(problem.what(), values.edited.design).toStdString());
    }
    return values;
}

Edited DesignEdits::withAssignment(const DrawnValue& drawn, const std::string& name, const QString& number) const
{
    const double value =
        number.isEmpty() ? tidyLength(drawn.valueIn(parts())) : parseTyped(number, Quantity::MetalThickness, m_units);
    if (std::ranges::count(parts().variables, name, &Variable::name) == 0)
        return withFormula(addVariable(parts(), name, value).design, drawn, name);
    const Design set = withValue(parts(), variableKey(name), value);
    return drawn.terms.front().key == variableKey(name) ? Edited{set} : withFormula(set, drawn, name);
}

DesignEdits::Values DesignEdits::withTypedFormula(const DrawnValue& drawn, const QString& text, Number number) const
{
    const qsizetype sign = text.indexOf(u'=');
    const std::string name = text.left(std::max<qsizetype>(sign, 0)).trimmed().toStdString();
    const QString rest = text.mid(sign + 1).trimmed();
    const std::string formula = rest.toStdString();
    if (name.empty() && !isFormulaText(rest))
        return withTypedNumber(drawn, parseTyped(rest, Quantity::MetalThickness, m_units), number);
    // Arithmetic on no variable is only a way to write a number.
    if (name.empty() && variablesIn(formula).empty())
        return withTypedNumber(drawn, tidyLength(evaluateFormula(formula, {}, {})), number);
    return validated(parts(), [&]() -> Values {
        // Only parts and variables have formulas, so a preset's number goes by its key among those.
        const std::string& key = drawn.variable.empty() ? drawn.terms.front().key : drawn.variable;
        const bool isOwn = m_design.preset && &holderOf(drawn) == &m_design;
        const std::optional<std::string> open = isOwn ? carriedKey(m_design, parts(), key) : key;
        if (!open)
            throw InputError({}, tr("This value takes a number, and no formula.").toStdString());
        const DrawnValue target = isOwn || (name.empty() && !drawn.variable.empty()) ? drawnValueOf(*open) : drawn;
        return {name.empty() ? withFormula(parts(), target, formula) : withAssignment(target, name, rest)};
    });
}

DesignEdits::Values DesignEdits::withTypedNumber(const DrawnValue& drawn, double value, Number number) const
{
    const Design& design = holderOf(drawn);
    const std::string& key = drawn.terms.front().key;
    return validated(design, [&]() -> Values {
        // The limits of a named number refuse it in better words, and zero takes away one that is optional.
        if (number == Number::ReplacesFormula || design.preset)
            return {withNumber(design, key, value), key};
        if (value <= 0 && !drawn.isPositionIn(design))
            throw InputError({}, tr("A dimension must be more than zero.").toStdString());
        const ValueSetter setter(design, drawn);
        return {{setter.applied(setter.settingFor(value))}, setter.setsOneNumber() ? setter.key() : std::string()};
    });
}

void DesignEdits::propose(const Values& values, const QString& name)
{
    emit valuesEdited(values.edited.design, tr("Change %1").arg(name), values.key);
    if (!values.edited.note.empty())
        emit noted(toQString(values.edited.note));
}

double DesignEdits::stepped(const DrawnValue& drawn, double from, int steps) const
{
    // A size steps in proportion to itself, but a position must be able to pass through zero.
    const Design& design = holderOf(drawn);
    if (from > 0 && !drawn.isPositionIn(design))
        return steppedValue(from, steps, table::numberAt(design, drawn.terms.front().key).row->quantity, m_units);
    return tidyLength(
        from + steps * Snapping{.unit = m_units.lengthInMetres()}.roundStep(sizeOf(frameOfDesign(m_design).x) / 200));
}

double DesignEdits::fineStep(double value, Quantity quantity) const
{
    constexpr double finestAngle = 0.002 * pi / 180;
    if (quantity == Quantity::Angle)
        return finestAngle;
    const double size = value != 0 ? std::abs(value) : sizeOf(frameOfDesign(m_design).x);
    return Snapping{.unit = m_units.lengthInMetres()}.roundStep(size / 500);
}

void DesignEdits::moveTo(const DrawnValue& drawn, const QString& name, double value)
{
    const Design design = holderOf(drawn);
    std::string obstacle;
    try {
        const ValueSetter setter(design, drawn);
        const Reached reached = reachFor(setter, design, setter.startSetting(), setter.settingFor(value),
                                         fineStep(value, parameter(design, setter.key()).quantity));
        propose({{reached.design}, setter.setsOneNumber() ? setter.key() : std::string()}, name);
        obstacle = reached.obstacle;
    } catch (const InputError& problem) {
        obstacle = problem.what();
    }
    if (obstacle.empty())
        return;
    emit designChanged();
    emit refused(inWords(obstacle, design));
}

} // namespace lw
