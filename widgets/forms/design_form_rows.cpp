#include "widgets/forms/design_form.h"

#include "base/input_limits.h"
#include "model/part_labels.h"
#include "model/section_parts.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/editor/part_commands.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/material_parts.h"
#include "widgets/forms/starter_layers.h"

#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace lw {
namespace {

double roomAbove(const LineDesign& design)
{
    return design.line.type->hasTopPlane() ? design.line.heightAbove - totalThickness(design.layersAbove)
                                           : design.line.width;
}

/// What the plating and the coats leave of it.
double roomForCoat(const LineDesign& design)
{
    if (!design.line.type->hasTopPlane())
        return design.line.width;
    double room = design.line.heightAbove - platingThickness(design.metal);
    for (const Coat& coat : topCoats(design.cover, design.overcoats))
        room -= std::max(coat.layer.thickness, coat.onMetal());
    return room;
}

} // namespace

DesignForm::Change DesignForm::lineChange(const std::function<void(LineDesign&)>& alter)
{
    return [alter](Design& design) {
        LineDesign line = *lineOf(design);
        alter(line);
        design = line;
    };
}

void DesignForm::addLineMaterials(const LineDesign& line)
{
    m_page->addHeading(QStringLiteral("metal"), tr("Metal"));
    addConduction("metal");
    addSurface("metal");
    addFinish("metal");
    m_page->addRow(newSwitch(
        "return_metal", tr("Different return metal"), line.returnMetal.has_value(), lineChange([](LineDesign& changed) {
            changed.returnMetal = makesTraces(changed, "return_metal") ? changed.metal : planeMetal(changed.metal);
        }),
        lineChange([](LineDesign& changed) { changed.returnMetal.reset(); })));
    addPlatingLayers("metal");
    if (line.returnMetal) {
        m_page->addHeading(QStringLiteral("return_metal"), tr("Return metal"));
        addMetal("return_metal");
    }
    m_page->addHeading(QStringLiteral("substrate"), tr("Substrate"));
    addDielectric("substrate");
}

void DesignForm::addSignalMaterials()
{
    // A board may have dozens of layers. The others show when they are selected.
    const std::vector<StackLayer>& stack = design().stack;
    const std::size_t signalLayer = signalLayerOf(design());
    if (signalLayer == stack.size())
        return;
    m_page->addHeading(QStringLiteral("metal"), tr("Metal: %1").arg(toQString(stack[signalLayer].name)));
    addMetal(Part{PartKind::Layer, signalLayer}.key("metal"));
    const std::size_t under = stack[signalLayer].inverted ? signalLayer - 1 : signalLayer + 1;
    if (under >= stack.size() || !stack[under].dielectric)
        return;
    m_page->addHeading(QStringLiteral("substrate"), tr("Dielectric: %1").arg(toQString(stack[under].name)));
    addDielectric(Part{PartKind::Layer, under}.key("dielectric"));
}

void DesignForm::addCoats()
{
    const auto add = [this](Part part) {
        addLayer(part.key(),
                 part.kind == PartKind::Cover ? coverName(m_edits.units()) : toQString(partTitle(design(), part)),
                 [part](Design& changed) { changed = removePart(changed, part).design; });
    };
    if (design().cover)
        add({PartKind::Cover});
    for (std::size_t i = 0; i < design().overcoats.size(); ++i)
        add({PartKind::Overcoat, i});
    if (design().bottomCover)
        add({PartKind::BottomCover});
    if (design().backing)
        add({PartKind::Backing});
}

void DesignForm::addLineLayers(const LineDesign& line)
{
    for (const auto& [list, member] :
         {std::pair("layers_above", &LineDesign::layersAbove), {"layers_below", &LineDesign::layersBelow}}) {
        for (std::size_t i = 0; i < (line.*member).size(); ++i) {
            const std::string key = itemKey(list, i);
            addLayer(key, toQString(partLabel(design(), key)), lineChange([layers = member, i](LineDesign& changed) {
                         (changed.*layers).erase((changed.*layers).begin() + static_cast<std::ptrdiff_t>(i));
                     }));
        }
    }
}

void DesignForm::addLayer(const std::string& group, const QString& title, const Change& remove)
{
    m_page->addHeading(toQString(group), title, newRemoveButton(group, tr("Remove a dielectric"), remove));
    addDielectric(group);
}

