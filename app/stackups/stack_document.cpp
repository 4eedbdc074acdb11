#include "app/stackups/stack_document.h"

#include "app/document/document.h"
#include "import/catalogue.h"
#include "stackups/impedance_table.h"
#include "stackups/stack.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QMessageBox>

#include <algorithm>

namespace lw {
namespace {

/// Fills in whatever the file has left open.
ImpedanceTableSetup suggestedTableSetup(const ImportedStack& stack)
{
    const Design& section = stack.design;
    ImpedanceTableSetup setup = stack.setup;
    if (setup.planes.empty())
        setup.planes = likelyPlanes(section, stack.aliases);
    if (setup.targets.empty())
        setup.targets = usualTargets(section);
    if (setup.fab == FabLimits()) {
        setup.fab = usualTolerances(section);
        setup.fab.grid = isChip(section) ? 1e-8 : 1e-6;
        if (!isChip(section)) {
            setup.fab.smallestWidth = 1e-4;
            setup.fab.smallestGap = 1.5e-4;
        }
    }
    return setup;
}

} // namespace

DocumentContent documentOfStack(const ImportedStack& stack)
{
    if (!hasStack(stack.design))
        return {.design = stack.design};
    const Design& section = stack.design;
    const ImpedanceTableSetup setup = suggestedTableSetup(stack);
    DocumentContent content = {.design = stack.design,
                               .studies = {.table = setup},
                               .technology = isChip(section) ? Technology::Wafer : Technology::Board,
                               .view = {.cursorFrequency = setup.frequency}};
    if (!section.traces.empty() || !section.shapes.empty())
        return content;
    if (const std::optional<Design> line = designOfFirstRow(stack.design, setup)) {
        content.design = *line;
        content.target = DesignTarget{.ohms = setup.targets.front().ohms};
    }
    return content;
}

ImpedanceTableSetup tableSetupOf(const Document& document)
{
    const Design& section = document.design();
    if (!document.studies().table)
        return suggestedTableSetup({.design = document.design()});
    ImpedanceTableSetup setup = document.studies().table.value_or(ImpedanceTableSetup());
    const std::vector<std::string> names = metalLayerNames(section);
    if (std::erase_if(setup.planes, [&](const std::string& plane) { return std::ranges::count(names, plane) == 0; }) >
        0) {
        // A plane that was only renamed is still drawn.
        for (const std::string& plane : drawnPlanes(section)) {
            if (std::ranges::count(setup.planes, plane) == 0)
                setup.planes.push_back(plane);
        }
    }
    return setup;
}

void editTableSetup(Document& document, const std::function<void(ImpedanceTableSetup&)>& edit)
{
    if (!hasStack(document.design()))
        return;
    Studies studies = document.studies();
    edit(studies.table.emplace(tableSetupOf(document)));
    document.setStudies(studies);
}

void askToKeepStack(const Document& document, QWidget* parent)
{
    const QString title = QCoreApplication::translate("Stack-ups", "Keep This Stack-up");
    bool accepted = false;
    const QString name = QInputDialog::getText(parent, title, QCoreApplication::translate("Stack-ups", "Name:"),
                                               QLineEdit::Normal, document.name(), &accepted);
    if (!accepted || !hasStack(document.design()))
        return;
    reportingErrors(parent, [&] {
        if (std::filesystem::exists(ownStackFile(name.toStdString()))) {
            QMessageBox question(QMessageBox::Warning, title,
                                 QCoreApplication::translate("Stack-ups", "Replace your stack-up “%1”?").arg(name),
                                 QMessageBox::Yes | QMessageBox::No, parent);
            question.setTextFormat(Qt::PlainText);
            if (question.exec() != QMessageBox::Yes)
                return;
        }
        keepStack(name.toStdString(), document.design(), tableSetupOf(document));
    });
}

} // namespace lw
