#include "widgets/forms/next_step.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>

namespace lw {

NextStep::NextStep(DesignEdits& edits, QWidget* parent)
    : QWidget(parent), m_edits(edits), m_text(new QLabel), m_button(new QPushButton)
{
    m_text->setWordWrap(true);
    m_button->setObjectName(QStringLiteral("next_step"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 2, 8, 2);
    column->addWidget(m_text);
    column->addWidget(m_button);
    connect(m_button, &QPushButton::clicked, this,
            [this] { m_edits.attempt(tr("Add a part"), std::function(m_step)); });
    connect(&edits, &DesignEdits::designChanged, this, &NextStep::refresh);
    refresh();
}

void NextStep::refresh()
{
    const Design& design = m_edits.design();
    const auto offer = [this](const QString& text, const QString& command, std::function<Edited()> step) {
        m_text->setText(text);
        m_button->setText(command);
        m_step = std::move(step);
    };
    const bool hasMetalLayer =
        std::ranges::any_of(design.stack, [](const StackLayer& one) { return one.metal.has_value(); });
    const bool hasGround = std::ranges::count(design.traces, groundNet, &Trace::net) +
                               std::ranges::count(design.shapes, groundNet, &Shape::net) >
                           0;
    m_step = nullptr;
    if (design.nets().empty() && !hasMetalLayer) {
        offer(tr("There is no signal yet, and no layer to put one on."), tr("Add a Metal Layer"),
              [this] { return addLayer(m_edits.parts(), {}, true, true); });
    } else if (design.nets().empty()) {
        offer(tr("There is no signal yet. Select the layer that should carry it."), tr("Add a Trace"),
              [this] { return addTrace(m_edits.parts(), {m_edits.selected()}); });
    } else if (!hasGround) {
        offer(tr("There is no return yet. Add one, or name a net “ground”."), tr("Add the Nearest Grounds"),
              [this] { return addReturnPlanes(m_edits.parts()); });
    }
    setHidden(!m_step);
}

} // namespace lw
