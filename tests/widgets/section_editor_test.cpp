#include "accepted_edits.h"
#include "model/preset.h"
#include "presets/line_type.h"
#include "support/gestures.h"
#include "support/sample_lines.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/editor/section_editor.h"

#include <QPainter>
#include <QSignalSpy>

using namespace lw;
using namespace lw::gestures;

Q_DECLARE_METATYPE(lw::Design)

namespace {

using samples::grooveCpw;

LineDesign boardLine(const LineType& type, bool stacked)
{
    LineDesign design = withLineType(boardMicrostrip(), type);
    if (!stacked)
        return design;
    design.line.topWidth = 270e-6;
    design.line.spacing = type.takes(&Line::spacing) ? 200e-6 : 0;
    design.cover = Layer{20e-6, {}};
    design.layersBelow = {{60e-6, {}}};
    design.layersAbove = {{120e-6, {}}};
    return design;
}

/// An editor whose edits are all accepted.
struct LiveEditor : AcceptedEdits {
    explicit LiveEditor(const Design& start) : AcceptedEdits(start), editor(edits, commands)
    {
        editor.resize(1070, 250);
        editor.show();
        editor.fit();
    }

    [[nodiscard]] QPoint handle(const std::string& key) const { return editor.handlePosition(key).value_or(QPoint()); }

    [[nodiscard]] QPoint label(const std::string& key) const
    {
        for (const Dimension& dimension : editor.dimensions()) {
            if (dimension.handle.key == key && dimension.placement)
                return dimension.placement->label.center().toPoint();
        }
        return {};
    }

    SectionEditor editor;
};

void addEveryKindOfLine()
{
    QTest::addColumn<Design>("design");
    for (const LineType& type : lineTypes()) {
        const std::string name(type.name);
        QTest::addRow("%s", name.c_str()) << Design(boardLine(type, false));
        QTest::addRow("%s, stacked", name.c_str()) << Design(boardLine(type, true));
        QTest::addRow("%s, undercut", name.c_str()) << withValue(boardLine(type, true), "undercut", 15e-6);
    }
}

} // namespace

class SectionEditorTest : public QObject {
    Q_OBJECT

private slots:
    void everyDimensionHasAHandleOfItsLength_data() { addEveryKindOfLine(); }
    void everyDimensionHasAHandleOfItsLength()
    {
        QFETCH(Design, design);
        const std::vector<Handle> all = design.preset->drafting(design).handles;
        for (const Parameter& parameter : parameters(design)) {
            const bool present = parameter.geometric && valueOf(design, parameter.key) != 0;
            QCOMPARE(std::ranges::count(all, parameter.key, &Handle::key), present ? 1 : 0);
        }
        for (const Handle& handle : all) {
            const Point span = handle.to - handle.from;
            const double drawn = handle.measure == Measure::Angle ? std::atan2(-handle.wall.y, handle.wall.x)
                                 : handle.key == "line.undercut"  ? std::abs(span.x)
                                                                  : length(span);
            QVERIFY2(std::abs(drawn / valueOf(design, handle.key) - 1) < 1e-9, handle.key.c_str());
        }
    }

    void everyDimensionCanBeDragged_data()
    {
        addEveryKindOfLine();
        QTest::newRow("thin films") << Design(grooveCpw());
    }
    void everyDimensionCanBeDragged()
    {
        QFETCH(Design, design);
        for (const Handle& handle : design.preset->drafting(design).handles) {
            LiveEditor live(design);
            if (!live.editor.handlePosition(handle.key))
                live.editor.zoom(0.3);
            QVERIFY2(live.editor.handlePosition(handle.key), handle.key.c_str());
            drag(live.editor, live.handle(handle.key), {7, 4});
            const double value = valueOf(live.design(), handle.key);
            QVERIFY2(value != valueOf(design, handle.key), handle.key.c_str());
            QCOMPARE(live.design(), withValue(design, handle.key, value));
        }
    }

