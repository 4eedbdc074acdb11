#include "widgets/forms/line_type_picker.h"

#include "editing/parts.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"
#include "widgets/section/section_drawing.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace lw {
namespace {

/// In pixels. A narrower thumbnail is drawn to a smaller scale.
constexpr int roomyWidth = 56;

/// Stubby, so that every part shows at the size of an icon.
Design thumbnailDesign(const LineType& type)
{
    LineDesign design;
    design.line = {.type = &lineTypeNamed("vgroove_cpw"),
                   .width = type.hasTwinBelow() ? 26e-6 : 14e-6,
                   .thickness = 3e-6,
                   .gap = type.hasTwinBelow() ? 14e-6 : 7e-6,
                   .groundWidth = 60e-6,
                   .height = type.hasTopPlane() ? 8e-6 : 17e-6,
                   .grooveDistance = 5e-6,
                   .grooveAngle = 0.9,
                   .backThickness = 3e-6,
                   .backWidth = 200e-6};
    return withLineType(design, type);
}

class ThumbnailButton : public QToolButton {
public:
    explicit ThumbnailButton(const LineType& type) : m_design(thumbnailDesign(type)), m_buried(type.hasTopPlane())
    {
        setObjectName(toQString(std::string(type.name)));
        setToolTip(toQString(type.label()));
        setAccessibleName(toolTip());
        setCheckable(true);
        setAutoRaise(true);
        setFocusPolicy(Qt::StrongFocus);
        setMinimumSize(roomyWidth / 2, 42);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const DrawingStyle colours(palette(), 9);
        const bool lit = isChecked() || underMouse() || hasFocus();
        painter.setPen(QPen(lit ? colours.accent : palette().color(QPalette::Mid), isChecked() ? 2 : 1,
                            hasFocus() && !isChecked() ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(colours.paper);
        const double inset = isChecked() ? 1 : 0.5;
        painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), 4, 4);

        const double middle = signalLevelOf(m_design) + (m_buried ? 1.5e-6 : -8e-6);
        const Viewport viewport{
            rect().adjusted(5, 3, -5, -3), {0, middle}, 1e6 * std::min(1.0, 1.0 * width() / roomyWidth)};
        SectionDrawing(m_design, viewport, {.fontSize = 9, .dimensions = false}, palette()).paint(painter);
    }

private:
    Design m_design;
    bool m_buried;
};

} // namespace

LineTypePicker::LineTypePicker(QWidget* parent) : QWidget(parent), m_buttons(new QButtonGroup(this)), m_name(new QLabel)
{
    // Always two rows, so that more types take no room from the form.
    const int columns = static_cast<int>(lineTypes().size() + 1) / 2;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    QFont bold = font();
    bold.setBold(true);
    m_name->setFont(bold);
    grid->addWidget(m_name, 0, 0, 1, columns);
    for (int index = 0; const LineType& type : lineTypes()) {
        auto* button = new ThumbnailButton(type);
        m_buttons->addButton(button, index);
        grid->addWidget(button, 1 + index / columns, index % columns);
        ++index;
    }
    connect(m_buttons, &QButtonGroup::idClicked, this,
            [this](int id) { emit typeChosen(&lineTypes()[static_cast<std::size_t>(id)]); });
}

void LineTypePicker::setType(std::string_view name)
{
    const auto type = std::ranges::find(lineTypes(), name, &LineType::name);
    setHidden(type == lineTypes().end());
    if (isHidden())
        return;
    m_buttons->button(static_cast<int>(type - lineTypes().begin()))->setChecked(true);
    m_name->setText(toQString(type->label()));
}

} // namespace lw
