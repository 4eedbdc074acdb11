#include "app/circuit/sparameter_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/circuit/line_exporter.h"
#include "app/circuit/line_source.h"
#include "app/document/document.h"
#include "circuit/channels.h"
#include "circuit/sampling.h"
#include "model/symmetry.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/line_figures.h"
#include "widgets/plots/network_figures.h"

#include <QComboBox>
#include <QToolButton>

#include "network/mixed_mode.h"
#include <algorithm>

namespace lw {
namespace {

/// A way to drive the line.
struct PortChoice {
    QString label = {};
    QString id = {}; ///< The same in every language.
    ImpedanceKind kind = ImpedanceKind::Single;
    NetPair nets = {};     ///< A single net is the positive one.
    bool converts = false; ///< Whether a pair's two modes can turn into each other.
};

std::vector<PortChoice> portChoices(const Design& design, const CircuitSetup& setup)
{
    const std::vector<std::string> nets = design.nets();
    // Nets that are all alike need not be told apart.
    const bool alike = nets.size() == 1 || (nets.size() == 2 && mirrorOf(centredSection(design)) == Mirror::Pair);
    std::vector<PortChoice> choices;
    const auto add = [&](const QString& label, const Channel& channel, ImpedanceKind kind) {
        const QString name = toQString(channel.name(nets));
        choices.push_back({alike ? label : label + QLatin1String(": ") + name,
                           QString::number(static_cast<int>(kind)) + name,
                           kind,
                           {channel.net, channel.negative.value_or(0)},
                           !alike});
    };
    for (std::size_t net = 0; net < (alike ? 1 : nets.size()); ++net)
        add(SParameterPanel::tr("Single-ended"), {net}, ImpedanceKind::Single);
    for (const NetPair& pair : chosenPairs(design, setup)) {
        add(SParameterPanel::tr("Differential"), {pair.positive, pair.negative}, ImpedanceKind::Differential);
        add(SParameterPanel::tr("Common mode"), {pair.positive, pair.negative}, ImpedanceKind::Common);
    }
    return choices;
}

/// The user's choice for as long as the design offers it, and otherwise what the design drives.
PortChoice chosenPorts(const Design& design, const CircuitSetup& setup, const QString& id)
{
    const std::vector<PortChoice> choices = portChoices(design, setup);
    // A bare stack has no net, and the solver says so.
    if (choices.empty())
        return {};
    const Channel drive = chosenAggressor(design, {.pairs = setup.pairs});
    auto chosen = std::ranges::find(choices, id, &PortChoice::id);
    if (chosen == choices.end()) {
        chosen = std::ranges::find_if(choices, [&](const PortChoice& choice) {
            return choice.kind == (drive.negative ? ImpedanceKind::Differential : ImpedanceKind::Single) &&
                   choice.nets.positive == drive.net;
        });
    }
    return chosen != choices.end() ? *chosen : choices.front();
}

/// What leaves the near end, which is end 1, or the far one. A pair's ports are those of mixedModeNetwork().
std::vector<ScatteringTrace> tracesTo(int end, const PortChoice& drive, const LineMatrices& line)
{
    const auto port = [](std::size_t net, int side) { return 2 * static_cast<int>(net) + side; };
    if (drive.kind == ImpedanceKind::Single) {
        const int from = port(drive.nets.positive, 1);
        const auto to = [&](std::size_t net) {
            const QString form = line.nets.size() > 4 ? QStringLiteral("S%1,%2") : QStringLiteral("S%1%2");
            return ScatteringTrace{form.arg(port(net, end)).arg(from), port(net, end), from};
        };
        std::vector traces = {to(drive.nets.positive)};
        if (line.nets.size() == 2) {
            ScatteringTrace& other = traces.emplace_back(to(1 - drive.nets.positive));
            other.name = (end == 1 ? SParameterPanel::tr("%1 (near-end crosstalk)")
                                   : SParameterPanel::tr("%1 (far-end crosstalk)"))
                             .arg(other.name);
        }
        return traces;
    }
    const bool differential = drive.kind == ImpedanceKind::Differential;
    const std::size_t own = differential ? drive.nets.positive : drive.nets.negative;
    const std::size_t other = differential ? drive.nets.negative : drive.nets.positive;
    const auto name = [end](const char* modes) { return QStringLiteral("S%1%2").arg(modes, end == 1 ? "11" : "21"); };
    std::vector<ScatteringTrace> traces = {{name(differential ? "dd" : "cc"), port(own, end), port(own, 1)}};
    if (drive.converts) {
        traces.push_back({SParameterPanel::tr("%1 (mode conversion)").arg(name(differential ? "cd" : "dc")),
                          port(other, end), port(own, 1)});
    }
    return traces;
}

Table tracesTable(const Network& network, const std::vector<ScatteringTrace>& traces)
{
    Table table = {{"frequency_hz"}};
    for (const ScatteringTrace& trace : traces) {
        const std::string name = trace.name.section(u' ', 0, 0).toLower().replace(u',', u'_').toStdString();
        table.columns.insert(table.columns.end(), {name + "_re", name + "_im"});
    }
    for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
        std::vector<Cell>& row = table.rows.emplace_back(1, network.frequencies[point]);
        for (const ScatteringTrace& trace : traces) {
            const Complex value = network.s(point, trace.to, trace.from);
            row.insert(row.end(), {value.real(), value.imag()});
        }
    }
    return table;
}

PanelContent scatteringContent(const PanelInput& input, const PortChoice& drive, ScatteringPart part, AxisScale scale,
                               const std::stop_token& stop)
{
    const auto line = input.band(stop);
    const double length = input.setup.length;
    auto network = std::make_shared<Network>(
        lineNetwork(SmoothLine(*line).at(rippleFrequencies(*line, length)).points, length, input.setup.reference));
    if (drive.kind != ImpedanceKind::Single)
        *network = mixedModeNetwork(*network, {&drive.nets, 1});

    PanelContent content = {.cautions = cautionsAt(*line, 0)};
    std::vector<ScatteringTrace> all;
    for (const int end : {1, 2}) {
        const std::vector<ScatteringTrace> traces = tracesTo(end, drive, *line);
        all.insert(all.end(), traces.begin(), traces.end());
        const double ohms = network->references.at(static_cast<std::size_t>(traces.front().from) - 1);
        Figure& figure = content.figures.emplace_back(scatteringFigure(*network, traces, part));
        figure.title = (end == 1 ? SParameterPanel::tr("Reflection of %1 between %2 ports")
                                 : SParameterPanel::tr("Transmission of %1 between %2 ports"))
                           .arg(localQuantity(length, Quantity::Length, lineLengthUnits(input.units)),
                                localQuantity(ohms, Quantity::Impedance));
        figure.x.scale = scale;
        figure.shades = cautionShades({.cautions = line->cautions});
    }
    content.numbers = [network, all] { return tracesTable(*network, all); };
    return content;
}

} // namespace

