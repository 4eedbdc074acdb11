#include "wave/wave_mesh.h"

#include "base/constants.h"
#include "wave/surface_waves.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// The most that a wave turns across one element, in radians.
constexpr double phaseOfElement = 1.4;
/// How many such elements surround the signals. What gets farther seldom comes back.
constexpr double resolvedElements = 12;
/// Beyond those, their size over their distance. It is slower than from a corner, so that a wave is not reflected.
constexpr double waveGrowth = 0.8;
/// The depth of the PML, over the section's size. The quasi-static field must have died out there too.
constexpr double pmlDepth = 20;
/// From the outermost corners to the PML, over the section's size, unless one element is less.
constexpr double pmlClearance = 0.5;
/// The mesh's error cancels between the mode and the quasi-static line. So its corners and its skin are far coarser
/// than those of MeshRequest's defaults.
constexpr double waveCornerScale = 3;
constexpr double waveRowRatio = 6;
/// Each point has about twenty unknowns. More would take minutes.
constexpr int mostWavePoints = 6000;
/// A coordinate beyond this part of Section::far stands for infinity.
constexpr double nearlyFar = 0.9;
/// A line that is nearly in air is meshed as if this were its densest dielectric, for the waves that it radiates.
constexpr double leastDensest = 2;

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr MeshBox emptyBox{endless, -endless, endless, -endless};

/// Coordinates that stand for infinity are left out.
void enclose(MeshBox& box, const Polygon& polygon, double far)
{
    for (const Point point : polygon) {
        if (std::abs(point.x) < nearlyFar * far) {
            box.left = std::min(box.left, point.x);
            box.right = std::max(box.right, point.x);
        }
        if (std::abs(point.y) < nearlyFar * far) {
            box.bottom = std::min(box.bottom, point.y);
            box.top = std::max(box.top, point.y);
        }
    }
}

MeshBox widened(const MeshBox& box, double margin)
{
    return {box.left - margin, box.right + margin, box.bottom - margin, box.top + margin};
}

/// The most that the phase of a mode can turn in a metre across the line.
double transverseWavenumber(const Section& section, double frequency)
{
    // What conducts damps a wave as fast as it turns it, so that the grading from the corners serves there.
    const double densest = std::max(leastDensest, densestPermittivity(section, frequency));
    return 2 * pi * frequency / speedOfLight * std::sqrt(densest - 1);
}

} // namespace

WaveMesh meshForWaves(const Section& section, double topFrequency, double coarseness, const std::stop_token& stop)
{
    MeshBox signals = emptyBox;
    MeshBox corners = emptyBox;
    for (const Conductor& conductor : section.conductors) {
        enclose(corners, conductor.outerOutline(), section.far);
        if (conductor.net != groundIndex)
            enclose(signals, conductor.outerOutline(), section.far);
    }
    for (const Region& region : section.regions) {
        for (const Polygon& polygon : region.polygons)
            enclose(corners, polygon, section.far);
    }
    const double size = phaseOfElement / transverseWavenumber(section, topFrequency);
    const bool whole = section.symmetry == Symmetry::None;
    const double across =
        std::max(corners.right - (whole ? corners.left : -corners.right), corners.top - corners.bottom);
    const MeshBox inside = widened(corners, std::min(pmlClearance * across, size));

    MeshRequest request{.electric = true,
                        .topFrequency = topFrequency,
                        .growth = MeshRequest{}.growth * coarseness,
                        .cornerScale = waveCornerScale * coarseness,
                        .firstRowDepth = MeshRequest{}.firstRowDepth * coarseness,
                        .rowRatio = waveRowRatio};
    request.cornersFollowSkin = false;
    request.mostPoints = mostWavePoints;
    const MeshBox far = widened(inside, pmlDepth * across);
    const MeshBox box{std::max(far.left, -section.far), std::min(far.right, section.far),
                      std::max(far.bottom, -section.far), std::min(far.top, section.far)};
    request.box = box;
    for (const double y : {inside.bottom, inside.top})
        request.guides.push_back({{{whole ? box.left : 0, y}, {box.right, y}}});
    request.guides.push_back({{{inside.right, box.bottom}, {inside.right, box.top}}});
    if (whole)
        request.guides.push_back({{{inside.left, box.bottom}, {inside.left, box.top}}});
    for (const ViaPath& via : section.vias)
        request.guides.push_back({{{via.x, via.bottom}, {via.x, via.top}}});

    const MeshBox near = widened(signals, resolvedElements * size);
    const Point low{std::max(near.left, inside.left), std::max(near.bottom, inside.bottom)};
    const Point high{std::min(near.right, inside.right), std::min(near.top, inside.top)};
    request.ceiling = {between(low, high, 0.5), 0.5 * (high - low), coarseness * size, waveGrowth * coarseness};

    WaveMesh result{meshSection(section, request, stop), inside};
    if (!whole)
        result.inside.left = -endless;
    return result;
}

} // namespace lw
