#include "widgets/free/free_edits.h"

#include "base/error.h"
#include "editing/drive.h"
#include "editing/part_drag.h"
#include "model/formulas.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QLocale>

#include <utility>

namespace lw {

FreeEdits::FreeEdits(Design design, QObject* parent) : QObject(parent), m_design(std::move(design)) {}

void FreeEdits::setDesign(const Design& design)
{
    if (design == m_design)
        return;
    const bool renumbered = partsOf(design).size() != partsOf(m_design).size();
    m_design = design;
    // When parts come or go, the same number may be another part.
    const bool lost = m_selected && (renumbered || !partWithKey(design, m_selected->key()));
    if (lost)
        m_selected.reset();
    emit designChanged();
    if (lost)
        emit selectionChanged();
}

void FreeEdits::setUnits(const DisplayUnits& units)
{
    if (std::exchange(m_units, units) != units)
        emit unitsChanged();
}

void FreeEdits::select(std::optional<Part> part)
{
    if (part && !partWithKey(m_design, part->key()))
        part.reset();
    if (std::exchange(m_selected, part) != part)
        emit selectionChanged();
}

bool FreeEdits::attempt(const QString& action, const std::function<Edited()>& operation)
{
    Edited edited{m_design};
    try {
        edited = operation();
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

QString FreeEdits::inWords(const std::string& message, const Design& about) const
{
    return shownMessage(toQString(message), about, m_units);
}

Edited FreeEdits::typedEdit(const Gauge& gauge, const QString& text, bool byVariable) const
{
    if (const qsizetype sign = text.indexOf(u'='); sign >= 0) {
        const std::string name = text.left(sign).trimmed().toStdString();
        const QString rest = text.mid(sign + 1).trimmed();
        if (name.empty())
            return typedEdit(gauge, rest, byVariable);
        const double value =
            rest.isEmpty() ? tidyLength(gauge.valueIn(m_design)) : parseTyped(rest, Quantity::MetalThickness, m_units);
        if (std::ranges::count(m_design.variables, name, &Variable::name) == 0)
            return withGaugeFormula(addVariable(m_design, name, value).design, gauge, name);
        const Design set = withValue(m_design, "variables." + name, value);
        return gauge.terms.front().key == "variables." + name ? Edited{set} : withGaugeFormula(set, gauge, name);
    }
    const std::string unit = m_units.lengthSymbol().toStdString();
    if (isFormula(text.toStdString(), Quantity::MetalThickness, {unit, QLocale().decimalPoint() == u","}))
        return withGaugeFormula(m_design, gauge, text.trimmed().toStdString());
    const double number = parseTyped(text, Quantity::MetalThickness, m_units);
    if (!byVariable)
        return withNumber(m_design, gauge.terms.front().key, number);
    if (number <= 0)
        throw InputError({}, tr("A dimension must be more than zero.").toStdString());
    const Lever lever(m_design, gauge);
    return {lever.applied(lever.settingFor(number))};
}

void FreeEdits::typeLength(const Gauge& gauge, const QString& name, const QString& text, bool byVariable)
{
    Edited edited{m_design};
    try {
        edited = typedEdit(gauge, text, byVariable);
        validate(edited.design);
    } catch (const InputError& problem) {
        throw InputError({}, inWords(problem.what(), edited.design).toStdString());
    }
    emit lengthsEdited(edited.design, tr("Change %1").arg(name), {});
    if (!edited.note.empty())
        emit noted(toQString(edited.note));
}

void FreeEdits::stepLength(const Gauge& gauge, const QString& name, int steps)
{
    try {
        const Lever lever(m_design, gauge);
        const double value = tidyLength(gauge.valueIn(m_design));
        const Snapping grid{.unit = m_units.lengthInMetres()};
        double step = grid.roundStep(sizeOf(frameOfFree(m_design).x) / 200);
        double next = tidyLength(value + steps * step);
        // A size steps in proportion to itself, but a position must be able to pass through zero.
        if (value > 0 && !gauge.isPosition()) {
            next = steppedValue(value, steps, Quantity::Length, m_units);
            step = grid.roundStep(value / 100);
        }
        const Reached reached = reachFor(lever, m_design, lever.startSetting(), lever.settingFor(next), step);
        emit lengthsEdited(reached.design, tr("Change %1").arg(name), {});
        if (!reached.obstacle.empty())
            emit refused(inWords(reached.obstacle, m_design));
    } catch (const InputError& problem) {
        emit refused(inWords(problem.what(), m_design));
    }
}

} // namespace lw
