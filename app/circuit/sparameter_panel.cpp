#include "app/circuit/sparameter_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/circuit/line_exporter.h"
#include "app/document/document.h"
#include "circuit/channels.h"
#include "circuit/sampling.h"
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
    ImpedanceKind kind = ImpedanceKind::Single;
    NetPair nets = {}; ///< A single net is the positive one.
};

std::vector<PortChoice> portChoices(const Design& design, const CircuitSetup& setup)
{
    const std::vector<std::string> nets = design.nets();
    std::vector<PortChoice> choices;
    const auto add = [&](const QString& label, const Channel& channel, ImpedanceKind kind) {
        choices.push_back({!design.preset ? label + QLatin1String(": ") + toQString(channel.name(nets)) : label,
                           kind,
                           {channel.net, channel.negative.value_or(0)}});
    };
    // The strips of a line's pair are alike.
    for (std::size_t net = 0; net < (!design.preset ? nets.size() : 1); ++net)
        add(SParameterPanel::tr("Single-ended"), {net}, ImpedanceKind::Single);
    for (const NetPair& pair : chosenPairs(design, setup)) {
        add(SParameterPanel::tr("Differential"), {pair.positive, pair.negative}, ImpedanceKind::Differential);
        add(SParameterPanel::tr("Common mode"), {pair.positive, pair.negative}, ImpedanceKind::Common);
    }
    return choices;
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
    if (!line.design.preset) {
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

SParameterPanel::SParameterPanel(Document* document, QWidget* parent)
    : LivePanel(document, "s-parameters", {{"reflection", tr("Reflection")}, {"transmission", tr("Transmission")}},
                parent)
{
    addSetting(tr("Length"), makeLengthField(document, this));
    addSetting(tr("Reference impedance"), makeReferenceField(document, this));
    addGap();
    addSetting({}, makePairChooser(document, this));
    m_ports = addChoice("ports", tr("Ports"), {});
    m_part = addChoice("part", tr("Part shown"), {tr("Magnitude"), tr("Phase")});
    m_frequencyScale = addChoice("scale", tr("Frequency scale"), {tr("Linear f"), tr("Log f")});
    m_exporter = new LineExporter(document, this);
    addFooter(m_exporter);
    connect(m_ports, &QComboBox::activated, this, [this] { m_chosenPorts = m_ports->currentText(); });
    connect(document, &Document::designChanged, this, &SParameterPanel::offerPorts);
    connect(document, &Document::studiesChanged, this, &SParameterPanel::offerPorts);
    offerPorts();
}

void SParameterPanel::exportAs(CircuitFormat format)
{
    m_exporter->exportAs(format);
}

void SParameterPanel::offerPorts()
{
    const std::vector<PortChoice> choices = portChoices(document().design(), circuitOf(document()));
    QStringList labels;
    for (const PortChoice& choice : choices)
        labels << choice.label;
    // The list follows the design's drive, until the user chooses from it.
    const Channel drive = chosenAggressor(document().design(), {.pairs = circuitOf(document()).pairs});
    const auto driven = std::ranges::find_if(choices, [&](const PortChoice& choice) {
        return choice.kind == (drive.negative ? ImpedanceKind::Differential : ImpedanceKind::Single) &&
               choice.nets.positive == drive.net;
    });
    m_ports->clear();
    m_ports->addItems(labels);
    m_ports->setCurrentIndex(driven != choices.end() ? static_cast<int>(driven - choices.begin()) : 0);
    m_ports->setCurrentText(m_chosenPorts);
    m_ports->setVisible(labels.size() > 1);
}

PanelWork SParameterPanel::work() const
{
    // A bare stack has no net, and the solver says so.
    const std::vector<PortChoice> choices = portChoices(document().design(), circuitOf(document()));
    const auto index = static_cast<std::size_t>(m_ports->currentIndex());
    const PortChoice drive = index < choices.size() ? choices[index] : PortChoice();
    const auto part = static_cast<ScatteringPart>(m_part->currentIndex());
    const AxisScale scale = m_frequencyScale->currentIndex() == 0 ? AxisScale::Linear : AxisScale::Log;
    return [=](const PanelInput& input, const std::stop_token& stop) {
        return scatteringContent(input, drive, part, scale, stop);
    };
}

} // namespace lw
