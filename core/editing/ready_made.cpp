#include "editing/ready_made.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "editing/drive.h"
#include "formats/design_file.h"

#include <array>

namespace lw {
namespace {

// Each section is the inside of a design file.

const std::string boardBand = R"("frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200}, )";

const std::string microstripStack = R"("stack": [
    {"name": "top", "thickness": "35 um", "metal": "copper"},
    {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
    {"name": "plane", "thickness": "35 um", "metal": "copper"}], )";

const std::string oneTrace = boardBand + R"(
    "stack": [
        {"name": "top", "thickness": "35 um", "metal": "copper"},
        {"name": "core", "thickness": "200 um", "dielectric": "FR-4"},
        {"name": "plane", "thickness": "35 um", "metal": "copper"}],
    "traces": [{"layer": "top", "net": "s1", "width": "350 um"}, {"layer": "plane", "net": "ground"}])";

const std::string broadsidePair = boardBand + R"(
    "variables": {"w": "100 um", "s": "200 um", "h": "200 um", "offset": "0 um"},
    "stack": [
        {"name": "top plane", "thickness": "18 um", "metal": "copper"},
        {"name": "upper prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "upper", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4"},
        {"name": "core", "thickness": "s", "dielectric": "FR-4"},
        {"name": "lower", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4", "inverted": true},
        {"name": "lower prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "bottom plane", "thickness": "18 um", "metal": "copper"}],
    "traces": [
        {"layer": "upper", "net": "p", "x": "-offset / 2", "width": "w"},
        {"layer": "lower", "net": "n", "x": "offset / 2", "width": "w"},
        {"layer": "top plane", "net": "ground"},
        {"layer": "bottom plane", "net": "ground"}],
    "vias": [{"x": "-(w + offset) / 2 - 3 * h"}, {"x": "(w + offset) / 2 + 3 * h"}])";

const std::string coplanarStripline = boardBand + R"(
    "variables": {"w": "170 um", "gap": "200 um", "ground_width": "1500 um", "h": "250 um"},
    "stack": [
        {"name": "top plane", "thickness": "18 um", "metal": "copper"},
        {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "signal", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4"},
        {"name": "core", "thickness": "h", "dielectric": "FR-4"},
        {"name": "bottom plane", "thickness": "18 um", "metal": "copper"}],
    "traces": [
        {"layer": "signal", "net": "strip", "width": "w"},
        {"layer": "signal", "net": "ground", "x": "-(w + ground_width) / 2 - gap", "width": "ground_width"},
        {"layer": "signal", "net": "ground", "x": "(w + ground_width) / 2 + gap", "width": "ground_width"},
        {"layer": "top plane", "net": "ground"},
        {"layer": "bottom plane", "net": "ground"}],
    "vias": [{"x": "-w / 2 - gap - 250 um"}, {"x": "w / 2 + gap + 250 um"}])";

const std::string asymmetricCpw = R"(
    "variables": {"w": "40 um", "left_gap": "17 um", "right_gap": "40 um", "ground_width": "300 um"},
    "stack": [
        {"name": "top", "thickness": "1 um", "metal": "gold"},
        {"name": "wafer", "thickness": "500 um", "dielectric": "silicon"}],
    "traces": [
        {"layer": "top", "net": "strip", "width": "w"},
        {"layer": "top", "net": "ground", "x": "-(w + ground_width) / 2 - left_gap", "width": "ground_width"},
        {"layer": "top", "net": "ground", "x": "(w + ground_width) / 2 + right_gap", "width": "ground_width"}])";

const std::string slottedPlane = boardBand + microstripStack + R"(
    "variables": {"w": "510 um", "slot": "400 um", "offset": "0 um", "h": "200 um", "ground_width": "4 mm"},
    "traces": [
        {"layer": "top", "net": "strip", "x": "offset", "width": "w"},
        {"layer": "plane", "net": "ground", "x": "-(slot + ground_width) / 2", "width": "ground_width"},
        {"layer": "plane", "net": "ground", "x": "(slot + ground_width) / 2", "width": "ground_width"}])";

const std::string twoPairs = boardBand + microstripStack + R"(
    "variables": {"w": "150 um", "s": "180 um", "separation": "400 um", "h": "110 um"},
    "traces": [
        {"layer": "top", "net": "a_p", "x": "-separation / 2 - s - 1.5 * w", "width": "w"},
        {"layer": "top", "net": "a_n", "x": "-(separation + w) / 2", "width": "w"},
        {"layer": "top", "net": "b_p", "x": "(separation + w) / 2", "width": "w"},
        {"layer": "top", "net": "b_n", "x": "separation / 2 + s + 1.5 * w", "width": "w"},
        {"layer": "plane", "net": "ground"}])";

const std::string coax = boardBand + R"(
    "variables": {"core": "500 um", "bore": "1675 um", "wall": "250 um"},
    "shapes": [
        {"net": "core", "metal": "copper", "x": "0 um", "y": "0 um", "diameter": "core"},
        {"net": "ground", "metal": "copper", "x": "0 um", "y": "0 um", "diameter": "bore + 2 * wall", "inner_diameter": "bore"},
        {"dielectric": "PTFE", "x": "0 um", "y": "0 um", "diameter": "bore"}])";