void DesignForm::offerLineLayers(QMenu* menu, const LineDesign& line)
{
    const DisplayUnits& units = m_edits.units();
    const auto offer = [&](const QString& text, const std::function<void(LineDesign&)>& alter) {
        menu->addAction(text, this, [this, alter] { edit({}, tr("Add a dielectric"), lineChange(alter)); });
    };
    if (line.cover) {
        offer(tr("Another Coat"), [&units](LineDesign& changed) {
            changed.overcoats.push_back(starterOvercoat(changed, roomForCoat(changed), units));
        });
    } else {
        offer(units.technology == Technology::Board ? tr("Solder Mask") : tr("Cover (Passivation)"),
              [&units](LineDesign& changed) { changed.cover = starterCover(changed, roomForCoat(changed), units); });
    }
    offer(tr("Flat Layer Above"), [&units](LineDesign& changed) {
        changed.layersAbove.push_back(starterLayer(changed, roomAbove(changed), units));
    });
    offer(tr("Flat Layer Below"), [&units](LineDesign& changed) {
        const double room = changed.line.substrateHeight() - totalThickness(changed.layersBelow);
        changed.layersBelow.push_back(starterLayer(changed, room, units));
    });
    if (line.line.type->takesBacking() && !line.backing)
        offer(tr("Backing (Chuck or Thick Wafer)"), [](LineDesign& changed) { changed.backing = changed.substrate; });
}

void DesignForm::addAddButton(const LineDesign& line)
{
    auto* add = new QPushButton(tr("Add to the Line"));
    add->setObjectName(QStringLiteral("add_layer"));
    auto* menu = new QMenu(add);
    offerLineLayers(menu, line);
    menu->addSeparator();
    m_commands.addExtraDimensions(menu);
    menu->addSeparator();
    m_commands.fillAddMenu(menu->addMenu(tr("Any Other Part")));
    add->setMenu(menu);
    m_page->addHeading(QStringLiteral("stack"), tr("Stack-up"));
    m_page->addRow(add);
}

void DesignForm::addBandField(const QString& name, const QString& label, double FrequencyRange::*end)
{
    auto* field = new QuantityEdit(Quantity::Frequency);
    adoptField(field, name, [this, end] { return design().frequencies.*end; });
    field->setCheck([this, end](double value) {
        Design changed = design();
        changed.frequencies.*end = value;
        validateAsShown(changed, m_edits.units());
    });
    connect(field, &QuantityEdit::valueEdited, this, [this, end](double value) {
        edit({}, tr("Change frequencies"), [&](Design& changed) { changed.frequencies.*end = value; });
    });
    m_page->addRow(label, field);
}

void DesignForm::addBand()
{
    m_page->addHeading(QStringLiteral("frequencies"), tr("Frequencies"));
    addBandField(QStringLiteral("frequencies.start"), tr("From"), &FrequencyRange::start);
    addBandField(QStringLiteral("frequencies.stop"), tr("To"), &FrequencyRange::stop);
    auto* points = new QuantityEdit(Quantity::Number);
    adoptField(points, QStringLiteral("frequencies.points"), [this] { return design().frequencies.points; });
    points->setRange({1, limits::frequencyPoints});
    connect(points, &QuantityEdit::valueEdited, this, [this](double value) {
        // Away from the old count, so that a small step still moves it.
        const double count = value > design().frequencies.points ? std::ceil(value) : std::floor(value);
        edit({}, tr("Change frequencies"),
             [&](Design& changed) { changed.frequencies.points = static_cast<int>(count); });
    });
    m_page->addRow(tr("Points"), points);
    addDispersion();
}

void DesignForm::addDispersion()
{
    auto* choice = new QComboBox;
    choice->setObjectName(QStringLiteral("dispersion"));
    choice->addItems({tr("Off"), tr("Formulas"), tr("Full-wave")});
    choice->setToolTip(tr("Off is the quasi-static solution. Formulas adds published corrections, where the line type "
                          "has any. Full-wave solves Maxwell's equations for the line's mode."));
    choice->setCurrentIndex(static_cast<int>(design().correction));
    ignoreWheel(choice);
    connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit({}, tr("Change dispersion"),
             [&](Design& changed) { changed.correction = static_cast<Correction>(index); });
    });
    m_page->addRow(tr("Dispersion"), choice);
}

} // namespace lw
