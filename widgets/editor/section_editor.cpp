#include "widgets/editor/section_editor.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/editor/part_commands.h"

#include <QHelpEvent>
#include <QMenu>
#include <QToolTip>

#include <algorithm>

namespace lw {
namespace {

double pixelsFrom(const Grab& grab, Point point, const Viewport& viewport)
{
    const Point nearest = grab.from == grab.to ? grab.from : nearestOnSegment(grab.from, grab.to, point);
    return length(point - nearest) * viewport.scale;
}

/// Where corners crowd together, as on both faces of a film, the one with the plainest formulas is meant.
double formulaPenalty(const Design& design, const Grab& grab)
{
    double letters = 0;
    for (const AxisDrag& drag : grab.axes)
        letters += static_cast<double>(formulaAt(design, drag.drawn.terms.front().key).size());
    return std::min(letters / 2, 30.0);
}

Qt::CursorShape cursorFor(const Handle& handle)
{
    if (handle.measure == Measure::Horizontal)
        return Qt::SizeHorCursor;
    return handle.measure == Measure::Vertical ? Qt::SizeVerCursor : Qt::SizeAllCursor;
}

Qt::CursorShape cursorFor(const Grab& grab)
{
    if (grab.axes.empty())
        return Qt::ArrowCursor;
    if (grab.kind == GrabKind::Body || grab.axes.size() > 1)
        return Qt::SizeAllCursor;
    return grab.axes.front().axis == Coordinate::X ? Qt::SizeHorCursor : Qt::SizeVerCursor;
}

} // namespace

SectionEditor::SectionEditor(DesignEdits& edits, PartCommands& commands, QWidget* parent)
    : DrawingView(edits.design(), parent), m_edits(edits), m_commands(commands)
{
    setUnits(edits.units());
    commands.listenOn(this);
    connect(&edits, &DesignEdits::unitsChanged, this, [this] { setUnits(m_edits.units()); });
    connect(&edits, &DesignEdits::selectionChanged, this, &SectionEditor::showSelection);
    connect(&edits, &DesignEdits::designChanged, this, &SectionEditor::showDesign);
}

void SectionEditor::showDesign()
{
    // An undo in mid-drag may take away what is held.
    if (m_press && !hasSameParts(m_press->start, m_edits.design()))
        endDrag();
    m_hoveredGrab.reset();
    setDesign(m_edits.design());
}

bool SectionEditor::holdsOrigin() const
{
    return m_press && m_press->proposed && (m_press->part || m_press->held->part);
}

void SectionEditor::fillContextMenu(QMenu* menu, QPoint position)
{
    // From the keyboard, the menu is about the selection and has no place.
    const bool byPointer = (mapToGlobal(position) - QCursor::pos()).manhattanLength() < 8;
    if (!byPointer) {
        m_commands.fillContextMenu(menu);
        return;
    }
    const Point point = viewport().toWorld(position);
    if (const Hit hit = hitAt(position); hit.dimension != nullptr) {
        if (const Dimension found = *hit.dimension; !found.isNamed()) {
            menu->addAction(tr("Make It a &Variable"), this, [this, found] {
                choose(found.handle.key);
                const char* stem = found.handle.measure == Measure::Vertical ? "h"
                                   : found.drawn.terms.size() > 2            ? "s"
                                                                             : "w";
                typeChosen(toQString(unusedVariableName(m_edits.parts(), stem)) + QStringLiteral(" = ") +
                           localQuantity(found.value, Quantity::Length, m_edits.units(), 5));
            });
            menu->addSeparator();
        }
    } else {
        std::optional<Grab> grab = grabAt(position);
        // The substrate of a line is its background, and a menu that is opened there is not about it.
        if (grab && !m_edits.partsShown() && grab->part.kind == PartKind::Layer)
            grab.reset();
        m_edits.select(grab ? std::optional(grab->part) : std::nullopt);
        if (grab && grab->kind == GrabKind::Corner) {
            menu->addAction(tr("Delete This C&orner"), this, [this, grab] {
                m_edits.attempt(tr("Delete a corner"),
                                [&] { return removeCorner(m_edits.parts(), grab->part, grab->corner); });
            });
        } else if (grab && grab->kind == GrabKind::Edge && grab->part.kind == PartKind::Shape &&
                   grab->from != grab->to) {
            menu->addAction(tr("Add a C&orner"), this, [this, grab, point] {
                m_edits.attempt(tr("Add a corner"),
                                [&] { return addCorner(m_edits.parts(), grab->part, grab->corner, point); });
            });
        }
    }
    const double step = Snapping{.unit = m_edits.units().lengthInMetres()}.roundStep(3 / viewport().scale);
    m_commands.fillContextMenu(menu, Point{onGrid(point.x, step), onGrid(point.y, step)});
}

bool SectionEditor::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && !m_press) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(hintAt(help->pos())), this);
        return true;
    }
    if (event->type() == QEvent::Leave) {
        m_hovered.clear();
        m_hoveredGrab.reset();
        update();
    }
    return DrawingView::event(event);
}

