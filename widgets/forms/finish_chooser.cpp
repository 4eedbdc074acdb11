#include "widgets/forms/finish_chooser.h"

#include "widgets/common/format.h"
#include "widgets/forms/form_page.h"

#include <QAbstractItemView>

namespace lw {
namespace {

/// An item's data is the name of its finish, or one of these.
enum FinishItem { NoFinish, CustomFinish, AddPlatingLayer };

} // namespace

FinishChooser::FinishChooser(const MaterialLibrary& library, std::vector<Plating> plating, QWidget* parent)
    : QComboBox(parent), m_library(library), m_plating(std::move(plating))
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    setMaxVisibleItems(30);
    ignoreWheel(this);
    connect(this, &QComboBox::activated, this, &FinishChooser::onActivated);
    fill();
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 40);
}

void FinishChooser::setPlating(const std::vector<Plating>& plating)
{
    if (std::exchange(m_plating, plating) != plating)
        fill();
}

void FinishChooser::fill()
{
    clear();
    addItem(tr("None"), NoFinish);
    setItemData(0, tr("Plating on the top and sides of the traces. It adds to their size."), Qt::ToolTipRole);
    int match = m_plating.empty() ? 0 : -1;
    for (const LibraryEntry<Finish>& entry : m_library.finishes()) {
        if (match < 0 && entry.material.plating == m_plating)
            match = count();
        addItem(toQString(entry.material.name), toQString(entry.material.name));
        setItemData(count() - 1, plainToolTip(toQString(entry.source)), Qt::ToolTipRole);
    }
    if (match < 0) {
        match = count();
        addItem(tr("Custom"), CustomFinish);
    }
    insertSeparator(count());
    addItem(tr("Add a Layer"), AddPlatingLayer);
    setCurrentIndex(match);
    setToolTip(itemData(match, Qt::ToolTipRole).toString());
}

void FinishChooser::onActivated(int index)
{
    const QVariant item = itemData(index);
    fill();
    if (item.typeId() == QMetaType::QString) {
        for (const LibraryEntry<Finish>& entry : m_library.finishes()) {
            if (toQString(entry.material.name) == item.toString())
                emit platingChosen(entry.material.plating);
        }
    } else if (item.toInt() == NoFinish) {
        emit platingChosen({});
    } else if (item.toInt() == AddPlatingLayer) {
        emit layerWanted();
    }
}

} // namespace lw