/// The groove of the opening design, whose walls fall at 54.74°: 0.7070 sideways for each step down. The lining is `t`
/// thick at right angles to them, which at a bend moves its far side 0.5177 `t` sideways and at an apex 1.7322 `t`
/// down.
std::string groove(const std::string& variables, bool flatTopped)
{
    const std::string half = flatTopped ? "flat / 2" : "";
    const auto corner = [&](const char* side, const std::string& reach, const std::string& y) {
        return "[\"offset" + (reach.empty() ? "" : side + ('(' + reach + ')')) + "\", \"" + y + "\"]";
    };
    const std::string foot = (flatTopped ? half + " + " : "") + "0.707 * (h - depth)";
    const auto top = [&](const char* first, const char* second, const std::string& reach, const std::string& y) {
        return flatTopped ? corner(first, reach, y) + ',' + corner(second, reach, y) : corner("", "", y);
    };
    const std::string cut =
        corner(" - ", foot, "-h") + ',' + top(" - ", " + ", half, "-depth") + ',' + corner(" + ", foot, "-h");
    const std::string lining =
        corner(" + ", foot + " - 0.5177 * t", "-h - t") + ',' +
        top(" + ", " - ", half + " - 0.5177 * t", flatTopped ? "-depth - t" : "-depth - 1.7322 * t") + ',' +
        corner(" - ", foot + " - 0.5177 * t", "-h - t");
    return R"("variables": {)" + variables + R"(, "h": "100 um", "t": "1 um", "ground_width": "200 um"},
    "stack": [
        {"name": "top", "thickness": "1 um", "metal": "copper"},
        {"name": "wafer", "thickness": "h", "dielectric": {"permittivity": 11.7}}],
    "traces": [
        {"layer": "top", "net": "strip", "width": "w"},
        {"layer": "top", "net": "ground", "x": "-(w + ground_width) / 2 - gap", "width": "ground_width"},
        {"layer": "top", "net": "ground", "x": "(w + ground_width) / 2 + gap", "width": "ground_width"}],
    "vias": [{"x": "-w / 2 - gap - ground_width / 2"}, {"x": "w / 2 + gap + ground_width / 2"}],
    "shapes": [
        {"net": "ground", "metal": "copper", "points": [["-300 um", "-h"], )" +
           cut + R"(, ["300 um", "-h"], ["300 um", "-h - t"], )" + lining + R"(, ["-300 um", "-h - t"]]},
        {"dielectric": "air", "points": [)" +
           cut + "]}]";
}

Design sectionFrom(const std::string& members)
{
    return withUsableDrive(
        parseDesign(R"({"format": 2, "dispersion": "full-wave", )" + members + '}', MaterialLibrary::builtIn()));
}

struct Recipe {
    const char* id;
    Text (*title)();
    Design (*make)();
};

const std::array recipes = std::to_array<Recipe>({
    {"one_trace", [] { return translate("core", "One trace over a plane"); }, [] { return sectionFrom(oneTrace); }},
    {"broadside_pair", [] { return translate("core", "Broadside pair"); }, [] { return sectionFrom(broadsidePair); }},
    {"coplanar_stripline", [] { return translate("core", "Coplanar stripline"); },
     [] { return sectionFrom(coplanarStripline); }},
    {"asymmetric_cpw", [] { return translate("core", "Asymmetric CPW"); }, [] { return sectionFrom(asymmetricCpw); }},
    {"slotted_plane", [] { return translate("core", "Microstrip over a slotted plane"); },
     [] { return sectionFrom(slottedPlane); }},
    {"two_pairs", [] { return translate("core", "Two pairs"); }, [] { return sectionFrom(twoPairs); }},
    {"bus", [] { return translate("core", "Bus of traces"); }, [] { return busOf(usualBusTraces); }},
    {"coax", [] { return translate("core", "Coax"); }, [] { return sectionFrom(coax); }},
    {"offset_groove", [] { return translate("core", "V-groove CPW, groove offset"); },
     [] { return sectionFrom(groove(R"("w": "20 um", "gap": "40 um", "depth": "20 um", "offset": "10 um")", false)); }},
    {"flat_groove", [] { return translate("core", "V-groove CPW, flat-topped"); },
     [] {
         return sectionFrom(
             groove(R"("w": "20 um", "gap": "40 um", "depth": "27 um", "flat": "20 um", "offset": "0 um")", true));
     }},
});

} // namespace

std::vector<ReadyMade> readyMadeSections()
{
    std::vector<ReadyMade> list;
    list.reserve(recipes.size());
    for (const Recipe& recipe : recipes)
        list.push_back({recipe.id, recipe.title()});
    return list;
}

Design readyMadeSection(std::string_view id)
{
    for (const Recipe& recipe : recipes) {
        if (id == recipe.id)
            return recipe.make();
    }
    throw InputError({}, translate("core", "There is no ready-made section “%1”.").arg(excerpt(id)));
}

Design busOf(int traces)
{
    std::string list;
    for (int i = 0; i < traces; ++i) {
        const double place = i - (traces - 1) / 2.0;
        const std::string x = place == 0 ? "0 um" : formatNumber(place, 6) + " * (w + s)";
        list += R"({"layer": "top", "net": "d)" + std::to_string(i) + R"(", "x": ")" + x + R"(", "width": "w"}, )";
    }
    Design bus = sectionFrom(boardBand + microstripStack +
                             R"("variables": {"w": "180 um", "s": "200 um", "h": "110 um"}, "traces": [)" + list +
                             R"({"layer": "plane", "net": "ground"}])");
    bus.correction = traces <= usualBusTraces ? Correction::FullWave : Correction::None;
    return bus;
}

} // namespace lw
