#include "app/circuit/crosstalk_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/circuit/line_source.h"
#include "circuit/sampling.h"
#include "exports/circuit_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/crosstalk_figures.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace lw {
namespace {

// In the order of the list that offers them.
enum class CrosstalkDomain { Time, Frequency, LogFrequency };

template <typename Crosstalk>
PanelContent bothEnds(const Crosstalk& crosstalk, const CrosstalkSetup& setup, const PanelInput& input)
{
    const CrosstalkLabels labels = {setup, lineLengthUnits(input.units)};
    return {.figures = {crosstalkFigure(crosstalk, LineEnd::Near, labels),
                        crosstalkFigure(crosstalk, LineEnd::Far, labels)},
            .note = CrosstalkPanel::tr("Each end of each net is terminated to ground."),
            .numbers = [crosstalk] { return crosstalkTable(crosstalk); }};
}

PanelContent crosstalkContent(const PanelInput& input, CrosstalkDomain domain, const std::stop_token& stop)
{
    const CrosstalkSetup setup = chosenCrosstalk(input.design, input.setup);
    if (setup.victims.empty())
        return {
            .cautions = {CrosstalkPanel::tr("Crosstalk needs a second net. Make the line a pair, or add a trace.")}};
    if (domain == CrosstalkDomain::Time) {
        const auto line = input.source->matrices(input.design, edgeFrequencies(setup.riseTime), input.options, stop);
        const CrosstalkWaveforms waves = crosstalkWaveforms(*line, setup, stop);
        PanelContent content = bothEnds(waves, setup, input);
        content.note += u' ' + CrosstalkPanel::tr("The aggressor's edge would be 1 V on a matched line.");
        content.cautions = toQStrings(waves.warnings);
        return content;
    }
    const auto line = input.band(stop);
    PanelContent content = bothEnds(
        crosstalkSpectrum(SmoothLine(*line).at(rippleFrequencies(*line, setup.length)), setup, stop), setup, input);
    for (Figure& figure : content.figures)
        figure.x.scale = domain == CrosstalkDomain::Frequency ? AxisScale::Linear : AxisScale::Log;
    content.cautions = cautionsAt(*line, 0);
    return content;
}

} // namespace

const Study CrosstalkPanel::study = {.id = "crosstalk",
                                     .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Crosstalk"); },
                                     .make = makePanel<CrosstalkPanel>,
                                     .appliesTo = [](const Design& design) { return design.nets().size() > 1; }};

CrosstalkPanel::CrosstalkPanel(Document* document, QWidget* parent) : CircuitPanel(document, parent)
{
    addSetting(tr("Aggressor"), makeAggressorList(document, this));
    addSetting(tr("Length"), makeLengthField(document, this));
    addSetting(tr("Termination"), makeReferenceField(document, this));
    QuantityEdit* riseTime = makeRiseTimeField(document, this);
    riseTime->setToolTip(tr("Of a straight edge, from its start to its end"));
    QLabel* riseTimeLabel = addSetting(tr("Rise time"), riseTime);
    addGap();
    addSetting({}, makePairChooser(document, this));
    m_domain = addChoice("domain", tr("Horizontal axis"), {tr("Time"), tr("Frequency"), tr("Log frequency")});
    connect(m_domain, &QComboBox::currentIndexChanged, this, [=](int index) {
        const bool time = static_cast<CrosstalkDomain>(index) == CrosstalkDomain::Time;
        riseTime->setVisible(time);
        riseTimeLabel->setVisible(time);
    });
    arrangeViews("crosstalk", {{"near-end", tr("Near End")}, {"far-end", tr("Far End")}});
}

PanelWork CrosstalkPanel::work() const
{
    const auto domain = static_cast<CrosstalkDomain>(m_domain->currentIndex());
    return [domain](const PanelInput& input, const std::stop_token& stop) {
        return crosstalkContent(input, domain, stop);
    };
}

} // namespace lw
