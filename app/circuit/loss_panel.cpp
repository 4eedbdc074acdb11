#include "app/circuit/loss_panel.h"

#include "app/circuit/line_source.h"
#include "exports/circuit_tables.h"
#include "solve/method_choice.h"
#include "studies/outputs.h"
#include "widgets/common/format.h"
#include "widgets/plots/conductor_names.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

// In the order of the figure's sets of bars.
enum class LossKind { Conductor, Dielectric, Radiation };

struct LossEntry {
    LossBudget::Part part = {};
    LossKind kind = LossKind::Conductor;
};

/// The largest first.
std::vector<LossEntry> lossEntries(const LossBudget& budget)
{
    std::vector<LossEntry> entries;
    entries.reserve(budget.conductors.size() + budget.dielectrics.size() + 1);
    for (const LossBudget::Part& part : budget.conductors)
        entries.push_back({part, LossKind::Conductor});
    for (const LossBudget::Part& part : budget.dielectrics)
        entries.push_back({part, LossKind::Dielectric});
    if (budget.radiation != 0) {
        entries.push_back(
            {{.label = radiationName().toStdString(), .attenuation = budget.radiation}, LossKind::Radiation});
    }
    std::ranges::stable_sort(entries, std::greater(), [](const LossEntry& entry) { return entry.part.attenuation; });
    return entries;
}

ShownTable lossRows(const std::vector<LossEntry>& entries, double total, const DisplayUnits& units)
{
    ShownTable table = {{LossPanel::tr("Part"), units.lossSymbol(), LossPanel::tr("Share of loss"),
                         LossPanel::tr("Share of electric energy")}};
    for (const auto& [part, kind] : entries) {
        table.rows.push_back({{toQString(part.label)},
                              {localNumber(part.attenuation * units.lossPerNeper(), 3, Zeros::Keep)},
                              {localPercent(part.attenuation / total, 3)},
                              {kind == LossKind::Dielectric ? localPercent(part.energyShare, 3) : QString()}});
    }
    table.rows.push_back(
        {{LossPanel::tr("Total")}, {localNumber(total * units.lossPerNeper(), 3, Zeros::Keep)}, {}, {}});
    return table;
}

Figure lossBars(std::vector<LossEntry> entries, double frequency, const DisplayUnits& units)
{
    constexpr std::size_t mostBars = 10;
    std::erase_if(entries, [](const LossEntry& entry) { return entry.part.attenuation <= 0; });
    const QString title = entries.size() > mostBars ? LossPanel::tr("The largest losses at %1")
                          : entries.empty()         ? LossPanel::tr("No loss at %1")
                                                    : LossPanel::tr("Loss at %1");
    entries.resize(std::min(entries.size(), mostBars));
    std::ranges::reverse(entries);
    Figure figure = {.title = title.arg(localQuantity(frequency, Quantity::Frequency)),
                     .x = {.label = LossPanel::tr("Attenuation"), .unit = units.lossSymbol()},
                     .bars = {{.name = LossPanel::tr("Conductors"), .colour = 1},
                              {.name = LossPanel::tr("Dielectrics"), .colour = 0},
                              {.name = radiationName(), .colour = 2}}};
    for (const auto& [part, kind] : entries) {
        const auto row = static_cast<double>(figure.y.categories.size());
        const double size = part.attenuation * units.lossPerNeper();
        figure.y.categories << toQString(part.label);
        figure.bars[static_cast<std::size_t>(kind)].bars.push_back({{0, size}, {row - 0.3, row + 0.3}});
        figure.x.range = {0, 1.05 * size};
        figure.y.range = {-0.5, row + 0.5};
    }
    std::erase_if(figure.bars, [](const BarSet& set) { return set.bars.empty(); });
    return figure;
}

QString lossNote(const LossBudget& budget, const PanelInput& input)
{
    QStringList sentences;
    if (!input.design.drive.empty() && input.design.drive.size() < input.design.nets().size()) {
        QStringList nets;
        for (const std::string& net : input.design.drive)
            nets << toQString(net);
        sentences << LossPanel::tr("Driven: %1.").arg(nets.join(u'/'));
    }
    if (drivenModes(input.design).size() > 1)
        sentences << (input.options.mode == PairMode::Odd ? LossPanel::tr("Odd mode.") : LossPanel::tr("Even mode."));
    if (std::isfinite(budget.qualityFactor))
        sentences << LossPanel::tr("The quality factor is %1.").arg(localNumber(budget.qualityFactor, 3));
    if (budget.kineticShare > 0)
        sentences << LossPanel::tr("%1 of the inductance is kinetic.").arg(localPercent(budget.kineticShare, 3));
    return sentences.join(u' ');
}

PanelContent lossContent(const PanelInput& input, const std::stop_token& stop)
{
    const LossBudget budget = input.source->lossBudget(input.design, input.cursor, input.options.mode, stop);
    const std::vector<LossEntry> entries = lossEntries(withShownLabels(budget, input.design, input.units));
    PanelContent content = {.figures = {lossBars(entries, budget.frequency, input.units)},
                            .table = lossRows(entries, totalAttenuation(budget), input.units),
                            .note = lossNote(budget, input),
                            .method = describeMethod(input.design, {}),
                            .numbers = [budget] {
                                return lossTable({&budget, 1});
                            }};
    if (!givesFields(input.options.method))
        content.note += u' ' + LossPanel::tr("This is the field solution's loss, whichever method is chosen.");
    return content;
}

} // namespace

const Study LossPanel::study = {.id = "losses",
                                .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Losses"); },
                                .make = makePanel<LossPanel>,
                                .appliesTo = [](const Design& design) { return !design.nets().empty(); }};

LossPanel::LossPanel(Document* document, QWidget* parent) : CircuitPanel(document, parent)
{
    addCursorSetting(tr("At"));
    addGap();
    arrangeViews("losses", {{"losses-plot", tr("Plot")}});
}

PanelWork LossPanel::work() const
{
    return lossContent;
}

} // namespace lw
