#include "formats/design_file.h"
#include "formats/files.h"
#include "input_error.h"
#include "model/parameters.h"
#include "presets/line_type.h"

#include <QTemporaryDir>
#include <QTest>

using namespace lw;

namespace {

constexpr const char* plainText = R"({
  "format": 1,
  "line": {"type": "cpw", "width": "20 um", "thickness": "1 um",
           "gap": "15 um", "ground_width": "200 um", "height": "100 um"},
  "metal": {"conductivity": "5.8e7 S/m"},
  "substrate": {"permittivity": 11.7}
})";

Design parsed(const std::string& text)
{
    return parseDesign(text, MaterialLibrary::builtIn());
}

LineDesign parsedWith(const QString& before, const QString& after)
{
    return lineOf(parsed(QString(plainText).replace(before, after).toStdString())).value();
}

LineDesign plainWith(const std::vector<std::string>& settings)
{
    return lineOf(applySettings(parsed(plainText), settings, MaterialLibrary::builtIn())).value();
}

} // namespace

class DesignFileTest : public QObject {
    Q_OBJECT

private slots:
    /// The file is frozen: whatever later formats bring, it must go on meaning this.
    void readsFormatOne()
    {
        const LineDesign expected = {
            .line = {.type = &lineTypeNamed("grounded_cpw"),
                     .width = 152.4e-6,
                     .thickness = 35e-6,
                     .gap = 254e-6,
                     .groundWidth = 1e-3,
                     .height = 300e-6,
                     .backThickness = 18e-6,
                     .backWidth = 5e-3,
                     .topWidth = 140e-6,
                     .spacing = 200e-6},
            .metal = {.name = "copper", .conductivity = 5.1e7, .roughness = 0.4e-6},
            .returnMetal = Metal{.conductivity = 4.1e7, .noduleRadius = 0.5e-6, .noduleRatio = 1.5},
            .substrate = {.name = "FR-4", .permittivity = 4.2, .lossTangent = 0.018, .at = 1e9},
            .cover = Layer{20e-6, {.permittivity = 3.8, .lossTangent = 0.025}},
            .layersBelow = {{50e-6, {.permittivity = 3.9}}, {25e-6, {.permittivity = 11.9, .conductivity = 10}}},
            .layersAbove = {{100e-6, {.permittivity = 2.1}}},
            .correction = Correction::Formulas,
            .frequencies = {1e7, 4e10, 31},
        };
        QVERIFY(readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/formats/format_1.json") == expected);
        QVERIFY(parsed(formatDesign(expected)) == expected);

        const Design etched = readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/formats/format_1_undercut.json");
        QVERIFY(etched == withValue(parsed(plainText), "undercut", 0.5e-6));
        QVERIFY(parsed(formatDesign(etched)) == etched);
    }

    void everyTypeReadsBack()
    {
        LineDesign design = lineOf(parsed(plainText)).value();
        design.line.width = 1e-4 / 3;
        design.metal.name = "=\"odd\"\n名前";
        for (const LineType& type : lineTypes()) {
            const Design other = withLineType(design, type);
            QVERIFY2(parsed(formatDesign(other)) == other, formatDesign(other).c_str());
        }
    }

    void everyExampleOpens()
    {
        int count = 0;
        for (const auto& entry : std::filesystem::directory_iterator(LINEWRIGHT_SOURCE_DIR "/resources/examples")) {
            QCOMPARE(inputErrorOf([&] { readDesign(entry.path()); }), QString());
            ++count;
        }
        QVERIFY(count >= 9);
    }

    void refusesByName_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("message");
        QTest::newRow("negative") << "\"15 um\""
                                  << "\"-15 um\""
                                  << "line.gap:";
        QTest::newRow("no unit") << "\"15 um\""
                                 << "15"
                                 << "line.gap: \"15\" has no unit";
        QTest::newRow("doubtful comma") << "15 um"
                                        << "1,000 um"
                                        << "line.gap:";
        QTest::newRow("huge") << "15 um"
                              << "1e30 m"
                              << "line.gap:";
        QTest::newRow("overflow") << "11.7"
                                  << "1e999"
                                  << "substrate.permittivity: This number is too large";
        QTest::newRow("null") << "11.7"
                              << "null"
                              << "substrate.permittivity:";
        QTest::newRow("misspelt") << "\"width\""
                                  << "\"widht\""
                                  << "line.widht: This key is unknown. The nearest valid key is \"width\"";
        QTest::newRow("misspelt type key") << "\"type\""
                                           << "\"tpye\""
                                           << "line.tpye:";
        QTest::newRow("misspelt group") << "substrate"
                                        << "substrat"
                                        << "\"substrate\"";
        QTest::newRow("other type's key") << "\"cpw\""
                                          << "\"coplanar_strips\""
                                          << "line.ground_width: The type coplanar_strips";
        QTest::newRow("missing") << "\"gap\": \"15 um\","
                                 << ""
                                 << "line.gap: This key is missing";
        QTest::newRow("repeated") << "\"gap\""
                                  << "\"gap\": \"9 um\", \"gap\""
                                  << "line.gap: This key is repeated";
        QTest::newRow("zero spacing") << "\"gap\""
                                      << "\"spacing\": \"0 um\", \"gap\""
                                      << "line.spacing:";
        QTest::newRow("newer format") << ": 1,"
                                      << ": 4,"
                                      << "not format 4";
        QTest::newRow("points") << ": 1,"
                                << ": 1, \"frequencies\": {\"points\": 1e9},"
                                << "frequencies.points:";
        QTest::newRow("half a point") << ": 1,"
                                      << ": 1, \"frequencies\": {\"points\": 2.5},"
                                      << "frequencies.points:";
        QTest::newRow("layer") << ": 1,"
                               << ": 1, \"layers_below\": [{\"permittivity\": 2}],"
                               << "layers_below.0.thickness:";
        QTest::newRow("unknown material") << "{\"conductivity\": \"5.8e7 S/m\"}"
                                          << "\"golld\""
                                          << "The nearest is \"gold\"";
        QTest::newRow("missing comma") << "\"15 um\","
                                       << "\"15 um\""
                                       << "line 4: This is not valid JSON";
        QTest::newRow("two commas") << "11.7}"
                                    << "11.7},,"
                                    << "line 6: This is not valid JSON";
        QTest::newRow("curly quotes") << "\"15 um\""
                                      << "“15 um”"
                                      << "line 4: JSON needs straight";
        QTest::newRow("nesting") << "11.7" << QString(200000, '[') << "nesting limit";
        QTest::newRow("empty") << plainText << " \n"
                               << "empty";
        QTest::newRow("a list") << plainText << "[]"
                                << "JSON object";
    }

