#include "app/studies/parameter_list.h"

#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace lw {

void ParameterList::Row::setChosen(bool chosen) const
{
    box->setChecked(chosen);
    for (QWidget* field : fields)
        field->setEnabled(chosen);
}

ParameterList::ParameterList(const QStringList& headings, MakeFields makeFields, Toggled toggled, QWidget* parent)
    : QWidget(parent), m_makeFields(std::move(makeFields)), m_toggled(std::move(toggled)), m_grid(new QGridLayout)
{
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(0, 1);
    int column = 0;
    for (const QString& heading : headings) {
        auto* label = new QLabel(heading, this);
        QFont font = label->font();
        font.setBold(true);
        label->setFont(font);
        m_grid->addWidget(label, 0, column++);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_grid);
    layout->addStretch();
}

void ParameterList::setParameters(const std::vector<Parameter>& listed, const DisplayUnits& units)
{
    // A name may hold an ampersand, which a check box would take for the mark of a shortcut.
    const auto labelOf = [&](const Parameter& entry) { return shownFullLabel(entry, units).replace(u'&', "&&"); };
    const auto isShown = [&](const Parameter& entry, const Row& row) {
        return entry.key == row.parameter.key && labelOf(entry) == row.box->text();
    };
    if (std::ranges::equal(listed, m_rows, isShown))
        return;
    for (const Row& row : m_rows) {
        // One of them may be sending the signal that led here.
        for (QWidget* widget : QList<QWidget*>{row.box} + row.fields) {
            m_grid->removeWidget(widget);
            widget->blockSignals(true);
            widget->setObjectName(QString());
            widget->hide();
            widget->deleteLater();
        }
    }
    m_rows.clear();

    QWidget* previous = this;
    for (const Parameter& entry : listed) {
        m_rows.push_back({entry, new QCheckBox(labelOf(entry), this), m_makeFields(entry)});
        const Row& row = m_rows.back();
        row.box->setObjectName(toQString(entry.key));
        connect(row.box, &QCheckBox::clicked, this, [this, key = entry.key](bool chosen) { m_toggled(key, chosen); });
        int column = 0;
        for (QWidget* widget : QList<QWidget*>{row.box} + row.fields) {
            m_grid->addWidget(widget, static_cast<int>(m_rows.size()), column++);
            if (previous != this)
                setTabOrder(previous, widget);
            previous = widget;
        }
    }
}

} // namespace lw
