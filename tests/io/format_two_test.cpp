#include "base/outlines.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "formats/material_sources.h"
#include "input_error.h"
#include "model/key_carrying.h"
#include "model/metals.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "model/section.h"
#include "presets/line_type.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

#include <random>

using namespace lw;

namespace {

std::string frozenText(const std::string& name)
{
    return readText(LINEWRIGHT_SOURCE_DIR "/tests/data/formats/" + name, 1U << 20U);
}

Design fromText(const std::string& text)
{
    return parseDesign(text, MaterialLibrary::builtIn());
}

Design editedFile(const std::string& name, const QString& before, const QString& after)
{
    QString text = QString::fromStdString(frozenText(name));
    return fromText(text.replace(before, after).toStdString());
}

Design platedLine()
{
    return fromText(frozenText("format_2.json"));
}

Design freePair()
{
    return fromText(frozenText("format_2_free.json"));
}

Design withSettings(const Design& design, const std::vector<std::string>& settings)
{
    Design result = applySettings(design, settings, MaterialLibrary::builtIn());
    validate(result);
    return result;
}

/// What a field solver would find at a point: a net and its conductivity, or -2 and a permittivity.
std::pair<int, double> matterAt(const Section& section, Point point)
{
    for (const Conductor& conductor : section.conductors) {
        if (contains(conductor.outline, point) && !contains(conductor.hole, point))
            return {conductor.net, conductor.metal.conductivity};
        for (std::size_t i = 0; i < conductor.platedOutlines.size(); ++i) {
            if (contains(conductor.platedOutlines[i], point))
                return {conductor.net, conductor.metal.plating[i].conductivity};
        }
    }
    for (const Region& region : section.regions) {
        if (std::ranges::any_of(region.polygons, [&](const Polygon& each) { return contains(each, point); }))
            return {-2, region.material.permittivity};
    }
    return {-2, 1};
}

/// Probes on every side of every corner of the line's section, and counts where the other design's differs.
int differingProbes(const Design& line, const Design& other)
{
    const Section expected = buildSection(line);
    const Section found = buildSection(other);
    const double width = valueOf(line, "line.width");
    std::vector<Point> corners;
    for (const Conductor& conductor : expected.conductors) {
        std::ranges::copy(conductor.outline, std::back_inserter(corners));
        std::ranges::copy(conductor.outerOutline(), std::back_inserter(corners));
    }
    for (const Region& region : expected.regions) {
        for (const Polygon& polygon : region.polygons) {
            for (const Point corner : polygon)
                corners.push_back({std::clamp(corner.x, -expected.extent, expected.extent), corner.y});
        }
    }
    std::mt19937 random(1);
    std::uniform_real_distribution<double> offset(-1, 1);
    int count = 0;
    for (const Point corner : corners) {
        for (double reach = 1e-9; reach < width && corner.y > -expected.far; reach *= 1.5) {
            const Point probe = corner + reach * Point{offset(random), offset(random)};
            count += matterAt(expected, probe) != matterAt(found, probe) ? 1 : 0;
        }
    }
    return count + (expected.vias.size() == found.vias.size() && expected.nets == found.nets ? 0 : 1);
}

} // namespace

class FormatTwoTest : public QObject {
    Q_OBJECT

private slots:
    /// The files are frozen: whatever later formats bring, they must go on meaning this.
    void readsALine()
    {
        const LineDesign expected = {
            .line = {.type = &lineTypeNamed("grounded_cpw"),
                     .width = 300e-6,
                     .thickness = 35e-6,
                     .gap = 200e-6,
                     .height = 254e-6,
                     .undercut = 10e-6,
                     .viaOffset = 400e-6},
            .metal = {.roughness = 1e-6,
                      .topRoughness = 0.3e-6,
                      .roughnessModel = RoughnessModel::Gradient,
                      .plating = {{"nickel", 5e-6, 1e7, {6, 2.6e9, 0.18, 2}}, {"", 80e-9, 4.1e7}}},
            .returnMetal = Metal{.conductivity = 0, .penetrationDepth = 90e-9},
            .substrate = {.permittivity = 3.55, .lossTangent = 0.0027, .permittivityInPlane = 3.8},
            .cover = Layer{30e-6, {.permittivity = 3.8}, 15e-6},
            .correction = Correction::FullWave,
            .overcoats = {{5e-6, {.permittivity = 2.7}}}};
        QVERIFY(platedLine() == expected);
        QVERIFY(fromText(formatDesign(expected)) == expected);
    }

