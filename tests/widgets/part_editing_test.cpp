#include "accepted_edits.h"
#include "base/constants.h"
#include "editing/ready_made.h"
#include "model/preset.h"
#include "support/gestures.h"
#include "widgets/editor/section_editor.h"
#include "widgets/forms/design_panel.h"
#include "widgets/forms/stack_table.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QSignalSpy>

using namespace lw;
using namespace lw::gestures;

namespace {

/// A drawing and its panel, whose edits are all accepted.
struct LiveSection : AcceptedEdits {
    explicit LiveSection(std::string_view id)
        : AcceptedEdits(withoutPreset(readyMadeSection(id))), panel(edits, commands), editor(edits, commands)
    {
        editor.resize(1070, 300);
        panel.show();
        editor.show();
        editor.fit();
        QCoreApplication::processEvents();
    }

    [[nodiscard]] double value(const std::string& key) const { return valueOf(edits.design(), key); }
    [[nodiscard]] QPoint place(Point point) const { return editor.viewport().toScreen(point).toPoint(); }
    void dragFrom(Point from, Point to) { drag(editor, place(from), place(to) - place(from)); }

    void trigger(const char* name) const
    {
        auto* action = commands.findChild<QAction*>(name);
        (action != nullptr ? action : panel.findChild<QAction*>(name))->trigger();
    }

    /// Clicks the first label whose key starts so, and types over it.
    void typeLabel(std::string_view key, const char* text)
    {
        const std::vector<Dimension>& all = editor.dimensions();
        const auto found = std::ranges::find_if(
            all, [&](const Dimension& one) { return one.handle.key.starts_with(key) && one.placement; });
        QVERIFY(found != all.end());
        QTest::mouseClick(&editor, Qt::LeftButton, {}, found->placement->label.center().toPoint());
        enter(editor.findChildren<QLineEdit*>().last(), QString::fromUtf8(text));
        QCoreApplication::processEvents();
    }

    void typeCell(Part part, int column, const char* text)
    {
        auto* table = panel.findChild<StackTable*>();
        edits.select(part);
        table->editItem(table->currentItem(), column);
        enter(table->findChildren<QLineEdit*>().last(), QString::fromUtf8(text));
        QCoreApplication::processEvents();
    }

    DesignPanel panel;
    SectionEditor editor;
};

bool isAbout(double length, double expected, double margin = 1e-12)
{
    return std::abs(length - expected) <= margin;
}

constexpr Part firstTrace{PartKind::Trace, 0};

} // namespace

class PartEditingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void everyReadyMadeSectionShowsLabelsThatDoNotCollide()
    {
        for (const ReadyMade& section : readyMadeSections()) {
            const LiveSection live(section.id);
            QList<QRectF> labels;
            for (const Dimension& dimension : live.editor.dimensions()) {
                if (!dimension.placement)
                    continue;
                for (const QRectF& other : labels)
                    QVERIFY2(!other.intersects(dimension.placement->label), section.id.data());
                labels << dimension.placement->label;
            }
            QVERIFY2(labels.size() >= 2, section.id.data());
        }
    }

    void aTraceFollowsThePointerAndSnapsBackToTheCentre()
    {
        LiveSection live("one_trace");
        const QSignalSpy started(&live.editor, &DrawingView::dragStarted);
        const QSignalSpy finished(&live.editor, &DrawingView::dragFinished);
        const double pixel = 1 / live.editor.viewport().scale;
        live.dragFrom({0, 17e-6}, {100e-6, 17e-6});
        QVERIFY(isAbout(live.value("traces.0.x"), 100e-6, 4 * pixel));
        QCOMPARE(live.value("traces.0.width"), 350e-6);
        QVERIFY(started.size() == 1 && finished.size() == 1);
        live.dragFrom({100e-6, 17e-6}, {3 * pixel, 17e-6});
        QCOMPARE(live.value("traces.0.x"), 0.0);
    }

    void escapeTakesADragBack()
    {
        LiveSection live("one_trace");
        const Design before = live.edits.design();
        pull(live.editor, live.place({175e-6, 17e-6}), {40, 0});
        QVERIFY(live.value("traces.0.width") > 360e-6);
        QTest::keyClick(&live.editor, Qt::Key_Escape);
        QTest::mouseRelease(&live.editor, Qt::LeftButton);
        QVERIFY(live.edits.design() == before);
    }

    void aCopyIsANewNetWhoseGapCanBeTypedAndWhichCanBeDeleted()
    {
        LiveSection live("one_trace");
        live.edits.select(firstTrace);
        live.trigger("part.duplicate");
        QCOMPARE(live.design().nets().size(), std::size_t{2});
        const Part copy = live.edits.selected().value_or(firstTrace);
        live.editor.fit();
        live.typeLabel("gap.", "5 mil");
        QVERIFY(isAbout(std::abs(live.value(copy.key("x")) - live.value("traces.0.x")), 350e-6 + 127e-6));
        live.trigger("part.delete");
        QCOMPARE(live.design().nets(), std::vector<std::string>{"s1"});
    }

    void theTableNamesNetsAndTakesFormulas()
    {
        LiveSection live("one_trace");
        live.typeCell(firstTrace, 0, "clock");
        QCOMPARE(live.design().nets(), std::vector<std::string>{"clock"});
        live.typeCell(firstTrace, 2, "w = 0.3 mm");
        live.typeCell({PartKind::Layer, 1}, 2, "w / 2");
        QVERIFY(isAbout(live.design().stack[1].thickness, 150e-6));
        const Design before = live.edits.design();
        live.typeCell(firstTrace, 2, "2 * nothing");
        QVERIFY2(live.refusal.contains(u"nothing"), qPrintable(live.refusal));
        QVERIFY(live.edits.design() == before);
    }

    void anEmptyWidthInTheTableMakesAWidePlane()
    {
        LiveSection live("one_trace");
        const Part plane{PartKind::Trace, 1};
        live.typeCell(plane, 2, "3 mm");
        QVERIFY(isAbout(live.value("traces.1.width"), 3e-3));
        live.typeCell(plane, 2, " ");
        QCOMPARE(live.value("traces.1.width"), 0.0);
    }

    void theApexOfAGrooveMovesItsVariables()
    {
        LiveSection live("offset_groove");
        const double pixel = 1 / live.editor.viewport().scale;
        live.dragFrom({10e-6, -20e-6}, {10e-6, -32e-6});
        QVERIFY(isAbout(live.value("variables.groove_distance"), 32e-6, 4 * pixel));
        QCOMPARE(live.value("variables.groove_offset"), 10e-6);
        QVERIFY(live.design().formulas == withoutPreset(readyMadeSection("offset_groove")).formulas);
    }

    void aPolygonsCornerIsDragged()
    {
        LiveSection live("one_trace");
        live.trigger("part.add.dielectric_polygon");
        live.editor.fit();
        const std::vector<Point> before = live.design().shapes.at(0).points;
        drag(live.editor, live.place(before[0]), {-25, 15});
        const std::vector<Point>& after = live.design().shapes.at(0).points;
        QVERIFY(after[0].x < before[0].x && after[0].y < before[0].y);
        QVERIFY(std::equal(before.begin() + 1, before.end(), after.begin() + 1));
    }

    void aRowOfViasIsDragged()
    {
        LiveSection live("coplanar_stripline");
        live.edits.select(Part{PartKind::Via, 1});
        live.trigger("part.add.vias");
        const Part row = live.edits.selected().value_or(firstTrace);
        QCOMPARE(row.kind, PartKind::Via);
        const double before = live.value(row.key("x"));
        drag(live.editor, live.place({before, -400e-6}), {before > 0 ? 30 : -30, 0});
        QVERIFY(std::abs(live.value(row.key("x"))) > std::abs(before));
    }

    void anAngleIsDraggedAndTyped()
    {
        LiveSection live("flat_groove");
        const double before = live.value("groove_angle");
        drag(live.editor, live.editor.handlePosition("groove_angle").value(), {20, -10});
        QVERIFY(live.value("groove_angle") < before - 0.1);
        enter(live.panel.findChild<QLineEdit*>("variables.groove_angle"), QStringLiteral("45"));
        QCOMPARE(live.value("groove_angle"), pi / 4);
    }

    void aLayerTakesFills()
    {
        LiveSection live("one_trace");
        live.edits.select(Part{PartKind::Layer, 0});
        live.panel.findChild<QAbstractButton*>("stack.0.fills.add")->click();
        enter(live.panel.findChild<QLineEdit*>("stack.0.fills.0.thickness"), QStringLiteral("10 um"));
        QVERIFY(isAbout(live.design().stack[0].fills.at(0).thickness, 10e-6));
        live.panel.findChild<QAbstractButton*>("stack.0.fills.0.remove")->click();
        QVERIFY(live.design().stack[0].fills.empty());
    }

    void theDriveIsANetOrAPair()
    {
        LiveSection live("two_pairs");
        QCOMPARE(live.design().drive, (std::vector<std::string>{"a_p", "a_n"}));
        auto* partner = live.panel.findChild<QComboBox*>("drive.second");
        QTest::keyClick(partner, Qt::Key_Home);
        QCOMPARE(live.design().drive, std::vector<std::string>{"a_p"});
        QTest::keyClick(partner, Qt::Key_End);
        QCOMPARE(live.design().drive, (std::vector<std::string>{"a_p", "b_n"}));
    }
};

QTEST_MAIN(PartEditingTest)
#include "part_editing_test.moc"
