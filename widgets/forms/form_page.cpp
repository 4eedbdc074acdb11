#include "widgets/forms/form_page.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace lw {
namespace {

class FoldingHeading : public QToolButton {
public:
    explicit FoldingHeading(const QString& title)
    {
        QFont bold = font();
        bold.setBold(true);
        setFont(bold);
        setText(title);
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(fontMetrics().height() + 12);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const QColor ink = palette().color(hasFocus() ? QPalette::Link : QPalette::WindowText);
        const QRect line = rect().adjusted(15, 5, 0, 0);
        painter.setPen(ink);
        painter.drawText(line, Qt::AlignVCenter, text());
        const int middle = line.center().y() + 1;
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawLine(line.left() + fontMetrics().horizontalAdvance(text()) + 8, middle, width(), middle);

        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(ink, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.translate(5, middle);
        painter.rotate(isChecked() ? 90 : 0);
        painter.drawPolyline(QPolygonF({{-1.8, -3.6}, {1.8, 0}, {-1.8, 3.6}}));
    }
};

class WheelIgnorer : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel)
            return false;
        event->ignore();
        return true;
    }
};

/// Shows only while it has text and its heading is open.
class FormNote : public QLabel {
public:
    explicit FormNote(const QToolButton* heading) : m_heading(heading)
    {
        QFont small = font();
        small.setPointSizeF(0.9 * QFontInfo(small).pointSizeF());
        setFont(small);
        setForegroundRole(QPalette::PlaceholderText);
        setTextFormat(Qt::PlainText);
        setTextInteractionFlags(Qt::TextSelectableByMouse);
        setWordWrap(true);
        // A long address must not widen the form.
        setMinimumWidth(1);
        connect(heading, &QToolButton::toggled, this, &FormNote::showIfWanted);
    }

    void showIfWanted() { setVisible(m_heading->isChecked() && !text().isEmpty()); }

private:
    const QToolButton* m_heading;
};

} // namespace

QWidget* sideBySide(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    row->setFocusProxy(*widgets.begin());
    return row;
}

QToolButton* smallButton(const QString& objectName, const QString& text, const QString& meaning)
{
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(text);
    button->setToolTip(meaning);
    button->setAccessibleName(meaning);
    button->setAutoRaise(true);
    return button;
}

void ignoreWheel(QWidget* widget)
{
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(new WheelIgnorer(widget));
}

FormPage::FormPage(QSet<QString>& folded, QWidget* parent) : QWidget(parent), m_folded(folded), m_grid(new QGridLayout)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 0, 8, 6);
    column->addLayout(m_grid);
    column->addStretch();
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(1, 1);
}

void FormPage::addHeading(const QString& id, const QString& title, QWidget* tool)
{
    m_heading = new FoldingHeading(title);
    m_heading->setObjectName(QStringLiteral("heading.") + id);
    m_heading->setChecked(!m_folded.contains(id));
    connect(m_heading, &QToolButton::toggled, this, [this, id](bool open) {
        if (open)
            m_folded.remove(id);
        else
            m_folded.insert(id);
    });
    auto* row = new QHBoxLayout;
    m_grid->addLayout(row, m_grid->rowCount(), 0, 1, 2);
    row->addWidget(m_heading, 1);
    if (tool != nullptr)
        row->addWidget(tool, 0, Qt::AlignBottom);
}

void FormPage::addRow(const QString& label, QWidget* field)
{
    auto* text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    text->setBuddy(field);
    field->setAccessibleName(label);
    addRow(text, field);
}

void FormPage::addRow(QWidget* text, QWidget* field)
{
    const int row = m_grid->rowCount();
    m_grid->addWidget(text, row, 0);
    m_grid->addWidget(field, row, 1);
    adopt(text);
    adopt(field);
}

void FormPage::addRow(QWidget* wide)
{
    m_grid->addWidget(wide, m_grid->rowCount(), 0, 1, 2);
    adopt(wide);
}

QLabel* FormPage::addNote()
{
    auto* note = new FormNote(m_heading);
    m_grid->addWidget(note, m_grid->rowCount(), 0, 1, 2);
    note->hide();
    return note;
}

void FormPage::setNote(QLabel* note, const QString& text)
{
    if (auto* own = dynamic_cast<FormNote*>(note); own != nullptr && own->text() != text) {
        own->setText(text);
        own->showIfWanted();
    }
}

void FormPage::adopt(QWidget* widget)
{
    if (!m_heading->isChecked())
        widget->hide();
    connect(m_heading, &QToolButton::toggled, widget, &QWidget::setVisible);
}

} // namespace lw
