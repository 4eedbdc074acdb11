#include "app/measure/fit_list.h"

#include "app/studies/studied_parameters.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"

#include <QHeaderView>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace lw {
namespace {

enum FitColumn { NameColumn, PresentColumn, FittedColumn };

/// Those of the old ticks that are still offered, or else the main permittivity.
std::vector<std::string> ticksFor(const Design& design, const std::vector<Parameter>& offered,
                                  std::vector<std::string> ticks)
{
    const auto isMissing = [&](const std::string& key) {
        return std::ranges::count(offered, key, &Parameter::key) == 0;
    };
    std::erase_if(ticks, isMissing);
    for (const Parameter& permittivity : bulkPermittivities(design)) {
        if (ticks.empty() && !isMissing(permittivity.key))
            ticks.push_back(permittivity.key);
    }
    return ticks;
}

} // namespace

FitList::FitList(QWidget* parent) : QTreeWidget(parent)
{
    setHeaderLabels({tr("Value to fit"), tr("Now"), tr("Fitted")});
    setAccessibleName(tr("Values to fit"));
    setRootIsDecorated(false);
    setSelectionMode(QAbstractItemView::NoSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
}

void FitList::setDesign(const Design& design, const DisplayUnits& units)
{
    m_units = units;
    std::vector<Parameter> fittable = fittableParameters(design);
    std::ranges::move(fittableDimensions(design), std::back_inserter(fittable));
    if (!std::ranges::equal(fittable, m_parameters, {}, &Parameter::key, &Parameter::key)) {
        const std::vector<std::string> chosen = ticksFor(design, fittable, chosenKeys());
        clear();
        m_parameters = fittable;
        while (topLevelItemCount() < std::ssize(fittable))
            addTopLevelItem(new QTreeWidgetItem);
        choose(chosen);
    }
    m_parameters = std::move(fittable);
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Parameter& parameter = m_parameters[std::size_t(row)];
        QTreeWidgetItem* item = topLevelItem(row);
        item->setText(NameColumn, shownFullLabel(parameter, units));
        item->setToolTip(NameColumn, plainToolTip(item->text(NameColumn)));
        item->setText(PresentColumn, localQuantity(valueInUse(design, parameter.key), parameter.quantity, units));
        item->setText(FittedColumn, {});
    }
}

void FitList::showFit(const FitResult& fit)
{
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Parameter& parameter = m_parameters[std::size_t(row)];
        const auto found = std::ranges::find(fit.values, parameter.key, &FittedValue::key);
        QTreeWidgetItem* item = topLevelItem(row);
        item->setText(FittedColumn, {});
        if (found == fit.values.end())
            continue;

        const QString value = localQuantity(found->value, parameter.quantity, m_units);
        const bool determined = found->uncertainty < std::abs(found->value);
        const bool confused = std::ranges::any_of(fit.confusions, [&](const Confusion& confusion) {
            return confusion.first == parameter.key || confusion.second == parameter.key;
        });
        item->setText(FittedColumn,
                      determined
                          ? tr("%1 ± %2").arg(value, localPercent(found->uncertainty / std::abs(found->value), 1))
                          : tr("%1 ± ?").arg(value));
        item->setToolTip(FittedColumn, tr("One standard deviation, from the scatter of the residual. It does not "
                                          "cover errors in the dimensions or in the model."));
        const bool doubtful = !determined || confused || found->atLimit || found->unreal || fit.poor;
        item->setForeground(FittedColumn, doubtful ? QBrush(warningColour(palette())) : QBrush());
    }
}

std::vector<std::string> FitList::chosenKeys() const
{
    std::vector<std::string> keys;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        if (topLevelItem(row)->checkState(NameColumn) == Qt::Checked)
            keys.push_back(m_parameters[std::size_t(row)].key);
    }
    return keys;
}

void FitList::choose(const std::vector<std::string>& keys)
{
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const bool chosen = std::ranges::count(keys, m_parameters[std::size_t(row)].key) > 0;
        topLevelItem(row)->setCheckState(NameColumn, chosen ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace lw
