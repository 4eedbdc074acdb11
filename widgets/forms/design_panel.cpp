#include "widgets/forms/design_panel.h"

#include "widgets/forms/design_form.h"
#include "widgets/forms/line_type_picker.h"
#include "widgets/forms/parts_panel.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace lw {

DesignPanel::DesignPanel(DesignEdits& edits, PartCommands& commands, QWidget* parent)
    : QWidget(parent), m_edits(edits), m_types(new LineTypePicker), m_parts(new PartsPanel(edits, commands)),
      m_form(new DesignForm(edits, commands))
{
    m_types->setContentsMargins(10, 8, 8, 4);
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(m_parts);
    split->addWidget(m_form);
    split->setChildrenCollapsible(false);
    split->setSizes({2200, 3300});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_types);
    column->addWidget(split, 1);
    connect(&edits, &DesignEdits::designChanged, this, &DesignPanel::refresh);
    connect(&edits, &DesignEdits::selectionChanged, this, &DesignPanel::refresh);
    refresh();
}

void DesignPanel::refresh()
{
    m_types->setType(presetName(m_edits.design()));
    m_parts->setVisible(m_edits.partsShown());
}

} // namespace lw