    void refusesByName()
    {
        QFETCH(const QString, before);
        QFETCH(const QString, after);
        QFETCH(const QString, message);
        VERIFY_REFUSED(parsedWith(before, after), message);
    }

    void namesTheLineOfEveryTruncation()
    {
        const QString text = plainText;
        for (qsizetype length = 1; length < text.size(); ++length) {
            const QString start = text.left(length);
            VERIFY_REFUSED(parsed(start.toStdString()),
                           QString("line %1: The file ends too early").arg(start.trimmed().count('\n') + 1));
        }
    }

    void takesMaterialsFromTheLibrary()
    {
        const QString metal = R"({"conductivity": "5.8e7 S/m"})";
        QCOMPARE(parsedWith(metal, R"("Gold")").metal.conductivity, 4.1e7);
        const Metal rough = parsedWith(metal, R"({"name": "Au", "roughness": "1 um"})").metal;
        QVERIFY((rough == Metal{.name = "gold", .conductivity = 4.1e7, .roughness = 1e-6}));
        QCOMPARE(parsedWith("{\"permittivity\"", R"({"material": "fr4", "permittivity")").substrate.lossTangent, 0.02);
    }

    void savedNumbersOutliveTheLibrary()
    {
        const Design design = plainWith({"metal=gold", "substrate=silicon dioxide"});
        MaterialLibrary changed = MaterialLibrary::builtIn();
        changed.add(Metal{.name = "gold", .conductivity = 1e7, .roughness = 1e-6});
        changed.add(Dielectric{.name = "silicon dioxide", .permittivity = 5, .lossTangent = 0.1});
        QVERIFY(parseDesign(formatDesign(design), changed) == design);
    }

