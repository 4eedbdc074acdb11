#include "app/circuit/modes_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/circuit/line_source.h"
#include "app/circuit/matrix_views.h"
#include "circuit/sampling.h"
#include "widgets/common/format.h"
#include "widgets/plots/line_figures.h"

#include <QComboBox>
#include <QToolButton>

#include <array>

namespace lw {
namespace {

// In the order of the list that offers them.
constexpr std::array matrixSubjects = {PlotQuantity::EffectivePermittivity,
                                       PlotQuantity::Attenuation,
                                       PlotQuantity::Impedance,
                                       PlotQuantity::Resistance,
                                       PlotQuantity::Inductance,
                                       PlotQuantity::Conductance,
                                       PlotQuantity::Capacitance};

QString errorNote(const MatrixPoint& point)
{
    if (!point.error)
        return {};
    const QString diagonal = localPercent(point.error->largest());
    return point.couplingError ? ModesPanel::tr("Estimated error: %1 of the diagonal, and %2 of each coupling.")
                                     .arg(diagonal, localPercent(*point.couplingError))
                               : ModesPanel::tr("Estimated error: %1 of the diagonal.").arg(diagonal);
}

/// At first the cursor's point is interpolated, which is instant. It is then solved for, with its error.
PanelContent modesContent(const PanelInput& input, PlotQuantity shown, bool checked, const std::stop_token& stop)
{
    const auto line = input.band(stop);
    const MatrixPoint point = checked ? input.source->checkedPoint(input.design, input.cursor, input.options, stop)
                                      : SmoothLine(*line).at(input.cursor);
    PanelContent content = matrixView(*line, point, shown, input);
    content.note += u' ' + errorNote(point);
    content.cautions = cautionsAt(*line, input.cursor);
    content.figures.front().shades = cautionShades({.cautions = line->cautions});
    if (!checked) {
        content.refinement = [shown](const PanelInput& same, const std::stop_token& later) {
            return modesContent(same, shown, true, later);
        };
    }
    return content;
}

} // namespace

const Study ModesPanel::study = {.id = "modes",
                                 .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Modes"); },
                                 .make = makePanel<ModesPanel>,
                                 .appliesTo = [](const Design& design) { return design.nets().size() > 1; }};

ModesPanel::ModesPanel(Document* document, QWidget* parent) : CircuitPanel(document, parent)
{
    m_shown =
        addChoice("shown", tr("What to show"),
                  {tr("Modes and their speed"), tr("Modes and their loss"), tr("Impedances"), tr("Resistance matrix R"),
                   tr("Inductance matrix L"), tr("Conductance matrix G"), tr("Capacitance matrix C")});
    addCursorSetting(tr("At"));
    addGap();
    addSetting({}, makePairChooser(document, this));
    arrangeViews("modes", {{"modes-plot", tr("Plot")}});
}

PanelWork ModesPanel::work() const
{
    const PlotQuantity shown = matrixSubjects.at(static_cast<std::size_t>(m_shown->currentIndex()));
    return [shown](const PanelInput& input, const std::stop_token& stop) {
        return modesContent(input, shown, false, stop);
    };
}

} // namespace lw
