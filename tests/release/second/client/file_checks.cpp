#include "checks.h"

#include <linewright/analysis/measurement.h>
#include <linewright/circuit_setup.h>
#include <linewright/impedance_table_setup.h>
#include <linewright/io/design_file.h>
#include <linewright/io/document_file.h>
#include <linewright/io/material_library.h>
#include <linewright/model/parameters.h>

#include <algorithm>
#include <cmath>
#include <memory>

using namespace linewright;

namespace {

Design changed(const Design& design, const std::vector<std::string>& settings)
{
    return applySettings(design, settings);
}

void checkLibrary()
{
    MaterialLibrary library = MaterialLibrary::builtIn();
    const Finish enig = library.finish("enig");
    expect(enig.name == "ENIG" && enig.plating.size() == 2 && enig.plating.at(0).magnetism.permeability > 1);
    expect(std::ranges::any_of(library.finishes(), [&](const LibraryEntry<Finish>& entry) {
        return entry.material.plating == enig.plating && !entry.source.empty() && !entry.own;
    }));
    expect(library.metal("VLP").roughnessModel == RoughnessModel::Gradient && library.metal("VLP").topRoughness);
    expect(library.metal("niobium").penetrationDepth > 0 && library.dielectric("sapphire").permittivityInPlane > 0);
    expectRefused("where", [&] { static_cast<void>(library.finish("no such finish", "where")); });
    library.merge(R"({"finishes": [{"name": "Ours", "plating": [{"conductivity": "1e7 S/m", "thickness": "3 um"}]}]})");
    expect(library.finish("ours").plating == std::vector{Plating{.thickness = 3e-6, .conductivity = 1e7}});

    // The spellings that people write, and saving does not.
    const Design written = parseDesign(R"({
        // No format is stated.
        "line": {"type": "microstrip", "width": "0.38 mm", "thickness": "1 oz", "height": "0.2 mm",},
        "metal": {"material": "VLP", "top_roughness": 0, "plating": "Ours"},
        "return_metal": {"penetration_depth": "90 nm", "roughness_model": "hammerstad",
                         "plating": [{"material": "nickel", "thickness": "2 um", "permeability": 4}]},
        "substrate": "sapphire",
        "dispersion": "formulas"})",
                                       library);
    expect(written.metal.roughness == library.metal("VLP").roughness && written.metal.topRoughness == 0.0);
    expect(written.metal.plating == library.finish("ours").plating && written.returnMetal->conductivity == 0);
    expect(written.returnMetal->plating.at(0).conductivity == library.metal("nickel").conductivity);
    expect(written.returnMetal->plating.at(0).magnetism.permeability == 4);
    expect(written.substrate == library.dielectric("sapphire") && written.dispersion && !written.fullWave);
    expect(parseDesign(formatDesign(written)) == written);
}

void checkSettings()
{
    const Design line = changed(platedLine(), {"back_width=wide", "via_offset=none", "dispersion=full-wave",
                                               "metal.plating.0=none", "metal.roughness_model=hammerstad",
                                               "overcoats.1.thickness=1um", "overcoats.1.permittivity=2"});
    Design expected = platedLine();
    expected.line.backWidth = expected.line.viaOffset = 0;
    expected.fullWave = true;
    expected.metal.plating.erase(expected.metal.plating.begin());
    expected.metal.roughnessModel = RoughnessModel::Hammerstad;
    expected.overcoats.push_back({1e-6, {.permittivity = 2}});
    expect(line == expected);
    expect(changed(line, {"metal.plating=ENIG"}).metal.plating == MaterialLibrary::builtIn().finish("ENIG").plating);
    expect(changed(line, {"metal=gold"}).metal.plating == line.metal.plating);

    const Design section = changed(bus(), {"traces.2.width=s / 2", "s=100um", "traces.2.net=strobe", "drive=strobe",
                                           "bottom_cover.thickness=10um", "bottom_cover.permittivity=3"});
    expect(section.free->formulas.at("traces.2.width") == "s / 2" && section.free->drive.at(0) == "strobe");
    expect(section.free->traces[2] == Trace{.layer = "top", .net = "strobe", .x = 400e-6, .width = 50e-6, .metal = {}});
    expect(section.free->bottomCover == Layer{10e-6, {.permittivity = 3}} && isBuildable(section));
    expectRefused("traces.2.width", [] { validate(changed(bus(), {"traces.2.width=w * s"})); });
    expectRefused("traces.2.x", [] { validate(changed(bus(), {"traces.2.x=2 * absent"})); });
    expectRefused("variables.", [] { validate(changed(bus(), {"w=2 * s", "s=2 * w"})); });
    expectRefused("overcoats.0", [] { changed(microstrip(), {"cover=none", "overcoats.0.thickness=1um"}); });
}

