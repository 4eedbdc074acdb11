#include "widgets/forms/stack_table.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/section/body_painter.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTimer>

#include <algorithm>

namespace lw {
namespace {

/// What a cell's editor starts with, where that is not what the cell shows.
constexpr int typedRole = Qt::UserRole;
constexpr int swatchRole = Qt::UserRole + 1;
constexpr QSize swatchSize(26, 12);

/// Hands what was typed to a function, and leaves the cell as it is until the design changes.
class TypedCell : public QStyledItemDelegate {
public:
    using Taker = std::function<void(int row, int column, const QString& text)>;

    TypedCell(Taker take, QObject* parent) : QStyledItemDelegate(parent), m_take(std::move(take)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        return index.data(typedRole).isValid() ? new QLineEdit(parent) : nullptr;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        qobject_cast<QLineEdit*>(editor)->setText(index.data(typedRole).toString());
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override
    {
        const QString text = qobject_cast<QLineEdit*>(editor)->text();
        if (text != index.data(typedRole).toString())
            m_take(index.row(), index.column(), text);
    }

private:
    Taker m_take;
};

/// The key of the length in a part's last column.
std::string sizeKeyOf(const Design& design, Part part)
{
    switch (part.kind) {
    case PartKind::Trace:
        return part.key("width");
    case PartKind::Shape:
        return design.shapes[part.index].points.empty() ? part.key("diameter") : std::string();
    case PartKind::Via:
        return part.key("x");
    case PartKind::Backing:
        return {};
    default:
        return part.key("thickness");
    }
}

QString dielectricText(const Dielectric& material)
{
    return material.name.empty() ? QStringLiteral("εr ") + localNumber(material.permittivity)
                                 : toQString(material.name);
}

QString materialText(const std::optional<Metal>& metal, const std::optional<Dielectric>& dielectric)
{
    if (metal)
        return metal->name.empty() ? localQuantity(metal->conductivity, Quantity::Conductivity)
                                   : toQString(metal->name);
    return dielectric ? dielectricText(*dielectric) : QString();
}

QString materialText(const Design& design, Part part)
{
    switch (part.kind) {
    case PartKind::Layer:
        return materialText(design.stack[part.index].metal, design.stack[part.index].dielectric);
    case PartKind::Trace:
        return materialText(design.traces[part.index].metal, {});
    case PartKind::Shape:
        return materialText(design.shapes[part.index].metal, design.shapes[part.index].dielectric);
    case PartKind::Cover:
        return dielectricText(design.cover->material);
    case PartKind::Overcoat:
        return dielectricText(design.overcoats[part.index].material);
    case PartKind::BottomCover:
        return dielectricText(design.bottomCover->material);
    case PartKind::Backing:
        return dielectricText(*design.backing);
    case PartKind::Via:
        break;
    }
    return {};
}

QColor swatchColour(const Design& design, const Section& section, Part part, const DrawingStyle& style)
{
    const std::string net = netOf(design, part);
    if (!net.empty() || part.kind == PartKind::Via)
        return net.empty() || net == groundNet ? style.ground : style.strip;
    const auto region = std::ranges::find_if(section.regions, [&](const Region& candidate) {
        return candidate.part == part.key() || candidate.part.starts_with(part.key() + '.');
    });
    return region != section.regions.end() ? regionColour(section, *region, style) : style.paper;
}

/// A band for a layer, and a short bar, set in, for what lies on one.
QIcon swatch(PartKind kind, const QColor& colour, const QColor& edge, double pixelRatio)
{
    QPixmap pixmap(swatchSize * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(colour);
    painter.setPen(edge);
    if (kind == PartKind::Trace)
        painter.fillRect(QRectF(12, 3, 13, 6), colour);
    else if (kind == PartKind::Via)
        painter.fillRect(QRectF(11, 0, 4, 12), colour);
    else if (kind == PartKind::Shape)
        painter.drawPolygon(QPolygonF({{4.5, 11.5}, {9.5, 0.5}, {16.5, 0.5}, {21.5, 11.5}}));
    else
        painter.drawRect(QRectF(0.5, 0.5, 24, 11));
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace

StackTable::StackTable(DesignEdits& edits, QWidget* parent) : QTreeWidget(parent), m_edits(edits)
{
    setObjectName(QStringLiteral("stack_table"));
    setAccessibleName(tr("Stack"));
    setHeaderLabels({tr("Layer or net"), tr("Material"), tr("Size")});
    headerItem()->setToolTip(Size,
                             tr("A layer's thickness, a trace's width, a circle's diameter or a row of vias' place."));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize(swatchSize);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    setColumnWidth(Material, fontMetrics().horizontalAdvance(QStringLiteral("Material")) + 16);
    setColumnWidth(Size, fontMetrics().horizontalAdvance(QStringLiteral("-0.000 mm")) + 8);
    setItemDelegate(
        new TypedCell([this](int row, int column, const QString& text) { takeTyped(row, column, text); }, this));

    connect(&edits, &DesignEdits::designChanged, this, &StackTable::refresh);
    connect(&edits, &DesignEdits::unitsChanged, this, &StackTable::refresh);
    connect(&edits, &DesignEdits::selectionChanged, this, &StackTable::refresh);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (m_refreshing)
            return;
        const int row = indexOfTopLevelItem(selectedItems().value(0));
        m_edits.select(row >= 0 ? std::optional(m_parts.at(static_cast<std::size_t>(row))) : std::nullopt);
    });
    refresh();
}

void StackTable::moveSelectedTo(int row)
{
    const std::optional<Part> moved = m_edits.selected();
    if (!moved || row < 0)
        return;
    const Design& design = m_edits.parts();
    Part target = m_parts.at(static_cast<std::size_t>(row));
    if (target.kind == PartKind::Trace)
        target = {PartKind::Layer, layerOf(design, design.traces[target.index])};
    const bool fits = moved->kind == PartKind::Shape ? target.kind == PartKind::Shape
                                                     : moved->kind <= PartKind::Trace && target.kind == PartKind::Layer;
    if (fits)
        m_edits.attempt(tr("Move a part"), [&] { return movePart(m_edits.parts(), *moved, target.index); });
}

QSize StackTable::sizeHint() const
{
    return {270, 9 * (fontMetrics().height() + 3)};
}

bool StackTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    // The keys move by rows, so F2 means the name, or else the size.
    if (trigger == EditKeyPressed && index.isValid() && !index.data(typedRole).isValid())
        return QTreeWidget::edit(
            index.siblingAtColumn(index.siblingAtColumn(Name).data(typedRole).isValid() ? Name : Size), trigger, event);
    return QTreeWidget::edit(index, trigger, event);
}

void StackTable::dropEvent(QDropEvent* event)
{
    // The rows follow the design, so the view must not move them itself.
    event->setDropAction(Qt::IgnoreAction);
    const int row = indexAt(event->position().toPoint()).row();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    QTimer::singleShot(0, this, [this, row] { moveSelectedTo(row); });
}

void StackTable::changeEvent(QEvent* event)
{
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void StackTable::refresh()
{
    if (!m_edits.partsShown())
        return;
    const QScopedValueRollback refreshing(m_refreshing, true);
    const Design& design = m_edits.parts();
    const Section section = buildSection(design);
    const DrawingStyle style(palette(), 12);
    m_parts = partsOf(design);
    while (topLevelItemCount() > std::ssize(m_parts))
        delete takeTopLevelItem(topLevelItemCount() - 1);
    for (int row = 0; const Part part : m_parts) {
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        ++row;
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled |
                       Qt::ItemIsDropEnabled);
        const QString title = toQString(partTitle(design, part));
        const QString name =
            toQString(part.kind == PartKind::Layer ? design.stack[part.index].name : netOf(design, part));
        item->setText(Name, name.isEmpty() ? title : name);
        item->setData(Name, typedRole, name.isEmpty() ? QVariant() : name);
        item->setToolTip(Name, plainToolTip(title));
        const QColor colour = swatchColour(design, section, part, style);
        const QVariantList look = {colour, static_cast<int>(part.kind)};
        if (item->data(Name, swatchRole) != look) {
            item->setData(Name, swatchRole, look);
            item->setIcon(Name, swatch(part.kind, colour, palette().color(QPalette::Mid), devicePixelRatioF()));
        }
        item->setText(Material, materialText(design, part));
        item->setToolTip(Material, plainToolTip(item->text(Material)));

        const std::string key = sizeKeyOf(design, part);
        const bool plane = part.kind == PartKind::Trace && design.traces[part.index].width == 0;
        const auto number = [&](int digits) {
            return localQuantity(valueOf(design, key), Quantity::Length, m_edits.units(), digits);
        };
        const QString formula = toQString(formulaAt(design, key));
        item->setText(Size, key.empty() ? QString() : plane ? tr("plane") : number(4));
        item->setData(Size, typedRole,
                      key.empty()         ? QVariant()
                      : plane             ? QString()
                      : formula.isEmpty() ? number(5)
                                          : formula);
        item->setToolTip(Size, plainToolTip(formula));
        item->setTextAlignment(Size, Qt::AlignRight | Qt::AlignVCenter);
    }
    showSelection();
}

void StackTable::showSelection()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    const auto row = std::ranges::find(m_parts, m_edits.selected()) - m_parts.begin();
    if (QTreeWidgetItem* item = topLevelItem(static_cast<int>(row)); item == nullptr)
        clearSelection();
    else if (!item->isSelected() || item != currentItem())
        setCurrentItem(item);
}

void StackTable::takeTyped(int row, int column, const QString& text)
{
    const Part part = m_parts.at(static_cast<std::size_t>(row));
    const Design design = m_edits.parts();
    if (column == Name) {
        m_edits.attempt(tr("Rename"), [&] { return renamePart(design, part, text.toStdString()); });
        return;
    }
    const bool widePlane = part.kind == PartKind::Trace && text.trimmed().isEmpty();
    try {
        const DrawnValue drawn = drawnValueOf(sizeKeyOf(design, part));
        constexpr auto number = DesignEdits::Number::ReplacesFormula;
        m_edits.propose(widePlane ? m_edits.withTypedNumber(drawn, 0, number)
                                  : m_edits.withTypedFormula(drawn, text, number),
                        toQString(partTitle(design, part)));
    } catch (const InputError& problem) {
        emit m_edits.refused(QString::fromUtf8(problem.what()));
    }
}

} // namespace lw
