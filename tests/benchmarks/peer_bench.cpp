#include "bench.h"

#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/section.h"
#include "solve/solver.h"

#include <QImage>
#include <QPainter>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <algorithm>

namespace lw::bench {
namespace {

struct PeerFigures {
    double seconds = 0;
    std::optional<double> resistance = {};
    std::optional<double> inductance = {};
    std::optional<double> capacitance = {};
};

bool isInstalled(const QString& program)
{
    return !QStandardPaths::findExecutable(program).isEmpty();
}

bool hasFiniteElements()
{
    return isInstalled("gmsh") && isInstalled("FreeFem++-nw");
}

/// `kind` is as fem_peer.py takes it.
PeerFigures runFiniteElements(const std::filesystem::path& design, double frequency, const QString& kind)
{
    // Debian's own Python is the one that sees Debian's NumPy.
    const QString script = LINEWRIGHT_SOURCE_DIR "/tests/benchmarks/fem_peer.py";
    const QStringList words =
        runProgram("/usr/bin/python3", {script, design.string().c_str(), QString::number(frequency, 'g', 12), kind})
            .split(' ');
    return {words.value(0).toDouble(), words.value(1).toDouble(), words.value(2).toDouble()};
}

/// Our time for a whole band, beside the peer's for one frequency.
void printAgainstPeer(const QString& work, double seconds, const std::string& design, double frequency,
                      const QString& kind)
{
    const double peer = hasFiniteElements() ? runFiniteElements(referenceFile(design), frequency, kind).seconds : 0;
    printRow({work, milliseconds(seconds), peer > 0 ? milliseconds(peer) : "", peer > 0 ? figure(peer / seconds) : ""});
}

void benchGeneralPeers(Settings settings)
{
    // A shared machine drifts by a fifth within a second, which a short median would follow.
    settings.seconds = 3;
    printTable("200 frequencies, beside one frequency by the peer", {"Work", "Time", "Peer", "Times faster"});
    Design pair = readDesign(referenceFile("stackup/masked_pair"));
    pair.frequencies = {};
    for (const bool draft : {true, false}) {
        printAgainstPeer(QString("masked_pair to 100 GHz, a drag step, ") + (draft ? "preview" : "exact"),
                         warmSolveSeconds(settings, pair, {.draft = draft}, "line.width"), "stackup/masked_pair", 1e11,
                         "odd");
    }
    Design bus = readDesign(referenceFile("free/bus_of_eight"));
    bus.frequencies = {.stop = 2e10};
    printAgainstPeer("bus_of_eight to 20 GHz, cold", coldMatricesSeconds(settings, bus), "free/bus_of_eight", 2e10,
                     "single");
    Design groove = readDesign(referenceFile("wave/si_vgroove_cpw_20"));
    groove.frequencies = {};
    groove.correction = Correction::FullWave;
    printAgainstPeer("si_vgroove_cpw_20, full-wave, cold", coldSolveSeconds(settings, groove, {}),
                     "wave/si_vgroove_cpw_20", 1e11, "wave");
}

/// In atlc's colours, inside the grounded box that it needs, and with one pixel to the metal's thickness.
QImage atlcBitmap(const Design& design)
{
    const Section section = buildSection(design);
    const double pixel = valueOf(design, "line.thickness");
    const int half = static_cast<int>(1.2 * section.extent / pixel);
    QImage bitmap(2 * half, 2 * half, QImage::Format_RGB888);
    bitmap.fill(Qt::white);
    QPainter painter(&bitmap);
    painter.setPen(Qt::NoPen);
    const auto fill = [&](const Polygon& polygon, const QColor& colour) {
        painter.setBrush(colour);
        QPolygonF outline;
        for (const Point& point : polygon)
            outline << QPointF(half + point.x / pixel, half - point.y / pixel);
        painter.drawPolygon(outline);
    };
    // The first region wins, and so is painted last.
    for (std::size_t i = section.regions.size(); i-- > 0;) {
        const Region& region = section.regions[i];
        for (const Polygon& polygon : region.polygons)
            fill(polygon, region.hollow ? QColor(Qt::white) : QColor(0x12, 0x34, 0x56));
    }
    for (const Conductor& conductor : section.conductors)
        fill(conductor.outline, conductor.role == Role::Strip ? Qt::red : Qt::green);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::green, 4));
    painter.drawRect(bitmap.rect());
    return bitmap;
}

PeerFigures runAtlc(const Design& design)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("line.bmp");
    atlcBitmap(design).save(path);
    const Stopwatch watch;
    const QString output = runProgram(
        "atlc", {"-s", "-S", "-d", QString("123456=%1").arg(valueOf(design, "substrate.permittivity")), path});
    const QRegularExpressionMatch match = QRegularExpression(R"(C=\s*([0-9.]+) pF/m)").match(output);
    if (!match.hasMatch())
        throw std::runtime_error("atlc printed no capacitance: " + output.toStdString());
    return {.seconds = watch.seconds(), .capacitance = 1e-12 * match.captured(1).toDouble()};
}

} // namespace

void benchPeers(const Settings& settings)
{
    const ReferenceTable table = headlineTable();
    const Design design = readDesign(table.design);
    const ReferenceRow& truth = *std::ranges::find(table.rows, 4.64e10, &ReferenceRow::frequency);

    std::optional<PeerFigures> elements;
    if (hasFiniteElements())
        elements = runFiniteElements(table.design, truth.frequency, "single");

    printTable(QString("Peers on %1, with errors at 46.4 GHz").arg(headline),
               {"Solver", "Time", "Times faster than finite elements", "R", "L", "C"});
    const auto print = [&](const QString& solver, const PeerFigures& figures) {
        const auto error = [](std::optional<double> value, double exact) {
            return value ? percent(*value / exact - 1) : "";
        };
        printRow({solver, milliseconds(figures.seconds), elements ? figure(elements->seconds / figures.seconds) : "",
                  error(figures.resistance, truth.resistance), error(figures.inductance, truth.inductance),
                  error(figures.capacitance, truth.capacitance)});
    };
    for (const Method method : {Method::Field, Method::Map}) {
        const LinePoint point =
            Solver().solveAt(design, std::vector{truth.frequency}, {.method = method}).points.front();
        print(QString("%1, cold, 200 frequencies").arg(std::string(name(method)).c_str()),
              {coldSolveSeconds(settings, design, {.method = method}), point.resistance, point.inductance,
               point.capacitance});
    }
    if (elements)
        print("Finite elements (FreeFEM), two meshes, one frequency, one run", *elements);
    if (isInstalled("atlc"))
        print("atlc, one pixel to the metal's thickness, one run", runAtlc(design));
    else
        printText("\natlc is not installed.");
    benchGeneralPeers(settings);
    if (!elements)
        printText("\nThe finite-element peer needs gmsh and FreeFem++-nw.");
}

} // namespace lw::bench
