#include "model/preset.h"
#include "support/sample_lines.h"
#include "svg_words.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/conductor_names.h"
#include "widgets/plots/design_description.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/legend.h"
#include "widgets/plots/loss_bar.h"
#include "widgets/plots/network_figures.h"
#include "widgets/plots/plot_panel.h"
#include "widgets/report/design_tables.h"
#include "widgets/report/report.h"

#include <QMenu>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>

#include <algorithm>
#include <cmath>
#include <tuple>

using namespace lw;

namespace {

constexpr double testInductance = 400e-9;
constexpr double testCapacitance = 160e-12;

LineDesign microstrip()
{
    return {.line = {.type = &lineTypeNamed("microstrip"),
                     .width = 80e-6,
                     .thickness = 1e-6,
                     .height = 100e-6,
                     .backThickness = 1e-6,
                     .backWidth = 600e-6}};
}

/// A 50 Ω line by the telegrapher's equations, whose resistance is `resistance` at every frequency.
std::shared_ptr<Result> telegraphLine(double resistance)
{
    auto result = std::make_shared<Result>();
    result->design = microstrip();
    for (int i = 0; i <= 200; ++i) {
        const double frequency = std::pow(10.0, 6 + i / 40.0);
        const Complex series(resistance, 2 * pi * frequency * testInductance);
        const Complex shunt(0, 2 * pi * frequency * testCapacitance);
        const Complex gamma = std::sqrt(series * shunt);
        result->points.push_back(
            {.frequency = frequency,
             .resistance = resistance,
             .inductance = testInductance,
             .capacitance = testCapacitance,
             .impedance = std::sqrt(series / shunt),
             .propagation = gamma,
             .effectivePermittivity = std::pow(speedOfLight * gamma.imag() / (2 * pi * frequency), 2),
             .losslessImpedance = 50,
             .loss = {.strip = 0.75 * gamma.real(), .backMetal = 0.25 * gamma.real()}});
    }
    return result;
}

LineData lineOf(double resistance)
{
    return {.results = {{"Line", telegraphLine(resistance)}}};
}

double heightAt(const Figure& figure, std::size_t curve, double x)
{
    return curveValueAt(figure, figure.curves.at(curve), x).value_or(std::nan(""));
}

std::ptrdiff_t ghostCount(const FigureView* view)
{
    return std::ranges::count(view->figure().curves, CurveWeight::Ghost, &Curve::weight);
}

void show(PlotPanel& panel)
{
    panel.resize(1050, 420);
    panel.setData(lineOf(1000));
    panel.setCursorFrequency(1e10);
    panel.show();
    QVERIFY(QTest::qWaitForWindowExposed(&panel));
}

QString wordsOf(const Artwork& artwork)
{
    return svgWords(encodeArtwork(artwork, ImageFormat::Svg));
}

} // namespace

class PlotPanelTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void attenuationIsInTheChosenUnit()
    {
        // R/2Z0 is 10 Np/m.
        for (const auto& [unit, expected] : {std::pair(LossUnit::NpPerM, 10.0),
                                             {LossUnit::DbPerM, 86.859},
                                             {LossUnit::DbPerCm, 0.86859},
                                             {LossUnit::DbPerInch, 2.20622}}) {
            const Figure figure = lineFigure(lineOf(1000), {.units = {.loss = unit}});
            QVERIFY(std::abs(heightAt(figure, 0, 1e11) / expected - 1) < 1e-4);
        }
    }

    void theFiftyOhmRegionStaysReadable()
    {
        const Figure figure = lineFigure(lineOf(1000), {.quantity = PlotQuantity::Impedance});
        QVERIFY(heightAt(figure, 0, 1e6) > 700);
        const Interval range = automaticYRange(figure, automaticXRange(figure));
        QVERIFY(range.low < 50 && range.high > 60 && range.high <= 120);
    }

    void aLosslessDielectricStillHasAConductancePlot()
    {
        QVERIFY(hasData(lineFigure(lineOf(1000), {.quantity = PlotQuantity::Conductance})));
    }

    void overlaysGiveTheirDifferenceAndTheirMethods()
    {
        LineData lines = lineOf(1000);
        const auto map = telegraphLine(880);
        map->options = {.method = Method::Map, .eii = Eii::Flat};
        lines.results.push_back({"Other", map});
        lines.measurements = {
            {"Bench", std::make_shared<Measurement>(Measurement{{{.frequency = 3e9, .resistance = 1050}}})}};
        const Figure figure = lineFigure(lines, {.quantity = PlotQuantity::Resistance, .difference = true});
        QCOMPARE(heightAt(figure, 1, 1e9), -12.0);
        QCOMPARE(heightAt(figure, 2, 3e9), 5.0);
        QVERIFY(figure.caption.contains(QString::fromStdString(describeMethod({}))));
        QVERIFY(figure.caption.contains(QString::fromStdString(describeMethod(map->options))));
        QCOMPARE(lineFigure(lines, {.quantity = PlotQuantity::Inductance}).curves.size(), 2U);
    }

    void lossIsSplitAmongThePartsThatExist()
    {
        const Figure figure = lineFigure(lineOf(1000), {.quantity = PlotQuantity::LossSplit});
        QCOMPARE(figure.curves.size(), 3U);
        QCOMPARE(figure.curves[2].name, "Back metal");
        QCOMPARE(heightAt(figure, 1, 1e9) + heightAt(figure, 2, 1e9), heightAt(figure, 0, 1e9));
    }

    void cautionsLimitsAndBandsAreShown()
    {
        const auto line = telegraphLine(1000);
        line->cautions = {{0, "Always doubtful."}, {4e10, "A second mode runs."}};
        const LineData lines{.results = {{"Line", line}},
                             .band = std::make_shared<ToleranceBand>(
                                 ToleranceBand{"Spread", telegraphLine(900)->points, telegraphLine(1100)->points}),
                             .limits = LowFrequencyLimits{.resistance = 990, .perturbationResistance = 950}};
        const Figure figure = lineFigure(lines, {.quantity = PlotQuantity::Resistance});
        QCOMPARE(figure.shades.size(), 1U);
        QCOMPARE(figure.shades[0].x.low, 4e10);
        QCOMPARE(heightAt(figure, 1, 1e7), 9.9);
        QCOMPARE(figure.bands.at(0).high.first().y(), 11.0);
        const QString words = wordsOf(figureArtwork(figure));
        for (const char* expected : {"Always doubtful.", "A second mode runs.", "Spread", "Low-frequency limit"})
            QVERIFY2(words.contains(expected), expected);
    }

    void scatteringIsInDecibelsAndDegrees()
    {
        const Network network{.frequencies = {1e9}, .values = {0.1, 0, Complex(0, -0.5), 0}};
        const std::vector<ScatteringTrace> traces = {{"S11", 1}, {"S21", 2}};
        QCOMPARE(heightAt(scatteringFigure(network, traces, ScatteringPart::Magnitude), 0, 1e9), -20.0);
        QCOMPARE(heightAt(scatteringFigure(network, traces, ScatteringPart::Phase), 1, 1e9), -90.0);
    }

    void aPairPlotsItsDifferentialOrCommonImpedance()
    {
        const auto pair = telegraphLine(1000);
        pair->design = withValue(pair->design, "spacing", 50e-6);
        for (const auto& [mode, ohms, label] :
             {std::tuple(PairMode::Odd, 100.0, "Differential"), std::tuple(PairMode::Even, 25.0, "Common")}) {
            pair->options.mode = mode;
            const Figure figure = lineFigure({.results = {{"Pair", pair}}}, {.quantity = PlotQuantity::Impedance});
            QVERIFY(std::abs(heightAt(figure, 0, 1e11) - ohms) < 0.01);
            QVERIFY(figure.y.label.startsWith(label));
        }
    }

    void aMeasuredImpedanceIsScaledForItsOwnMode()
    {
        const auto pair = telegraphLine(100);
        pair->design = withValue(pair->design, "spacing", 80e-6);
        const auto measurement =
            std::make_shared<const Measurement>(Measurement{.points = {{.frequency = 1e9, .impedance = 60}}});
        LineData content{.results = {{"Odd mode", pair}}, .measurements = {{"Measured", measurement}}};
        const auto measured = [&] {
            return lineFigure(content, {.quantity = PlotQuantity::Impedance}).curves.back().points.front().y();
        };
        QCOMPARE(measured(), 120.0);
        content.measuredMode = PairMode::Even;
        QCOMPARE(measured(), 30.0);
    }

    void anExportSaysWhichDesignsItShows()
    {
        LineData lines = lineOf(1000);
        lines.name = "feed";
        const auto wider = telegraphLine(900);
        wider->design = withValue(wider->design, "width", 95e-6);
        lines.results.push_back({"Pinned", wider});
        const QString words = wordsOf(figureArtwork(lineFigure(lines, {})));
        for (const char* expected : {"feed: Microstrip. Width 80 µm", "Pinned: Microstrip. Width 95 µm"})
            QVERIFY2(words.contains(QString::fromUtf8(expected)), qPrintable(words));
    }

    void aLongLegendWrapsRatherThanClips()
    {
        PlotPanel panel;
        show(panel);
        LineData lines;
        for (int pin = 0; pin < 8; ++pin)
            lines.results.push_back({QString("Gap %1 µm, Groove distance 31 µm").arg(pin), telegraphLine(1000 + pin)});
        panel.setData(lines);
        QTest::qWait(0);
        qsizetype entries = 0;
        for (const QWidget* child : panel.findChildren<QWidget*>()) {
            if (const auto* legend = dynamic_cast<const LegendBar*>(child)) {
                entries += std::ssize(legend->entries());
                QTRY_VERIFY(legend->height() >= legendHeight(legend->entries(), legend->font(), legend->width()));
            }
        }
        QCOMPARE(entries, 8);
    }

    void theLossBarHasAShareForRadiation()
    {
        const std::vector<LossSlice> slices = lossSlices({.strip = 3, .radiation = 1}, microstrip(), {});
        QCOMPARE(slices.size(), 2U);
        QCOMPARE(slices.back().name, "Radiation");
        QCOMPARE(slices.back().attenuation, 1.0);
    }

    void conductorsAreNamedByWhereTheyLie()
    {
        for (const auto& [type, side, back] : {std::tuple("vgroove_cpw", "Side grounds", "Back metal"),
                                               {"stripline", "", "Planes"},
                                               {"coplanar_strips", "Return strip", ""},
                                               {"parallel_plates", "", "Return strip"}}) {
            const Design line = withLineType(microstrip(), lineTypeNamed(type));
            for (const Design& design : {line, withoutPreset(line)}) {
                QCOMPARE(conductorName(Role::Strip, design, {}), "Strip");
                QCOMPARE(conductorName(Role::SideGround, design, {}), side);
                QCOMPARE(conductorName(Role::BackMetal, design, {}), back);
            }
        }
    }

    void aBoardsBudgetIsInItsOwnWords()
    {
        LineDesign line = microstrip();
        line.cover = Layer{20e-6, {.permittivity = 3.3}};
        const LossBudget budget =
            withShownLabels(Solver().lossBudget(line, 1e9), line, {.technology = Technology::Board});
        QCOMPARE(budget.conductors.back().label, "Ground plane");
        QCOMPARE(budget.dielectrics.front().label, "Solder mask");
    }

    void aTrenchAndAGroovesOffsetAndFlatAreStatedWhenSet()
    {
        LineDesign line = samples::grooveCpw();
        const auto stated = [&] {
            QString words;
            for (const QStringList& row : dimensionTable(line, {}).rows)
                words += row.join(u' ').replace(u'−', u'-') + u'\n';
            return QStringList{words, describeDesign(line, {})}.replaceInStrings(QString(QChar::Nbsp), " ");
        };
        QVERIFY(!stated().join(u' ').contains("Trench"));
        line.line.trench = 3e-6;
        line.line.grooveOffset = -4e-6;
        line.line.grooveFlat = 5e-6;
        for (const QString& words : stated()) {
            for (const char* expected : {"Trench 3 µm", "Groove offset -4 µm", "Groove flat 5 µm"})
                QVERIFY2(words.contains(QString::fromUtf8(expected)), qPrintable(words));
        }
    }

    void aDragKeepsTheCurvesInViewAndLeavesGhosts()
    {
        PlotPanel panel;
        show(panel);
        const FigureView* resistance = panel.view(0);
        const Interval before = resistance->yRange();
        const QRect place = resistance->canvas()->geometry();
        const QImage picture = resistance->canvas()->grab().toImage();
        const QSignalSpy painted(&panel, &PlotPanel::painted);

        panel.setDragging(true);
        panel.setData(lineOf(1001));
        QCOMPARE(resistance->yRange().high, before.high);
        for (int step = 1; step <= 3; ++step) {
            panel.setData(lineOf(1000 + 3000 * step));
            QTRY_COMPARE(painted.count(), step);
            QCOMPARE(resistance->yRange().low, before.low);
            QVERIFY(resistance->yRange().high >= 10 + 30 * step);
            QCOMPARE(resistance->canvas()->geometry(), place);
            QCOMPARE(ghostCount(resistance), 1);
            QCOMPARE(heightAt(resistance->figure(), 1, 1e9), 10.0);
        }
        QVERIFY(resistance->canvas()->grab().toImage() != picture);
        panel.setDragging(false);
        QCOMPARE(ghostCount(resistance), 0);
        QVERIFY(resistance->yRange().high > 100);
    }

    void cursorAndZoomAreShared()
    {
        PlotPanel panel;
        show(panel);
        const QSignalSpy edits(&panel, &PlotPanel::cursorFrequencyEdited);
        for (int i = 0; i < 40; ++i)
            QTest::keyClick(panel.view(1)->canvas(), Qt::Key_Left);
        QCOMPARE(edits.last().first().toDouble(), 1e9);
        QTest::keyClick(panel.view(1)->canvas(), Qt::Key_Plus);
        for (int plot = 0; plot < PlotPanel::plotCount; ++plot) {
            QCOMPARE(panel.view(plot)->cursorPosition().value_or(0), 1e9);
            QCOMPARE(panel.view(plot)->xRange().low, 1e7);
        }
    }

    void theTitleMenuChoosesTheQuantity()
    {
        PlotPanel panel;
        show(panel);
        const QSignalSpy needs(&panel, &PlotPanel::needsCurrentsChanged);
        const auto* button = panel.view(1)->findChild<QToolButton*>();
        QCOMPARE(button->text(), "Inductance L (nH/cm)");
        emit button->menu()->aboutToShow();
        const QList<QAction*> actions = button->menu()->actions();
        (*std::ranges::find(actions, infoOf(PlotQuantity::SurfaceCurrent).label(), &QAction::text))->trigger();
        QCOMPARE(needs.count(), 1);
        QVERIFY(panel.needsCurrents());

        LineData lines = lineOf(1000);
        const EdgeProfile edge{.samples = {{.surfaceCurrent = {3, 4}}, {.distance = 20e-6, .surfaceCurrent = 15}}};
        lines.currents = std::make_shared<CurrentPicture>(CurrentPicture{.frequency = 1e9, .edges = {edge}});
        panel.setData(lines);
        QCOMPARE(heightAt(panel.view(1)->figure(), 0, 10), 10.0);
        QVERIFY(!panel.view(1)->cursorPosition());

        PlotPanel restored;
        restored.restoreState(panel.state());
        QCOMPARE(restored.quantity(1), PlotQuantity::SurfaceCurrent);
    }

    void allFourExportOnOnePage()
    {
        PlotPanel panel;
        show(panel);
        panel.setUnits({.loss = LossUnit::DbPerInch});
        const QString words = wordsOf(panel.artwork());
        for (const char* expected : {"(Ω/in)", "(nH/in)", "(dB/in)", "Z₀ (Ω)"})
            QVERIFY2(words.contains(QString::fromUtf8(expected)), expected);
        QCOMPARE(words.count("Method:"), 1);
    }

    void theReportLeavesNothingOutOfItsOnePage()
    {
        Result line = *telegraphLine(1000);
        LineDesign layered = microstrip();
        layered.metal = {.name = "<i>gold</i>", .conductivity = 4.1e7};
        layered.layersAbove.assign(16, {2e-6, {.permittivity = 3.25}});
        line.design = layered;
        line.cautions = {{4e10, "A second mode runs."}};
        line.points.back().error = {.resistance = 0.004};
        Result spots = line;
        spots.points = {line.points.back()};
        const Artwork page = reportArtwork({.title = "Test line", .summary = {.band = {{line}}, .spots = {{spots}}}});

        const QString words = wordsOf(page);
        for (const char* expected : {"Test line", "80 µm", "<i>gold</i>", "41 MS/m", "Layer 16 above", "0.869 dB/cm",
                                     "75 % Strip", "0.4 % in R", "A second mode runs.", "Inductance L (nH/cm)"})
            QVERIFY2(words.contains(QString::fromUtf8(expected)), expected);
        const QByteArray pdf = encodeArtwork(page, ImageFormat::Pdf);
        QCOMPARE(pdf.count("/Type /Page\n"), 1);
        QVERIFY(pdf.contains("595.000000 842.000000"));
    }
};

QTEST_MAIN(PlotPanelTest)
#include "plot_panel_test.moc"