    void arrowsAndLabelsNeverOverlap_data() { addEveryKindOfLine(); }
    void arrowsAndLabelsNeverOverlap()
    {
        QFETCH(Design, design);
        LiveEditor live(design);
        const double em = live.editor.drawingOptions().fontSize;
        for (const double factor : {1.0, 0.5, 0.3, 0.3, 100.0}) {
            live.editor.zoom(factor);
            QList<QRectF> taken;
            for (const Dimension& dimension : live.editor.dimensions()) {
                if (!dimension.placement)
                    continue;
                for (const QRectF& area : {dimension.placement->label, dimension.placement->arrowArea(em)}) {
                    for (const QRectF& other : taken)
                        QVERIFY2(!area.intersects(other), dimension.handle.key.c_str());
                    taken << area;
                }
            }
        }
    }

    void aGripFollowsThePointerInAStillView()
    {
        LiveEditor live(grooveCpw());
        const double scale = live.editor.viewport().scale;
        for (const auto& [key, by] :
             {std::pair("line.gap", QPoint(60, 0)), {"line.width", {25, 0}}, {"line.groove_distance", {0, 40}}}) {
            const QPoint from = live.handle(key);
            pull(live.editor, from, by);
            QVERIFY((live.handle(key) - from - by).manhattanLength() <= 1);
            QCOMPARE(live.editor.viewport().scale, scale);
            QTest::keyClick(&live.editor, Qt::Key_Escape);
            QTest::mouseRelease(&live.editor, Qt::LeftButton);
            QCOMPARE(live.line(), grooveCpw());
        }
    }

    void theGrooveVanishesAndComesBack()
    {
        LiveEditor live(grooveCpw());
        const QSignalSpy refusals(&live.edits, &DesignEdits::refused);
        const QPoint apex = live.handle("line.groove_distance");
        pull(live.editor, apex, {0, 900});
        QCOMPARE(live.line().line.grooveDistance, live.line().line.height);
        QVERIFY(refusals.isEmpty());
        moveHeld(live.editor, apex - QPoint(0, 900));
        QVERIFY(live.line().line.grooveDistance < 1e-6 && isBuildable(live.design()));
        QTest::mouseRelease(&live.editor, Qt::LeftButton);
    }

    void aDragStopsAtWhatCanBeBuilt()
    {
        LiveEditor live(grooveCpw());
        const QSignalSpy refusals(&live.edits, &DesignEdits::refused);
        drag(live.editor, live.handle("line.groove_angle"), {400, -60});
        QVERIFY(isBuildable(live.design()));
        // The mouth of a groove 80 µm deep has reached the edges of the 600 µm plane.
        QVERIFY(std::abs(live.line().line.grooveAngle - std::atan(80.0 / 300)) < 1e-4);
        QVERIFY(refusals.last().first().toString().contains(u"Back width"));
    }

    void rowsOfViasAreDraggedWhereTheyMatter()
    {
        LineDesign design = boardLine(lineTypeNamed("grounded_cpw"), false);
        QVERIFY(!LiveEditor(design).editor.handlePosition("line.via_offset"));
        design.correction = Correction::FullWave;
        LiveEditor live(design);
        const double before = lineInUse(design).viaOffset;
        drag(live.editor, live.handle("line.via_offset"), {-30, 0});
        const double pixels = (before - live.line().line.viaOffset) * live.editor.viewport().scale;
        QVERIFY2(std::abs(pixels - 30) < 1, qPrintable(QString::number(pixels)));
    }

    void aLabelTakesAnyUnit()
    {
        LiveEditor live(grooveCpw());
        QTest::mouseClick(&live.editor, Qt::LeftButton, {}, live.label("line.gap"));
        auto* field = live.editor.findChild<QuantityEdit*>();
        QVERIFY(field);
        enter(field, QStringLiteral("-3 um"));
        QVERIFY(field->error().contains(u"Gap"));
        QCOMPARE(live.line(), grooveCpw());
        enter(field, QStringLiteral("2 mil"));
        QCOMPARE(live.line().line.gap * 1e6, 50.8);
        QTRY_VERIFY(!live.editor.findChild<QuantityEdit*>());
    }

