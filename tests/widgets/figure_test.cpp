#include "base/error.h"
#include "svg_words.h"
#include "widgets/common/theme.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/axis_text.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/plot_style.h"

#include <QApplication>
#include <QClipboard>
#include <QFile>
#include <QMenu>
#include <QMimeData>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>

using namespace lw;

namespace {

/// y = √(f / 1 MHz) from 1 MHz to 100 GHz, ten points to a decade.
Figure rootFigure()
{
    Curve curve{.name = "Root"};
    for (int i = 0; i <= 50; ++i)
        curve.points.emplace_back(std::pow(10.0, 6 + i / 10.0), std::pow(10.0, i / 20.0));
    return {.title = "Skin effect",
            .x = frequencyAxis(),
            .y = {.label = "Resistance", .unit = "Ω/m", .scale = AxisScale::Log},
            .curves = {curve},
            .caption = "Method: Closed form."};
}

void show(FigureView& view, const Figure& figure)
{
    view.resize(640, 400);
    view.setFigure(figure);
    view.show();
    QVERIFY(QTest::qWaitForWindowExposed(&view));
}

void drag(QWidget* widget, QPointF from, QPointF to, Qt::KeyboardModifiers keys = {})
{
    QTest::mousePress(widget, Qt::LeftButton, keys, from.toPoint());
    QTest::mouseMove(widget, to.toPoint());
    QTest::mouseRelease(widget, Qt::LeftButton, keys, to.toPoint());
}

bool near(double value, double expected, double tolerance)
{
    return std::abs(value / expected - 1) < tolerance;
}

bool hasInkNear(const QImage& image, QPointF position, const QColor& ink)
{
    for (int dx = -1; dx <= 1; ++dx) {
        for (int dy = -1; dy <= 1; ++dy) {
            const QColor pixel = image.pixelColor(position.toPoint() + QPoint(dx, dy));
            if (std::abs(pixel.red() - ink.red()) + std::abs(pixel.blue() - ink.blue()) < 60)
                return true;
        }
    }
    return false;
}

} // namespace

class FigureTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup()
    {
        QLocale::setDefault(QLocale::c());
        QApplication::setPalette(lightPalette());
    }

    void axesCarryEngineeringUnits()
    {
        QCOMPARE(AxisText(frequencyAxis(), {1e6, 1e11}).tick(1e10), "10 GHz");
        const AxisText inductance({.label = "L", .unit = "H/m", .prefix = AxisPrefix::InTitle}, {3e-7, 1.2e-6});
        QCOMPARE(inductance.title(), "L (nH/m)");
        QCOMPARE(inductance.tick(4e-7), "400");
        QCOMPARE(inductance.reading(4.12345e-7), "412.3 nH/m");
        QCOMPARE(AxisText({.scale = AxisScale::Log}, {1e-9, 1}).tick(1e-6), "10⁻⁶");
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(AxisText({}, {-2, 2}).tick(-1.5), "−1,5");
    }

    void valuesFollowTheDrawnLine()
    {
        Figure figure = rootFigure();
        QVERIFY(near(curveValueAt(figure, figure.curves[0], 4e6).value_or(0), 2, 1e-12));
        QVERIFY(!curveValueAt(figure, figure.curves[0], 2e11));
        figure.curves[0].points[6].setY(std::nan(""));
        QVERIFY(!curveValueAt(figure, figure.curves[0], 4e6));
    }

    void curvesLieWhereTheAxesSayAndBreakAtGaps()
    {
        Figure figure = rootFigure();
        for (int i = 28; i <= 32; ++i)
            figure.curves[0].points[i].setY(std::nan(""));
        FigureView view;
        show(view, figure);
        const QImage image = view.canvas()->grab().toImage();
        const QColor ink = PlotStyle(view.palette()).colour(0);
        QVERIFY(hasInkNear(image, view.toCanvas({1e8, 10}), ink));
        QVERIFY(!hasInkNear(image, view.toCanvas({1e8, 20}), ink));
        QVERIFY(!hasInkNear(image, view.toCanvas({1e9, std::sqrt(1e3)}), ink));
    }

    void awkwardDataStillGiveFiniteAxes()
    {
        const double infinity = std::numeric_limits<double>::infinity();
        const QList<QList<QPointF>> cases = {{},
                                             {{1, 1}},
                                             {{0, 0}, {1, 0}},
                                             {{1, infinity}, {2, std::nan("")}},
                                             {{1, -1}, {2, 1e300}},
                                             {{1, 5}, {1, 5}}};
        FigureView view;
        show(view, {});
        for (const AxisScale scale : {AxisScale::Linear, AxisScale::Log}) {
            for (const QList<QPointF>& points : cases) {
                const Figure figure{.x = {.scale = scale}, .y = {.scale = scale}, .curves = {{.points = points}}};
                view.setFigure(figure);
                view.repaint();
                for (const Interval range : {view.xRange(), view.yRange()})
                    QVERIFY(range.low < range.high && std::isfinite(range.high - range.low));
                QVERIFY(!svgWords(encodeArtwork(figureArtwork(figure), ImageFormat::Svg)).contains("nan"));
            }
        }
    }

    void zoomsPansAndResets()
    {
        FigureView view;
        show(view, rootFigure());
        drag(view.canvas(), view.toCanvas({1e8, 100}), view.toCanvas({1e10, 10}));
        QVERIFY(near(view.xRange().low, 1e8, 0.03) && near(view.xRange().high, 1e10, 0.03));
        QVERIFY(near(view.yRange().low, 10, 0.03) && near(view.yRange().high, 100, 0.03));

        drag(view.canvas(), view.toCanvas({3e9, 30}), view.toCanvas({3e8, 30}), Qt::ShiftModifier);
        view.setFigure(rootFigure());
        QVERIFY(near(view.xRange().low, 1e9, 0.05));
        QCOMPARE(view.visibleFigure().x.range.value_or(Interval()).low, view.xRange().low);

        QTest::mouseDClick(view.canvas(), Qt::LeftButton);
        QCOMPARE(view.xRange().low, 1e6);
        for (int i = 0; i < 100; ++i)
            QTest::keyClick(view.canvas(), Qt::Key_Plus);
        QVERIFY(view.xRange().low < view.xRange().high && view.xRange().high < 1.01 * view.xRange().low);
        QTest::keyClick(view.canvas(), Qt::Key_Home);
        QCOMPARE(view.xRange().high, 1e11);
    }

    void cursorFollowsMouseAndKeys()
    {
        FigureView view;
        show(view, rootFigure());
        view.setCursorPosition(1e9);
        QTest::keyClick(view.canvas(), Qt::Key_PageDown);
        QCOMPARE(view.cursorPosition().value_or(0), 1e8);
        drag(view.canvas(), view.toCanvas({1e8, 10}), view.toCanvas({1e10, 10}));
        QVERIFY(near(view.cursorPosition().value_or(0), 1e10, 0.03));
        drag(view.canvas(), view.toCanvas({1e10, 10}), view.toCanvas({1e13, 10}));
        QCOMPARE(view.cursorPosition().value_or(0), 1e11);
        QCOMPARE(view.xRange().low, 1e6);
    }

    void pointsCanBeChosenByMouseOrKeys()
    {
        FigureView view;
        show(view, {.curves = {{.points = {{1, 1}, {2, 4}, {3, 9}}, .marker = CurveMarker::Circle}}});
        view.setPointsClickable(true);
        const QSignalSpy clicks(&view, &FigureView::pointClicked);
        QTest::mouseClick(view.canvas(), Qt::LeftButton, {}, view.toCanvas({2, 8}).toPoint());
        QTest::mouseClick(view.canvas(), Qt::LeftButton, {}, view.toCanvas({3, 9}).toPoint());
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
            QTest::keyClick(view.canvas(), key);
        QCOMPARE(QList<QVariantList>(clicks), QList<QVariantList>({{0, 2}, {0, 1}}));
    }

    void exportsAreLabelledAndWhiteInADarkPalette()
    {
        QApplication::setPalette(darkPalette());
        Figure figure = rootFigure();
        figure.shades = {{.x = {5e10, 1e99}, .reason = "Higher modes."}};
        const QString words = svgWords(encodeArtwork(figureArtwork(figure), ImageFormat::Svg));
        for (const char* expected : {"Skin effect", "Frequency", "10 GHz", "Resistance (Ω/m)", "Root",
                                     "Method: Closed form.", "Shaded: Higher modes."})
            QVERIFY2(words.contains(QString::fromUtf8(expected)), expected);

        const QImage image = renderImage(figureArtwork(figure), 1);
        int white = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x)
                white += image.pixel(x, y) == qRgb(255, 255, 255) ? 1 : 0;
        }
        QVERIFY(white > 0.6 * image.width() * image.height());
    }

    void aUsersTextStaysText()
    {
        Figure figure = rootFigure();
        const QString markup = "<b>a</b> & </title>";
        figure.title = markup + "\x01";
        figure.curves[0].name = markup;
        figure.y.label = markup;
        QCOMPARE(svgWords(encodeArtwork(figureArtwork(figure), ImageFormat::Svg)).count(markup), 3);
    }

    void writesEachFormatAndRefusesOthers()
    {
        const QTemporaryDir folder;
        const Artwork artwork = figureArtwork(rootFigure());
        for (const auto& [name, start] : {std::pair("图 a.PNG", "\x89PNG"), {"a.svg", "<?xml"}, {"a.pdf", "%PDF"}}) {
            QFile file(folder.filePath(QString::fromUtf8(name)));
            exportArtwork(artwork, file.fileName());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QVERIFY(file.readAll().startsWith(start));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, exportArtwork(artwork, folder.filePath("a.jpg")));
        QVERIFY_THROWS_EXCEPTION(InputError, exportArtwork(artwork, folder.filePath("missing/a.png")));
    }

    void theMenuCopiesOnlyWhatIsCurrent()
    {
        FigureView view;
        show(view, rootFigure());
        const auto copyAction = [&] {
            QContextMenuEvent event(QContextMenuEvent::Mouse, {50, 50}, {50, 50});
            QApplication::sendEvent(&view, &event);
            return view.findChildren<QMenu*>().last()->actions().at(1);
        };
        copyAction()->trigger();
        QVERIFY(QApplication::clipboard()->image().width() > 2000);
        QVERIFY(svgWords(QApplication::clipboard()->mimeData()->data("image/svg+xml")).contains("Skin effect"));
        view.fade();
        QVERIFY(!copyAction()->isEnabled());
        view.setFigure(rootFigure());
        view.setExportable(false);
        QVERIFY(!copyAction()->isEnabled());
    }

    void curvesDifferInDashAsWellAsColour()
    {
        const PlotStyle style;
        for (int a = 0; a < 7; ++a) {
            for (int b = 0; b < a; ++b) {
                QVERIFY(style.pen({.colour = a}).color() != style.pen({.colour = b}).color());
                QVERIFY(style.pen({.colour = a}).dashPattern() != style.pen({.colour = b}).dashPattern());
            }
        }
    }
};

QTEST_MAIN(FigureTest)
#include "figure_test.moc"
