#include "widgets/forms/design_form.h"

#include "base/input_limits.h"
#include "model/section_parts.h"
#include "presets/line_dimensions.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/starter_layers.h"

#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace lw {
namespace {

/// The present lean of the walls if they lean in, or else that of a usual etch.
double leanToKeep(const Line& line)
{
    if (line.lean() > 0)
        return line.lean();
    const double narrowest = std::min(line.width, line.groundWidth > 0 ? line.groundWidth : line.width);
    return roundedValue(std::min(line.thickness, 0.3 * narrowest) / 2, Quantity::Length, {}, 2);
}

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

/// The first overcoat takes its place.
void removeCover(Design& design)
{
    design.cover.reset();
    if (design.overcoats.empty())
        return;
    design.cover = design.overcoats.front();
    design.overcoats.erase(design.overcoats.begin());
}

} // namespace

void DesignForm::addDimensions()
{
    m_page->addHeading(QStringLiteral("line"), tr("Dimensions"));
    for (const Parameter& parameter : parameters(m_design)) {
        if (parameter.key.starts_with("line.") && parameter.key != "line.via_offset" &&
            (followsTheRest(parameter.key) || valueOf(m_design, parameter.key) != 0))
            addField(parameter);
    }
    // Vias change full-wave results only.
    if (lineOf(m_design)->line.type->takes(&Line::viaOffset) &&
        (isSlow(m_design.correction) || lineOf(m_design)->line.viaOffset != 0))
        addField(parameter(m_design, "line.via_offset"));
    addWalls();
    if (lineOf(m_design)->line.type->takes(&Line::spacing)) {
        m_page->addRow(newSwitch(QStringLiteral("pair"), tr("Pair"), m_design.isPair(),
                                 lineChange([](LineDesign& design) {
                                     design.line.spacing = std::max(design.line.width, design.line.topWidth);
                                 }),
                                 lineChange([](LineDesign& design) { design.line.spacing = 0; })));
    }
}

void DesignForm::addWalls()
{
    auto* walls = new QComboBox;
    walls->setObjectName(QStringLiteral("walls"));
    walls->addItems({tr("Upright"), tr("By undercut"), tr("By top width")});
    walls->setToolTip(tr("An undercut keeps the slope of the walls as the width changes. A top width stays as it is."));
    walls->setCurrentIndex(lineOf(m_design)->line.undercut != 0 ? 1 : lineOf(m_design)->line.topWidth != 0 ? 2 : 0);
    ignoreWheel(walls);
    connect(walls, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit(tr("Change walls"), lineChange([&](LineDesign& design) {
                 Line& line = design.line;
                 const double lean = leanToKeep(line);
                 line.undercut = index == 1 ? roundedValue(lean, Quantity::Length, {}, 6) : 0;
                 line.topWidth = index == 2 ? roundedValue(line.width - 2 * lean, Quantity::Length, {}, 6) : 0;
             }));
    });
    m_page->addRow(tr("Walls"), walls);
}

void DesignForm::addStack()
{
    if (m_design.cover)
        addLayer("cover", coverName(m_units), removeCover);
    for (int i = 0; i < std::ssize(m_design.overcoats); ++i)
        addLayer("overcoats." + std::to_string(i), tr("Overcoat %1").arg(i + 1),
                 [i](Design& design) { design.overcoats.erase(design.overcoats.begin() + i); });
    for (int i = 0; i < std::ssize(lineOf(m_design)->layersAbove); ++i)
        addLayer("layers_above." + std::to_string(i), tr("Layer %1 above").arg(i + 1),
                 lineChange([i](LineDesign& design) { design.layersAbove.erase(design.layersAbove.begin() + i); }));
    for (int i = 0; i < std::ssize(lineOf(m_design)->layersBelow); ++i)
        addLayer("layers_below." + std::to_string(i), tr("Layer %1 below").arg(i + 1),
                 lineChange([i](LineDesign& design) { design.layersBelow.erase(design.layersBelow.begin() + i); }));
    if (m_design.backing)
        addLayer("backing", tr("Backing"), [](Design& design) { design.backing.reset(); });
    m_page->addHeading(QStringLiteral("stack"), tr("Stack-up"));
    addStackMenu();
}