    void readsAFreeSection()
    {
        const Design design = freePair();
        QVERIFY((design.nets() == std::vector<std::string>{"p", "n", "wire"}));
        QVERIFY(design.isPair() && design.stack[2].inverted && design.stack[0].undercut == 10e-6);
        VERIFY_NEAR(design.traces[0].x, -135e-6, 1e-12);
        VERIFY_NEAR(design.traces[1].x, 135e-6, 1e-12);
        VERIFY_NEAR(design.bottomCover->thickness, 12e-6, 1e-12);
        QVERIFY(fromText(formatDesign(design)) == design);

        const Section section = buildSection(design);
        using Matter = std::pair<int, double>;
        QCOMPARE(matterAt(section, {-135e-6, 10e-6}), Matter(0, 5.8e7));
        QCOMPARE(matterAt(section, {-208e-6, 30e-6}), Matter(-2, 3.8)); // Beside the sloping wall.
        QCOMPARE(matterAt(section, {1e-3, 10e-6}), Matter(groundIndex, 4.1e7));
        QCOMPARE(matterAt(section, {-1e-3, 0.58e-3}), Matter(2, 3.5e7));
        QCOMPARE(matterAt(section, {-1e-3, 0.5e-3}), Matter(-2, 1));
        QCOMPARE(matterAt(section, {0, -40e-6}), Matter(-2, 1));
        QCOMPARE(matterAt(section, {0, -60e-6}), Matter(-2, 4.1));
        QCOMPARE(matterAt(section, {0, -110e-6}), Matter(groundIndex, 5e7));
        QCOMPARE(matterAt(section, {0, -125e-6}), Matter(-2, 3.5));
        QCOMPARE(section.vias.size(), 1U);
        VERIFY_NEAR(section.vias[0].top - section.vias[0].bottom, 100e-6, 1e-9);
    }

    void formatOneMigratesAsItStands()
    {
        const Design old = fromText(frozenText("format_1.json"));
        QVERIFY(editedFile("format_1.json", "\"format\": 1", "\"format\": 2") == old);
        QVERIFY(formatDesign(old).find("\"format\": 1") != std::string::npos);
        for (const char* setting : {"back_width=none", "ground_width=wide", "back_thickness=none", "via_offset=0.1mm",
                                    "metal.permeability=2", "metal.roughness_model=gradient", "dispersion=full-wave",
                                    "cover.thickness_on_metal=9um", "layers_below.1.permittivity_in_plane=5"}) {
            const Design newer = withSettings(old, {setting});
            QVERIFY2(formatDesign(newer).find("\"format\": 2") != std::string::npos, setting);
            QVERIFY2(newer != old && fromText(formatDesign(newer)) == newer, setting);
        }
    }

    void takesCommentsAndTrailingCommas()
    {
        QVERIFY(editedFile("format_2.json", "\"full-wave\"", "\"full-wave\", // \"x\": [\n /* and\n, */") ==
                platedLine());
        QVERIFY(editedFile("format_2.json", "2.7}]", "2.7,},]") == platedLine());
        QCOMPARE(lineOf(editedFile("format_2.json", "nickel", R"(a\"//b,])")).value().metal.plating[0].name,
                 std::string("a\"//b,]"));
        VERIFY_REFUSED(editedFile("format_2.json", "\"dispersion\"", "/* open"), "line 17");
    }

    void platingAndCoatsAddUp()
    {
        const Section section = buildSection(withValue(platedLine(), "undercut", 0));
        const Box plated =
            boxAround(std::ranges::find(section.conductors, Role::Strip, &Conductor::role)->outerOutline());
        VERIFY_NEAR(plated.x.high, 155.08e-6, 1e-12);
        VERIFY_NEAR(plated.y.high, 40.08e-6, 1e-12);
        QCOMPARE(plated.y.low, 0.0);
        QVERIFY(section.conductors.back().platedOutlines.empty());
        for (const auto& [point, permittivity] : std::vector<std::pair<Point, double>>{{{1e-6, 55e-6}, 3.8},
                                                                                       {{1e-6, 56e-6}, 2.7},
                                                                                       {{1e-6, 61e-6}, 1},
                                                                                       {{250e-6, 29e-6}, 3.8},
                                                                                       {{250e-6, 34e-6}, 2.7},
                                                                                       {{250e-6, 36e-6}, 1}})
            QCOMPARE(matterAt(section, point).second, permittivity);
    }

