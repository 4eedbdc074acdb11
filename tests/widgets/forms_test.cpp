#include "accepted_edits.h"
#include "presets/line_type.h"
#include "support/gestures.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/forms/design_form.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace lw;
using namespace lw::gestures;

namespace {

/// A form whose edits are all accepted.
struct LiveForm : AcceptedEdits {
    explicit LiveForm(const Design& start) : AcceptedEdits(start), form(edits, commands) {}

    template <typename Widget>
    Widget* find(const char* name) const
    {
        return form.findChild<Widget*>(QLatin1String(name));
    }

    void choose(const char* name, const char* item) const
    {
        auto* list = find<QComboBox>(name);
        emit list->activated(list->findText(QString::fromUtf8(item)));
    }

    DesignForm form;
};

} // namespace

class FormsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("XDG_CONFIG_HOME", m_home.path().toLocal8Bit()); }
    void init() { QLocale::setDefault(QLocale::c()); }

    void readsWhatPeopleType_data()
    {
        QTest::addColumn<QString>("text");
        for (const char* text : {"20um", "20 µm", "20 μm", "20 UM", "20 microns", "0,02 mm", ".02mm", "2E-5 m", "20"})
            QTest::newRow(text) << QString::fromUtf8(text);
    }
    void readsWhatPeopleType()
    {
        QFETCH(QString, text);
        QuantityEdit field(Quantity::Length);
        enter(&field, text);
        QCOMPARE(field.value() * 1e6, 20.0);
        QCOMPARE(field.text(), QStringLiteral("20 µm"));
    }

    void readsBackWhatItShows()
    {
        for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::German), QLocale(QLocale::Arabic)}) {
            QLocale::setDefault(locale);
            for (const Quantity quantity :
                 {Quantity::Length, Quantity::Angle, Quantity::Frequency, Quantity::Conductivity, Quantity::Impedance,
                  Quantity::Number, Quantity::Fraction}) {
                for (const double value : {1.234e-9, 1.234e-6, 1.234e-3, 0.5, 1.234, 1234.0, 5.8e7, 1.234e9}) {
                    const QString shown = localQuantity(value, quantity, {}, 5);
                    QVERIFY2(std::abs(parseTyped(shown, quantity, {}, value) / value - 1) < 1e-4, qPrintable(shown));
                    const QString bare = shown.section(u' ', 0, 0).remove(u'°');
                    QVERIFY2(std::abs(parseTyped(bare, quantity, {}, value) / value - 1) < 1e-4, qPrintable(shown));
                }
            }
        }
    }

    void readsAndShowsTimes()
    {
        QCOMPARE(parseTyped(QStringLiteral("1.5 ns"), Quantity::Time), 1.5e-9);
        QCOMPARE(parseTyped(QStringLiteral("35"), Quantity::Time, {}, 20e-12), 35e-12);
        QCOMPARE(localQuantity(250e-12, Quantity::Time), QStringLiteral("250 ps"));
        QCOMPARE(formatQuantity(2e-6, Quantity::Time), "2 us");
    }

    void showsNoMoreDigitsOfALengthThanCanBeMade()
    {
        const DisplayUnits mils = {.length = LengthUnit::Mil};
        QCOMPARE(localQuantity(345e-6, Quantity::Length, mils, 5), QStringLiteral("13.58 mil"));
        QCOMPARE(localQuantity(20e-6, Quantity::Length, mils, 5), QStringLiteral("0.787 mil"));
        QCOMPARE(localQuantity(10.125 * 25.4e-6, Quantity::Length, mils, 5), QStringLiteral("10.125 mil"));
    }

    void messagesUseTheLabelsAndUnitsOnScreen()
    {
        const DisplayUnits board = {.length = LengthUnit::Mil, .technology = Technology::Board};
        QCOMPARE(shownMessage(QStringLiteral("line.back_width: 254 µm is less than line.width, 1.27 mm. See a.json."),
                              boardMicrostrip(), board),
                 QStringLiteral("Ground plane width: 10 mil is less than Width, 50 mil. See a.json."));
        QCOMPARE(shownMessage(QStringLiteral("Give a top_width, at 0.2 dB/mm."), boardMicrostrip(), board),
                 QStringLiteral("Give a Top width, at 0.2 dB/mm."));
    }

    void followsTheLocaleAndTheUnits()
    {
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(localQuantity(1270.5e-6, Quantity::Length, {}, 5), QStringLiteral("1270,5 µm"));
        QCOMPARE(localQuantity(63.5e-6, Quantity::Length, {.length = LengthUnit::Mil}), QStringLiteral("2,5 mil"));
        QCOMPARE(localLoss(100, {.loss = LossUnit::DbPerCm}), QStringLiteral("8,69 dB/cm"));
        QCOMPARE(localLoss(100, {.loss = LossUnit::DbPerInch}), QStringLiteral("22,1 dB/in"));
        QCOMPARE(localPrefixed(999.97e6, QStringLiteral("Hz")), QStringLiteral("1 GHz"));
    }

    void keepsTheLastGoodValue()
    {
        QuantityEdit field(Quantity::Length);
        field.setValue(20e-6);
        field.setRange({1e-6, 1e-2});
        const QSignalSpy edits(&field, &QuantityEdit::valueEdited);
        for (const char* text : {"wide", "1,000 um", "5 GHz", "nan", "1e30 m", "-1", ""}) {
            enter(&field, QString::fromUtf8(text));
            QVERIFY2(!field.error().isEmpty(), text);
        }
        QTest::keyClick(&field, Qt::Key_Escape);
        QCOMPARE(field.text(), QStringLiteral("20 µm"));
        QVERIFY(edits.isEmpty());
    }

    void stepsToRoundValuesWithinItsRange()
    {
        QuantityEdit field(Quantity::Length);
        field.setValue(9.87e-6);
        field.setRange({1e-6, 15e-6});
        for (const auto& [key, text] : {std::pair(Qt::Key_Up, "9.9 µm"),
                                        {Qt::Key_Up, "10 µm"},
                                        {Qt::Key_Up, "11 µm"},
                                        {Qt::Key_Down, "10 µm"},
                                        {Qt::Key_Down, "9.9 µm"},
                                        {Qt::Key_PageUp, "15 µm"}}) {
            QTest::keyClick(&field, key);
            QCOMPARE(field.text(), QString::fromUtf8(text));
        }
    }

    void buildsAStackUpOnEveryLineType()
    {
        for (const LineType& type : lineTypes()) {
            LiveForm live(withLineType(boardMicrostrip(), type));
            live.find<QComboBox>("walls")->setCurrentIndex(1);
            if (type.takes(&Line::spacing))
                live.find<QCheckBox>("pair")->click();
            live.find<QCheckBox>("return_metal")->click();
            live.find<QComboBox>("dispersion")->setCurrentIndex(1);
            for (int item = 0; item < 3; ++item)
                live.find<QPushButton>("add_layer")->menu()->actions().at(item)->trigger();
            live.find<QComboBox>("metal.surface")->setCurrentIndex(1);
            live.find<QComboBox>("return_metal.surface")->setCurrentIndex(2);

            const LineDesign design = live.line();
            QVERIFY(design.line.undercut > 0 && design.cover && design.correction == Correction::Formulas &&
                    design.metal.roughness > 0);
            QVERIFY(design.groundMetal().noduleRatio > 0);
            QCOMPARE(live.design().isPair(), type.takes(&Line::spacing));
            QCOMPARE(design.layersAbove.size() + design.layersBelow.size(), std::size_t{2});
            for (const Parameter& parameter : parameters(design)) {
                if (const double value = valueOf(design, parameter.key); value != 0)
                    QCOMPARE(live.find<QuantityEdit>(parameter.key.c_str())->value(), value);
            }
            live.find<QAbstractButton>("layers_below.0.remove")->click();
            QVERIFY(live.line().layersBelow.empty());
        }
    }

    void keepsTheShapeBetweenTheTwoFormsOfSlope()
    {
        const Design start = withValue(withValue(boardMicrostrip(), "width", 300e-6), "top_width", 275e-6);
        LiveForm live(start);
        live.find<QComboBox>("walls")->setCurrentIndex(1);
        QCOMPARE(live.design(), withValue(start, "undercut", 12.5e-6));
        live.find<QComboBox>("walls")->setCurrentIndex(2);
        QCOMPARE(live.design(), start);
        live.find<QComboBox>("walls")->setCurrentIndex(0);
        QVERIFY(!live.line().line.hasSlope());
    }

    void platesInOneClick()
    {
        LiveForm live(boardMicrostrip());
        live.edits.setUnits({.length = LengthUnit::Mil, .technology = Technology::Board});
        QVERIFY(live.find<QLabel>("metal.plating.source")->isHidden());
        live.choose("metal.plating", "ENEPIG");
        QVERIFY(live.line().metal.plating == MaterialLibrary::builtIn().finish("ENEPIG").plating);
        QVERIFY(live.find<QLabel>("metal.plating.source")->text().contains(u"IPC-4556"));
        QCOMPARE(live.find<QuantityEdit>("metal.plating.0.thickness")->text(), QStringLiteral("4.5 µm"));

        enter(live.find<QuantityEdit>("metal.plating.0.resonance"), QStringLiteral("3"));
        QCOMPARE(live.line().metal.plating[0].magnetism.resonance, 3e9);
        QCOMPARE(live.find<QComboBox>("metal.plating")->currentText(), QStringLiteral("Custom"));
        live.find<QAbstractButton>("metal.plating.1.remove")->click();
        live.choose("metal.plating.1.name", "silver");
        QVERIFY(live.line().metal.plating.at(1) == (Plating{"silver", 0.05e-6, 6.17e7}));
        live.find<QAction>("metal.plating.0.resonant")->trigger();
        QVERIFY(live.line().metal.plating[0].magnetism == Magnetism{.permeability = 6});

        // The finish outlives a change of foil, and the foil's heights a change of model.
        live.choose("metal.name", "standard foil");
        QCOMPARE(live.find<QComboBox>("metal.surface")->currentText(), QStringLiteral("Gradient"));
        enter(live.find<QuantityEdit>("metal.top_roughness"), QStringLiteral("0"));
        live.find<QComboBox>("metal.surface")->setCurrentIndex(1);
        const Metal metal = live.line().metal;
        QVERIFY(metal.roughness == 2e-6 && metal.topRoughness == 0.0 &&
                metal.roughnessModel == RoughnessModel::Hammerstad);
        live.choose("metal.plating", "Add a Layer");
        QCOMPARE(live.line().metal.plating.size(), 3U);
        live.choose("metal.plating", "None");
        QVERIFY(live.line().metal.plating.empty());
    }

    void takesASuperconductorByItsSheetInductance()
    {
        LiveForm live(withValue(boardMicrostrip(), "thickness", 10e-9));
        live.find<QAction>("metal.superconducting")->trigger();
        // A film this thin has μ0 λ²/t, which is 125.66 pH for 1 µm.
        for (const char* text : {"125.66", "0.12566 nH/sq", "125660 fH"}) {
            enter(live.find<QuantityEdit>("metal.penetration_depth"), QStringLiteral("50 nm"));
            enter(live.find<QuantityEdit>("metal.sheet_inductance"), QString::fromUtf8(text));
            QVERIFY2(std::abs(live.line().metal.penetrationDepth / 1e-6 - 1) < 1e-4, text);
        }
        QCOMPARE(live.find<QuantityEdit>("metal.sheet_inductance")->text(), QStringLiteral("125.7 pH/sq"));
        const LineDesign before = live.line();
        for (const char* text : {"0", "-2 pH", "3 ohm", "1e9 nH"}) {
            enter(live.find<QuantityEdit>("metal.sheet_inductance"), QString::fromUtf8(text));
            QVERIFY2(!live.find<QuantityEdit>("metal.sheet_inductance")->error().isEmpty(), text);
        }
        QVERIFY(live.line() == before);
        live.find<QAction>("metal.superconducting")->trigger();
        QVERIFY(live.line().metal.penetrationDepth == 0 && live.line().metal.conductivity == 5.8e7);
    }

    void takesCoatsCrystalsAndABacking()
    {
        LiveForm live(withLineType(boardMicrostrip(), lineTypeNamed("cpw")));
        for (const int item : {0, 0, 3})
            live.find<QPushButton>("add_layer")->menu()->actions().at(item)->trigger();
        enter(live.find<QuantityEdit>("overcoats.0.thickness_on_metal"), QStringLiteral("3"));
        live.find<QAction>("backing.anisotropic")->trigger();
        enter(live.find<QuantityEdit>("backing.permittivity_in_plane"), QStringLiteral("9.4"));
        QCOMPARE(live.line().backing->permittivityInPlane, 9.4);
        live.find<QAbstractButton>("cover.remove")->click();
        QVERIFY(live.line().overcoats.empty() && live.line().cover->thicknessOnMetal == 3e-6);

        live.choose("substrate.name", "sapphire");
        QCOMPARE(live.find<QuantityEdit>("substrate.permittivity_in_plane")->value(), 9.4);
        QVERIFY(live.find<QLabel>("substrate.source")->text().contains(u"Valley Design"));
        enter(live.find<QuantityEdit>("substrate.permittivity"), QStringLiteral("11"));
        QVERIFY(!live.find<QLabel>("substrate.source")->text().contains(u"Valley Design"));
    }

    void addsToTheLibrary()
    {
        LiveForm live(boardMicrostrip());
        enter(live.find<QuantityEdit>("substrate.permittivity"), QStringLiteral("3.21"));
        auto* chooser = live.find<MaterialChooser>("substrate.name");
        chooser->addToLibrary(QStringLiteral("Our laminate"), QStringLiteral("Ring resonator"));
        QCOMPARE(chooser->currentText(), QStringLiteral("Our laminate"));
        QCOMPARE(MaterialLibrary::standard().dielectric("our laminate").permittivity, 3.21);

        const Dielectric silicon = MaterialLibrary::builtIn().dielectric("silicon");
        emit chooser->activated(chooser->findText(toQString(silicon.name)));
        QCOMPARE(live.line().substrate, silicon);
    }

private:
    QTemporaryDir m_home;
};

QTEST_MAIN(FormsTest)
#include "forms_test.moc"