    void worksByKeyboard()
    {
        LiveEditor live(grooveCpw());
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Up, Qt::Key_Right, Qt::Key_PageDown, Qt::Key_2})
            QTest::keyClick(&live.editor, key);
        QCOMPARE(live.line().line.width, 21e-6);
        QCOMPARE(live.line().line.gap * 1e6, 30.0);
        auto* field = live.editor.findChild<QuantityEdit*>();
        QTest::keyClicks(field, QStringLiteral("5"));
        QTest::keyClick(field, Qt::Key_Return);
        QCOMPARE(live.line().line.gap * 1e6, 25.0);
    }

    void zoomsPansAndFits()
    {
        LiveEditor live(grooveCpw());
        const QPoint apex = live.handle("line.groove_distance");
        drag(live.editor, {30, 230}, {50, -10});
        QCOMPARE(live.handle("line.groove_distance"), apex + QPoint(50, -10));
        const double scale = live.editor.viewport().scale;
        QTest::keyClick(&live.editor, Qt::Key_Plus);
        QVERIFY(live.editor.viewport().scale > scale);
        QTest::keyClick(&live.editor, Qt::Key_Home);
        QCOMPARE(live.handle("line.groove_distance"), apex);
        QCOMPARE(live.line(), grooveCpw());
    }

    void theStripStaysPutWhileThePlaneOverItIsDragged()
    {
        LiveEditor live(boardLine(lineTypeNamed("stripline"), false));
        const QPoint strip = live.handle("line.width");
        const QPoint plane = live.handle("line.height_above");
        pull(live.editor, plane, {0, 20});
        QCOMPARE(live.handle("line.width"), strip);
        QVERIFY(std::abs(live.handle("line.height_above").y() - plane.y() - 20) <= 1);
    }

    void anOffsetPassesThroughZero()
    {
        LiveEditor live(withValue(grooveCpw(), "groove_offset", 10e-6));
        const double scale = live.editor.viewport().scale;
        drag(live.editor, live.handle("line.groove_offset"), {-qRound(25e-6 * scale), 0});
        QVERIFY(std::abs(live.line().line.grooveOffset + 15e-6) < 2 / scale);
    }

    void aLinePansUntilAPartIsSelected()
    {
        LiveEditor live(boardLine(lineTypeNamed("microstrip"), false));
        const Design before = live.design();
        const auto strip = [&] { return live.editor.viewport().toScreen({0, 17e-6}).toPoint(); };
        drag(live.editor, strip(), {40, 0});
        QCOMPARE(live.design(), before);
        QTest::mouseClick(&live.editor, Qt::LeftButton, {}, strip());
        QVERIFY(live.edits.selected() == (Part{PartKind::Trace, 0}));
        QCOMPARE(live.design(), before);
    }

    void aGrooveLooksHollow()
    {
        LiveEditor live(grooveCpw());
        live.editor.zoom(0.3);
        const QImage image = live.editor.grab().toImage();
        const int mouth = qRound(live.editor.viewport().toScreen({0, -100e-6}).y());
        QVERIFY(mouth + 3 < image.height());
        for (int y = mouth - 3; y <= mouth + 3; ++y)
            QCOMPARE(image.pixelColor(image.width() / 2 + 20, y), live.editor.palette().color(QPalette::Base));
    }

    void aThinFilmStaysVisible()
    {
        LineDesign design = boardLine(lineTypeNamed("microstrip"), false);
        design.line.thickness = 0.1e-6;
        QImage image(600, 200, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        paintSection(painter, image.rect(), design, {.dimensions = false});
        int copper = 0;
        for (int y = 0; y < image.height(); ++y)
            copper += image.pixelColor(300, y).red() > image.pixelColor(300, y).blue() + 100 && y < 100 ? 1 : 0;
        QVERIFY(copper >= 2);
    }
};

QTEST_MAIN(SectionEditorTest)
#include "section_editor_test.moc"