std::optional<Grab> SectionEditor::grabAt(QPointF position) const
{
    const double reach = 0.55 * drawingOptions().fontSize;
    const Point point = viewport().toWorld(position);
    const std::optional<Part> under = partAt(design(), drawing().section(), point, 0.6 * reach / viewport().scale);
    const bool onSolid = under && (!netOf(design(), *under).empty() || under->kind == PartKind::Via);
    std::optional<Grab> best;
    double bestScore = everywhere.high;
    for (const Part part : partsOf(design())) {
        const bool selected = m_edits.selected() == part;
        const Bounds bounds = boundsOf(design(), part);
        for (const Grab& grab : grabsOf(design(), part, visibleSpan())) {
            const double distance = pixelsFrom(grab, point, viewport());
            const bool isSide = grab.kind == GrabKind::Edge && part.kind == PartKind::Shape && grab.from != grab.to;
            const bool isFace = grab.kind == GrabKind::Face;
            // The middle third of a narrow trace still moves all of it.
            const bool inMiddle =
                part.kind == PartKind::Trace && std::abs(point.x - middleOf(bounds.x)) < sizeOf(bounds.x) / 6;
            const bool isThin = isFace && sizeOf(bounds.y) * viewport().scale < reach;
            if (distance > (isSide || isFace ? 0.6 : 1) * reach || inMiddle || (!selected && (isSide || isThin)) ||
                (isFace && onSolid && !selected))
                continue;
            const double score = distance +
                                 (isFace   ? 300
                                  : isSide ? 200
                                           : 0) -
                                 (selected ? 50 : 0) +
                                 (grab.kind == GrabKind::Corner ? formulaPenalty(m_edits.parts(), grab) : 0);
            if (score < bestScore) {
                bestScore = score;
                best = grab;
            }
        }
    }
    return best || !under ? best : bodyGrab(design(), *under);
}

std::optional<Grab> SectionEditor::movableAt(QPointF position) const
{
    return m_edits.partsShown() ? grabAt(position) : std::nullopt;
}

QString SectionEditor::titleOf(const DesignDimension& dimension) const
{
    return dimension.isNamed() ? shownFullLabel(dimension.parameter, m_edits.units())
                               : toQString(dimension.parameter.label);
}

Interval SectionEditor::visibleSpan() const
{
    return {viewport().toWorld(rect().topLeft()).x, viewport().toWorld(rect().topRight()).x};
}

QString SectionEditor::hintAt(QPointF position) const
{
    if (const Hit hit = hitAt(position); hit.dimension != nullptr)
        return (hit.onLabel ? tr("%1: click to type a value, or drag.") : tr("%1: drag to change it."))
            .arg(titleOf(*hit.dimension));
    const std::optional<Grab> grab = movableAt(position);
    if (!grab)
        return {};
    QStringList lines = {toQString(partTitle(design(), grab->part))};
    for (const AxisDrag& drag : grab->axes) {
        try {
            const QString name = toQString(lengthName(m_edits.parts(), ValueSetter(m_edits.parts(), drag.drawn).key()));
            lines << (drag.axis == Coordinate::X ? tr("Drag sideways to change %1.")
                                                 : tr("Drag up or down to change %1."))
                         .arg(name);
        } catch (const InputError& problem) {
            lines << toQString(problem.reason());
        }
    }
    return lines.join(u'\n');
}

void SectionEditor::hover(QPointF position)
{
    const Hit hit = hitAt(position);
    const std::string key = hit.dimension != nullptr ? hit.dimension->handle.key : std::string();
    m_hoveredGrab = hit.dimension != nullptr ? std::nullopt : movableAt(position);
    if (hit.dimension != nullptr)
        setCursor(hit.onLabel ? Qt::IBeamCursor : cursorFor(hit.dimension->handle));
    else
        setCursor(m_hoveredGrab ? cursorFor(*m_hoveredGrab) : Qt::ArrowCursor);
    if (std::exchange(m_hovered, key) != key || m_edits.partsShown())
        update();
}

void SectionEditor::showSelection()
{
    const std::optional<Part>& part = m_edits.selected();
    showSelectedPart(part ? part->key() : std::string());
    setAccessibleDescription(part ? toQString(partTitle(design(), *part)) : QString());
    if (!part || m_press)
        return;
    const Bounds bounds = boundsOf(design(), *part);
    // Of a part that is too large to fit, the nearest edge will do.
    const QSizeF room = viewport().rectangle.size() / viewport().scale;
    const bool fits = sizeOf(bounds.x) < room.width() && sizeOf(bounds.y) < room.height();
    const Point centre = fits ? Point{middleOf(bounds.x), middleOf(bounds.y)} : viewport().centre;
    reveal({std::clamp(centre.x, bounds.x.low, bounds.x.high), std::clamp(centre.y, bounds.y.low, bounds.y.high)});
}

} // namespace lw
