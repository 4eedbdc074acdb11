#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "app/stackups/stack_pages.h"
#include "base/input_limits.h"
#include "stackups/impedance_table.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/forms/form_page.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace lw {
namespace {

constexpr Interval tableLengths = {limits::smallestLength, 1};

} // namespace

QStringList TargetsPage::outline() const
{
    return {QString::number(tableSetupOf(document()).targets.size())};
}

void TargetsPage::build(QGridLayout& grid)
{
    for (int column = 0; const QString& text : {tr("Kind"), tr("Impedance"), tr("Pair's gap"), tr("To ground")})
        grid.addWidget(columnHeading(text), 0, column++);
    for (const int column : {1, 2, 3})
        grid.setColumnStretch(column, 1);
    const std::size_t count = tableSetupOf(document()).targets.size();
    for (std::size_t i = 0; i < count; ++i)
        addTarget(grid, i, count > 1);

    auto* add = new QPushButton(tr("Add Target"));
    add->setObjectName("add-target");
    add->setEnabled(count < mostTableTargets);
    grid.addWidget(add, grid.rowCount(), 0, 1, 2, Qt::AlignLeft);
    connect(add, &QPushButton::clicked, this,
            [this] { editTableSetup(document(), [](ImpedanceTableSetup& setup) { setup.targets.emplace_back(); }); });
}

void TargetsPage::addTarget(QGridLayout& grid, std::size_t index, bool removable)
{
    const int row = grid.rowCount();
    const QString id = QStringLiteral("target-%1-").arg(index);
    auto* kind = new QComboBox;
    kind->setObjectName(id + "kind");
    kind->setAccessibleName(tr("Kind"));
    kind->addItems({tr("Single"), tr("Pair")});
    ignoreWheel(kind);
    grid.addWidget(kind, row, 0);
    connect(kind, &QComboBox::activated, this, [this, index](int choice) {
        editTableSetup(document(), [&](ImpedanceTableSetup& setup) {
            TableTarget& target = setup.targets.at(index);
            if (target.pair != (choice == 1))
                target = {target.ohms * (choice == 1 ? 2 : 0.5), choice == 1, 0, target.groundGap};
        });
    });

    const auto addField = [&](int column, Quantity quantity, const QString& label, const char* name,
                              double TableTarget::*member) {
        QuantityEdit* edit = setupField(
            quantity, label, [=](ImpedanceTableSetup& setup) -> double& { return setup.targets.at(index).*member; });
        edit->setObjectName(id + name);
        edit->setRange(quantity == Quantity::Length ? tableLengths : Interval{1, 1000});
        grid.addWidget(edit, row, column);
        return edit;
    };
    addField(1, Quantity::Impedance, tr("Impedance"), "ohms", &TableTarget::ohms)
        ->setMinimumWidth(fontMetrics().horizontalAdvance("0000000"));
    QuantityEdit* spacing = addField(2, Quantity::Length, tr("Pair's gap"), "spacing", &TableTarget::spacing);
    spacing->setToolTip(tr("Leave it empty for the fab's smallest gap, opened as far as the smallest width needs."));
    QuantityEdit* groundGap = addField(3, Quantity::Length, tr("To ground"), "ground-gap", &TableTarget::groundGap);
    groundGap->setOptional(tr("none"), 2e-4);
    groundGap->setToolTip(tr("The gap to a ground on each side, on the same layer."));
    follow([this, index, kind, spacing] {
        const bool pair = tableSetupOf(document()).targets.at(index).pair;
        kind->setCurrentIndex(pair ? 1 : 0);
        spacing->setOptional(pair ? tr("automatic") : QString(), 1.5e-4);
        spacing->setEnabled(pair);
    });

    auto* remove = new QToolButton;
    remove->setObjectName(id + "remove");
    remove->setText(QStringLiteral("×"));
    remove->setToolTip(tr("Remove this target"));
    remove->setAccessibleName(remove->toolTip());
    remove->setAutoRaise(true);
    remove->setEnabled(removable);
    grid.addWidget(remove, row, 4);
    connect(remove, &QToolButton::clicked, this, [this, index] {
        editTableSetup(document(), [&](ImpedanceTableSetup& setup) {
            setup.targets.erase(setup.targets.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
}

void FabPage::build(QGridLayout& grid)
{
    grid.setColumnStretch(1, 1);
    const auto addRow = [&](const QString& text, const char* name, QuantityEdit* edit) {
        auto* label = new QLabel(text);
        label->setBuddy(edit);
        edit->setObjectName(name);
        const int row = grid.rowCount();
        grid.addWidget(label, row, 0);
        grid.addWidget(edit, row, 1);
    };
    const auto addLimit = [&](const QString& text, const char* name, Quantity quantity, double FabLimits::*member) {
        QuantityEdit* edit =
            setupField(quantity, text, [=](ImpedanceTableSetup& setup) -> double& { return setup.fab.*member; });
        edit->setOptional(tr("none"), quantity == Quantity::Length ? 1e-6 : 0.01);
        edit->setRange(quantity == Quantity::Length ? tableLengths : Interval{0, 0.5});
        addRow(text, name, edit);
    };
    addLimit(tr("Smallest width"), "fab-width", Quantity::Length, &FabLimits::smallestWidth);
    addLimit(tr("Smallest gap"), "fab-gap", Quantity::Length, &FabLimits::smallestGap);
    addLimit(tr("Grid"), "fab-grid", Quantity::Length, &FabLimits::grid);
    addLimit(tr("Width ±"), "fab-width-tolerance", Quantity::Length, &FabLimits::widthTolerance);
    addLimit(tr("Dielectric thickness ±"), "fab-height-tolerance", Quantity::Fraction, &FabLimits::heightTolerance);
    addLimit(tr("Metal thickness ±"), "fab-metal-tolerance", Quantity::Fraction, &FabLimits::metalTolerance);
    addLimit(tr("Permittivity ±"), "fab-permittivity-tolerance", Quantity::Fraction, &FabLimits::permittivityTolerance);

    const QString text = tr("Delay and loss at");
    QuantityEdit* frequency =
        setupField(Quantity::Frequency, text, [](ImpedanceTableSetup& setup) -> double& { return setup.frequency; });
    frequency->setRange({1, limits::highestFrequency});
    addRow(text, "table-frequency", frequency);
}

} // namespace lw
