#include "app/window/panel_tabs.h"

#include "app/document/document.h"

#include <QVBoxLayout>

namespace linewright {

PanelTabs::PanelTabs(Document& document, QWidget* plots, QWidget* parent) : QTabWidget(parent), m_document(document)
{
    setDocumentMode(true);
    for (const QString& title : {tr("Plots")}) {
        auto* page = new QWidget;
        (new QVBoxLayout(page))->setContentsMargins({});
        addTab(page, title);
    }
    widget(0)->layout()->addWidget(plots);
    connect(this, &QTabWidget::currentChanged, this, &PanelTabs::ensureCreated);
}

QWidget* PanelTabs::open(Panel panel)
{
    setCurrentIndex(static_cast<int>(panel));
    return ensureCreated(static_cast<int>(panel));
}

QWidget* PanelTabs::ensureCreated(int index)
{
    QLayout* layout = widget(index)->layout();
    if (layout->count() == 0)
        layout->addWidget(create(static_cast<Panel>(index)));
    return layout->itemAt(0)->widget();
}

QWidget* PanelTabs::create(Panel /*panel*/)
{
    return nullptr;
}

} // namespace linewright