    void takesFoilsAndFinishesByName()
    {
        const LineDesign design =
            lineOf(withSettings(samples::boardMicrostrip(), {"metal.plating=enig", "metal=VLP", "substrate=sapphire"}))
                .value();
        QCOMPARE(design.metal.plating.size(), 2U);
        QCOMPARE(design.metal.plating[0].magnetism.permeability, 6.0);
        QVERIFY(design.metal.roughnessModel == RoughnessModel::Gradient && design.metal.roughness == 0.6e-6);
        QVERIFY(lineOf(editedFile("format_2.json", R"("conductivity": "0 S/m", "penetration_depth": "90 nm")",
                                  R"("material": "very low profile foil", "plating": "ENIG")"))
                    .value()
                    .returnMetal == design.metal);
        VERIFY_REFUSED(withSettings(design, {"metal.plating=EING"}), "ENIG");

        const auto sourced = [](const Design& each) {
            std::string names;
            for (const MaterialSource& source : materialSources(each, MaterialLibrary::builtIn()))
                names += source.source ? source.name + ';' : std::string();
            return names;
        };
        QCOMPARE(sourced(design), std::string("very low profile foil;ENIG;nickel;gold;sapphire;"));
        QCOMPARE(sourced(withSettings(design, {"metal.plating.0.damping=0.3", "metal.roughness=1um"})),
                 std::string("gold;sapphire;"));
        // A material that is chosen takes the place of a formula.
        QCOMPARE(
            withSettings(freePair(), {"stack.0.metal.roughness=w/100", "stack.0.metal=VLP"}).stack[0].metal->roughness,
            0.6e-6);
    }

    void sheetInductanceGivesThePenetrationDepth()
    {
        VERIFY_NEAR(sheetInductance(1e-6, 10e-9), 125.66e-12, 1e-4);
        VERIFY_NEAR(sheetInductance(90e-9, 1e-6), 0.1131e-12, 1e-4);
        for (const double thickness : {1e-9, 1e-7, 1e-5})
            VERIFY_NEAR(penetrationDepthFor(sheetInductance(90e-9, thickness), thickness), 90e-9, 1e-12);
    }

    void variablesCarryTheirLengths()
    {
        const Design wider = withValue(freePair(), "w", 0.2e-3);
        VERIFY_NEAR(valueOf(wider, "traces.1.x"), 160e-6, 1e-12);
        QVERIFY(withSettings(freePair(), {"variables.w=0.2mm"}) == wider);
        QCOMPARE(fullLabel(parameter(wider, "traces[1].width")), std::string("Trace 2 (n): Width"));
        QCOMPARE(parameter(wider, "stack.core.dielectric.permittivity").key,
                 std::string("stack.1.dielectric.permittivity"));

        // A number takes the place of a formula.
        QCOMPARE(valueOf(withSettings(freePair(), {"traces.0.width=0.1mm", "w=0.2mm"}), "traces.0.width"), 0.1e-3);
        const Design set = withSettings(
            freePair(), {"traces.0.width=min(w, s) / 2 + 1 mil", "stack.top.metal=gold", "stack.0.metal.plating.0=tin",
                         "stack.0.metal.plating.0.thickness=w/100", "drive=wire", "bottom_cover=none"});
        VERIFY_NEAR(valueOf(set, "traces.0.width"), 85.4e-6, 1e-12);
        VERIFY_NEAR(set.stack[0].metal->plating.at(0).thickness, 1.5e-6, 1e-12);
        QVERIFY(!set.isPair() && fromText(formatDesign(set)) == set);
    }

    void aRangeStopsAtTheNeighbour()
    {
        const Interval range = buildableRange(freePair(), "traces.1.x");
        VERIFY_NEAR(range.low, 15e-6, 1e-3);
        VERIFY_NEAR(range.high, 675e-6, 1e-3);
        VERIFY_NEAR(buildableRange(freePair(), "w").high, 690e-6, 1e-3);
    }

