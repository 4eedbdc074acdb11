#pragma once

#include "model/plain_line.h"
#include "model/section.h"

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>

namespace lw {

/// Something in a section that not every method can represent. The most telling come first.
enum class Feature {
    SeveralNets,
    UnusualMetal, ///< It is no PlainLine. The features from DielectricShape on are then not looked for.
    Plating,
    Magnetism,
    Superconductor,
    TopRoughness,
    Anisotropy,
    OtherMaterial, ///< Any property that is not listed here, so that no method can pass over a new one in silence.
    DielectricShape,
    BuriedPlane,
    Pair,
    Coat,
    Backing,
    Layers, ///< Anything but one substrate from the strip down, or from plane to plane.
    UnevenTwins,
    SlopedWalls,
};

class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {})
    {
        for (const Feature feature : features)
            add(feature);
    }

    constexpr void add(Feature feature, bool present = true)
    {
        m_bits |= (present ? 1U : 0U) << static_cast<unsigned>(feature);
    }
    [[nodiscard]] constexpr bool has(Feature feature) const
    {
        return (m_bits >> static_cast<unsigned>(feature) & 1U) != 0;
    }
    /// The first of these that is not among `accepted`.
    [[nodiscard]] std::optional<Feature> firstBeyond(Features accepted) const;

private:
    std::uint32_t m_bits = 0;
};

/// `line` is what arrangeAsPlainLine() found in the section.
Features featuresOf(const Section& section, const std::optional<PlainLine>& line);

/// The deepest flat layer between a plain line's strip and its back. It is air if there is none.
Dielectric substrateOf(const Section& section, const PlainLine& line);

/// For the middle of a sentence, translated: "magnetic metal".
std::string describe(Feature feature);

} // namespace lw
