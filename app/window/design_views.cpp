#include "app/window/design_views.h"

#include "app/window/session.h"
#include "widgets/forms/design_form.h"
#include "widgets/forms/design_panel.h"
#include "widgets/forms/line_type_picker.h"

#include <QMenu>

namespace lw {

DesignViews::DesignViews(Document& document, Session& session, QObject* parent)
    : QObject(parent), m_document(document), m_edits(document.design()), m_commands(m_edits, this)
{
    m_edits.setUnits(document.units());
    m_side = new DesignPanel(m_edits, m_commands);
    m_drawing = new SectionEditor(m_edits, m_commands);
    m_drawing->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_drawing, &QWidget::customContextMenuRequested, this, &DesignViews::showContextMenu);
    connect(m_drawing, &DrawingView::dragStarted, &session, &Session::beginDrag);
    connect(m_drawing, &DrawingView::dragFinished, &session, &Session::endDrag);
    connect(&m_side->types(), &LineTypePicker::typeChosen, &session, &Session::editLineType);
    connect(&m_edits, &DesignEdits::designEdited, &session, &Session::editDesign);
    connect(&m_edits, &DesignEdits::valuesEdited, &session, &Session::editValues);
    connect(&document, &Document::replaced, this, [this] { m_edits.select({}); });
}

DesignViews::~DesignViews()
{
    // They refer to the edits, which go with this.
    delete m_side;
    delete m_drawing;
}

QWidget* DesignViews::sidePane() const
{
    return m_side;
}

void DesignViews::refresh()
{
    m_edits.setUnits(m_document.units());
    m_edits.setDesign(m_document.design());
}

QStringList DesignViews::folded() const
{
    return m_side->form().folded();
}

void DesignViews::setFolded(const QStringList& folded)
{
    m_side->form().setFolded(folded);
}

void DesignViews::showContextMenu(QPoint position)
{
    QMenu menu;
    m_drawing->fillContextMenu(&menu, position);
    menu.addSeparator();
    emit contextMenuOpening(&menu);
    menu.exec(m_drawing->mapToGlobal(position));
}

} // namespace lw
