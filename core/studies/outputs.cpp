#include "studies/outputs.h"

#include "base/text.h"
#include "studies/study_support.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

/// The words for an impedance, or its reactance, among lines of which some are pairs.
std::string labelAmongPairs(bool reactance, bool single, bool differential, bool common)
{
    if (differential && common)
        return reactance ? translate("core", "Im Zdiff, Im Zcomm") : translate("core", "Zdiff, Zcomm");
    if (single) {
        return (differential ? translate("core", "%1, differential for pairs")
                             : translate("core", "%1, common for pairs"))
            .arg(reactance ? "Im Z₀" : "Z₀");
    }
    if (!reactance)
        return (differential ? outputs::differentialImpedance : outputs::commonImpedance).label();
    return differential ? translate("core", "Differential reactance") : translate("core", "Common reactance");
}

/// Whether it is shown as an impedance of the line's own kind.
bool followsKind(const Output& output)
{
    return output.unit == OutputUnit::Ohm && output.of != OutputOf::PairStrip;
}

void requireOutput(const Design& design, const Output& output)
{
    if (output.needsPair() && !design.isPair())
        throw lackOfPair();
}

} // namespace

ImpedanceKind impedanceKind(const Design& design, PairMode mode)
{
    if (!design.isPair())
        return ImpedanceKind::Single;
    return mode == PairMode::Odd ? ImpedanceKind::Differential : ImpedanceKind::Common;
}

double impedanceFactor(ImpedanceKind kind)
{
    return kind == ImpedanceKind::Single ? 1 : kind == ImpedanceKind::Differential ? 2 : 0.5;
}

std::span<const PairMode> drivenModes(const Design& design)
{
    static constexpr std::array both{PairMode::Odd, PairMode::Even};
    return std::span(both).first(design.isPair() ? 2 : 1);
}

std::string withModeName(const std::string& text, ImpedanceKind kind)
{
    if (kind == ImpedanceKind::Single)
        return text;
    return (kind == ImpedanceKind::Differential ? translate("core", "%1, odd mode")
                                                : translate("core", "%1, even mode"))
        .arg(text);
}

Quantity Output::quantity() const
{
    return unit == OutputUnit::Ohm        ? Quantity::Impedance
           : unit == OutputUnit::Fraction ? Quantity::Fraction
                                          : Quantity::Number;
}

const Output* findOutput(std::string_view name)
{
    const OutputList all = everyOutput();
    const auto found =
        std::ranges::find_if(all, [name](const Output* each) { return each->name == name || each->shortName == name; });
    return found == all.end() || name.empty() ? nullptr : *found;
}

const Output& outputMeasuredAs(MeasuredValue value)
{
    return **std::ranges::find(solveOutputs(), value, &Output::measured);
}

double outputValue(const Output& output, const LinePoint& point, ImpedanceKind kind)
{
    const bool whole = output.of == OutputOf::WholeLine || output.of == OutputOf::WholePair;
    return output.ofStrip(point) * (whole ? impedanceFactor(kind) : 1);
}

double shownFactor(const Output& output, ImpedanceKind kind)
{
    return followsKind(output) ? impedanceFactor(kind) : 1;
}

std::string shownLabel(const Output& output, std::span<const ImpedanceKind> kinds)
{
    const auto has = [&](ImpedanceKind kind) { return std::ranges::count(kinds, kind) > 0; };
    const bool differential = has(ImpedanceKind::Differential);
    const bool common = has(ImpedanceKind::Common);
    if (!followsKind(output) || output.needsPair() || !(differential || common))
        return output.label();
    const std::string label =
        labelAmongPairs(&output == &outputs::stripReactance, has(ImpedanceKind::Single), differential, common);
    return output.needs == Needs::Capacitances ? translate("core", "%1, lossless").arg(label).str() : label;
}

std::string shownLabel(const Output& output, ImpedanceKind kind)
{
    return shownLabel(output, std::span(&kind, 1));
}

std::string displayOutput(const Output& output, double value, int digits)
{
    // In the order of OutputUnit. The first three are displayQuantity()'s to add.
    constexpr std::array units{"", "", "", " Ω/m", " H/m", " S/m", " F/m", " s/m", " dB/m"};
    return displayQuantity(value * output.columnFactor(), output.quantity(), digits) +
           units.at(static_cast<std::size_t>(output.unit));
}

double SolvedOutputs::value(const Output& output, std::size_t point) const
{
    if (output.needs == Needs::BothModes)
        return output.ofModes(modes.at(0).points.at(point), modes.at(1).points.at(point));
    const Result& solved = output.mode.value_or(chosen) == PairMode::Odd ? modes.front() : modes.back();
    return outputValue(output, solved.points.at(point), impedanceKind(solved.design, solved.options.mode));
}

SolvedOutputs solveFor(Solver& solver, const Design& design, OutputList wanted, std::span<const double> frequencies,
                       const SolveOptions& options, const std::stop_token& stop)
{
    for (const Output* output : wanted)
        requireOutput(design, *output);
    SolvedOutputs solved{.chosen = options.mode};
    SolveOptions inMode = options;
    for (const PairMode mode : drivenModes(design)) {
        const auto needsMode = [&](const Output* output) {
            return output->needs == Needs::BothModes || output->mode.value_or(options.mode) == mode;
        };
        inMode.mode = mode;
        if (!design.isPair() || std::ranges::any_of(wanted, needsMode))
            solved.modes.push_back(solver.solveAt(design, frequencies, inMode, stop));
    }
    return solved;
}

double solveOutput(Solver& solver, const Design& design, const Output& output, std::optional<double> frequency,
                   const SolveOptions& options, const std::stop_token& stop)
{
    throwIfStopped(stop);
    SolveOptions quick = withoutErrorEstimate(options);
    if (output.needs == Needs::Capacitances) {
        quick.mode = output.mode.value_or(options.mode);
        return outputValue(output, {.losslessImpedance = solver.losslessImpedance(design, frequency, quick, stop)},
                           impedanceKind(design, quick.mode));
    }
    if (!frequency)
        throw InputError("frequency", translate("core", "%1 needs a frequency.").arg(output.name));
    return solveFor(solver, design, std::array{&output}, std::array{*frequency}, quick, stop).value(output, 0);
}

InputError lackOfPair(const std::string& key)
{
    return {key, translate("core", "This line is not a pair. Give it a spacing first.")};
}

} // namespace lw
