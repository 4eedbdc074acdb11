#include "solve/onsets.h"

#include "base/constants.h"
#include "base/input_limits.h"
#include "model/materials.h"
#include "numerics/elliptic.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw::onsets {
namespace {

constexpr double neverSetsIn = std::numeric_limits<double>::infinity();

double alongLayers(const Dielectric& material)
{
    return material.permittivityInPlane > 0 ? material.permittivityInPlane : material.permittivity;
}

double densest(const Dielectric& material)
{
    return std::max(material.permittivity, alongLayers(material));
}

/// The mean of some property over the first `depth` of a column, or over all of it if that is less.
template <typename Property>
double columnMean(const DielectricColumn& column, double depth, const Property& property)
{
    depth = std::min(depth, column.depth());
    double mean = column.stretches.empty() ? property(Dielectric()) : 0;
    for (const DielectricColumn::Stretch& stretch : column.stretches)
        mean += property(stretch.material) * std::max(0.0, std::min(stretch.to, depth) - stretch.from) / depth;
    return mean;
}

/// The same over the field, which reaches up and down by half its span. A film far thinner than that counts for little.
template <typename Property>
double fieldMean(const FieldRegion& region, const Property& property)
{
    double sum =
        columnMean(region.above, region.span / 2, property) + columnMean(region.below, region.span / 2, property);
    for (const DielectricColumn& column : region.beside)
        sum += columnMean(column, region.span / 2, property);
    return sum / static_cast<double>(region.beside.size() + 2);
}

double speedIn(const DielectricColumn& column, double depth)
{
    return speedOfLight / std::sqrt(columnMean(column, depth, densest));
}

/// A floor for R: the widest signal conductor alone, with an even current on its surface or through its section.
double leastResistance(const FieldRegion& region, double frequency)
{
    const Metal& metal = region.widest->metal;
    const Complex conductivity = conductivityAt(metal, frequency);
    const double surface = std::sqrt(Complex(0, 2 * pi * frequency * mu0) / conductivity).real();
    return std::max((1.0 / conductivity).real() / (region.width * region.thickness),
                    surface / (region.width + region.thickness));
}

/// The frequency from which `matters` holds. It must not stop holding higher up.
template <typename Test>
double firstFrequencyAt(const Test& matters)
{
    double low = limits::lowestFrequency;
    double high = limits::highestFrequency;
    if (!matters(high))
        return neverSetsIn;
    while (high > 1.002 * low) {
        const double middle = std::sqrt(low * high);
        (matters(middle) ? high : low) = middle;
    }
    return low;
}

bool liesBetweenPlanes(const FieldRegion& region)
{
    return region.above.endsOnMetal && region.below.endsOnMetal;
}

} // namespace

// A TEM wave needs one speed everywhere. What the permittivity departs from its mean drives lengthwise fields, and
// their share of the energy is the rise in εeff. That goes as (k0 span)² times the contrast below, which for two
// half-spaces is (ε1 - ε2)²/(ε1 + ε2).
double dispersion(const FieldRegion& region)
{
    const double mean =
        fieldMean(region, [](const Dielectric& each) { return (each.permittivity + alongLayers(each)) / 2; });
    const double variance = fieldMean(region, [mean](const Dielectric& each) {
        return (std::pow(each.permittivity - mean, 2) + std::pow(alongLayers(each) - mean, 2)) / 2;
    });
    const double contrast = 2 * variance / mean;
    if (contrast < 1e-12)
        return neverSetsIn;
    const double acrossSpan = speedOfLight / (16 * region.span * std::sqrt(contrast));

    // A resonance under the side grounds slows the line well before it is reached, if the field gets down to the plane.
    if (!region.untiedGround)
        return acrossSpan;
    const double coupling = std::min(1.0, region.span / region.underGround.depth());
    return std::min(acrossSpan, groundResonance(region) * (1 - coupling / 2));
}