    void refusesByName_data()
    {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("message");
        const std::vector<std::pair<const char*, const char*>> rows{
            {"traces.1.x=15um", "Trace 2 (n) touches Trace 1 (p)"},
            {"shapes.0.y=-0.1mm", "Trace 4 (ground) touches Shape 1 (wire)"},
            {"traces.0.layer=tpo", "traces.0.layer: There is no layer \"tpo\". The nearest is \"top\""},
            {"traces.0.layer=core", "\"core\" has no metal"},
            {"w=Pitch - s", "Pitch → w → Pitch"},
            {"traces.0.x=ww", "traces.0.x: There is no variable \"ww\""},
            {"traces.0.x=w + 2", "A unit may be missing"},
            {"traces.0.x=w * s", "power 2"},
            {"traces.0.x=w * w / (s - s)", "divides by zero"},
            {"traces.0.x=(w", "ends too early"},
            {"traces.0.width=w - w", "comes to zero"},
            {"w=15um", "Trace 1 (p) has no top face"},
            {"shapes.1.points.1.y=0", "Shape 2 has no area"},
            {"shapes.0.inner_diameter=1mm", "Shape 1 (wire) has no wall"},
            {"drive=p,q", "\"q\""},
            {"line.gap=1um", "no such key"},
            {"stack.0.metal.resonance=1GHz", "stack.0.metal.damping:"},
            {"stack.0.metal.plating.0.thickness=1um", "stack.0.metal.plating.0.conductivity:"},
        };
        for (const auto& [setting, message] : rows)
            QTest::newRow(setting) << setting << message;
    }

    void refusesByName()
    {
        QFETCH(const QString, setting);
        QFETCH(const QString, message);
        VERIFY_REFUSED(withSettings(freePair(), {setting.toStdString()}), message);
    }

    void refusesWhatCannotBeBuilt()
    {
        VERIFY_REFUSED(editedFile("format_2_free.json", R"(["s / 2", 0])", R"(["s", "-50 um"], ["-s", "-20 um"])"),
                       "The outline of Shape 2 crosses itself");
        VERIFY_REFUSED(editedFile("format_2_free.json", "\"drive\"", "\"metal\": \"gold\", \"drive\""),
                       "metal: This key belongs to a line");
        VERIFY_REFUSED(validateForSolving(editedFile("format_2_free.json", "\"ground\"", "\"gnd\"")),
                       "There is no ground");
        VERIFY_REFUSED(validateForSolving(fromText(R"({"stack": []})")), "There is no signal");
        VERIFY_REFUSED(validateForSolving(withSettings(freePair(), {"dispersion=full-wave", "vias.0.x=0.5mm"})),
                       "Via 1 ties nothing");
        VERIFY_REFUSED(withSettings(platedLine(), {"gap=5um"}), "line.gap: The plating fills");
        VERIFY_REFUSED(withSettings(platedLine(), {"ground_width=0.3mm"}), "line.via_offset:");
        VERIFY_REFUSED(withSettings(platedLine(), {"backing=air"}), "backing:");
        VERIFY_REFUSED(withSettings(platedLine(), {"metal.plating.0.permeability_above=7"}), "give out energy");

        Design bus = freePair();
        for (int i = 0; i < 30; ++i)
            bus.traces.push_back({"top", "d" + std::to_string(i), (2 + i) * 1e-3, 0.1e-3});
        VERIFY_REFUSED(validate(bus), "33 nets");
        bus.traces.pop_back();
        QVERIFY(isBuildable(bus));
    }

    void conversionCarriesTheStudiesOver()
    {
        DocumentContent document{
            .design = withSettings(samples::grooveCpw(), {"cover=oxide", "cover.thickness=1um", "layers_below.0=oxide",
                                                          "layers_below.0.thickness=2um"}),
            .target = DesignTarget{.key = "gap"}};
        const std::vector<std::pair<std::string, std::string>> keys{
            {"line.width", "variables.width"},
            {"substrate.permittivity", "stack.2.dielectric.permittivity"},
            {"substrate.conductivity", "stack.2.dielectric.conductivity"},
            {"layers_below.0.thickness", "variables.below_1"},
            {"cover.thickness", "cover.thickness"},
            {"line.groove_angle", "variables.groove_angle"},
            // The metal has become two.
            {"metal.conductivity", "metal.conductivity"}};
        ToleranceSetup expected;
        document.studies.tolerances.emplace();
        for (const auto& [before, after] : keys) {
            document.studies.tolerances->tolerances.push_back({before, 0.01, true});
            expected.tolerances.push_back({after, 0.01, true});
        }
        const auto [converted, stranded] = withEditedDesign(document, withoutPreset(document.design));
        QCOMPARE(converted.target->key, std::string("variables.gap"));
        QVERIFY(converted.studies.tolerances == expected);
        QVERIFY((stranded == std::vector<std::string>{"metal.conductivity"}));
        QVERIFY(parseDocument(formatDocument(converted), MaterialLibrary::builtIn()) == converted);
    }

