#include "model/error.h"
#include "model/materials.h"
#include "model/parameter_table.h"
#include "model/parameters.h"

#include <algorithm>
#include <optional>

namespace linewright {
namespace {

using Fault = std::optional<InputError>;

std::string shownLength(double value)
{
    return displayQuantity(value, Quantity::Length);
}

Fault rangeFault(const std::string& key, double value, Quantity quantity, Interval range)
{
    const Text reason = value <= 0 && range.low > 0 && range.low < 1
                            ? translate("core", "%1 is not allowed: it must be positive, from %2 to %3.")
                            : translate("core", "%1 is outside the limits, which are %2 to %3.");
    return InputError(key, reason.arg(displayQuantity(value, quantity, 6))
                               .arg(displayQuantity(range.low, quantity))
                               .arg(displayQuantity(range.high, quantity)));
}

Fault limitFault(const Design& design)
{
    if (design.layersBelow.size() > limits::layers || design.layersAbove.size() > limits::layers)
        return InputError(design.layersBelow.size() > limits::layers ? "layers_below" : "layers_above",
                          translate("core", "The limit is %1 layers.").arg(limits::layers));
    struct Extreme {
        double value;
        table::Group group = {};
        table::Row row = {};
    };
    Extreme smallest{limits::largestLength};
    Extreme largest{0};
    Fault fault;
    table::visitDesign(design, [&](const table::Group& group, const table::Row& row, double value) {
        if (fault || (row.optional && value == 0))
            return;
        if (!(value >= row.limits.low && value <= row.limits.high))
            fault = rangeFault(group.key(row), value, row.quantity, row.limits);
        if (table::isDimension(group, row) && row.quantity != Quantity::Angle) {
            smallest = value < smallest.value ? Extreme{value, group, row} : smallest;
            largest = value > largest.value ? Extreme{value, group, row} : largest;
        }
    });
    if (!fault && largest.value > limits::largestLengthRatio * smallest.value)
        return InputError(largest.group.key(largest.row),
                          translate("core", "%1 is more than the limit of %2 times %3, which is %4.")
                              .arg(shownLength(largest.value))
                              .arg(limits::largestLengthRatio)
                              .arg(smallest.group.key(smallest.row))
                              .arg(shownLength(smallest.value)));
    return fault;
}

Fault wallFault(const Line& line, const LineType& type)
{
    if (line.topWidth != 0 && line.undercut != 0)
        return table::slopeGivenTwice();
    // A wall may not come nearer to its neighbour than this share of the distance at its foot.
    constexpr double clearance = 0.01;
    const double taken = 2 * line.lean() / (1 - clearance);
    if (taken > line.width || (type.sideGrounds && taken > line.groundWidth))
        return InputError(line.undercut != 0 ? "line.undercut" : "line.top_width",
                          translate("core", "The walls lean in so far that the strip or a ground has no top face."));
    if ((line.isPair() && -taken > line.spacing) || ((type.sideGrounds || type.twinBeside) && -taken > line.gap))
        return InputError("line.top_width", translate("core", "The walls lean out so far that two conductors touch."));
    return {};
}

Fault shapeFault(const Design& design)
{
    const Line& line = design.line;
    const LineType& type = lineType(line.kind);
    if (line.isPair() && !type.takesPair)
        return InputError("line.spacing", translate("core", "A %1 line cannot be a pair.").arg(type.name));
    if (type.groove && line.grooveDistance > line.height)
        return InputError("line.groove_distance",
                          translate("core", "%1 is more than line.height, %2. Make them equal for no groove.")
                              .arg(shownLength(line.grooveDistance))
                              .arg(shownLength(line.height)));
    if (type.groove) {
        const double slope = std::tan(line.grooveAngle);
        const double mouth = 2 * (line.height - line.grooveDistance) / slope;
        if (mouth > line.backWidth * (1 - 1e-6))
            return InputError("line.back_width",
                              translate("core", "%1 is too narrow for the groove, whose mouth is %2 wide.")
                                  .arg(shownLength(line.backWidth))
                                  .arg(shownLength(mouth)));
    }
    // Layers that fill the space exactly must pass, however their sum rounds.
    constexpr double rounding = 1 + 1e-12;
    if (totalThickness(design.layersBelow) > line.substrateHeight() * rounding)
        return InputError("layers_below", translate("core", "The layers are %1 thick, but the substrate is only %2.")
                                              .arg(shownLength(totalThickness(design.layersBelow)))
                                              .arg(shownLength(line.substrateHeight())));
    if (type.topPlane && totalThickness(design.layersAbove) > (line.thickness + line.heightAbove) * rounding)
        return InputError("layers_above", translate("core", "The layers are %1 thick, but the top plane is only %2 up.")
                                              .arg(shownLength(totalThickness(design.layersAbove)))
                                              .arg(shownLength(line.thickness + line.heightAbove)));
    if (type.topPlane && design.cover && design.cover->thickness > line.heightAbove)
        return InputError("cover.thickness", translate("core", "%1 is more than line.height_above, %2.")
                                                 .arg(shownLength(design.cover->thickness))
                                                 .arg(shownLength(line.heightAbove)));
    return wallFault(line, type);
}

Fault metalFault(const std::string& key, const Metal& metal)
{
    if (metal.roughness > 0 && (metal.noduleRadius > 0 || metal.noduleRatio > 0))
        return InputError(key + ".roughness", translate("core", "Give an RMS roughness or Huray's nodules, not both."));
    if ((metal.noduleRadius > 0) != (metal.noduleRatio > 0))
        return InputError(key + (metal.noduleRadius > 0 ? ".nodule_ratio" : ".nodule_radius"),
                          translate("core", "Huray's model needs both nodule_radius and nodule_ratio."));
    return {};
}

Fault dielectricFault(const std::string& key, const Dielectric& material)
{
    // Air with a trace of loss may dip just under 1; a model that falls further is not a material.
    if (material.at > 0 && permittivityAt(material, limits::highestFrequency).real() < 0.9)
        return InputError(key + ".loss_tangent",
                          translate("core", "%1 is too high for a wideband Debye model: the permittivity would fall "
                                            "below 1 at high frequency. Remove \"at\" to keep the values constant.")
                              .arg(material.lossTangent));
    return {};
}

Fault materialFault(const Design& design)
{
    Fault fault = metalFault("metal", design.metal);
    if (!fault && design.returnMetal)
        fault = metalFault("return_metal", *design.returnMetal);
    if (!fault)
        fault = dielectricFault("substrate", design.substrate);
    if (!fault && design.cover)
        fault = dielectricFault("cover", design.cover->material);
    for (std::size_t i = 0; !fault && i < design.layersBelow.size(); ++i)
        fault = dielectricFault("layers_below." + std::to_string(i), design.layersBelow[i].material);
    for (std::size_t i = 0; !fault && i < design.layersAbove.size(); ++i)
        fault = dielectricFault("layers_above." + std::to_string(i), design.layersAbove[i].material);
    return fault;
}

Fault bandFault(const Design& design)
{
    const FrequencyRange& band = design.frequencies;
    constexpr Interval range{limits::lowestFrequency, limits::highestFrequency};
    if (!(band.start >= range.low && band.start <= range.high))
        return rangeFault("frequencies.start", band.start, Quantity::Frequency, range);
    if (!(band.stop >= range.low && band.stop <= range.high))
        return rangeFault("frequencies.stop", band.stop, Quantity::Frequency, range);
    if (band.points < 1 || band.points > limits::frequencyPoints)
        return rangeFault("frequencies.points", band.points, Quantity::Number, {1, limits::frequencyPoints});
    if (band.stop < band.start)
        return InputError("frequencies.stop", translate("core", "%1 is below the start, %2.")
                                                  .arg(displayQuantity(band.stop, Quantity::Frequency))
                                                  .arg(displayQuantity(band.start, Quantity::Frequency)));
    return {};
}

Fault firstFault(const Design& design)
{
    for (const auto check : {limitFault, shapeFault, materialFault, bandFault}) {
        if (Fault fault = check(design))
            return fault;
    }
    return {};
}

} // namespace

void validate(const Design& design)
{
    if (const Fault fault = firstFault(design))
        throw InputError(*fault);
}

bool isBuildable(const Design& design)
{
    return !firstFault(design);
}

Interval buildableRange(const Design& design, std::string_view key)
{
    const Parameter described = parameter(design, key);
    double start = valueOf(design, key);
    if (start < described.limits.low)
        start = described.quantity == Quantity::Frequency ? 1e9
                : described.key == "line.undercut"        ? described.limits.low
                                                          : design.line.width;

    const auto reach = [&](double bad) {
        if (isBuildable(withValue(design, key, bad)))
            return bad;
        double good = start;
        for (int step = 0; step < 80; ++step) {
            const double middle = good > 0 && bad > 0 && step < 10 ? std::sqrt(good * bad) : (good + bad) / 2;
            if (middle == good || middle == bad)
                break;
            (isBuildable(withValue(design, key, middle)) ? good : bad) = middle;
        }
        return good;
    };
    return {reach(described.limits.low), reach(described.limits.high)};
}

} // namespace linewright
