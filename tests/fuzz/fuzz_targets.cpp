#include "fuzz/fuzz_targets.h"

#include "io/design_file.h"
#include "io/document_file.h"
#include "io/files.h"
#include "io/measured_table.h"
#include "io/touchstone.h"
#include "model/error.h"
#include "model/units.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace linewright {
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

void fuzzDesign(const std::string& text)
{
    const MaterialLibrary& library = MaterialLibrary::builtIn();
    if (const auto document = unlessRefused([&] { return parseDocument(text, library); }))
        require(parseDocument(formatDocument(*document), library) == *document, "A document reads back.");
    unlessRefused([&] { return applySettings({}, std::span(&text, 1), library); });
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

} // namespace

void fuzzParser(std::string_view parser, std::string_view bytes)
{
    if (parser == "quantity")
        return fuzzQuantity(bytes);
    const auto text = unlessRefused([&] { return decodeText(bytes, "file"); });
    if (!text)
        return;
    if (parser == "design")
        fuzzDesign(*text);
    else if (parser == "touchstone")
        fuzzTouchstone(*text);
    else if (parser == "table")
        fuzzTable(*text);
    else
        require(false, "The parser is one of the four.");
}

} // namespace linewright