void DesignForm::addStackMenu()
{
    auto* add = new QPushButton(tr("Add a Dielectric"));
    add->setObjectName(QStringLiteral("add_layer"));
    auto* menu = new QMenu(add);
    const auto offer = [&](const QString& text, const Change& change) {
        return menu->addAction(text, this, [this, change] { edit(tr("Add a dielectric"), change); });
    };
    if (m_design.cover) {
        offer(tr("Another Coat"), lineChange([this](LineDesign& design) {
                  design.overcoats.push_back(starterOvercoat(design, roomForCoat(design), m_units));
              }));
    } else {
        const QString cover = m_units.technology == Technology::Board ? tr("Solder Mask") : tr("Cover (Passivation)");
        offer(cover, lineChange([this](LineDesign& design) {
                  design.cover = starterCover(design, roomForCoat(design), m_units);
              }));
    }
    offer(tr("Flat Layer Above"), lineChange([this](LineDesign& design) {
              design.layersAbove.push_back(starterLayer(design, roomAbove(design), m_units));
          }));
    offer(tr("Flat Layer Below"), lineChange([this](LineDesign& design) {
              const double room = design.line.substrateHeight() - totalThickness(design.layersBelow);
              design.layersBelow.push_back(starterLayer(design, room, m_units));
          }));
    if (lineOf(m_design)->line.type->takesBacking() && !m_design.backing)
        offer(tr("Backing (Chuck or Thick Wafer)"),
              lineChange([](LineDesign& design) { design.backing = design.substrate; }));
    add->setMenu(menu);
    m_page->addRow(add);
}

void DesignForm::addLayer(const std::string& group, const QString& title, const Change& remove)
{
    m_page->addHeading(toQString(group), title, newRemoveButton(group, tr("Remove a dielectric"), remove));
    addDielectric(group);
}

void DesignForm::addBandField(const QString& name, const QString& label, double FrequencyRange::*end)
{
    QuantityEdit* field = newField(name, Quantity::Frequency, [this, end] { return m_design.frequencies.*end; });
    field->setCheck([this, end](double value) {
        Design design = m_design;
        design.frequencies.*end = value;
        validateAsShown(design, m_units);
    });
    connect(field, &QuantityEdit::valueEdited, this, [this, end](double value) {
        edit(tr("Change frequencies"), [&](Design& design) { design.frequencies.*end = value; });
    });
    m_page->addRow(label, field);
}

void DesignForm::addBand()
{
    m_page->addHeading(QStringLiteral("frequencies"), tr("Frequencies"));
    addBandField(QStringLiteral("frequencies.start"), tr("From"), &FrequencyRange::start);
    addBandField(QStringLiteral("frequencies.stop"), tr("To"), &FrequencyRange::stop);
    QuantityEdit* points = newField(QStringLiteral("frequencies.points"), Quantity::Number,
                                    [this] { return m_design.frequencies.points; });
    points->setRange({1, limits::frequencyPoints});
    connect(points, &QuantityEdit::valueEdited, this, [this](double value) {
        // Away from the old count, so that a small step still moves it.
        const double count = value > m_design.frequencies.points ? std::ceil(value) : std::floor(value);
        edit(tr("Change frequencies"), [&](Design& design) { design.frequencies.points = static_cast<int>(count); });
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
    choice->setCurrentIndex(static_cast<int>(m_design.correction));
    ignoreWheel(choice);
    connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit(tr("Change dispersion"), [&](Design& design) { design.correction = static_cast<Correction>(index); });
    });
    m_page->addRow(tr("Dispersion"), choice);
}

DesignForm::Change DesignForm::lineChange(const std::function<void(LineDesign&)>& change)
{
    return [change](Design& design) {
        LineDesign line = *lineOf(design);
        change(line);
        design = line;
    };
}

} // namespace lw