// Frankel, Gupta, Valdmanis and Mourou's formula for a CPW, which is also of the right size for coplanar strips.
double radiation(const FieldRegion& region)
{
    double halfSpace = 1;
    for (const DielectricColumn* column : {&region.above, &region.below}) {
        if (!column->endsOnMetal && !column->stretches.empty())
            halfSpace = std::max(halfSpace, densest(column->stretches.back().material));
    }
    // A wave that is slower than the half-space's stays bound. Thick metal makes a line faster than the mean says.
    const double effective = std::max(1.0, 0.9 * fieldMean(region, densest));
    if (effective >= halfSpace)
        return neverSetsIn;

    const double k = std::min(region.signalSpan / region.span, 0.999);
    const double elliptic = ellipticK(k);
    const double complementary = ellipticK(std::sqrt(1 - k * k));
    const double ratio = effective / halfSpace;
    const double perHertzCubed = 2 * std::pow(pi / 2, 5) * std::pow(1 - ratio, 2) / std::sqrt(ratio) * region.span *
                                 region.span * std::pow(std::sqrt(halfSpace) / speedOfLight, 3) /
                                 (elliptic * complementary);
    const double impedance = 30 * pi / std::sqrt(effective) * complementary / elliptic;
    const double absorption =
        fieldMean(region, [](const Dielectric& each) { return each.permittivity * each.lossTangent; });
    return firstFrequencyAt([&](double frequency) {
        const double loss = leastResistance(region, frequency) / (2 * impedance) +
                            pi * frequency * absorption / (speedOfLight * std::sqrt(effective));
        return perHertzCubed * std::pow(frequency, 3) > 0.05 * loss;
    });
}

// They add ω² ∫σA² to R. The vector potential A is near μ0 I/6 across the span, down to half of it, and beyond that
// falls as a dipole's does.
double eddyCurrents(const FieldRegion& region)
{
    const double half = region.span / 2;
    const auto weightTo = [half](double depth) { return depth < half ? depth : 2 * half - half * half / depth; };
    double sheetConductance = 0;
    for (const DielectricColumn& column : region.beside) {
        for (const DielectricColumn::Stretch& stretch : column.stretches)
            sheetConductance += stretch.material.conductivity * (weightTo(stretch.to) - weightTo(stretch.from)) / 2;
    }
    if (sheetConductance == 0)
        return neverSetsIn;
    return firstFrequencyAt([&](double frequency) {
        return sheetConductance * region.span * std::pow(2 * pi * frequency * mu0 / 6, 2) >
               0.01 * leastResistance(region, frequency);
    });
}

double surfaceWave(const FieldRegion& region)
{
    if (liesBetweenPlanes(region))
        return neverSetsIn;
    // The columns come in pairs, down and up from one place.
    double thickest = 0;
    for (std::size_t pair = 0; pair + 1 < region.distant.size(); pair += 2) {
        const std::span<const DielectricColumn> columns(&region.distant[pair], 2);
        double outside = 1;
        for (const DielectricColumn& column : columns) {
            if (!column.endsOnMetal && !column.stretches.empty())
                outside = std::max(outside, densest(column.stretches.back().material));
        }
        double electrical = 0;
        for (const DielectricColumn& column : columns) {
            for (const DielectricColumn::Stretch& stretch : column.stretches)
                electrical +=
                    (stretch.to - stretch.from) * std::sqrt(std::max(0.0, densest(stretch.material) - outside));
        }
        thickest = std::max(thickest, electrical);
    }
    return thickest > 0 ? speedOfLight / (4 * thickest) : neverSetsIn;
}

double transverseMode(const FieldRegion& region)
{
    const double speed = std::min(speedIn(region.above, region.span / 2), speedIn(region.below, region.span / 2));
    if (liesBetweenPlanes(region)) {
        const double apart = region.above.depth() + region.thickness + region.below.depth();
        return speed / (2 * std::max(apart, region.width + pi * apart / 4));
    }
    // Over a plane each edge's fringe adds about a fifth of the height. Between side grounds the slots resonate.
    const DielectricColumn& inner = region.above.endsOnMetal ? region.above : region.below;
    const double fringes = region.span - region.signalSpan;
    const bool overPlane = inner.endsOnMetal && inner.depth() <= fringes;
    return speed / (2 * (region.width + (overPlane ? 0.4 * inner.depth() : fringes)));
}

double groundResonance(const FieldRegion& region)
{
    if (!region.untiedGround)
        return neverSetsIn;
    // The open edge of a parallel-plate guide acts as a further 2 ln 2/π of its height.
    const double height = region.underGround.depth();
    return speedIn(region.underGround, height) / (4 * (*region.untiedGround + 2 * std::numbers::ln2 / pi * height));
}

} // namespace lw::onsets