void checkDesignText()
{
    for (const Design& design : {microstrip(), striplinePair(), platedLine(), trace(), bus(), coax()})
        expect(parseDesign(formatDesign(design)) == design, formatDesign(design));

    // A file takes the oldest format that holds it, so that older releases can open it.
    const auto isOfFormat = [](const DocumentContent& document, const std::string& format) {
        return formatDocument(document).find("\"format\": " + format) != std::string::npos;
    };
    const Design old = changed(microstrip(), {"back_width=5mm", "back_thickness=35um"});
    expect(isOfFormat({old}, "1") && isOfFormat({microstrip()}, "2") && isOfFormat({trace()}, "2"));
    expect(isOfFormat({old, {{"Pin", trace()}}}, "2") && isOfFormat({.design = old, .target = DesignTarget()}, "2"));

    expectRefused("format", [] { parseDesign(R"({"format": 999, "stack": []})"); });
    expectRefused("substrate", [] { parseDesign(R"({"stack": [], "substrate": {"permittivity": 4}})"); });
    expectRefused("traces.0.widht", [] { parseDesign(R"({"traces": [{"layer": "a", "net": "b", "widht": 0}]})"); });
    expectRefused("target.z0", [] { parseDocument(R"({"stack": [], "target": {"z0": 0}})"); });
    expectRefused("view.loss_unit", [] { parseDocument(R"({"stack": [], "view": {"loss_unit": "loud"}})"); });
    expectRefused("studies.circuit.rise_time",
                  [] { parseDocument(R"({"stack": [], "studies": {"circuit": {"rise_time": "-1 ps"}}})"); });
    const DocumentContent bare = parseDocument(R"({"stack": [], "studies": {"circuit": {}, "table": {}}})");
    expect(bare.studies.circuit == CircuitSetup{0.01, 50, 100e-12, {}, std::nullopt});
    expect(bare.studies.table == ImpedanceTableSetup{{}, {}, FabLimits(), 1e9, StackOrigin()});
}

void checkSavedLines(const std::filesystem::path& documents)
{
    constexpr double none = MeasuredPoint::absent;
    const Measurement data = {{{1e9, 2.91, 0.4, 51.5, 30, 2.9e-7, 0.003, 1.1e-10},
                               {2e9, 2.9, none, 51.25, 45, 2.85e-7, 0.006, 1.09e-10},
                               {4e9, none, 1.1, 51, 70, 2.8e-7, 0.012, 1.08e-10}},
                              {"Made up."}};
    const DocumentContent expected = {platedLine(),
                                      {},
                                      {},
                                      DesignTarget{52, "line.gap", true, false},
                                      SavedMeasurement{"Coupon 7 – µstrip", std::make_shared<Measurement>(data)},
                                      Technology::Board,
                                      SavedView{2e9, LengthUnit::Mil, LossUnit::DbPerInch}};
    const DocumentContent board = readDocument(documents / "board_line.json");
    expect(board == expected && readDesign(documents / "board_line.json") == platedLine());
    expect(std::isnan(board.measurement.data->points.at(1).attenuation));
    expect(board.measurement != SavedMeasurement{.name = board.measurement.name, .data = nullptr});

    const DocumentContent wafer = readDocument(documents / "studied_line.json");
    expect(wafer.technology == Technology::Wafer && wafer.target == DesignTarget{48} && !wafer.measurement.data);
    expect(wafer.view ==
           SavedView{.cursorFrequency = 2e10, .lengthUnit = LengthUnit::Micrometre, .lossUnit = LossUnit::DbPerCm});
    expect(wafer.design.line.groundWidth == 0 && wafer.design.line.backWidth == 0 && wafer.pins.size() == 5);
    expect(wafer.pins.at(2).design.backing == Dielectric{.permittivity = 3.8} && wafer.pins.at(4).design.free);
    expect(wafer.studies.circuit == CircuitSetup{.length = 3e-3, .reference = 45, .riseTime = 20e-12});

    const DocumentContent cold = readDocument(documents / "superconducting_line.json");
    expect(cold.design.metal.penetrationDepth == 90e-9 && cold.design.metal.plating.at(0).penetrationDepth == 250e-9);
    expect(cold.design.backing == Dielectric{"chuck", 9.4, 1e-4, 1e-6, 1e9, 11.5});
    expect(cold.view == SavedView{.lossUnit = LossUnit::NpPerM} && !cold.technology && !cold.target);
    expect(readDesign(documents / "full_wave_line.json").fullWave);

    // Its studies name keys that the design has lost.
    const DocumentContent stale = readDocument(documents / "pair_with_stale_studies.json");
    expect(stale.view.lengthUnit == LengthUnit::Millimetre && stale.view.lossUnit == LossUnit::DbPerM);
    expect(stale.design.metal.magnetism == Magnetism{4, 3e9, 0.5, 1.5} && stale.target->key == "line.gap");
    expect(stale.studies.sweep->hold == ImpedanceHold{100, "variables.gone"});
    expectNear(stale.studies.sweep->from, pi / 6, exact);
    expect(stale.studies.leastLoss->bounds.at(0) == ParameterBounds{"traces.3.width", 50e-6, 90e-6});
    expect(stale.studies.circuit->pairs && stale.studies.circuit->pairs->empty());
}

