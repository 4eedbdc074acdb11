#pragma once

#include <cstddef>

/// What the program accepts. Anything past a limit is refused by name. Values are in SI units.
namespace lw::limits {

inline constexpr double smallestLength = 1e-9;
inline constexpr double largestLength = 10;
inline constexpr double largestLengthRatio = 1e7; ///< Between any two dimensions of one design.
inline constexpr double smallestAngleDegrees = 1;
inline constexpr double largestAngleDegrees = 89;
inline constexpr double lowestFrequency = 1e-3; ///< Zero, for DC, is also taken as a single point.
inline constexpr double highestFrequency = 1e13;
inline constexpr double smallestMetalConductivity = 1e2;
inline constexpr double largestMetalConductivity = 1e12;
inline constexpr double largestDielectricConductivity = 1e6;
inline constexpr double largestPermittivity = 1e4;
inline constexpr double largestLossTangent = 1;
/// The corners of the wideband Debye model, between which a dielectric's `at` must lie.
inline constexpr double debyeLow = 1e3;
inline constexpr double debyeHigh = 1e12;
inline constexpr double largestRoughness = 1e-4;
inline constexpr double largestNoduleRatio = 20;
inline constexpr std::size_t layers = 16; ///< Above, and again below.
inline constexpr double smallestPermeability = 0.1;
inline constexpr double largestPermeability = 1e5;
inline constexpr double smallestDamping = 1e-3;
inline constexpr double largestDamping = 1e3;
inline constexpr double largestPenetrationDepth = 1e-4;
inline constexpr std::size_t platingLayers = 8;
inline constexpr std::size_t overcoats = 8;
// Of a free section.
inline constexpr std::size_t nets = 32; ///< Besides the ground.
inline constexpr std::size_t stackLayers = 160;
inline constexpr std::size_t traces = 256;
inline constexpr std::size_t shapes = 128;
inline constexpr std::size_t corners = 256; ///< Of one polygon.
inline constexpr std::size_t vias = 64;
inline constexpr std::size_t variables = 100;
inline constexpr std::size_t nameBytes = 100;
inline constexpr std::size_t formulaCharacters = 1000;

inline constexpr int frequencyPoints = 100000;
inline constexpr int sweepSteps = 10000;
inline constexpr int monteCarloSamples = 100000;
/// Room for the largest measurement and every pin, so that whatever is saved opens again.
inline constexpr std::size_t designFileBytes = std::size_t{64} << 20U;
inline constexpr std::size_t dataFileBytes = std::size_t{64} << 20U;
inline constexpr int nesting = 32;

} // namespace lw::limits
