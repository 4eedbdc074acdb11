#include "api/document_types.h"
#include "api/errors.h"
#include "api/network_types.h"
#include "api/solver.h"
#include "formats/measured_table.h"
#include "linewright/analysis/extraction.h"
#include "linewright/analysis/fit.h"
#include "linewright/io/measured_table.h"
#include "measure/as_measured.h"
#include "measure/extraction.h"
#include "measure/fit.h"

#include <algorithm>
#include <cmath>

// Measurements, their extraction from networks, and the fit to them.
namespace linewright::api {

LINEWRIGHT_STRUCT(PairPorts, positiveIn, positiveOut, negativeIn, negativeOut);
LINEWRIGHT_STRUCT(FittedValue, key, start, value, uncertainty, atLimit, unreal);
LINEWRIGHT_STRUCT(Confusion, first, second, correlation);
LINEWRIGHT_STRUCT(Misfit, value, before, after);
LINEWRIGHT_STRUCT(FitResult, design, values, model, residuals, misfits, confusions, warnings, poor);

namespace {

/// Found by trial, so that it follows from the description of MeasuredPoint: marks one member, and sees where it lands.
template <typename To, typename From, std::size_t count>
double To::*sameMember(double From::*member, const std::array<double To::*, count>& candidates)
{
    From marked;
    if (member != nullptr)
        marked.*member = 1;
    const To converted = as<To>(marked);
    for (double To::*candidate : candidates) {
        if (converted.*candidate == 1)
            return candidate;
    }
    return nullptr;
}

} // namespace

void Counterpart<MeasuredValue>::toCore(MeasuredValue from, Core& to)
{
    to = sameMember(from, lw::measuredValues);
}

void Counterpart<MeasuredValue>::fromCore(Core from, MeasuredValue& to)
{
    to = sameMember(from, measuredValues);
}

} // namespace linewright::api

namespace linewright {

using api::inCore;
using api::toCore;

bool Measurement::has(MeasuredValue value) const
{
    return std::ranges::any_of(points, [value](const MeasuredPoint& point) { return std::isfinite(point.*value); });
}

bool SavedMeasurement::operator==(const SavedMeasurement& other) const
{
    return toCore(*this) == toCore(other);
}

MeasuredPoint asMeasured(const LinePoint& point)
{
    return api::as<MeasuredPoint>(lw::asMeasured(toCore(point)));
}

std::string label(MeasuredValue value)
{
    return lw::label(toCore(value));
}

Measurement parseMeasuredTable(std::string_view text, const std::string& fileName)
{
    return inCore<Measurement>([&] { return lw::parseMeasuredTable(text, fileName); });
}

Measurement readMeasuredTable(const std::filesystem::path& path)
{
    return inCore<Measurement>([&] { return lw::readMeasuredTable(path); });
}

Measurement extractLine(const Network& shortLine, const Network& longLine, double lengthDifference,
                        std::optional<double> permittivityEstimate)
{
    return inCore<Measurement>(
        [&] { return lw::extractLine(toCore(shortLine), toCore(longLine), lengthDifference, permittivityEstimate); });
}

Measurement extractOneLine(const Network& line, double length, std::optional<double> permittivityEstimate)
{
    return inCore<Measurement>([&] { return lw::extractOneLine(toCore(line), length, permittivityEstimate); });
}

PairPorts likelyPairPorts(const Network& pair)
{
    return inCore<PairPorts>([&] { return lw::likelyPairPorts(toCore(pair)); });
}

Network pairModeNetwork(const Network& pair, PairPorts ports, Mode mode)
{
    return inCore<Network>([&] { return lw::pairModeNetwork(toCore(pair), toCore(ports), toCore(mode)); });
}

double modeConversion(const Network& pair, PairPorts ports, Mode mode)
{
    return inCore<double>([&] { return lw::modeConversion(toCore(pair), toCore(ports), toCore(mode)); });
}

std::vector<Parameter> fittableParameters(const Design& design)
{
    return inCore<std::vector<Parameter>>([&] { return api::releasedOnly(lw::fittableParameters(toCore(design))); });
}

std::vector<Parameter> fittableDimensions(const Design& design)
{
    return inCore<std::vector<Parameter>>([&] { return api::releasedOnly(lw::fittableDimensions(toCore(design))); });
}

FitResult fitMaterials(const Design& design, const Measurement& measurement, std::span<const std::string> keys,
                       const SolveOptions& options, const TaskControl& control)
{
    auto fit = inCore<FitResult>([&] {
        return lw::fitMaterials(toCore(design), toCore(measurement), keys, toCore(options), coreControl(control));
    });
    api::restoreOverruled(fit.design, design);
    return fit;
}

} // namespace linewright
