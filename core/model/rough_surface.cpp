#include "model/rough_surface.h"

#include "model/materials.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace lw {
namespace {

// The gradient model's profile, in RMS heights from a mean surface.
constexpr double profileOutside = 8; ///< Far out, since at high frequency even the thin tail carries current.
constexpr double profileInside = 5;
constexpr double profileStep = 1.0 / 3;
constexpr double drawnSurface = 3; ///< Where the drawn outline is taken to lie.

/// tanh(√q)/√q.
Complex tanhRatio(Complex q)
{
    if (std::norm(q) < 0.25) // Lambert's continued fraction, good to 1e-9 here.
        return (945.0 + q * (105.0 + q)) / (945.0 + q * (420.0 + 15.0 * q));
    const Complex root = std::sqrt(q);
    return std::tanh(root) / root;
}

/// The impedance in front of a slice, given that behind it. The slice has the series impedance `series` and the shunt
/// admittance `shunt`. `skew` is the Magnus expansion's correction for one that is not uniform.
Complex throughSlice(Complex behind, Complex series, Complex shunt, Complex skew = 0)
{
    const Complex ratio = tanhRatio(series * shunt + skew * skew);
    return (behind + ratio * (skew * behind + series)) / (1.0 + ratio * (shunt * behind - skew));
}

/// Two roots, so that a lossless superconductor's comes out inductive.
Complex waveImpedance(Complex series, Complex shunt)
{
    return std::sqrt(series) / std::sqrt(shunt);
}

} // namespace

RoughSurface::RoughSurface(const Metal& metal, MetalFace face) : m_layers{metal}, m_thickness{0}
{
    const bool ownHeight = face == MetalFace::Top && metal.topRoughness;
    m_rms = ownHeight ? *metal.topRoughness : metal.roughness;
    if (!ownHeight && metal.noduleRatio > 0) {
        m_noduleRadius = metal.noduleRadius;
        m_noduleRatio = metal.noduleRatio;
    }
    for (std::size_t i = 0; face == MetalFace::Top && i < metal.plating.size(); ++i) {
        m_layers.push_back(metalOf(metal.plating[i]));
        m_thickness.push_back(metal.plating[i].thickness);
    }
    if (m_rms > 0 && metal.roughnessModel == RoughnessModel::Gradient)
        divideProfile();
}

std::vector<RoughSurface::Medium> RoughSurface::mediaAt(double frequency) const
{
    std::vector<Medium> media;
    media.reserve(m_layers.size());
    for (const Metal& layer : m_layers)
        media.push_back({Complex(0, 2 * pi * frequency * mu0) * permeabilityAt(layer, frequency),
                         conductivityAt(layer, frequency)});
    return media;
}

Complex RoughSurface::smoothImpedance(double frequency) const
{
    const std::vector<Medium> media = mediaAt(frequency);
    Complex impedance = waveImpedance(media[0].series, media[0].shunt);
    for (std::size_t k = 1; k < media.size(); ++k)
        impedance = throughSlice(impedance, media[k].series * m_thickness[k], media[k].shunt * m_thickness[k]);
    return impedance;
}

Complex RoughSurface::addedImpedance(double frequency) const
{
    if (frequency <= 0 || !isRough())
        return 0;
    return m_steps.empty() ? addedByFactor(frequency) : gradientImpedance(frequency) - smoothImpedance(frequency);
}

