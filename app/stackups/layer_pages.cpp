#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "app/stackups/stack_pages.h"
#include "model/parameters.h"
#include "stackups/assumptions.h"
#include "stackups/finishes.h"
#include "stackups/stack.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/forms/form_page.h"
#include "widgets/report/impedance_sheet.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace lw {
namespace {

/// A name from a file, which may be long and is never markup.
QLabel* layerLabel(const QString& name, const QString& detail = {})
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(
        label->fontMetrics().elidedText(name, Qt::ElideMiddle, 15 * label->fontMetrics().averageCharWidth()));
    label->setToolTip(plainToolTip(detail.isEmpty() ? name : name + u'\n' + detail));
    return label;
}

} // namespace

QStringList LayersPage::outline() const
{
    const Design& design = document().design();
    QStringList names = {design.cover ? coverName(document().units()) : QString(),
                         design.bottomCover ? coverName(document().units()) : QString()};
    for (const StackLayer& layer : design.stack)
        names << (layer.metal ? u'm' : layer.dielectric ? u'd' : u'a') + toQString(layer.name);
    return names;
}

void LayersPage::build(QGridLayout& grid)
{
    for (int column = 0;
         const QString& text : {tr("Layer"), tr("Thickness"), QStringLiteral("εr"), QStringLiteral("tan δ")})
        grid.addWidget(columnHeading(text), 0, column++);
    grid.setColumnStretch(1, 4);
    grid.setColumnStretch(2, 3);
    grid.setColumnStretch(3, 3);
    const Design& design = document().design();
    if (design.cover)
        addMask(grid, true);
    for (std::size_t i = 0; i < design.stack.size(); ++i)
        addLayer(grid, i);
    if (design.bottomCover)
        addMask(grid, false);
}

void LayersPage::addMask(QGridLayout& grid, bool top)
{
    const int row = grid.rowCount();
    const QString name = coverName(document().units());
    grid.addWidget(layerLabel(name), row, 0);
    for (int column = 1; const char* member : {"thickness", "permittivity", "loss_tangent"}) {
        const std::string key = (top ? "cover." : "bottom_cover.") + std::string(member);
        const Parameter described = parameter(document().design(), key);
        grid.addWidget(designField(
                           described.quantity, shownFullLabel(described, document().units()),
                           [key](const Design& design) { return valueOf(design, key); },
                           [key](Design design, double value) { return withValue(std::move(design), key, value); }),
                       row, column++);
    }
}

void LayersPage::addLayer(QGridLayout& grid, std::size_t index)
{
    const StackLayer& layer = document().design().stack[index];
    const int row = grid.rowCount();
    const QString name = toQString(layer.name);
    QLabel* label = layerLabel(name, layer.metal || !layer.dielectric ? QString() : toQString(layer.dielectric->name));
    grid.addWidget(label, row, 0);

    const std::string key = "stack." + std::to_string(index) + ".thickness";
    QuantityEdit* thickness = designField(
        layer.metal ? Quantity::MetalThickness : Quantity::Length, tr("%1: Thickness").arg(name),
        [index](const Design& design) { return design.stack[index].thickness; },
        [key](Design design, double value) { return withValue(std::move(design), key, value); });
    thickness->setObjectName("table-" + toQString(key));
    grid.addWidget(thickness, row, 1);

    if (layer.metal) {
        QFont font = label->font();
        font.setBold(true);
        label->setFont(font);
        auto* plane = new QCheckBox(tr("Plane"));
        plane->setObjectName("plane-" + name);
        plane->setAccessibleName(tr("%1 is a plane").arg(name));
        grid.addWidget(plane, row, 2, 1, 2);
        follow([this, plane, own = layer.name] {
            plane->setChecked(std::ranges::count(tableSetupOf(document()).planes, own) > 0);
        });
        connect(plane, &QCheckBox::clicked, this, [this, own = layer.name](bool checked) {
            editTableSetup(document(), [&](ImpedanceTableSetup& setup) {
                std::erase(setup.planes, own);
                if (checked)
                    setup.planes.push_back(own);
            });
        });
    } else if (layer.dielectric) {
        const auto addValue = [&](int column, const QString& text, double Dielectric::*member) {
            const auto material = [index](const Design& design) { return design.stack[index].dielectric.value(); };
            grid.addWidget(designField(
                               Quantity::Number, text.arg(name),
                               [=](const Design& design) { return material(design).*member; },
                               [=](Design design, double value) {
                                   Dielectric changed = material(design);
                                   changed.*member = value;
                                   setDielectric(design, index, changed);
                                   return design;
                               }),
                           row, column);
        };
        addValue(2, tr("%1: Permittivity"), &Dielectric::permittivity);
        addValue(3, tr("%1: Loss tangent"), &Dielectric::lossTangent);
    }
}