    void appliesSettings()
    {
        const LineDesign design =
            plainWith({"line.gap=21um", " width = 1 mil ", "dispersion=true", "frequencies.points=7",
                       "frequencies.stop=20 GHz", "metal.roughness=0.1um", "return_metal=gold", "cover=solder mask",
                       "cover.thickness=2um", "layers_below[0].thickness=3um", "layers_below.0.permittivity=3.9"});
        QCOMPARE(design.line.gap, 21e-6);
        QCOMPARE(design.line.width, 25.4e-6);
        QCOMPARE(design.correction, Correction::Formulas);
        QVERIFY((design.frequencies == FrequencyRange{1e6, 2e10, 7}));
        QVERIFY((design.returnMetal == Metal{.name = "gold", .conductivity = 4.1e7, .roughness = 1e-7}));
        QCOMPARE(design.cover->material.permittivity, 3.4);
        QVERIFY((design.layersBelow == std::vector<Layer>{{3e-6, {.permittivity = 3.9}}}));
        QCOMPARE(plainWith({"line.type=Microstrip"}).line.type, &lineTypeNamed("microstrip"));
        QVERIFY(plainWith({"cover=air", "cover=none", "spacing=9um", "spacing=none", "layers_above.0=air",
                           "layers_above.0=none"}) == parsed(plainText));
    }

    void takesOneFormOfSlope()
    {
        QVERIFY(plainWith({"top_width=19um", "undercut=1um"}) == plainWith({"undercut=1um"}));
        QVERIFY(plainWith({"undercut=1um", "top_width=19um"}) == plainWith({"top_width=19um"}));
        QCOMPARE(plainWith({"undercut=1um", "top_width=none"}).line.undercut, 1e-6);
        VERIFY_REFUSED(parsedWith("\"gap\"", R"("top_width": "19 um", "undercut": "1 um", "gap")"), "not both");
        VERIFY_REFUSED(parsedWith("\"gap\"", R"("undercut": "10 um", "gap")"), "line.undercut:");
    }

    void refusesBadSettings()
    {
        VERIFY_REFUSED(plainWith({"line.gap"}), "KEY=VALUE");
        VERIFY_REFUSED(plainWith({"line.gpa=1um"}), "line.gap");
        VERIFY_REFUSED(plainWith({"frequencies.stpo=1GHz"}), "frequencies.stop");
        VERIFY_REFUSED(plainWith({"cover.thickness=2um"}), "cover.permittivity:");
        VERIFY_REFUSED(plainWith({"layers_below.1.thickness=2um"}), "no such layer");
        VERIFY_REFUSED(plainWith({"dispersion=maybe"}), "true or false");
    }

    void settingsMendAFile()
    {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("line.json").toStdString();
        writeFile(path, QString(plainText).replace("15 um", "-15 um").toStdString());
        VERIFY_REFUSED(readDesign(path), "line.json: line.gap:");
        QCOMPARE(valueOf(readDesign(path, std::vector<std::string>{"gap=5um"}), "gap"), 5e-6);
    }

    void keepsTheUsersOwnMaterials()
    {
        const QTemporaryDir folder;
        qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
        MaterialLibrary library = MaterialLibrary::standard();
        library.add(Dielectric{.name = "Our resin", .permittivity = 2.9}, "Coupon 7");
        library.add(Metal{.name = "Gold", .conductivity = 3.3e7});
        VERIFY_REFUSED(library.add(Metal{.name = "wood", .conductivity = -1}), "wood");
        library.saveOwn();

        library = MaterialLibrary::standard();
        QCOMPARE(library.dielectric("our_resin").permittivity, 2.9);
        QCOMPARE(library.dielectrics().back().source, std::string("Coupon 7"));
        QCOMPARE(library.metal("Au").conductivity, 3.3e7);
        library.remove("gold");
        QCOMPARE(library.metal("gold").conductivity, 4.1e7);

        writeFile(MaterialLibrary::userFile(), "{\"metals\": [");
        library = MaterialLibrary::standard();
        VERIFY_REFUSED(library.metal("gold"), "materials.json: line 1");
        VERIFY_REFUSED(library.saveOwn(), "cannot be read");
        QVERIFY(parseDesign(plainText, library) == parsed(plainText));
    }

    void everyBuiltInMaterialHasASource()
    {
        const auto sourced = [](const auto& entry) { return !entry.source.empty() && !entry.own; };
        QVERIFY(std::ranges::all_of(MaterialLibrary::builtIn().metals(), sourced));
        QVERIFY(std::ranges::all_of(MaterialLibrary::builtIn().dielectrics(), sourced));
        QVERIFY(std::ranges::all_of(MaterialLibrary::builtIn().finishes(), sourced));
    }
};

QTEST_APPLESS_MAIN(DesignFileTest)
#include "design_file_test.moc"
