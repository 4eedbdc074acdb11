#pragma once

#include "base/constants.h"
#include "model/design.h"

#include <array>
#include <vector>

namespace lw {

enum class MetalFace {
    Foot, ///< Of a trace, and every face of a plane or a shape. It is bare, and has the metal's `roughness`.
    Top,  ///< The top and sides of a trace. They carry its plating, and have its `topRoughness` if it has one.
};

/// One face of a thick, flat metal, by whichever roughness model the metal names. Make it once for many frequencies.
/// Impedances are per square.
class RoughSurface {
public:
    RoughSurface(const Metal& metal, MetalFace face);

    [[nodiscard]] bool isRough() const { return m_rms > 0 || m_noduleRadius > 0; }

    /// Of the same layers without roughness, at a frequency above zero.
    [[nodiscard]] Complex smoothImpedance(double frequency) const;

    /// What the roughness adds to that. It is causal and zero at DC, and toward DC it becomes a small inductance.
    [[nodiscard]] Complex addedImpedance(double frequency) const;

private:
    /// A layer's impedance and admittance per unit depth: jωμ and σ.
    struct Medium {
        Complex series;
        Complex shunt;
    };

    /// A step through the gradient model's profile, with each layer's share of the volume at its two Gauss points.
    struct Step {
        double length = 0;
        std::array<std::vector<double>, 2> shares = {};
    };

    [[nodiscard]] std::vector<Medium> mediaAt(double frequency) const;
    void divideProfile();
    [[nodiscard]] Complex gradientImpedance(double frequency) const;
    [[nodiscard]] Complex addedByFactor(double frequency) const;
    [[nodiscard]] Complex factorOf(Complex propagation) const;

    std::vector<Metal> m_layers;     ///< From the base outward.
    std::vector<double> m_thickness; ///< Of each. The base's is unused.
    double m_rms = 0;
    double m_noduleRadius = 0;
    double m_noduleRatio = 0;
    std::vector<Step> m_steps; ///< From the inside outward. Only the gradient model has any.
};

} // namespace lw
