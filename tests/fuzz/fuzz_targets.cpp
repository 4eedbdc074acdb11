#include "fuzz/fuzz_targets.h"

#include "base/error.h"
#include "base/units.h"
#include "exports/touchstone.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "formats/measured_table.h"
#include "formats/touchstone_reader.h"
#include "import/stack_file.h"
#include "model/key_carrying.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "model/section.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <sstream>

namespace lw {
namespace {

void require(bool condition, const char* promise)
{
    if (!condition)
        throw std::logic_error(promise);
}

/// What `parse` returns, or nothing if it refuses its input.
template <typename Parse>
auto unlessRefused(const Parse& parse) -> std::optional<decltype(parse())>
{
    try {
        return parse();
    } catch (const InputError& error) {
        require(!error.reason().empty(), "A refusal gives its reason.");
        return std::nullopt;
    }
}

void fuzzQuantity(std::string_view text)
{
    for (const Quantity quantity :
         {Quantity::Length, Quantity::MetalThickness, Quantity::Angle, Quantity::Frequency, Quantity::Conductivity,
          Quantity::Impedance, Quantity::Number, Quantity::Fraction}) {
        for (const bool comma : {false, true}) {
            const auto value =
                unlessRefused([&] { return parseQuantity(text, quantity, "x", {.decimalComma = comma}); });
            if (!value)
                continue;
            require(std::isfinite(*value), "A quantity is finite.");
            if (std::abs(*value) > 1e-200 && std::abs(*value) < 1e200)
                require(parseQuantity(formatQuantity(*value, quantity), quantity, "x") == *value,
                        "A quantity reads back.");
        }
    }
}

/// What must hold for any design that is taken.
void requireSound(const Design& design)
{
    require(parseDesign(formatDesign(design), MaterialLibrary::builtIn()) == design, "A design reads back.");
    for (const Conductor& conductor : buildSection(design).conductors) {
        require(std::ranges::all_of(conductor.outerOutline(),
                                    [](Point at) { return std::isfinite(at.x) && std::isfinite(at.y); }),
                "Every corner is finite.");
    }
}

void fuzzDesign(const std::string& text)
{
    const MaterialLibrary& library = MaterialLibrary::builtIn();
    const auto document = unlessRefused([&] { return parseDocument(text, library); });
    if (!document)
        return;
    require(parseDocument(formatDocument(*document), library) == *document, "A document reads back.");
    requireSound(document->design);
    if (const Design open = withoutPreset(document->design); isBuildable(open))
        requireSound(withEditedDesign(*document, open).document.design);
}

/// Each line of the text is a KEY=VALUE, for a line and for a free section, where a value may be a formula.
void fuzzSettings(const std::string& text)
{
    static const std::array starts{
        parseDesign(
            R"({"line": {"type": "grounded_cpw", "width": "20um", "thickness": "1um", "gap": "9um", "height": "1mm"},
                        "metal": "gold", "substrate": "GaAs"})",
            MaterialLibrary::builtIn()),
        parseDesign(R"({"variables": {"w": "0.2mm", "s": "w / 2"},
                        "stack": [{"name": "top", "thickness": "1oz", "metal": "copper"}],
                        "traces": [{"layer": "top", "net": "p", "x": "-w - s", "width": "w"},
                                   {"layer": "top", "net": "ground", "width": "w"}],
                        "shapes": [{"dielectric": "PTFE", "points": [[0, 0], ["w", 0], [0, "-s"]]}]})",
                    MaterialLibrary::builtIn())};
    std::vector<std::string> settings;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
        settings.push_back(line);
    for (const Design& start : starts) {
        const auto design = unlessRefused([&] { return applySettings(start, settings, MaterialLibrary::builtIn()); });
        if (design && isBuildable(*design))
            requireSound(*design);
    }
}

void fuzzTouchstone(const std::string& text)
{
    for (const char* name : {"line.s2p", "pair.s4p"}) {
        const auto network = unlessRefused([&] { return parseTouchstone(text, name); });
        if (!network)
            continue;
        const auto ports = static_cast<std::size_t>(network->ports);
        require(network->references.size() == ports, "Each port has a reference.");
        require(network->values.size() == network->frequencies.size() * ports * ports, "Each frequency has a matrix.");
        require(std::ranges::all_of(network->values,
                                    [](Complex s) { return std::isfinite(s.real()) && std::isfinite(s.imag()); }),
                "S-parameters are finite.");
        require(std::ranges::all_of(network->frequencies, [](double f) { return std::isfinite(f) && f >= 0; }),
                "Frequencies are finite, and not negative.");
    }
}

void fuzzTable(const std::string& text)
{
    const auto measurement = unlessRefused([&] { return parseMeasuredTable(text, "table.csv"); });
    if (!measurement)
        return;
    require(std::ranges::is_sorted(measurement->points, {}, &MeasuredPoint::frequency), "Frequencies rise.");
    for (const MeasuredPoint& point : measurement->points) {
        require(std::isfinite(point.frequency) && point.frequency > 0, "Frequencies are finite, and above zero.");
        for (const MeasuredValue value : measuredValues)
            require(!std::isinf(point.*value), "A measured value is finite or absent.");
    }
}

void fuzzStackup(std::string_view bytes)
{
    if (const auto stack = unlessRefused([&] { return parseStack(bytes); })) {
        const DocumentContent document = {.design = stack->design, .studies = {.table = stack->setup}};
        require(parseDocument(formatDocument(document)) == document, "An imported stack reads back.");
    }
}

} // namespace

void fuzzParser(std::string_view parser, std::string_view bytes)
{
    if (parser == "quantity")
        return fuzzQuantity(bytes);
    if (parser == "stackup")
        return fuzzStackup(bytes);
    const auto text = unlessRefused([&] { return decodeText(bytes, "file"); });
    if (!text)
        return;
    if (parser == "design")
        fuzzDesign(*text);
    else if (parser == "setting")
        fuzzSettings(*text);
    else if (parser == "touchstone")
        fuzzTouchstone(*text);
    else if (parser == "table")
        fuzzTable(*text);
    else
        require(false, "The parser is a known one.");
}

} // namespace lw