const Study SParameterPanel::study = {
    .id = "s_parameters",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "S-Parameters"); },
    .make = makePanel<SParameterPanel>};

SParameterPanel::SParameterPanel(Document* document, QWidget* parent) : CircuitPanel(document, parent)
{
    addSetting(tr("Length"), makeLengthField(document, this));
    addSetting(tr("Reference impedance"), makeReferenceField(document, this));
    addGap();
    addSetting({}, makePairChooser(document, this));
    m_ports = addList("ports", tr("Ports"));
    m_part = addChoice("part", tr("Part shown"), {tr("Magnitude"), tr("Phase")});
    m_frequencyScale = addChoice("scale", tr("Frequency scale"), {tr("Linear f"), tr("Log f")});
    arrangeViews("s-parameters", {{"reflection", tr("Reflection")}, {"transmission", tr("Transmission")}});
    m_exporter = new LineExporter(document, this);
    addRow(m_exporter, Qt::BottomEdge);
    connect(m_ports, &QComboBox::activated, this, [this] {
        m_chosenPorts = m_ports->currentData();
        inputsChanged();
    });
    remember([this] { return m_chosenPorts; }, [this](const QVariant& chosen) { m_chosenPorts = chosen; });
}

void SParameterPanel::exportAs(CircuitFormat format)
{
    m_exporter->exportAs(format);
}

void SParameterPanel::showSetup()
{
    const Design& design = document().design();
    m_ports->clear();
    for (const PortChoice& choice : portChoices(design, circuitOf(document())))
        m_ports->addItem(choice.label, choice.id);
    m_ports->setCurrentIndex(
        m_ports->findData(chosenPorts(design, circuitOf(document()), m_chosenPorts.toString()).id));
    m_ports->setVisible(m_ports->count() > 1);
}

PanelWork SParameterPanel::work() const
{
    const PortChoice drive = chosenPorts(document().design(), circuitOf(document()), m_chosenPorts.toString());
    const auto part = static_cast<ScatteringPart>(m_part->currentIndex());
    const AxisScale scale = m_frequencyScale->currentIndex() == 0 ? AxisScale::Linear : AxisScale::Log;
    return [=](const PanelInput& input, const std::stop_token& stop) {
        return scatteringContent(input, drive, part, scale, stop);
    };
}

} // namespace lw
