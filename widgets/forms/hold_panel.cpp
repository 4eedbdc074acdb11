#include "widgets/forms/hold_panel.h"

#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/forms/form_page.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace lw {

HoldPanel::HoldPanel(QWidget* parent)
    : QWidget(parent), m_on(new QCheckBox(tr("Hold Z₀"))), m_ohms(new QuantityEdit(Quantity::Impedance)),
      m_key(new QComboBox)
{
    m_on->setObjectName(QStringLiteral("hold"));
    m_on->setToolTip(tr("Keeps the impedance at the target through every edit, by moving one dimension."));
    m_ohms->setObjectName(QStringLiteral("hold.ohms"));
    m_ohms->setAccessibleName(tr("Target impedance"));
    m_ohms->setRange({0.01, 1e4});
    m_ohms->setValue(50);
    m_key->setObjectName(QStringLiteral("hold.key"));
    m_key->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheel(m_key);
    auto* by = new QLabel(tr("by moving"));
    by->setBuddy(m_key);

    auto* solve = new QToolButton;
    solve->setObjectName(QStringLiteral("hold.solve"));
    solve->setText(tr("Solve"));
    solve->setToolTip(tr("Moves the dimension once, to meet the target."));
    solve->setPopupMode(QToolButton::MenuButtonPopup);
    solve->setFocusPolicy(Qt::StrongFocus);
    auto* menu = new QMenu(solve);
    auto* kinds = new QActionGroup(menu);
    m_lossless = kinds->addAction(tr("For the Lossless Z₀"));
    m_realPart = kinds->addAction(tr("For Re Z₀ at the Cursor"));
    m_lossless->setObjectName(QStringLiteral("hold.lossless"));
    m_realPart->setObjectName(QStringLiteral("hold.real"));
    m_lossless->setCheckable(true);
    m_realPart->setCheckable(true);
    menu->addActions(kinds->actions());
    solve->setMenu(menu);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->addWidget(m_on, 0, 0);
    grid->addWidget(m_ohms, 0, 1);
    grid->addWidget(solve, 0, 2);
    grid->addWidget(by, 1, 0);
    grid->addWidget(m_key, 1, 1, 1, 2);
    grid->setColumnStretch(1, 1);

    const auto requestSolve = [this] { emit solveRequested(shownTarget()); };
    const auto announce = [this] { emit targetEdited(shownTarget()); };
    connect(solve, &QToolButton::clicked, this, requestSolve);
    connect(kinds, &QActionGroup::triggered, this, requestSolve);
    connect(m_on, &QCheckBox::clicked, this, announce);
    connect(m_key, &QComboBox::activated, this, announce);
    connect(m_ohms, &QuantityEdit::valueEdited, this, announce);
    connect(m_ohms, &QuantityEdit::rejected, this, &HoldPanel::refused);
    connect(m_ohms, &QuantityEdit::corrected, this, [this] { emit refused({}); });
    setTarget({});
}

void HoldPanel::setDesign(const Design& design, const DisplayUnits& units)
{
    m_on->setText(design.isPair() ? tr("Hold Zdiff") : tr("Hold Z₀"));
    std::vector<std::pair<QString, QString>> choices;
    for (const Parameter& parameter : parameters(design)) {
        if (canMeetTarget(design, parameter))
            choices.emplace_back(shownFullLabel(parameter, units), toQString(parameter.key));
    }
    if (std::exchange(m_choices, choices) == choices)
        return;
    m_key->clear();
    for (const auto& [label, key] : choices)
        m_key->addItem(label, key);
    setEnabled(!choices.empty());
    setTarget(m_target);
}

void HoldPanel::setTarget(const DesignTarget& target)
{
    m_target = target;
    m_on->setChecked(target.hold);
    m_ohms->setValue(target.ohms);
    m_key->setCurrentIndex(m_key->findData(toQString(target.key)));
    (target.lossless ? m_lossless : m_realPart)->setChecked(true);
}

DesignTarget HoldPanel::shownTarget() const
{
    return {m_ohms->value(), m_key->currentData().toString().toStdString(), m_on->isChecked(), m_lossless->isChecked()};
}

bool canMeetTarget(const Design& design, const Parameter& parameter)
{
    const bool followsOthers = design.formulas.contains(parameter.key);
    return parameter.geometric && !followsOthers && valueOf(design, parameter.key) > 0;
}

} // namespace lw
