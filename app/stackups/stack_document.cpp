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
    const Design& design = stack.design;
    ImpedanceTableSetup setup = stack.setup;
    if (setup.planes.empty())
        setup.planes = likelyPlanes(design, stack.aliases);
    if (setup.fab == FabLimits()) {
        setup.fab = usualTolerances(design);
        setup.fab.grid = isChip(design) ? 1e-8 : 1e-6;
        if (!isChip(design)) {
            setup.fab.smallestWidth = 1e-4;
            setup.fab.smallestGap = 1.5e-4;
        }
    }
    if (setup.targets.empty()) {
        setup.targets = usualTargets(design);
        // A line with grounds beside it is sized as such.
        for (TableTarget& target : setup.targets) {
            if (const double gap = drawnGroundGap(design); gap > 0)
                target.groundGap = std::max(gap, setup.fab.smallestGap);
        }
    }
    return setup;
}

std::vector<std::string> planesNotIn(const Design& design, std::vector<std::string> planes)
{
    const std::vector<std::string> names = metalLayerNames(design);
    std::erase_if(planes, [&](const std::string& plane) { return std::ranges::count(names, plane) > 0; });
    return planes;
}

} // namespace

DocumentContent documentOfStack(const ImportedStack& stack)
{
    if (!hasStack(stack.design))
        return {.design = stack.design};
    const Design& design = stack.design;
    const ImpedanceTableSetup setup = suggestedTableSetup(stack);
    DocumentContent content = {.design = stack.design,
                               .studies = {.table = setup},
                               .technology = isChip(design) ? Technology::Wafer : Technology::Board,
                               .view = {.cursorFrequency = setup.frequency}};
    if (!design.traces.empty() || !design.shapes.empty())
        return content;
    if (const std::optional<Design> line = designOfFirstRow(stack.design, setup)) {
        content.design = *line;
        content.target = DesignTarget{.ohms = setup.targets.front().ohms};
    }
    return content;
}

ImpedanceTableSetup tableSetupOf(const Document& document)
{
    const Design& design = document.design();
    const std::optional<ImpedanceTableSetup>& saved = document.studies().table;
    if (!saved)
        return suggestedTableSetup({.design = design});
    ImpedanceTableSetup setup = *saved;
    // A plane that was only renamed is still drawn.
    std::vector<std::string> unlisted = drawnPlanes(design);
    std::erase_if(unlisted, [&](const std::string& plane) { return std::ranges::count(setup.planes, plane) > 0; });
    const std::vector<std::string> lost = planesNotIn(design, setup.planes);
    for (std::size_t index = 0; index < std::min(lost.size(), unlisted.size()); ++index)
        std::ranges::replace(setup.planes, lost[index], unlisted[index]);
    return setup;
}

std::vector<std::string> lostPlanes(const Document& document)
{
    return planesNotIn(document.design(), tableSetupOf(document).planes);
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
