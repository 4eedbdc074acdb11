#include "widgets/plots/plot_menu_button.h"

#include "widgets/plots/conductor_names.h"

#include <QActionGroup>
#include <QMenu>
#include <QStyleOptionToolButton>
#include <QStylePainter>

namespace lw {
namespace {

constexpr int titlePadding = 5;
constexpr int titleArrowWidth = 16;

} // namespace

PlotMenuButton::PlotMenuButton(QWidget* parent) : QToolButton(parent)
{
    setAutoRaise(true);
    setPopupMode(QToolButton::InstantPopup);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    setToolTip(tr("Choose what this plot shows"));
    QFont bold;
    bold.setBold(true);
    setFont(bold);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &PlotMenuButton::fillMenu);
}

void PlotMenuButton::setChoice(const PlotChoice& choice)
{
    m_choice = choice;
    emit choiceChanged();
}

QSize PlotMenuButton::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(text()) + 2 * titlePadding + titleArrowWidth, fontMetrics().height() + 4};
}

QSize PlotMenuButton::minimumSizeHint() const
{
    return {4 * titleArrowWidth, sizeHint().height()};
}

void PlotMenuButton::paintEvent(QPaintEvent* /*event*/)
{
    // Styles squeeze the menu's arrow into a corner, where it is easily missed.
    QStylePainter painter(this);
    QStyleOptionToolButton option;
    initStyleOption(&option);
    option.text.clear();
    option.features = QStyleOptionToolButton::None;
    option.toolButtonStyle = Qt::ToolButtonTextOnly;
    painter.drawComplexControl(QStyle::CC_ToolButton, option);

    const QRect words = rect().adjusted(titlePadding, 0, -titleArrowWidth, 0);
    painter.drawItemText(words, Qt::AlignLeft | Qt::AlignVCenter, palette(), isEnabled(),
                         fontMetrics().elidedText(text(), Qt::ElideMiddle, words.width()), QPalette::WindowText);
    option.rect = QRect(words.right(), 1, titleArrowWidth - 4, height());
    painter.drawPrimitive(QStyle::PE_IndicatorArrowDown, option);
}

void PlotMenuButton::fillMenu()
{
    menu()->clear();
    qDeleteAll(menu()->findChildren<QActionGroup*>());
    const auto offer = [this](const QString& text, bool checked, const PlotChoice& choice, QActionGroup* group) {
        QAction* action = menu()->addAction(text, this, [this, choice] { setChoice(choice); });
        action->setCheckable(true);
        action->setChecked(checked);
        action->setActionGroup(group);
    };

    auto* quantities = new QActionGroup(menu());
    for (const PlotQuantityInfo& info : plotQuantities()) {
        if (info.quantity == PlotQuantity::SurfaceCurrent)
            menu()->addSection(tr("Along a conductor's edge"));
        offer(info.label(), info.quantity == m_choice.quantity, {info.quantity, {}, m_choice.conductor}, quantities);
    }

    const PlotQuantityInfo& current = infoOf(m_choice.quantity);
    if (current.isAlongEdge() && m_design) {
        menu()->addSection(tr("Conductor"));
        auto* conductors = new QActionGroup(menu());
        for (const Role role : {Role::Strip, Role::SideGround, Role::BackMetal}) {
            if (const QString name = conductorName(role, *m_design, m_units); !name.isEmpty())
                offer(name, role == m_choice.conductor, {m_choice.quantity, m_choice.scale, role}, conductors);
        }
    }

    if (m_choice.quantity != PlotQuantity::Reactance) {
        menu()->addSeparator();
        const bool logarithmic = m_choice.scale.value_or(current.scale) == AxisScale::Log;
        offer(tr("Logarithmic scale"), logarithmic,
              {m_choice.quantity, logarithmic ? AxisScale::Linear : AxisScale::Log, m_choice.conductor}, nullptr);
    }
}

} // namespace lw
