#include "widgets/forms/ready_made_gallery.h"

#include "base/input_limits.h"
#include "editing/dimensions.h"
#include "editing/ready_made.h"
#include "widgets/common/format.h"
#include "widgets/section/section_drawing.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QSpinBox>

#include <algorithm>

namespace lw {
namespace {

/// A picture of a section over its title.
class SectionButton : public QAbstractButton {
public:
    SectionButton(Design design, const QString& title) : m_design(std::move(design))
    {
        setText(title);
        setAttribute(Qt::WA_Hover);
        setMinimumSize(160, 100 + 2 * fontMetrics().height());
    }

    [[nodiscard]] const Design& design() const { return m_design; }
    void setDesign(Design design)
    {
        m_design = std::move(design);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const DrawingStyle colours(palette(), 9);
        const bool lit = underMouse() || hasFocus();
        painter.setPen(QPen(lit ? colours.accent : palette().color(QPalette::Mid), lit ? 2 : 1));
        painter.setBrush(colours.paper);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
        const QRect picture = rect().adjusted(8, 8, -8, -2 * fontMetrics().height() - 8);
        painter.setPen(colours.ink);
        painter.drawText(rect().adjusted(4, picture.bottom() + 4, -4, -4), Qt::AlignCenter | Qt::TextWordWrap, text());

        const Bounds frame = frameOfDesign(m_design);
        const double scale =
            std::min(picture.width() / (1.3 * sizeOf(frame.x)), picture.height() / (1.1 * sizeOf(frame.y)));
        const Viewport viewport{picture, {middleOf(frame.x), middleOf(frame.y)}, scale};
        painter.setClipRect(picture);
        SectionDrawing(m_design, viewport, {.fontSize = 9, .dimensions = false}, palette()).paint(painter);
    }

private:
    Design m_design;
};

} // namespace

ReadyMadeGallery::ReadyMadeGallery(QWidget* parent) : QDialog(parent)
{
    constexpr int columns = 5;
    setWindowTitle(tr("New Section"));
    auto* grid = new QGridLayout(this);
    grid->addWidget(new QLabel(tr("Choose a section to start from. Every part of it can be changed.")), 0, 0, 1,
                    columns);
    auto* count = new QSpinBox;
    count->setObjectName(QStringLiteral("ready_made.count"));
    count->setRange(2, static_cast<int>(limits::nets));
    count->setValue(usualTraceCount);
    for (int index = 0; const ReadyMade& section : readyMadeSections()) {
        const QString id = toQString(std::string(section.id));
        auto* button = new SectionButton(readyMadeSection(section.id), toQString(section.title()));
        button->setObjectName(QStringLiteral("ready_made.") + id);
        grid->addWidget(button, 1 + index / columns, index % columns);
        if (index++ == 0)
            button->setFocus();
        if (section.textOfTraces != nullptr)
            connect(count, &QSpinBox::valueChanged, button,
                    [button, &section](int traces) { button->setDesign(readyMadeSection(section.id, traces)); });
        connect(button, &QAbstractButton::clicked, this, [this, button, id] {
            accept();
            emit chosen(button->design(), id);
        });
    }
    auto* label = new QLabel(tr("&Traces in the bus"));
    label->setBuddy(count);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(label);
    foot->addWidget(count);
    foot->addWidget(buttons, 1);
    grid->addLayout(foot, grid->rowCount(), 0, 1, columns);
}

} // namespace lw
