#pragma once

#include <span>
#include <string>
#include <string_view>

namespace lw {

/// How many traces a ready-made section has, where the user may choose.
inline constexpr int usualTraceCount = 5;

/// A design to start from, near 50 ohms or 100 for a pair. Each is one file of presets/sections, which defines a
/// function of the file's name in `ready_made`.
struct ReadyMade {
    std::string_view id = {};         ///< It suits a file's name.
    std::string (*title)() = nullptr; ///< For people, translated.
    int place = 0;                    ///< In the gallery.
    std::string_view text = {};       ///< Of its design file.
    /// In place of `text`, for one with any number of traces.
    std::string (*textOfTraces)(int traces) = nullptr;
};

/// In the order of their places.
std::span<const ReadyMade> readyMadeSections();

} // namespace lw
