#pragma once

#include "model/impedance_table_setup.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A stack-up as its file states it, in SI units: nothing is filled in, and a stated zero is kept.
namespace lw {

inline constexpr std::size_t mostStatedLayers = 200;

enum class LayerKind { Conductor, Dielectric, Mask, Finish };
enum class Laminate { Unstated, Core, Prepreg };

struct StatedLayer {
    std::string name = {};
    LayerKind kind = LayerKind::Dielectric;
    std::optional<double> thickness = {};
    std::optional<double> permittivity = {};
    std::optional<double> lossTangent = {};
    std::optional<double> frequency = {}; ///< At which those two hold.
    std::optional<double> conductivity = {};
    std::string material = {};
    Laminate laminate = Laminate::Unstated;

    // Of a conductor.
    std::string alias = {}; ///< The user's own name for it.
    bool plane = false;
    std::optional<bool> inverted = {}; ///< Its traces hang from its upper face.
    std::optional<double> undercut = {};
    std::optional<double> roughnessUp = {}; ///< RMS height of the face that looks up.
    std::optional<double> roughnessDown = {};
    std::optional<double> noduleRadius = {}; ///< Huray's model, instead of an RMS height.
    double noduleRatio = 0;

    // On a chip, where a conductor lies inside the dielectrics.
    double bottom = 0; ///< Its height above the substrate.
    double smallestWidth = 0;
    /// A dielectric that follows the metal beneath it is this thick there.
    std::optional<double> thicknessOnMetal = {};
};

struct StatedStack {
    std::vector<StatedLayer> layers = {}; ///< From the top down.
    bool chip = false;
    /// The file lists its copper layers and says nothing else of them, so `layers` holds only those.
    bool onlyNames = false;
    std::optional<double> boardThickness = {};
    std::string finish = {}; ///< Where it is named for the whole board.
    std::vector<TableTarget> targets = {};
    std::vector<std::string> remarks = {}; ///< What the reader left out or simplified.

    /// Throws InputError past the limit on layers.
    void add(StatedLayer layer);
};

/// A number as programs write it, with a decimal point or comma. These throw InputError, naming `field`.
double statedNumber(std::string_view text, const std::string& field);
/// `unit` is that of a bare number. Without one, the text must have its own.
double statedLength(std::string_view text, std::string_view unit, const std::string& field);

// The InputErrors that several readers throw.
[[noreturn]] void refuseTruncated();
[[noreturn]] void refuseDeepNesting();
[[noreturn]] void refuseTooManyLayers();

} // namespace lw
