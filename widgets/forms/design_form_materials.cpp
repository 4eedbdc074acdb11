#include "widgets/forms/design_form.h"

#include "base/input_limits.h"
#include "formats/material_sources.h"
#include "model/formulas.h"
#include "model/metals.h"
#include "model/part_labels.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/editor/formula_edit.h"
#include "widgets/forms/finish_chooser.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/material_parts.h"
#include "widgets/forms/sheet_inductance_edit.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

// The rows of a metal and of a dielectric. What few designs need is switched on from a menu beside the material's name.
namespace lw {
namespace {

/// In the order of the list.
enum SurfaceChoice { Smooth, Hammerstad, Huray, Gradient };

SurfaceChoice surfaceOf(const Metal& metal)
{
    if (metal.noduleRadius > 0)
        return Huray;
    if (!metal.isRough())
        return Smooth;
    return metal.roughnessModel == RoughnessModel::Gradient ? Gradient : Hammerstad;
}

/// The two models that take an RMS height keep each other's. `size` is for one that has nothing to keep.
void setSurface(Metal& metal, int surface, double size)
{
    if (surface == Smooth || surface == Huray) {
        metal.roughness = 0;
        metal.topRoughness.reset();
    } else if (metal.roughness == 0 && metal.topRoughness.value_or(0) == 0) {
        metal.roughness = size;
    }
    metal.noduleRadius = surface == Huray ? size : 0;
    metal.noduleRatio = surface == Huray ? 1.5 : 0;
    metal.roughnessModel = surface == Gradient ? RoughnessModel::Gradient : RoughnessModel::Hammerstad;
}

void setSuperconducting(Metal& metal, bool on)
{
    const Metal usual = MaterialLibrary::builtIn().metal(on ? "niobium" : "copper");
    metal.name = usual.name;
    metal.conductivity = usual.conductivity;
    metal.penetrationDepth = usual.penetrationDepth;
    metal.magnetism = {};
}

void setMagnetic(Metal& metal, bool on)
{
    metal.magnetism = {.permeability = on ? MaterialLibrary::builtIn().metal("nickel").magnetism.permeability : 1};
}

void setResonant(Metal& metal, bool on)
{
    const double permeability = metal.magnetism.permeability;
    metal.magnetism = on ? MaterialLibrary::builtIn().metal("nickel").magnetism : Magnetism();
    metal.magnetism.permeability = permeability;
    metal.magnetism.permeabilityAbove = std::min(metal.magnetism.permeabilityAbove, permeability);
}

template <typename Entry>
QString sourceText(const Entry* entry)
{
    if (entry == nullptr)
        return DesignForm::tr("These values are your own, not the library's.");
    return entry->source.empty() ? DesignForm::tr("The library gives no source.")
                                 : DesignForm::tr("Source: %1").arg(toQString(entry->source));
}

} // namespace

template <typename Kind, typename Alter>
DesignForm::Change DesignForm::materialChange(const std::string& group, Alter alter)
{
    return [group, alter](Design& design) {
        Kind material = std::get<Kind>(materialAt(design, group));
        alter(material);
        setMaterialAt(design, group, material);
        dropUntrueFormulas(design);
    };
}

Metal DesignForm::shownMetal(const std::string& group) const
{
    return std::get<Metal>(materialAt(holderOf(group), group));
}

QMenu* DesignForm::addChooser(const std::string& group)
{
    auto* chooser =
        new MaterialChooser(m_library, materialAt(holderOf(group), group),
                            isPlatingKey(group) ? MaterialChooser::Lists::BareMetals : MaterialChooser::Lists::All);
    chooser->setObjectName(toQString(group + ".name"));
    chooser->setAccessibleName(tr("Material"));
    m_refreshers.emplace_back([this, chooser, group] { chooser->setMaterial(materialAt(holderOf(group), group)); });
    connect(chooser, &MaterialChooser::materialChosen, this, [this, group](const Material& chosen) {
        showSource(group, true);
        std::visit(
            [&]<typename Kind>(const Kind& material) {
                edit(group, tr("Choose material"), materialChange<Kind>(group, [&](Kind& old) { old = material; }));
            },
            chosen);
    });

    auto* more = new QToolButton;
    more->setObjectName(toQString(group + ".more"));
    more->setText(QStringLiteral("…"));
    more->setToolTip(tr("The material's source, and further properties"));
    more->setAccessibleName(more->toolTip());
    more->setAutoRaise(true);
    auto* menu = new QMenu(more);
    menu->setToolTipsVisible(true);
    connect(more, &QToolButton::clicked, menu,
            [more, menu] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    QAction* source = menu->addAction(tr("Show Source"), this, [this, group](bool on) { showSource(group, on); });
    source->setObjectName(toQString(group + ".show_source"));
    source->setCheckable(true);
    m_refreshers.emplace_back([this, source, group] { source->setChecked(m_sourcesShown.contains(toQString(group))); });
    menu->addSeparator();

    auto* both = new QWidget;
    auto* layout = new QHBoxLayout(both);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(chooser, 1);
    layout->addWidget(more);
    both->setFocusProxy(chooser);
    m_page->addRow(tr("Material"), both);
    addSourceNote(group, [this, group] {
        return std::visit([this](const auto& material) { return sourceText(entryOf(m_library, material)); },
                          materialAt(holderOf(group), group));
    });
    return menu;
}

void DesignForm::showSource(const std::string& group, bool shown)
{
    if (shown)
        m_sourcesShown.insert(toQString(group));
    else
        m_sourcesShown.remove(toQString(group));
    refresh();
}

void DesignForm::addSourceNote(const std::string& group, const std::function<QString()>& text)
{
    QLabel* note = m_page->addNote();
    note->setObjectName(toQString(group + ".source"));
    m_refreshers.emplace_back([this, note, group, text] {
        FormPage::setNote(note, m_sourcesShown.contains(toQString(group)) ? text() : QString());
    });
}

QAction* DesignForm::addOption(QMenu* menu, const std::string& name, const QString& text, bool on, const Change& toggle)
{
    QAction* option = menu->addAction(text, this, [=, this] { edit(name, text, toggle); });
    option->setObjectName(toQString(name));
    option->setCheckable(true);
    option->setChecked(on);
    return option;
}

void DesignForm::addMetal(const std::string& group)
{
    addConduction(group);
    addSurface(group);
    if (makesTraces(holderOf(group), group) || !shownMetal(group).plating.empty())
        addFinish(group);
    addPlatingLayers(group);
}

void DesignForm::addConduction(const std::string& group)
{
    const Metal metal = shownMetal(group);
    const bool superconducting = metal.penetrationDepth != 0;
    const bool magnetic = metal.magnetism != Magnetism();
    const bool resonant = metal.magnetism.resonance != 0;
    QMenu* menu = addChooser(group);
    const auto offer = [&](const char* name, const QString& text, bool on, void (*set)(Metal&, bool)) {
        return addOption(menu, group + name, text, on,
                         materialChange<Metal>(group, [on, set](Metal& each) { set(each, !on); }));
    };
    offer(".superconducting", tr("Superconductor"), superconducting, setSuperconducting);
    offer(".magnetic", tr("Magnetic"), magnetic, setMagnetic);
    offer(".resonant", tr("Magnetic Resonance"), resonant, setResonant)->setEnabled(magnetic);

    if (isPlatingKey(group))
        addSurfaceField(group + ".thickness");
    if (superconducting) {
        addSurfaceField(group + ".penetration_depth");
        if (filmThickness(holderOf(group), group) > 0)
            addSheetInductance(group);
    }
    addField(group + ".conductivity");
    if (magnetic)
        addField(group + ".permeability");
    if (resonant) {
        for (const char* name : {".resonance", ".damping", ".permeability_above"})
            addField(group + name);
    }
}

void DesignForm::addSurfaceField(const std::string& key)
{
    addField(key)->setFixedUnit(LengthUnit::Micrometre);
}

void DesignForm::addSheetInductance(const std::string& group)
{
    constexpr double unit = SheetInductanceEdit::henriesPerUnit;
    const std::string key = group + ".penetration_depth";
    const auto depthFor = [this, group](double typed) {
        return roundedValue(penetrationDepthFor(typed * unit, filmThickness(holderOf(group), group)), Quantity::Length,
                            {}, 7);
    };
    auto* field = new SheetInductanceEdit;
    adoptField(field, toQString(group + ".sheet_inductance"), [this, key, group] {
        return sheetInductance(valueOf(holderOf(group), key), filmThickness(holderOf(group), group)) / unit;
    });
    field->setToolTip(tr("μ0 λ coth(t/λ) for a film of this thickness. The design keeps the penetration depth λ, so "
                         "the sheet inductance follows the thickness."));
    field->setCheck([this, key, depthFor](double typed) {
        validateAsShown(withValue(holderOf(key), key, depthFor(typed)), m_edits.units());
    });
    connect(field, &QuantityEdit::valueEdited, this, [this, key, depthFor](double typed) {
        m_edits.propose({{withValue(holderOf(key), key, depthFor(typed))}, key}, tr("Sheet inductance"));
    });
    m_page->addRow(tr("Sheet inductance"), field);
}

void DesignForm::addSurface(const std::string& group)
{
    const Metal metal = shownMetal(group);
    const SurfaceChoice present = surfaceOf(metal);
    auto* surface = new QComboBox;
    surface->setObjectName(toQString(group + ".surface"));
    surface->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    surface->addItems({tr("Smooth"), tr("Hammerstad"), tr("Huray"), tr("Gradient")});
    surface->setToolTip(
        tr("The model of roughness. Hammerstad's takes an RMS height, and at most doubles the loss. Huray's takes "
           "nodules. The gradient model takes an RMS height, and holds at millimetre waves."));
    surface->setCurrentIndex(present);
    ignoreWheel(surface);
    connect(surface, &QComboBox::currentIndexChanged, this, [this, group](int index) {
        const double thickness = filmThickness(holderOf(group), group);
        const double size =
            roundedValue(thickness > 0 ? std::min(0.5e-6, 0.05 * thickness) : 0.5e-6, Quantity::Length, {}, 1);
        edit(group, tr("Change roughness"),
             materialChange<Metal>(group, [&](Metal& each) { setSurface(each, index, size); }));
    });
    m_page->addRow(tr("Roughness"), surface);

    if (present == Huray) {
        addSurfaceField(group + ".nodule_radius");
        addField(group + ".nodule_ratio");
    } else if (present != Smooth) {
        addSurfaceField(group + ".roughness");
    }
    if (!makesTraces(holderOf(group), group) || (!metal.topRoughness && (present == Smooth || present == Huray)))
        return;
    QCheckBox* own = newSwitch(group + ".own_top", tr("Different on top and sides"), metal.topRoughness.has_value(),
                               materialChange<Metal>(group, [](Metal& each) { each.topRoughness = each.roughness; }),
                               materialChange<Metal>(group, [](Metal& each) { each.topRoughness.reset(); }));
    own->setToolTip(tr("The RMS roughness then holds on the foot of each trace, and on the planes."));
    m_page->addRow(own);
    if (metal.topRoughness)
        addSurfaceField(group + ".top_roughness");
}

void DesignForm::addFinish(const std::string& group)
{
    const std::string list = group + ".plating";
    auto* chooser = new FinishChooser(m_library, shownMetal(group).plating);
    chooser->setObjectName(toQString(list));
    m_refreshers.emplace_back([this, chooser, group] { chooser->setPlating(shownMetal(group).plating); });
    connect(chooser, &FinishChooser::platingChosen, this, [this, group, list](const std::vector<Plating>& chosen) {
        showSource(list, true);
        edit(group, tr("Choose finish"), materialChange<Metal>(group, [&](Metal& each) { each.plating = chosen; }));
    });
    connect(chooser, &FinishChooser::layerWanted, this, [this, group] {
        const double thickness =
            roundedValue(std::clamp(0.1 * filmThickness(holderOf(group), group), limits::smallestLength, 1e-6),
                         Quantity::Length, {}, 1);
        const Plating layer = platingOf(MaterialLibrary::builtIn().metal("gold"), thickness);
        edit(group, tr("Add plating"),
             materialChange<Metal>(group, [&](Metal& each) { each.plating.push_back(layer); }));
    });
    m_page->addRow(tr("Finish"), chooser);
    addSourceNote(list, [this, group] {
        const auto* entry = entryOf(m_library, shownMetal(group).plating);
        return entry != nullptr ? sourceText(entry) : QString();
    });
}

void DesignForm::addPlatingLayers(const std::string& group)
{
    const std::string list = group + ".plating";
    for (std::size_t i = 0; i < shownMetal(group).plating.size(); ++i) {
        const std::string layer = itemKey(list, i);
        const Change remove = [group, list, i](Design& design) {
            auto metal = std::get<Metal>(materialAt(design, group));
            metal.plating.erase(metal.plating.begin() + static_cast<std::ptrdiff_t>(i));
            setMaterialAt(design, group, metal);
            removeItemFormulas(design, list, i);
        };
        m_page->addHeading(toQString(layer),
                           (group == "return_metal" ? tr("Return plating %1") : tr("Plating %1")).arg(i + 1),
                           newRemoveButton(layer, tr("Remove plating"), remove));
        addConduction(layer);
    }
}

void DesignForm::addDielectric(const std::string& group)
{
    const bool anisotropic = std::get<Dielectric>(materialAt(holderOf(group), group)).permittivityInPlane != 0;
    addOption(
        addChooser(group), group + ".anisotropic", tr("Different Permittivity in Plane"), anisotropic,
        materialChange<Dielectric>(
            group, [anisotropic](Dielectric& each) { each.permittivityInPlane = anisotropic ? 0 : each.permittivity; }))
        ->setToolTip(tr("For a woven laminate or a crystal. The first permittivity then holds across the layers."));
    for (const Parameter& each : everyParameter(holderOf(group))) {
        if (each.part == group && (anisotropic || each.property != Property::InPlanePermittivity))
            addField(each.key);
    }
}

} // namespace lw
