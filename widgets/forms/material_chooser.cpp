#include "widgets/forms/material_chooser.h"

#include "formats/material_sources.h"
#include "model/metals.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/forms/form_page.h"

#include <QAbstractItemView>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace lw {
namespace {

/// An item's data is its index in the library, or one of these.
constexpr int customItem = -1;
constexpr int addItemCommand = -2;
constexpr int removeItemCommand = -3;

const std::vector<LibraryEntry<Metal>>& entriesLike(const MaterialLibrary& library, const Metal& /*kind*/)
{
    return library.metals();
}

const std::vector<LibraryEntry<Dielectric>>& entriesLike(const MaterialLibrary& library, const Dielectric& /*kind*/)
{
    return library.dielectrics();
}

bool isBare(const Material& material)
{
    const auto* metal = std::get_if<Metal>(&material);
    return metal == nullptr || (!metal->isRough() && metal->plating.empty());
}

} // namespace

MaterialChooser::MaterialChooser(MaterialLibrary& library, Material material, Lists lists, QWidget* parent)
    : QComboBox(parent), m_library(library), m_material(std::move(material)), m_lists(lists)
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    setMaxVisibleItems(30);
    ignoreWheel(this);
    connect(this, &QComboBox::activated, this, &MaterialChooser::onActivated);
    fill();
}

void MaterialChooser::setMaterial(const Material& material)
{
    if (std::exchange(m_material, material) != material)
        fill();
}

void MaterialChooser::addToLibrary(const QString& name, const QString& source)
{
    // From the file as it is now, since another window may have added to it.
    MaterialLibrary library = MaterialLibrary::standard();
    Material named = m_material;
    std::visit(
        [&](auto& material) {
            material.name = name.trimmed().toStdString();
            library.add(material, source.toStdString());
        },
        named);
    library.saveOwn();
    m_library = library;
    fill();
    emit materialChosen(named);
}

void MaterialChooser::showPopup()
{
    fill();
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 40);
    QComboBox::showPopup();
}

void MaterialChooser::fill()
{
    clear();
    std::visit(
        [this](const auto& material) {
            int match = -1;
            bool own = false;
            const auto* present = entryOf(m_library, material);
            for (const auto& entry : entriesLike(m_library, material)) {
                if (m_lists == Lists::BareMetals && !isBare(entry.material))
                    continue;
                if (&entry == present) {
                    match = count();
                    own = entry.own;
                }
                addItem(toQString(entry.material.name), count());
                setItemData(count() - 1, plainToolTip(toQString(entry.source)), Qt::ToolTipRole);
            }
            if (match < 0) {
                match = 0;
                insertItem(0, material.name.empty() ? tr("Custom") : tr("%1 (custom)").arg(toQString(material.name)),
                           customItem);
            }
            insertSeparator(count());
            addItem(tr("Add to Library…"), addItemCommand);
            if (own)
                addItem(tr("Remove from Library"), removeItemCommand);
            setCurrentIndex(match);
            setToolTip(itemData(match, Qt::ToolTipRole).toString());
        },
        m_material);
}

void MaterialChooser::onActivated(int index)
{
    const int item = itemData(index).toInt();
    if (item >= 0) {
        // By name, since the library may have changed since the list was made.
        const std::string name = itemText(index).toStdString();
        reportingErrors(this, [&] {
            if (const auto* metal = std::get_if<Metal>(&m_material))
                emit materialChosen(withBaseMetal(*metal, m_library.metal(name)));
            else
                emit materialChosen(m_library.dielectric(name));
        });
        return;
    }
    fill();
    if (item == addItemCommand)
        askToAdd();
    else if (item == removeItemCommand)
        removeFromLibrary();
}

void MaterialChooser::askToAdd()
{
    auto* dialog = new QDialog(this);
    dialog->setWindowTitle(tr("Add to Library"));
    auto* form = new QFormLayout(dialog);
    auto* name = new QLineEdit(toQString(std::visit([](const auto& material) { return material.name; }, m_material)));
    auto* source = new QLineEdit;
    source->setPlaceholderText(tr("A data sheet, a paper or a measurement"));
    source->setMinimumWidth(320);
    form->addRow(tr("&Name:"), name);
    form->addRow(tr("&Source:"), source);
    openForm(dialog, form, [=, this] { addToLibrary(name->text(), source->text()); });
}

void MaterialChooser::removeFromLibrary()
{
    reportingErrors(this, [this] {
        MaterialLibrary library = MaterialLibrary::standard();
        library.remove(currentText().toStdString());
        library.saveOwn();
        m_library = MaterialLibrary::standard();
    });
    fill();
}

} // namespace lw