    void aStudyOfAnyKeySurvivesSaving()
    {
        DocumentContent document{.target = DesignTarget{.key = "variables.Pitch"}};
        document.studies.tolerances.emplace();
        for (const Design& design : {platedLine(), freePair(), Design(samples::grooveCpw())}) {
            for (const Parameter& each : parameters(design)) {
                document.studies.tolerances->tolerances = {{each.key, each.limits.high, false}};
                // The study may outlive the part that it was set up for.
                for (const Design& saved : {design, Design(samples::boardPair()), fromText(R"({"stack": []})")}) {
                    document.design = saved;
                    QVERIFY2(parseDocument(formatDocument(document), MaterialLibrary::builtIn()) == document,
                             each.key.c_str());
                }
            }
        }
        const auto targetOf = [](const char* key) {
            QString text = QString::fromStdString(frozenText("format_2_free.json"));
            text.replace("\"drive\"", QString(R"("target": {"z0": "90 ohm", "by": "%1"}, "drive")").arg(key));
            return parseDocument(text.toStdString(), MaterialLibrary::builtIn()).target->key;
        };
        QCOMPARE(targetOf("w"), std::string("variables.w"));
        QCOMPARE(targetOf("stack.core.thickness"), std::string("stack.1.thickness"));
        VERIFY_REFUSED(targetOf("traces.0.widht"), "traces.0.width");
    }

    void everyReferenceAndExampleSurvivesSaving()
    {
        int count = 0;
        for (const char* folder : {"/tests/data/reference", "/resources/examples"}) {
            for (const auto& entry :
                 std::filesystem::recursive_directory_iterator(LINEWRIGHT_SOURCE_DIR + std::string(folder))) {
                if (entry.path().extension() != ".json")
                    continue;
                const DocumentContent document = readDocument(entry.path(), MaterialLibrary::builtIn());
                for (const DocumentContent& each :
                     {document, withEditedDesign(document, withoutPreset(document.design)).document}) {
                    QCOMPARE(inputErrorOf([&] { validateForSolving(each.design); }), QString());
                    QVERIFY2(parseDocument(formatDocument(each), MaterialLibrary::builtIn()) == each,
                             entry.path().string().c_str());
                }
                ++count;
            }
        }
        QVERIFY(count > 40);
    }

    void aConvertedLineIsTheSameSection()
    {
        const LineDesign dressed =
            lineOf(withSettings(platedLine(), {"return_metal=gold", "via_offset=none", "layers_below.0=silicon",
                                               "layers_below.0.thickness=20um"}))
                .value();
        LineDesign buried = dressed;
        buried.layersAbove = {{10e-6, {.permittivity = 5}}, {60e-6, {.permittivity = 6}}, {20e-6, {.permittivity = 7}}};
        LineDesign backed = withLineType(samples::boardPair(), lineTypeNamed("cpw"));
        backed.backing = Dielectric{.permittivity = 9};
        for (const LineDesign& start : {samples::grooveCpw(), samples::boardPair(), dressed, buried, backed}) {
            for (const LineType& type : lineTypes()) {
                LineDesign line = withLineType(start, type);
                QCOMPARE(inputErrorOf([&] { validate(line); }), QString());
                Design open = fromText(formatDesign(withoutPreset(line)));
                QVERIFY2(differingProbes(line, open) == 0, formatDesign(open).c_str());
                // It stays so as its dimensions move. Wide metal need not follow to the nanometre.
                line.line.backWidth = lineInUse(line).backWidth;
                line.line.groundWidth = lineInUse(line).groundWidth;
                open = withoutPreset(line);
                for (const Parameter& each : parameters(line)) {
                    const double value = 1.01 * valueOf(line, each.key);
                    if (!each.named || value == 0)
                        continue;
                    QVERIFY2(differingProbes(withValue(line, each.key, value), withValue(open, each.key, value)) == 0,
                             (each.key + formatDesign(open)).c_str());
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(FormatTwoTest)
#include "format_two_test.moc"