void checkSavedSections(const std::filesystem::path& documents)
{
    const DocumentContent board = readDocument(documents / "board_section.json");
    const FreeSection& section = board.design.free.value();
    const Metal copper = {.name = "copper"};
    expect(section.stack.at(4) == StackLayer{.name = "bottom",
                                             .thickness = 35e-6,
                                             .metal = copper,
                                             .dielectric = {},
                                             .undercut = 8e-6,
                                             .inverted = true});
    expect(section.traces.at(2).metal == Metal{"gold", 4.1e7} && section.traces.at(3) == Trace{"plane", "ground"});
    expect(section.variables.at(2).name == "pitch" && section.formulas.at("variables.pitch") == "w + s");
    expectNear(section.traces.at(2).x, 540e-6, exact);
    expectNear(section.traces.at(2).width, std::sqrt(150e-6 * 120e-6), exact);
    expectNear(section.stack.at(3).thickness, 150e-6, exact);
    expectNear(section.vias.at(0).x, 600e-6, exact);
    expectNear(withValue(board.design, "mask", 30e-6).cover->thicknessOnMetal, 15e-6, exact);
    expect(section.bottomCover == Layer{20e-6, {"mask", 3.5, 0.02}, 12e-6} && board.design.isPair());
    const NamedPair pair = {"d_p", "d_n"};
    expect(board.studies.circuit == CircuitSetup{30e-3, 45, 200e-12, {"d_p", "d_n"}, std::vector{pair}});
    expect(board.studies.circuit->aggressor == section.drive);
    expect(board.studies.sweep == SweepSetup{"variables.s", 100e-6, 140e-6, 2, 2e9, std::nullopt, "alpha"});

    const FreeSection shapes = readDesign(documents / "shapes_section.json").free.value();
    expect(shapes.shapes.at(0).net == "core" && shapes.formulas.at("shapes.2.points.2.y") == "-d + 100 um");
    expectNear(shapes.shapes.at(1).innerDiameter, 1e-3, exact);
    expectNear(shapes.shapes.at(2).points.at(0).x, -100e-6, exact);
    expect(shapes.shapes.at(3) == Shape{.dielectric = Dielectric{"PTFE", 2.1, 0.001}, .diameter = 1.1e-3});

    const FabLimits fab = {.smallestWidth = 100e-6,
                           .smallestGap = 125e-6,
                           .grid = 1e-6,
                           .widthTolerance = 12e-6,
                           .heightTolerance = 0.08,
                           .metalTolerance = 0.15,
                           .permittivityTolerance = 0.03};
    const StackOrigin origin = {
        .source = "board.kicad_pcb",
        .assumptions = {Assumption{.key = "mask_permittivity", .layers = {"F.Cu"}}, {"roughness", {"F.Cu", "In1.Cu"}}},
        .remarks = {"The silk screen is left out."}};
    const std::vector<TableTarget> targets = {
        {}, {.ohms = 55, .groundGap = 200e-6}, {.ohms = 100, .pair = true, .spacing = 150e-6}, {90, true, 0, 0}};
    const ImpedanceTableSetup table = {
        .planes = {"In1.Cu"}, .targets = targets, .fab = fab, .frequency = 2e9, .origin = origin};
    expect(readDocument(documents / "stack_with_table.json").studies == Studies{{}, {}, {}, table, std::nullopt});
}

void checkSavingAgain(const std::filesystem::path& documents, const std::filesystem::path& folder)
{
    std::filesystem::create_directories(folder);
    int count = 0;
    for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(documents)) {
        const std::filesystem::path& path = entry.path();
        const DocumentContent document = readDocument(path);
        writeDocument(folder / path.filename(), document);
        expect(readDocument(folder / path.filename()) == document, path.string());
        ++count;

        // Setting a number to what it is changes no number, though it replaces a formula.
        const Design& design = document.design;
        for (const Parameter& each : parameters(design)) {
            const double value = valueOf(design, each.key);
            const Design same = withValue(design, each.key, value);
            expect(valueOf(same, each.key) == value && parameter(design, each.key).key == each.key, each.key);
            expect(each.limits.low < each.limits.high && !fullLabel(each).empty(), each.key);
        }
    }
    expect(count == 10);
}

} // namespace

void checkFiles(const std::filesystem::path& documents, const std::filesystem::path& folder)
{
    checkLibrary();
    checkSettings();
    checkDesignText();
    checkSavedLines(documents);
    checkSavedSections(documents);
    checkSavingAgain(documents, folder);
}
