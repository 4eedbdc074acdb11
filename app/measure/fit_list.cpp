#include "app/measure/fit_list.h"

#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QHeaderView>

#include <algorithm>
#include <cmath>

namespace linewright {
namespace {

enum FitColumn { NameColumn, PresentColumn, FittedColumn };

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

void FitList::setDesign(const Design& design)
{
    std::vector<Parameter> fittable = fittableParameters(design);
    if (!std::ranges::equal(fittable, m_parameters, {}, &Parameter::key, &Parameter::key)) {
        const std::vector<std::string> chosen =
            m_parameters.empty() ? std::vector<std::string>{"substrate.permittivity"} : chosenKeys();
        clear();
        m_parameters = std::move(fittable);
        for (const Parameter& parameter : m_parameters) {
            auto* item = new QTreeWidgetItem(this, {toQString(fullLabel(parameter))});
            item->setToolTip(NameColumn, item->text(NameColumn));
            item->setCheckState(NameColumn,
                                std::ranges::count(chosen, parameter.key) > 0 ? Qt::Checked : Qt::Unchecked);
        }
    }
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Parameter& parameter = m_parameters[std::size_t(row)];
        topLevelItem(row)->setText(PresentColumn, localQuantity(valueOf(design, parameter.key), parameter.quantity));
        topLevelItem(row)->setText(FittedColumn, {});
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

        const QString value = localQuantity(found->value, parameter.quantity);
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
        const bool doubtful = !determined || confused || found->atLimit;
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

} // namespace linewright
