#include "widgets/forms/parts_panel.h"

#include "editing/drive.h"
#include "widgets/common/format.h"
#include "widgets/editor/part_commands.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/next_step.h"
#include "widgets/forms/stack_table.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace lw {

PartsPanel::PartsPanel(DesignEdits& edits, PartCommands& commands, QWidget* parent)
    : QWidget(parent), m_edits(edits), m_driven(new QComboBox), m_partner(new QComboBox), m_driveRow(buildDriveRow())
{
    auto* title = new QLabel(tr("Parts"));
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    auto* add = new QToolButton;
    add->setObjectName(QStringLiteral("part.add"));
    add->setText(tr("Add"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    commands.fillAddMenu(add->menu());
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(10, 6, 8, 0);
    buttons->setSpacing(3);
    buttons->addWidget(title, 1);
    buttons->addWidget(add);
    for (QAction* action : {commands.duplicate(), commands.remove()}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        buttons->addWidget(button);
    }

    auto* table = new StackTable(edits);
    commands.listenOn(table);
    table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table, &QWidget::customContextMenuRequested, this, [table, &commands](QPoint position) {
        QMenu menu;
        commands.fillContextMenu(&menu);
        menu.exec(table->viewport()->mapToGlobal(position));
    });
    auto* tableFrame = new QWidget;
    auto* inset = new QVBoxLayout(tableFrame);
    inset->setContentsMargins(10, 0, 8, 0);
    inset->addWidget(table);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(buttons);
    column->addWidget(m_driveRow);
    column->addWidget(new NextStep(edits, this));
    column->addWidget(tableFrame, 1);
    connect(&edits, &DesignEdits::designChanged, this, &PartsPanel::showDrive);
    showDrive();
}

QWidget* PartsPanel::buildDriveRow()
{
    auto* row = new QWidget;
    row->setToolTip(tr("The net, or the pair, that the readout, the plots, Hold and the pictures are about. "
                       "The other nets carry no current and no charge."));
    auto* drive = new QLabel(tr("Drive"));
    drive->setBuddy(m_driven);
    m_driven->setObjectName(QStringLiteral("drive.first"));
    m_partner->setObjectName(QStringLiteral("drive.second"));
    m_partner->setAccessibleName(tr("The other net of the pair"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(10, 0, 8, 0);
    layout->addWidget(drive);
    for (QComboBox* box : {m_driven, m_partner}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        ignoreWheel(box);
        connect(box, &QComboBox::activated, this, &PartsPanel::chooseDrive);
        layout->addWidget(box, box == m_driven ? 2 : 3);
    }
    return row;
}

void PartsPanel::showDrive()
{
    const Design& design = m_edits.design();
    if (const std::vector<std::string> nets = design.nets(); std::exchange(m_nets, nets) != nets) {
        m_driven->clear();
        m_partner->clear();
        m_partner->addItem(tr("alone"));
        for (const std::string& net : nets) {
            m_driven->addItem(toQString(net));
            m_partner->addItem(tr("paired with %1").arg(toQString(net)));
        }
    }
    const std::vector<std::string> drive = drivenNets(design);
    const auto indexOf = [this](const std::string& net) {
        return static_cast<int>(std::ranges::find(m_nets, net) - m_nets.begin());
    };
    m_driven->setCurrentIndex(drive.empty() ? -1 : indexOf(drive.front()));
    m_partner->setCurrentIndex(drive.size() < 2 ? 0 : indexOf(drive.back()) + 1);
    m_driveRow->setVisible(m_nets.size() > 1);
}

void PartsPanel::chooseDrive()
{
    Design design = m_edits.parts();
    std::vector<std::string>& drive = design.drive;
    const std::vector<std::string> before = drive;
    drive = {m_nets.at(static_cast<std::size_t>(std::max(m_driven->currentIndex(), 0)))};
    if (m_partner->currentIndex() > 0)
        drive.push_back(m_nets.at(static_cast<std::size_t>(m_partner->currentIndex() - 1)));
    // Choosing a pair's other net turns the pair round, and a net cannot be paired with itself.
    if (drive.size() == 2 && drive.front() == drive.back())
        drive = before.size() == 2 ? std::vector{before.back(), before.front()} : before;
    m_edits.attempt(tr("Choose the drive"), [&] { return Edited{design}; });
    showDrive();
}

} // namespace lw
