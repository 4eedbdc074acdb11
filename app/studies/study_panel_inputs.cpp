// The half of StudyPanel that makes inputs and lays them out.

#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/study_panel.h"
#include "app/studies/task_bar.h"
#include "widgets/common/quantity_edit.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>

namespace lw {
namespace {

/// Scrolls up and down only, and so is always as wide as its contents.
class SetupScroller : public QScrollArea {
public:
    SetupScroller(QWidget* contents, QWidget* parent) : QScrollArea(parent)
    {
        setWidget(contents);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
        contents->setAutoFillBackground(false);
        viewport()->setAutoFillBackground(false);
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {widget()->sizeHint().width() + verticalScrollBar()->sizeHint().width(), 100};
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched == widget() && event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::eventFilter(watched, event);
    }
};

} // namespace

void StudyPanel::arrange(QWidget* inputs, QWidget* results)
{
    auto* body = new QHBoxLayout;
    if (inputs != nullptr)
        body->addWidget(inputs);
    body->addWidget(results, 1);
    m_column->insertLayout(m_column->indexOf(m_barRow), body, 1);
    m_exports->setEnabled(false);

    // The bar was made first, but the tab key should reach it last.
    for (int index = 0; index < m_barRow->count(); ++index) {
        QWidget* item = m_barRow->itemAt(index)->widget();
        QWidget* stop = item == m_bar ? m_bar->findChild<QPushButton*>() : item;
        QWidget* last = previousInFocusChain();
        while (last != this && (last->focusPolicy() & Qt::TabFocus) == 0)
            last = last->previousInFocusChain();
        if (last != stop && isAncestorOf(last))
            setTabOrder(last, stop);
    }
}

QWidget* StudyPanel::scrolling(QWidget* inputs)
{
    return new SetupScroller(inputs, this);
}

QLabel* StudyPanel::addSetting(const QString& label, QWidget* field)
{
    auto* text = new QLabel(label, this);
    text->setBuddy(field);
    text->setContentsMargins(m_settings->count() > 0 ? 8 : 0, 0, 0, 0);
    field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_settings->addWidget(text);
    m_settings->addWidget(field);
    return text;
}

void StudyPanel::addGap()
{
    m_settings->addStretch();
}

QComboBox* StudyPanel::addList(const char* name, const QString& description)
{
    auto* list = new QComboBox(this);
    list->setObjectName(name);
    list->setAccessibleName(description);
    list->setToolTip(description);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_settings->addWidget(list);
    return list;
}

QComboBox* StudyPanel::addChoice(const char* name, const QString& description, const QStringList& choices)
{
    QComboBox* list = addList(name, description);
    list->addItems(choices);
    connect(list, &QComboBox::currentIndexChanged, this, &StudyPanel::inputsChanged);
    remember(list, "currentIndex");
    return list;
}

void StudyPanel::addToBar(QWidget* widget, Qt::Edge side)
{
    m_barRow->insertWidget(m_barRow->indexOf(side == Qt::LeftEdge ? static_cast<QWidget*>(m_bar) : m_exports), widget);
}

void StudyPanel::addRow(QWidget* widget, Qt::Edge side)
{
    m_column->insertWidget(side == Qt::TopEdge ? 0 : -1, widget);
}

QuantityEdit* StudyPanel::makeField(Quantity quantity, const QString& name, const std::function<void(double)>& edited)
{
    auto* field = new QuantityEdit(quantity, this);
    field->setObjectName(name);
    field->setUnits(m_document->units());
    connect(m_document, &Document::unitsChanged, field, [this, field] { field->setUnits(m_document->units()); });
    connect(field, &QuantityEdit::valueEdited, this, edited);
    return field;
}

QSpinBox* StudyPanel::makeCounter(const QString& name, int lowest, int highest, const std::function<void(int)>& edited)
{
    auto* counter = new QSpinBox(this);
    counter->setObjectName(name);
    counter->setRange(lowest, highest);
    counter->setKeyboardTracking(false);
    counter->setMinimumWidth(60);
    connect(counter, &QSpinBox::valueChanged, this, edited);
    return counter;
}

void StudyPanel::showCount(QSpinBox* counter, int count)
{
    const QSignalBlocker blocker(counter);
    counter->setValue(count);
}

void StudyPanel::remember(std::function<QVariant()> get, std::function<void(const QVariant&)> set)
{
    m_choices.push_back({std::move(get), std::move(set)});
}

void StudyPanel::remember(QObject* input, const char* property)
{
    remember([=] { return input->property(property); },
             [=](const QVariant& value) { input->setProperty(property, value); });
}

QVariantList StudyPanel::choices() const
{
    QVariantList values;
    for (const Choice& choice : m_choices)
        values << choice.get();
    return values;
}

void StudyPanel::restoreChoices(const QVariantList& choices)
{
    for (qsizetype index = 0; const Choice& choice : m_choices)
        choice.set(choices.at(index++));
}

} // namespace lw
