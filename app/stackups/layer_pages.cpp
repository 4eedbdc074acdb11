#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "app/stackups/stack_pages.h"
#include "editing/operations.h"
#include "model/layout.h"
#include "model/parameters.h"
#include "model/part_labels.h"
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
        names << (layer.metal        ? u'm'
                  : layer.dielectric ? u'd'
                                     : u'a') +
                     toQString(layer.name) + QString::number(layer.fills.size());
    return names << toQString(design.coatedLayer) << toQStrings(lostPlanes(document()));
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
    for (const std::string& lost : lostPlanes(document())) {
        const int row = grid.rowCount();
        grid.addWidget(layerLabel(QCoreApplication::translate("Studies", "%1 (missing)").arg(toQString(lost))), row, 0,
                       1, 2);
        addPlaneBox(grid, row, lost);
    }
    const QString mask = coverName(document().units());
    for (std::size_t i = 0; i < design.stack.size(); ++i) {
        if (design.cover && i == coatedLayerIndex(design))
            addFilm(grid, mask, "cover", [](const Design& now) -> const Layer& { return now.cover.value(); });
        addLayer(grid, i);
        for (std::size_t fill = 0; fill < design.stack[i].fills.size(); ++fill) {
            addFilm(grid, tr("Fill %1").arg(fill + 1), itemKey(itemKey("stack", i) + ".fills", fill),
                    [i, fill](const Design& now) -> const Layer& { return now.stack[i].fills[fill]; });
        }
    }
    if (design.bottomCover)
        addFilm(grid, mask, "bottom_cover", [](const Design& now) -> const Layer& { return now.bottomCover.value(); });
}

void LayersPage::addFilm(QGridLayout& grid, const QString& name, const std::string& key,
                         const std::function<const Layer&(const Design&)>& film)
{
    const int row = grid.rowCount();
    grid.addWidget(layerLabel(name), row, 0);
    const auto add = [&](int column, Quantity quantity, const QString& text, const char* member,
                         double (*value)(const Layer&)) {
        QuantityEdit* field = designField(
            quantity, text.arg(name), [film, value](const Design& design) { return value(film(design)); },
            [own = key + member](const Design& design, double typed) { return withNumber(design, own, typed).design; });
        field->setObjectName("table-" + toQString(key + member));
        grid.addWidget(field, row, column);
    };
    add(1, Quantity::Length, tr("%1: Thickness"), ".thickness", [](const Layer& layer) { return layer.thickness; });
    add(2, Quantity::Number, tr("%1: Permittivity"), ".permittivity",
        [](const Layer& layer) { return layer.material.permittivity; });
    add(3, Quantity::Number, tr("%1: Loss tangent"), ".loss_tangent",
        [](const Layer& layer) { return layer.material.lossTangent; });
}

void LayersPage::addPlaneBox(QGridLayout& grid, int row, const std::string& layer)
{
    auto* plane = new QCheckBox(tr("Plane"));
    plane->setObjectName("plane-" + toQString(layer));
    plane->setAccessibleName(tr("%1 is a plane").arg(toQString(layer)));
    grid.addWidget(plane, row, 2, 1, 2);
    follow([this, plane, layer] { plane->setChecked(std::ranges::count(tableSetupOf(document()).planes, layer) > 0); });
    connect(plane, &QCheckBox::clicked, this, [this, layer](bool checked) {
        editTableSetup(document(), [&](ImpedanceTableSetup& setup) {
            std::erase(setup.planes, layer);
            if (checked)
                setup.planes.push_back(layer);
        });
    });
}

void LayersPage::addLayer(QGridLayout& grid, std::size_t index)
{
    const StackLayer& layer = document().design().stack[index];
    const int row = grid.rowCount();
    const QString name = toQString(layer.name);
    QLabel* label = layerLabel(name, layer.metal || !layer.dielectric ? QString() : toQString(layer.dielectric->name));
    grid.addWidget(label, row, 0);

    const std::string key = itemKey("stack", index) + ".thickness";
    QuantityEdit* thickness = designField(
        layer.metal ? Quantity::MetalThickness : Quantity::Length, tr("%1: Thickness").arg(name),
        [index](const Design& design) { return design.stack[index].thickness; },
        [key](const Design& design, double value) { return withNumber(design, key, value).design; });
    thickness->setObjectName("table-" + toQString(key));
    grid.addWidget(thickness, row, 1);

    if (layer.metal) {
        QFont font = label->font();
        font.setBold(true);
        label->setFont(font);
        addPlaneBox(grid, row, layer.name);
    } else if (layer.dielectric) {
        const auto addValue = [&](int column, const QString& text, const char* id, double Dielectric::*member) {
            const auto material = [index](const Design& design) { return design.stack[index].dielectric.value(); };
            QuantityEdit* field = designField(
                Quantity::Number, text.arg(name), [=](const Design& design) { return material(design).*member; },
                [=](Design design, double value) {
                    Dielectric changed = material(design);
                    changed.*member = value;
                    setDielectric(design, index, changed);
                    return design;
                });
            field->setObjectName("table-" + toQString(itemKey("stack", index) + id));
            grid.addWidget(field, row, column);
        };
        addValue(2, tr("%1: Permittivity"), ".permittivity", &Dielectric::permittivity);
        addValue(3, tr("%1: Loss tangent"), ".loss_tangent", &Dielectric::lossTangent);
    }
}

std::vector<Assumption> AssumedPage::assumptions() const
{
    std::vector<Assumption> listed = tableSetupOf(document()).origin.assumptions;
    if (listed.empty()) {
        for (const Assumed usual :
             {Assumed::Fill, Assumed::MaskOnMetal, Assumed::Undercut, Assumed::Roughness, Assumed::Finish})
            listed.push_back(assumptionOf(usual));
    }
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
        if (kind.what == Assumed::Finish) {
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
    chooser->setToolTip(plainToolTip(toQString(assumptionKind(Assumed::Finish).advice)));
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
            editStack(tr("Change the finish"), [&](Design open) {
                setFinish(open, platingOfFinish(chooser->currentData().toString().toStdString()));
                return open;
            });
        });
    });
    return chooser;
}

} // namespace lw
