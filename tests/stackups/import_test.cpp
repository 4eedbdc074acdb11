#include "formats/design_file.h"
#include "formats/files.h"
#include "import/catalogue.h"
#include "import/readers.h"
#include "io/input_error.h"
#include "stackups/assumptions.h"
#include "stackups/sample_stacks.h"
#include "stackups/stack.h"
#include "support/near.h"
#include "support/outside_samples.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace lw;
using Names = std::vector<std::string>;

namespace {

bool agrees(std::optional<double> read, const QJsonValue& expected, double unit = 1)
{
    if (!expected.isDouble())
        return !read;
    return read && std::abs(*read - unit * expected.toDouble()) <= 2e-6 * unit * expected.toDouble();
}

Names assumedLayers(const ImportedStack& stack, const std::string& key)
{
    const auto found = std::ranges::find(stack.setup.origin.assumptions, key, &Assumption::key);
    return found == stack.setup.origin.assumptions.end() ? Names() : found->layers;
}

QString warningOf(const ImportedStack& stack)
{
    const Names warnings = stackWarnings(stack.design, stack.setup.origin);
    return warnings.empty() ? QString() : QString::fromStdString(warnings.front());
}

/// Of a layer's lower face, above the substrate.
double heightOf(const Design& design, const std::string& name)
{
    const std::vector<StackLayer>& layers = design.stack;
    double height = 0;
    for (std::size_t i = layers.size() - 2; layers.at(i).name != name; --i)
        height += layers[i].thickness;
    return height;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void realFilesStateWhatIsExpected()
    {
        NEEDS_OUTSIDE_SAMPLES();
        const std::string sharedStacks = (outsideSamples() / "stackups/").string();
        QJsonObject all =
            QJsonDocument::fromJson(bytesOf(sharedStacks + std::string("expected.json")).c_str()).object();
        all.remove("_about");
        QVERIFY(all.size() >= 15);
        for (const QString& name : all.keys()) {
            const QJsonObject expected = all[name].toObject();
            const std::string path = sharedStacks + name.toStdString();
            FilePieces file = FilePieces::open(path);
            const StatedStack stated = readStatedStack(file);
            const ImportedStack stack = importStack(path);
            QCOMPARE(parseDesign(formatDesign(stack.design)), stack.design);
            QVERIFY(agrees(stated.boardThickness, expected["board_thickness_um"], 1e-6));
            QCOMPARE(stated.finish, expected["finish"].toString().toStdString());
            QCOMPARE(stated.onlyNames, !expected["has_stackup"].toBool(true));
            if (expected.contains("copper_layers"))
                QCOMPARE(QString::fromStdString(listOfNames(metalLayerNames(stack.design))),
                         expected["copper_layers"].toVariant().toStringList().join(", "));
            if (stated.onlyNames)
                continue;

            const QJsonArray layers = expected["layers"].toArray();
            QCOMPARE(std::ssize(stated.layers), layers.size());
            for (qsizetype i = 0; const StatedLayer& layer : stated.layers) {
                const QJsonObject wanted = layers[i++].toObject();
                const QByteArray place = (name + ": " + wanted["name"].toString()).toUtf8();
                QCOMPARE(layer.name, wanted["name"].toString().toStdString());
                QCOMPARE(QStringList({"conductor", "dielectric", "mask", "finish"})[int(layer.kind)],
                         wanted["kind"].toString());
                QVERIFY2(agrees(layer.thickness, wanted["thickness_um"], 1e-6), place);
                QVERIFY2(agrees(layer.permittivity, wanted["permittivity"]), place);
                QVERIFY2(agrees(layer.lossTangent, wanted["loss_tangent"]), place);
                if (expected.contains("copper_resistance_text") && layer.kind == LayerKind::Conductor)
                    VERIFY_NEAR(layer.conductivity.value(), 1 / 17.24e-9, 1e-9);
                else
                    QVERIFY2(agrees(layer.conductivity, wanted["conductivity"]), place);
                if (wanted.contains("material"))
                    QCOMPARE(layer.material, wanted["material"].toString().toStdString());
                QCOMPARE(layer.alias, wanted["user_name"].toString().toStdString());
                if (layer.kind != LayerKind::Conductor)
                    continue;
                VERIFY_NEAR(layerNamed(stack.design, layer.name).thickness, 1e-6 * wanted["thickness_um"].toDouble(),
                            2e-6);
                if (wanted.contains("copper_orientation"))
                    QCOMPARE(layerNamed(stack.design, layer.name).inverted, wanted["copper_orientation"] == "1");
                if (stated.chip)
                    VERIFY_NEAR(heightOf(stack.design, layer.name), 1e-6 * wanted["z_bottom_um"].toDouble(), 1e-6);
            }
        }
        for (const char* name :
             {"v5_4L_no_stackup_antmicro", "v6_4L_starshipraider", "v7_2L_tinytapeout", "v8_4L_glasgow"})
            QVERIFY(warningOf(importStack(sharedStacks + std::string("kicad/") + name + ".kicad_pcb"))
                        .contains("default stack-up"));
        QCOMPARE(warningOf(importStack(sharedStacks + std::string("kicad/v9_4L_thunderscope.kicad_pcb"))), "");
    }

    void kicadBoard()
    {
        const ImportedStack stack = importStack(sampleStackPath("four_layers.kicad_pcb"));
        const Design& design = stack.design;
        QCOMPARE(metalLayerNames(design), (Names{"F.Cu", "In1.Cu", "In2.Cu", "B.Cu"}));
        QCOMPARE(stack.setup.planes, (Names{"In1.Cu", "In2.Cu"}));
        QCOMPARE(stack.aliases.at("GND"), "In1.Cu");
        QCOMPARE(layerNamed(design, "dielectric 2 (2)").thickness, 0.3e-3);
        QCOMPARE(layerNamed(design, "dielectric 2 (2)").dielectric->permittivity, 4.4);
        // Inner copper stands on the core, and the prepreg flows around it.
        QVERIFY(!layerNamed(design, "In1.Cu").inverted && layerNamed(design, "In2.Cu").inverted);
        QCOMPARE(layerNamed(design, "In2.Cu").dielectric->permittivity, 4.3);
        QVERIFY(layerNamed(design, "B.Cu").inverted && !layerNamed(design, "B.Cu").dielectric);
        QCOMPARE(design.cover->material.permittivity, 3.3);
        QCOMPARE(design.bottomCover->material.permittivity, 3.9);
        QCOMPARE(assumedLayers(stack, "mask_permittivity"), Names{"F.Cu"});
        QCOMPARE(assumedLayers(stack, "loss_tangent"), Names());
        QVERIFY(design.traces.empty() && warningOf(stack).isEmpty());
    }

    void noBreakSpacesSeparateWords()
    {
        const std::string board = bytesOf(sampleStackPath("four_layers.kicad_pcb"));
        QCOMPARE(parseStack(replacedIn(board, "epsilon_r 4.3", "epsilon_r\u00A04.3")).design, parseStack(board).design);
    }

    void kicadBoardWithNoStackUpWarnsUntilItIsCorrected()
    {
        ImportedStack stack = importStack(sampleStackPath("version_5.kicad_pcb"));
        QCOMPARE(metalLayerNames(stack.design), (Names{"F.Cu", "In1.Cu", "In2.Cu", "B.Cu"}));
        QCOMPARE(stack.aliases.at("Back"), "B.Cu");
        VERIFY_NEAR(layerNamed(stack.design, "dielectric 2").thickness, (1e-3 - 4 * 35e-6 - 2 * 10e-6) / 3, 1e-6);
        QVERIFY(warningOf(stack).contains("default stack-up"));
        stack.design.stack[1].thickness = 0.2e-3;
        QVERIFY(warningOf(stack).contains("default permittivity"));
        stack.design = withAssumptionSetting(stack.design, stack.setup.origin, "permittivity=4.2");
        QCOMPARE(warningOf(stack), "");
    }

    void namedFinishPlatesTheOuterLayers()
    {
        const std::string board = bytesOf(sampleStackPath("four_layers.kicad_pcb"));
        for (const char* finish : {"ENIG", "ENEPIG", "HAL SnPb", "HAL lead-free", "Hard gold", "Immersion tin",
                                   "Immersion silver", "Immersion gold"}) {
            const Design design = parseStack(replacedIn(board, "None", finish)).design;
            QVERIFY2(!layerNamed(design, "F.Cu").metal->plating.empty(), finish);
            QCOMPARE(layerNamed(design, "B.Cu").metal->plating, layerNamed(design, "F.Cu").metal->plating);
            QVERIFY(layerNamed(design, "In1.Cu").metal->plating.empty());
        }
        QVERIFY(warningOf(parseStack(replacedIn(board, "None", "ENIG"))).contains("under the mask"));
        QVERIFY(parseStack(replacedIn(board, "None", "OSP")).setup.origin.remarks.empty());
        QVERIFY(parseStack(replacedIn(board, "None", "Unobtainium")).setup.origin.remarks.at(0).find("Unobtainium") !=
                std::string::npos);
    }

    void altiumStackup()
    {
        const ImportedStack stack = importStack(sampleStackPath("three_layers.stackup"));
        QCOMPARE(metalLayerNames(stack.design), (Names{"Top", "=Plane", "Bottom"}));
        QCOMPARE(stack.setup.planes, Names{"=Plane"});
        VERIFY_NEAR(layerNamed(stack.design, "Prepreg").thickness, 6.125 * 25.4e-6, 1e-9);
        QCOMPARE(layerNamed(stack.design, "Prepreg").dielectric->permittivity, 3.9);
        QCOMPARE(assumedLayers(stack, "loss_tangent"), Names{"Prepreg"});
        QCOMPARE(stack.design.cover->material.permittivity, 3.3);
        double plated = 0;
        for (const Plating& layer : layerNamed(stack.design, "Top").metal->plating)
            plated += layer.thickness;
        VERIFY_NEAR(plated, 4e-6, 1e-6);
    }

    void altiumXmlTakesTheFullestStack()
    {
        const ImportedStack stack = importStack(sampleStackPath("rigid_flex.stackupx"));
        QCOMPARE(stack.design.stack.size(), 3U);
        QCOMPARE(stack.setup.planes, Names{"GND & return"});
        QCOMPARE(layerNamed(stack.design, "Top").metal->conductivity, 5e7);
        QCOMPARE(layerNamed(stack.design, "Top").metal->roughness, 0.8e-6);
        QCOMPARE(layerNamed(stack.design, "Core").dielectric->at, 1e10);
        QVERIFY(stack.setup.origin.remarks.at(0).find("Rigid") != std::string::npos);
        QVERIFY((stack.setup.targets == std::vector<TableTarget>{{.ohms = 85, .pair = true}}));
        QVERIFY(stack.setup.origin.remarks.at(1).find("SC50") != std::string::npos);
    }

    void ipc2581InInches()
    {
        const std::string text = bytesOf(sampleStackPath("inches.xml"));
        const ImportedStack stack = parseStack(text);
        QCOMPARE(stack.design.stack.size(), 3U);
        const StackLayer& top = stack.design.stack.front();
        VERIFY_NEAR(top.thickness, 50.8e-6, 1e-9);
        VERIFY_NEAR(top.undercut, 12.7e-6, 1e-9);
        QCOMPARE(top.metal->conductivity, 5.959e7);
        QVERIFY(!top.dielectric && top.metal->roughness == 2e-6 && top.metal->topRoughness == 0.5e-6);
        QCOMPARE(layerNamed(stack.design, "D").dielectric->permittivity, 3.7);
        QVERIFY(warningOf(parseStack(replacedIn(text, "SPEC_D", "lost"))).contains("no permittivity for D"));
        // The sublayer "D_1" has the specification "D_1_1", even where another is called "D_1".
        const Design sublayer =
            parseStack(replacedIn(replacedIn(text, "\"D_2\"", "\"D_1\""), "SPEC_D", "SPEC_D_1")).design;
        QCOMPARE(layerNamed(sublayer, "D").dielectric->permittivity, 9.0);
    }

    void itfConductorsLieInsideTheDielectrics()
    {
        const ImportedStack stack = importStack(sampleStackPath("two_metals.itf"));
        const Design& design = stack.design;
        VERIFY_NEAR(heightOf(design, "M1"), 1e-6, 1e-9);
        VERIFY_NEAR(heightOf(design, "M2"), (1 + 0.5 + 3) * 1e-6, 1e-9);
        VERIFY_NEAR(layerNamed(design, "M1").metal->conductivity, 1 / (0.08 * 0.5e-6), 1e-6);
        VERIFY_NEAR(layerNamed(design, "M1").dielectric->permittivity, 2 / (1 / 8.0 + 1 / 4.0), 1e-5);
        VERIFY_NEAR(layerNamed(design, "M2").metal->conductivity, 4e7, 1e-6);
        VERIFY_NEAR(layerNamed(design, "M2").undercut, 0.1e-6, 1e-6);
        QVERIFY(design.cover->thickness == 0.5e-6 && design.cover->thicknessOnMetal == 0.4e-6);
        QCOMPARE(design.stack.back().dielectric->permittivity, 11.9);
        QCOMPARE(assumedLayers(stack, "substrate_conductivity"), Names{"substrate"});
    }

    void everyAssumptionCanBeChanged()
    {
        for (const char* name : {"version_5.kicad_pcb", "two_metals.itf"}) {
            const ImportedStack stack = importStack(sampleStackPath(name));
            QVERIFY(stack.setup.origin.assumptions.size() >= 5);
            for (const Assumption& assumption : stack.setup.origin.assumptions) {
                if (assumptionKind(assumption.key).what == Assumed::Finish)
                    continue;
                const Design changed = withAssumedValue(stack.design, assumption, 0.125);
                QVERIFY2(assumedValues(changed, assumption) == std::vector{0.125}, assumption.key.c_str());
            }
        }
        const ImportedStack stack = importStack(sampleStackPath("four_layers.kicad_pcb"));
        const auto with = [&](const Design& design, const char* setting) {
            return withAssumptionSetting(design, stack.setup.origin, setting);
        };
        QCOMPARE(with(stack.design, "mask_permittivity=4").bottomCover->material.permittivity, 3.9);
        QCOMPARE(layerNamed(with(stack.design, "fill=3.2"), "In1.Cu").dielectric->permittivity, 3.2);
        QCOMPARE(with(with(stack.design, "fill=3.2"), "fill=none"), stack.design);
        QCOMPARE(with(with(stack.design, "finish=enig"), "finish=none"), stack.design);
        QCOMPARE(layerNamed(with(stack.design, "permittivity=4"), "In1.Cu").dielectric->permittivity, 4.0);
        VERIFY_REFUSED(with(stack.design, "rougness=1um"), "roughness");
        VERIFY_REFUSED(with(stack.design, "substrate_thickness=1mm"), "nothing that it applies to");
    }

    void aDesignMayStartWithAComment()
    {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("board.design").toStdString();
        for (const std::string comment : {"// Rev A\n", "/* Rev A */"}) {
            writeFile(path, comment + R"({"stack": [{"name": "top", "thickness": "35 um", "metal": "copper"}]})");
            QVERIFY(!isStackFile(path));
            VERIFY_NEAR(layerNamed(importStack(path).design, "top").thickness, 35e-6, 1e-9);
        }
    }

    void badFilesAreRefusedByName()
    {
        for (const char* name :
             {"four_layers.kicad_pcb", "inches.xml", "rigid_flex.stackupx", "three_layers.stackup"}) {
            const std::string text = bytesOf(sampleStackPath(name));
            const ImportedStack whole = parseStack(text);
            for (std::size_t length = 20; length < text.size(); ++length) {
                bool harmless = true; // A .stackup has no closing mark.
                inputErrorOf([&] {
                    const ImportedStack cut = parseStack(text.substr(0, length));
                    harmless = cut.design == whole.design || cut.setup.origin.remarks != whole.setup.origin.remarks;
                });
                QVERIFY2(harmless, text.substr(length - 20, 20).c_str());
            }
            VERIFY_REFUSED(parseStack(text.substr(0, text.size() / 2)), "truncated");
        }
        VERIFY_REFUSED(parseStack("CONDUCTOR M1 { THICKNESS=1 RPSQ=0.1 }\nDIELECTRIC ox { THICK"), "truncated");
        for (const char* text : {"(kicad_sch (version 1))", "<html><p>x</html>", "frequency,loss\n1,2\n"})
            VERIFY_REFUSED(parseStack(text), "known format");
        VERIFY_REFUSED(parseStack(""), "empty");
        VERIFY_REFUSED(parseStack("PK\x03\x04"), "archive");
        VERIFY_REFUSED(parseStack("(kicad_pcb (zone " + std::string(100000, '(')), "nested");
        VERIFY_REFUSED(parseStack("DIELECTRIC a { T " + std::string(100000, '{')), "nested");
        VERIFY_REFUSED(parseStack("<IPC-2581>" + QString("<a>").repeated(100000).toStdString()), "nested");
        VERIFY_REFUSED(parseStack("<!DOCTYPE a [<!ENTITY e SYSTEM \"absent.txt\">]><IPC-2581>&e;</IPC-2581>"),
                       "entities");
        VERIFY_REFUSED(parseStack(replacedIn(bytesOf(sampleStackPath("four_layers.kicad_pcb")), "4.6", "0.5")),
                       "dielectric 2");
        VERIFY_REFUSED(importStack("absent.kicad_pcb"), "absent.kicad_pcb: There is no such file");
    }

    void largeFilesAreReadInPieces()
    {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("large").toStdString();
        for (const auto& [name, before, filler] :
             {std::tuple{"four_layers.kicad_pcb", "(segment", "(via (at 1 2) (net \"a(\"))\n"},
              std::tuple{"inches.xml", "<Profile/>", "<Pad x=\"1\" y=\"2\"/>\n"}}) {
            const std::string small = bytesOf(sampleStackPath(name));
            const std::string large =
                replacedIn(small, before, QByteArray(filler).repeated(500000).toStdString() + before);
            QVERIFY(large.size() > FilePieces::largestWhole);
            writeFile(path, large);
            QCOMPARE(importStack(path).design, parseStack(small).design);
            writeFile(path, large.substr(0, large.size() - 1000));
            VERIFY_REFUSED(importStack(path), "truncated");
        }
    }

    void catalogueHasBuiltInAndOwnStacks()
    {
        const QTemporaryDir home;
        qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
        for (const CatalogueEntry& entry : stackCatalogue()) {
            const ImportedStack stack = openFromCatalogue(entry);
            QVERIFY(!entry.source.empty() && warningOf(stack).isEmpty());
            QCOMPARE(parseDesign(formatDesign(stack.design)), stack.design);
        }
        const ImportedStack chip = openFromCatalogue(findInCatalogue("SG13G2").value());
        VERIFY_NEAR(heightOf(chip.design, "TopMetal2"), 11.63e-6, 1e-6); // As the process's own file has it.

        keepStack("My fab", chip.design, chip.setup);
        const ImportedStack kept = openFromCatalogue(findInCatalogue("my-fab").value());
        QCOMPARE(kept.design, chip.design);
        QVERIFY(kept.setup == chip.setup);
        VERIFY_REFUSED(keepStack("../elsewhere", chip.design, {}), "name");
    }
};

QTEST_APPLESS_MAIN(ImportTest)
#include "import_test.moc"
