#include "stackups/kicad_rules.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "formats/files.h"
#include "formats/text_scan.h"
#include "stackups/stack.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

constexpr std::string_view ownRuleStart = "(rule \"Linewright ";

/// KiCad's lengths are whole nanometres, and its rules take no exponent.
std::string kicadLength(double length)
{
    const long long nanometres = std::max(0LL, std::llround(length * 1e9));
    std::string text =
        std::to_string(nanometres / 1000000) + '.' + std::to_string(1000000 + nanometres % 1000000).substr(1);
    text.erase(text.find_last_not_of('0') + 1);
    return (text.ends_with('.') ? text + '0' : text) + "mm";
}

/// The slack lets a user type the size to the nearest micrometre, and covers the rounding in slanted tracks.
std::string kicadRange(double length)
{
    const double slack = std::min(1e-6, length / 100);
    return "(min " + kicadLength(length - slack) + ") (opt " + kicadLength(length) + ") (max " +
           kicadLength(length + slack) + ")";
}

/// The user's text goes only into comments, on one line, and without what could open or close a rule.
std::string kicadComment(const std::string& text)
{
    std::string line = singleLine(text);
    std::ranges::replace(line, '(', '[');
    std::ranges::replace(line, ')', ']');
    std::ranges::replace(line, '"', '\'');
    std::ranges::replace(line, '$', '_');
    return "# " + line + '\n';
}

std::string kicadRule(const std::string& name, const std::string& layer, const std::string& condition,
                      const std::vector<std::string>& constraints)
{
    std::string text = std::string(ownRuleStart) + name + " on " + layer + "\"\n\t(layer \"" + layer +
                       "\")\n\t(condition \"" + condition + "\")";
    for (const std::string& constraint : constraints)
        text += "\n\t(constraint " + constraint + ")";
    return text + ")\n";
}

std::string kicadRulesOfRow(const ImpedanceRow& row, const std::string& netClass, const std::string& layer)
{
    const std::string condition = "A.NetClass == '" + netClass + "'";
    std::string text = '\n' + kicadComment(row.layer + ": " + targetLabel(row.target));
    if (!row.line)
        return text + kicadComment(row.problem) + kicadRule(netClass, layer, condition, {"disallow track"});
    const LineSize& size = row.line->size;
    std::vector<std::string> constraints = {"track_width " + kicadRange(size.width)};
    if (size.spacing > 0)
        constraints.push_back("diff_pair_gap " + kicadRange(size.spacing));
    text += kicadRule(netClass, layer, condition, constraints);
    if (size.groundGap > 0)
        text += kicadRule(netClass + " to the pour", layer, condition + " && B.Type == 'Zone'",
                          {"clearance (min " + kicadLength(size.groundGap) + ")"});
    return text;
}

bool holdsOtherRules(const std::filesystem::path& path)
{
    const std::string text = readText(path, limits::designFileBytes);
    LineScanner lines(text, {});
    while (const std::optional<std::string_view> line = lines.next()) {
        const std::string_view code = trimmed(*line);
        if (!code.starts_with('#') && code.find("(rule") != std::string_view::npos && !code.starts_with(ownRuleStart))
            return true;
    }
    return false;
}

} // namespace

std::string kicadLayerName(std::size_t place, std::size_t count)
{
    if (place == 0)
        return "F.Cu";
    return place + 1 == count ? "B.Cu" : "In" + std::to_string(place) + ".Cu";
}

std::vector<std::string> kicadNetClasses(const std::vector<TableTarget>& targets)
{
    std::vector<std::string> names;
    for (const TableTarget& target : targets) {
        const std::string stem =
            formatNumber(target.ohms, 6) + (target.pair ? "R_diff" : "R") + (target.groundGap > 0 ? "_coplanar" : "");
        std::string name = stem;
        for (int repeat = 2; std::ranges::count(names, name) > 0; ++repeat)
            name = stem + '_' + std::to_string(repeat);
        names.push_back(name);
    }
    return names;
}

std::string formatKicadRules(const ImpedanceTable& table)
{
    constexpr std::size_t mostKicadLayers = 32;
    const std::vector<std::string> layers = metalLayerNames(table.stack);
    if (layers.size() > mostKicadLayers)
        throw InputError(
            "", translate("core", "KiCad has only %1 copper layers.").arg(static_cast<double>(mostKicadLayers)));
    const std::vector<std::string> classes = kicadNetClasses(table.setup.targets);

    std::string text = "(version 1)\n";
    text +=
        kicadComment(translate("core", "Controlled impedances from Linewright. Paste these rules into Board Setup > "
                                       "Design Rules > Custom Rules."));
    text += kicadComment(translate("core", "They apply to the net classes %1.").arg(listOfNames(classes)));
    for (const std::string& warning : stackWarnings(table.stack, table.setup.origin))
        text += kicadComment(warning);
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const auto place = static_cast<std::size_t>(std::ranges::find(layers, table.rows[i].layer) - layers.begin());
        text += kicadRulesOfRow(table.rows[i], classes[i % classes.size()], kicadLayerName(place, layers.size()));
    }
    return text;
}

void refuseProjectFile(const std::filesystem::path& path)
{
    std::error_code ignored;
    const std::filesystem::path target = std::filesystem::weakly_canonical(path, ignored); // Through any link.
    constexpr std::array<std::string_view, 10> endings = {".kicad_pcb", ".kicad_pro", ".kicad_prl", ".kicad_sch",
                                                          ".pro",       ".pcbdoc",    ".prjpcb",    ".stackup",
                                                          ".stackupx",  ".itf"};
    for (const std::filesystem::path& name : {path, target}) {
        const std::string ending = lowerCase(name.extension().string());
        if (std::ranges::count(endings, ending) > 0)
            throw InputError(path.string(), translate("core", "Linewright never writes into a board, its project or "
                                                              "its stack-up. Choose another name."));
        if (ending == ".kicad_dru" && std::filesystem::is_regular_file(name, ignored) && holdsOtherRules(name))
            throw InputError(path.string(), translate("core", "This file holds rules of your own, which would be lost. "
                                                              "Choose another name, and paste the new rules into it."));
    }
}

} // namespace lw
