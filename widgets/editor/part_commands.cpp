#include "widgets/editor/part_commands.h"
#include "editing/line_edits.h"
#include "widgets/common/format.h"

#include <QMenu>

#include <algorithm>

namespace lw {
namespace {

/// The next place up (-1) or down (1) that movePart() can give a part.
std::optional<std::size_t> nextPlace(const Design& design, Part part, int direction)
{
    if (part.kind != PartKind::Layer && part.kind != PartKind::Trace && part.kind != PartKind::Shape)
        return {};
    const bool trace = part.kind == PartKind::Trace;
    const auto count = part.kind == PartKind::Shape ? std::ssize(design.shapes) : std::ssize(design.stack);
    const auto start = static_cast<std::ptrdiff_t>(trace ? layerOf(design, design.traces[part.index]) : part.index);
    for (std::ptrdiff_t place = start + direction; place >= 0 && place < count; place += direction) {
        if (!trace || design.stack[static_cast<std::size_t>(place)].metal)
            return static_cast<std::size_t>(place);
    }
    return {};
}

Edited movedOnePlace(const Design& design, Part part, int direction)
{
    const std::optional<std::size_t> place = nextPlace(design, part, direction);
    return place ? movePart(design, part, *place) : Edited{design};
}

} // namespace

PartCommands::PartCommands(DesignEdits& edits, QObject* parent)
    : QObject(parent), m_edits(edits),
      m_duplicate(newCommand("part.duplicate", tr("&Copy"), QKeySequence(tr("Ctrl+Shift+D")), tr("Copy a part"),
                             duplicatePart)),
      m_remove(newCommand("part.delete", tr("&Delete"), QKeySequence(Qt::Key_Delete), tr("Delete a part"),
                          [](const Design& design, Part part) { return removePart(design, part); })),
      m_up(newCommand("part.up", tr("Move &Up the Stack"), QKeySequence(tr("Ctrl+PgUp")), tr("Move a part"),
                      [](const Design& design, Part part) { return movedOnePlace(design, part, -1); })),
      m_down(newCommand("part.down", tr("Move Do&wn the Stack"), QKeySequence(tr("Ctrl+PgDown")), tr("Move a part"),
                        [](const Design& design, Part part) { return movedOnePlace(design, part, 1); }))
{
    m_duplicate->setToolTip(tr("Puts a copy beside the selected part."));
    m_remove->setToolTip(tr("Deletes the selected part."));
    connect(&edits, &DesignEdits::selectionChanged, this, &PartCommands::enable);
    connect(&edits, &DesignEdits::designChanged, this, &PartCommands::enable);
    enable();
}

void PartCommands::fillAddMenu(QMenu* menu, std::optional<Point> point)
{
    const auto offer = [&](const char* name, const QString& text, auto operation, auto... choices) {
        QAction* action = menu->addAction(text, this, [=, this] {
            m_edits.attempt(tr("Add a part"), [&] {
                return operation(m_edits.parts(), Whereabouts{m_edits.selected(), point}, choices...);
            });
        });
        action->setObjectName(QLatin1String("part.add.") + QLatin1String(name));
    };
    offer("trace", tr("&Trace"), addTrace);
    offer("side_grounds", tr("&Side Grounds"), addSideGrounds);
    offer("plane", tr("Ground &Plane"), addPlane);
    offer("vias", tr("Row of &Vias"), addVias);
    menu->addSeparator();
    offer("dielectric_above", tr("Dielectric Layer &Above"), addLayer, false, true);
    offer("dielectric_below", tr("Dielectric Layer &Below"), addLayer, false, false);
    offer("metal_above", tr("&Metal Layer Above"), addLayer, true, true);
    offer("metal_below", tr("Metal &Layer Below"), addLayer, true, false);
    menu->addSeparator();
    offer("metal_polygon", tr("Metal P&olygon"), addShape, true, false);
    offer("metal_circle", tr("Metal Circle (&Wire)"), addShape, true, true);
    offer("dielectric_polygon", tr("&Dielectric Polygon (Trench)"), addShape, false, false);
    offer("dielectric_circle", tr("Dielectric C&ircle"), addShape, false, true);
    menu->addSeparator();
    // A cover is the design's own, so a preset can draw its parts to suit it.
    const auto cover = [this](const Design& design, const Whereabouts& /*where*/, bool bottom) {
        return addCover(bottom ? design : m_edits.design(), bottom);
    };
    offer("cover", tr("&Cover (Mask or Passivation)"), cover, false);
    offer("bottom_cover", tr("Cover on the &Underside"), cover, true);
}

void PartCommands::fillContextMenu(QMenu* menu, std::optional<Point> point)
{
    if (const std::optional<Part> part = m_edits.selected()) {
        for (QAction* action : {m_duplicate, m_remove, m_up, m_down}) {
            if (action->isEnabled())
                menu->addAction(action);
        }
        if (part->kind == PartKind::Trace) {
            const auto cut = [=, this] {
                return cutSlot(m_edits.parts(), *part, point ? std::optional(point->x) : std::nullopt);
            };
            menu->addAction(tr("Cut a &Slot"), this, [=, this] { m_edits.attempt(tr("Cut a slot"), cut); })
                ->setObjectName("part.slot");
        }
        const std::string prefix = part->key() + '.';
        if (std::ranges::any_of(m_edits.parts().formulas,
                                [&](const auto& entry) { return entry.first.starts_with(prefix); })) {
            menu->addAction(tr("&Replace Its Formulas by Numbers"), this,
                            [=, this] {
                                m_edits.attempt(tr("Replace formulas"),
                                                [&] { return withoutFormulas(m_edits.parts(), *part); });
                            })
                ->setObjectName("part.detach");
        }
        menu->addSeparator();
    }
    fillAddMenu(menu->addMenu(point ? tr("&Add Here") : tr("&Add")), point);
    addExtraDimensions(menu);
}

void PartCommands::addExtraDimensions(QMenu* menu)
{
    for (const table::Row* extra : extraDimensions()) {
        const QString label = toQString(extra->label());
        const QString title = extra->property == Property::Trench       ? tr("Tre&nch in the Gaps")
                              : extra->property == Property::GrooveFlat ? tr("&Flat Top on the Groove")
                              : extra->property == Property::Position   ? tr("Offs&et Groove")
                                                                        : label;
        QAction* action = menu->addAction(title, this, [this, extra, label] {
            const Design& design = m_edits.design();
            if (!takesDimension(design, *extra))
                return;
            if (valueOf(design, extra->name) != 0)
                m_edits.attempt(tr("Remove %1").arg(label), [&] { return Edited{withValue(design, extra->name, 0)}; });
            else
                m_edits.attempt(tr("Add %1").arg(label), [&] {
                    return Edited{withExtraDimension(design, *extra, m_edits.units().lengthInMetres())};
                });
        });
        action->setObjectName(toQString("dimension." + std::string(extra->name)));
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [this, action, extra] {
            const bool taken = takesDimension(m_edits.design(), *extra);
            action->setVisible(taken);
            action->setChecked(taken && valueOf(m_edits.design(), extra->name) != 0);
        });
    }
}

void PartCommands::listenOn(QWidget* widget) const
{
    widget->addActions({m_duplicate, m_remove, m_up, m_down});
}

QAction* PartCommands::newCommand(const char* name, const QString& text, const QKeySequence& shortcut,
                                  const QString& action, const std::function<Edited(const Design&, Part)>& operation)
{
    auto* command = new QAction(text, this);
    command->setObjectName(name);
    command->setShortcut(shortcut);
    command->setShortcutContext(Qt::WidgetShortcut);
    connect(command, &QAction::triggered, this, [=, this] {
        if (const std::optional<Part> part = m_edits.selected())
            m_edits.attempt(action, [&] { return operation(m_edits.holderOf(part->key()), *part); });
    });
    return command;
}

void PartCommands::enable()
{
    const std::optional<Part>& part = m_edits.selected();
    const Design& design = m_edits.design();
    m_duplicate->setEnabled(part && part->kind <= PartKind::Via);
    m_remove->setEnabled(part.has_value());
    m_up->setEnabled(part && nextPlace(design, *part, -1));
    m_down->setEnabled(part && nextPlace(design, *part, 1));
}

} // namespace lw