std::vector<Assumption> AssumedPage::assumptions() const
{
    std::vector<Assumption> listed = tableSetupOf(document()).origin.assumptions;
    if (listed.empty())
        listed = {{"fill"}, {"mask_on_metal"}, {"undercut"}, {"roughness"}, {std::string(finishKey)}};
    std::erase_if(listed, [this](const Assumption& assumption) {
        return shownAssumedValue(document().design(), assumption, {}).isEmpty();
    });
    return listed;
}

QStringList AssumedPage::outline() const
{
    const StackOrigin origin = tableSetupOf(document()).origin;
    QStringList lines = {toQString(origin.source)};
    for (const Assumption& assumption : assumptions())
        lines << toQString(assumption.key + ':' + listOfNames(assumption.layers));
    for (const std::string& remark : origin.remarks)
        lines << toQString(remark);
    return lines;
}

void AssumedPage::build(QGridLayout& grid)
{
    const auto addText = [&](const QString& text) {
        auto* label = new QLabel(text);
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid.addWidget(label, grid.rowCount(), 0, 1, 2);
    };
    const StackOrigin origin = tableSetupOf(document()).origin;
    addText(origin.source.empty() ? tr("These apply to the whole stack.")
                                  : tr("Assumed for %1:").arg(toQString(origin.source)));
    grid.setColumnStretch(1, 1);
    for (const Assumption& assumption : assumptions()) {
        const AssumptionKind kind = assumptionKind(assumption.key);
        auto* label = new QLabel(toQString(kind.label));
        QWidget* field = nullptr;
        if (kind.key == finishKey) {
            field = finishChooser();
        } else {
            // Layers that differ show as an empty field, and typing makes them the same.
            const auto common = [assumption](const Design& design) {
                const std::vector<double> values = assumedValues(design, assumption);
                return values.size() == 1 ? values.front() : 0;
            };
            QuantityEdit* edit =
                designField(kind.quantity, label->text(), common, [assumption](Design design, double value) {
                    return withAssumedValue(std::move(design), assumption, value);
                });
            follow([this, edit, assumption, kind] {
                const bool differs = assumedValues(document().design(), assumption).size() > 1;
                edit->setOptional(differs ? tr("differs by layer") : toQString(kind.whenZero));
            });
            field = edit;
        }
        field->setObjectName("assumed-" + toQString(kind.key));
        const QString layers =
            assumption.layers.empty() ? QString() : tr("For %1.").arg(toQString(listOfNames(assumption.layers)));
        label->setToolTip(plainToolTip((toQString(kind.advice) + u' ' + layers).trimmed()));
        label->setBuddy(field);
        const int row = grid.rowCount();
        grid.addWidget(label, row, 0);
        grid.addWidget(field, row, 1);
    }
    for (const std::string& remark : origin.remarks)
        addText(toQString(remark));
}

QWidget* AssumedPage::finishChooser()
{
    auto* chooser = new QComboBox;
    ignoreWheel(chooser);
    chooser->setToolTip(plainToolTip(toQString(assumptionKind(finishKey).advice)));
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    chooser->addItem(tr("none"), QStringLiteral("none"));
    for (const std::string& name : finishNames())
        chooser->addItem(toQString(name), toQString(name));
    follow([this, chooser] {
        const QString present = toQString(finishOf(document().design()));
        chooser->setPlaceholderText(present);
        chooser->setCurrentIndex(present.isEmpty() ? 0 : chooser->findData(present));
    });
    connect(chooser, &QComboBox::activated, this, [this, chooser] {
        reportingErrors(this, [&] {
            Design design = document().design();
            setFinish(design, platingOfFinish(chooser->currentData().toString().toStdString()));
            document().setDesign(design, tr("Change the finish"));
        });
    });
    return chooser;
}

} // namespace lw