// Gold and Helmreich, IEEE Trans. MTT 65 (2017), 3720. Every layer's outer face has the same Gaussian heights.
void RoughSurface::divideProfile()
{
    std::vector<double> faces; // Outward from that of the base.
    faces.reserve(m_thickness.size());
    for (const double thickness : m_thickness)
        faces.push_back(faces.empty() ? 0 : faces.back() + thickness);
    const auto sharesAt = [&](double height) {
        std::vector<double> shares(faces.size());
        double within = 0;
        for (std::size_t k = 0; k < faces.size(); ++k) {
            shares[k] = std::erfc((height - faces[k]) / (std::numbers::sqrt2 * m_rms)) / 2 - within;
            within += shares[k];
        }
        return shares;
    };
    double height = -profileInside * m_rms;
    const auto stepTo = [&](double end, int count) {
        const double length = (end - height) / count;
        const double offset = length / 2 / std::numbers::sqrt3;
        for (int i = 0; i < count; ++i) {
            const double middle = height + (i + 0.5) * length;
            m_steps.push_back({length, {sharesAt(middle - offset), sharesAt(middle + offset)}});
        }
        height = end;
    };
    for (const double face : faces) {
        // The middle of a thick layer is uniform.
        if (face - profileInside * m_rms > height)
            stepTo(face - profileInside * m_rms, 1);
        const double end = face + profileOutside * m_rms;
        stepTo(end, std::max(1, static_cast<int>(std::lround((end - height) / (profileStep * m_rms)))));
    }
}

Complex RoughSurface::gradientImpedance(double frequency) const
{
    const std::vector<Medium> media = mediaAt(frequency);
    const Complex air(0, 2 * pi * frequency * mu0);
    const auto mixed = [&](const std::vector<double>& shares, double length) {
        Medium sum{air, 0};
        for (std::size_t k = 0; k < media.size(); ++k)
            sum = {sum.series + shares[k] * (media[k].series - air), sum.shunt + shares[k] * media[k].shunt};
        return Medium{length * sum.series, length * sum.shunt};
    };
    Complex impedance = waveImpedance(media[0].series, media[0].shunt);
    for (const Step& step : m_steps) {
        const Medium inner = mixed(step.shares[0], step.length);
        const Medium outer = mixed(step.shares[1], step.length);
        const Complex skew = std::numbers::sqrt3 / 12 * (outer.series * inner.shunt - inner.series * outer.shunt);
        impedance =
            throughSlice(impedance, (inner.series + outer.series) / 2.0, (inner.shunt + outer.shunt) / 2.0, skew);
    }
    return impedance - air * (profileOutside - drawnSurface) * m_rms;
}

// Each layer's part of the smooth impedance is raised by the factor for its own skin depth.
Complex RoughSurface::addedByFactor(double frequency) const
{
    const std::vector<Medium> media = mediaAt(frequency);
    Complex impedance = waveImpedance(media[0].series, media[0].shunt);
    Complex added = impedance * factorOf(impedance * media[0].shunt);
    for (std::size_t k = 1; k < media.size(); ++k) {
        const Complex own = waveImpedance(media[k].series, media[k].shunt);
        const Complex propagation = own * media[k].shunt;
        const Complex decay = std::exp(-propagation * m_thickness[k]);
        // The square of the magnetic field behind the layer, over that in front of it.
        const Complex passed = std::pow(2.0 * decay * own / (own + impedance + (own - impedance) * decay * decay), 2);
        const Complex front =
            throughSlice(impedance, media[k].series * m_thickness[k], media[k].shunt * m_thickness[k]);
        added = passed * added + (front - passed * impedance) * factorOf(propagation);
        impedance = front;
    }
    return added;
}

/// The added impedance over the smooth one, for a propagation constant that in plain metal is (1 + j)/δ.
Complex RoughSurface::factorOf(Complex propagation) const
{
    if (m_rms > 0) {
        // The analytic function of s that gives Hammerstad's (2/π) atan(1.4 (Δ/δ)²) in the resistance.
        const Complex root = std::sqrt(0.7) * m_rms * propagation;
        const Complex s = root * root;
        return 2 / pi *
               (std::abs(s) < 1e-8 ? 2.0 * root - s : std::log(1.0 + root) - std::log(1.0 + s) / 2.0 + std::atan(root));
    }
    // Likewise for Huray's (3/2) ratio / (1 + δ/a + δ²/2a²).
    const Complex root = m_noduleRadius * propagation;
    return 1.5 * m_noduleRatio * root / (1.0 + root);
}

} // namespace lw
