#include "app/window/design_views.h"

#include "app/window/session.h"
#include "widgets/forms/design_form.h"
#include "widgets/forms/line_type_picker.h"
#include "widgets/free/free_editor.h"
#include "widgets/free/free_panel.h"
#include "widgets/free/part_commands.h"
#include "widgets/section/section_editor.h"

#include <QMenu>
#include <QVBoxLayout>

namespace lw {
namespace {

QWidget* newPane()
{
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    return pane;
}

} // namespace

DesignViews::DesignViews(Document& document, Session& session, QObject* parent)
    : QObject(parent), m_document(document), m_session(session), m_sidePane(newPane()), m_drawingPane(newPane())
{
    rebuild();
}

DesignViews::~DesignViews()
{
    // They refer to the edits, which go with this.
    delete m_side;
    delete m_drawing;
}

void DesignViews::refresh()
{
    const Design& design = m_document.design();
    const DisplayUnits& units = m_document.units();
    if (!design.preset != (m_edits != nullptr))
        rebuild();
    if (m_edits != nullptr) {
        m_edits->setUnits(units);
        m_edits->setDesign(design);
        return;
    }
    if (m_drawing->drawingOptions().units != units) {
        m_form->setUnits(units);
        m_drawing->setUnits(units);
    }
    m_types->setType(*lineOf(design)->line.type);
    m_form->setDesign(design);
    m_drawing->setDesign(design);
}

QStringList DesignViews::folded() const
{
    return m_form != nullptr ? m_form->folded() : m_folded;
}

void DesignViews::setFolded(const QStringList& folded)
{
    m_folded = folded;
    if (m_form != nullptr)
        m_form->setFolded(folded);
}

void DesignViews::rebuild()
{
    const bool replacing = m_drawing != nullptr;
    m_folded = folded();
    delete m_side;
    delete m_drawing;
    delete m_edits;
    m_types = nullptr;
    m_form = nullptr;
    m_edits = nullptr;
    // An undo in mid-drag has taken away the drawing that would have ended it.
    if (m_session.isDragging())
        QTimer::singleShot(0, &m_session, &Session::endDrag);

    if (!m_document.design().preset)
        buildForFreeSection();
    else
        buildForLine();
    m_sidePane->layout()->addWidget(m_side);
    m_drawingPane->layout()->addWidget(m_drawing);
    m_drawing->lower();
    m_drawing->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_drawing, &QWidget::customContextMenuRequested, this, &DesignViews::showContextMenu);
    connect(m_drawing, &DrawingView::dragStarted, &m_session, &Session::beginDrag);
    connect(m_drawing, &DrawingView::dragFinished, &m_session, &Session::endDrag);
    if (replacing) {
        m_side->show();
        m_drawing->show();
        m_drawing->setFocus();
    }
}

void DesignViews::buildForLine()
{
    m_types = new LineTypePicker;
    m_types->setContentsMargins(10, 8, 8, 4);
    m_form = new DesignForm(m_document.design());
    m_form->setUnits(m_document.units());
    m_form->setFolded(m_folded);
    m_side = newPane();
    m_side->layout()->addWidget(m_types);
    m_side->layout()->addWidget(m_form);
    auto* editor = new SectionEditor(m_document.design());
    editor->setUnits(m_document.units());
    m_drawing = editor;

    connect(m_types, &LineTypePicker::typeChosen, &m_session, &Session::editLineType);
    connect(m_form, &DesignForm::valueEdited, &m_session, &Session::editValue);
    connect(m_form, &DesignForm::designEdited, &m_session, &Session::editDesign);
    connect(m_form, &DesignForm::refused, this, &DesignViews::refused);
    connect(editor, &SectionEditor::valueEdited, &m_session, &Session::editValue);
    connect(editor, &SectionEditor::refused, this, &DesignViews::refused);
}

void DesignViews::buildForFreeSection()
{
    m_edits = new FreeEdits(m_document.design(), this);
    m_edits->setUnits(m_document.units());
    auto* commands = new PartCommands(*m_edits, m_edits);
    m_side = new FreePanel(*m_edits, *commands);
    m_drawing = new FreeEditor(*m_edits, *commands);

    connect(m_edits, &FreeEdits::designEdited, &m_session, &Session::editDesign);
    connect(m_edits, &FreeEdits::lengthsEdited, &m_session, &Session::editValues);
    connect(m_edits, &FreeEdits::refused, this, &DesignViews::refused);
    connect(m_edits, &FreeEdits::noted, this, &DesignViews::noted);
}

void DesignViews::showContextMenu(QPoint position)
{
    QMenu menu;
    if (auto* editor = qobject_cast<FreeEditor*>(m_drawing)) {
        editor->fillContextMenu(&menu, position);
        menu.addSeparator();
    }
    emit contextMenuOpening(&menu);
    menu.exec(m_drawing->mapToGlobal(position));
}

} // namespace lw
