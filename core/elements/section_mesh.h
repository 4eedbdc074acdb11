#pragma once

#include "mesh/mesh.h"
#include "model/section.h"

#include <optional>
#include <stop_token>
#include <vector>

namespace lw {

/// What one fill of a mesh is made of. Air has neither a conductor nor a region.
struct MeshFill {
    int conductor = -1;
    int coat = 0; ///< Zero for a conductor's base metal, and then each layer of its plating.
    int region = -1;

    [[nodiscard]] bool isMetal() const { return conductor >= 0; }
};

/// The bare metal of a fill.
Metal metalOf(const Section& section, const MeshFill& fill);

struct MeshBox {
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = 0;

    bool operator==(const MeshBox&) const = default;
};

struct MeshRequest {
    /// Resolve the electric field, and so the dielectrics. Without it they are all air.
    bool electric = false;
    /// Resolve the current in the metal up to this frequency. At zero the metal is hollow.
    double topFrequency = 0;

    double growth = 1.15;     ///< Along a ray from a corner, each element is exp(`growth`) times the one before.
    double cornerScale = 1;   ///< Multiplies the size of the elements at every corner.
    double firstRowDepth = 2; ///< In skin depths.
    double rowRatio = 3.5;

    /// By default as far out as the section's dielectrics go. A half section's starts at x = 0 regardless.
    std::optional<MeshBox> box = {};
    std::vector<GuideLine> guides = {}; ///< Lines that become edges of the mesh.

    /// For waves: elements are under `size` within `reach` of `centre`, and grow by `growth` beyond.
    struct Ceiling {
        Point centre = {};
        Point reach = {};
        double size = 0;
        double growth = 0;

        bool operator==(const Ceiling&) const = default;
    };
    Ceiling ceiling = {};
    int mostPoints = 60000; ///< The factors of cubics on that many take gigabytes.
    /// Resolve the current where it crowds into a corner, as an accurate R needs.
    bool cornersFollowSkin = true;

    bool operator==(const MeshRequest&) const = default;
};

struct SectionMesh {
    Mesh mesh = {};
    std::vector<MeshFill> fills = {};
    MeshBox box = {}; ///< Points on the border have exactly these coordinates.

    [[nodiscard]] const MeshFill& fillOf(const Mesh::Triangle& triangle) const { return fills[triangle.fill]; }
    /// The left border of a half section is its mirror plane, and is not far.
    [[nodiscard]] bool isOnLeftBorder(int edge) const;
    [[nodiscard]] bool isOnFarBorder(int edge) const;
};

/// The least depth to which a field of up to that frequency enters the metal: √2/|k|, the skin depth of a normal one.
double leastSkinDepth(const Metal& metal, double topFrequency);

/// Throws SolveError if the section has too much detail.
SectionMesh meshSection(const Section& section, const MeshRequest& request, const std::stop_token& stop = {});

} // namespace lw
