#pragma once

#include "wave/wave_model.h"

#include <stop_token>
#include <vector>

namespace lw {

/// A guided mode that is not the line's.
struct OtherMode {
    enum class Kind { UnderGround, Transverse, SurfaceWave };
    /// The most coupling of a narrow crossing, as a fraction of n².
    static constexpr double narrowCoupling = 0.004;

    Complex permittivity = {};
    double share = 0; ///< Of the wave that the line's currents launch.
    Kind kind = Kind::Transverse;
    Complex nearest = {}; ///< The permittivity of the line's nearest mode.
    double coupling = 0;  ///< Half of the least distance between the two permittivities, were they to cross.
    /// It crosses so narrowly that no samples could show it, and its share is counted with the line's.
    bool merged = false;
};

/// The line at one frequency.
struct WaveSample {
    double frequency = 0;
    bool converged = false;
    ReducedConstants quasiStatic = {};
    ReducedConstants fromModes = {}; ///< The constants that give the modes' γ, currents and powers.
    Complex permittivity = {};       ///< The mean of the line's modes'.
    /// The least part of a quasi-static wave that the line's modes carry. It is one at DC.
    double share = 1;
    /// The part of -Im n² that leaves through the PML, for each net's current alone.
    Eigen::VectorXd radiated = {};
    Eigen::VectorXd eddies = {};        ///< The same for lengthwise currents in the dielectrics.
    std::vector<OtherMode> others = {}; ///< Those near the line's that it couples to.
};

/// Where to look for the line's modes.
struct ModeQuery {
    double frequency = 0;
    Complex slowing = 1; ///< The expected effective permittivity over the quasi-static one.
};

/// Finds the modes that the nets excite, by block Lanczos steps with shift and invert: Ericsson and Ruhe, Math. Comp.
/// 35 (1980), 1251. The line's are those that carry most of its quasi-static wave, one for each net. Throws SolveError
/// if that would take too much memory.
PerLane<WaveSample> findModes(const WaveModel& model, const PerLane<ModeQuery>& queries, FrontalFactors& factors,
                              const std::stop_token& stop);

/// The unknowns of the wave with those currents in the nets, scaled so that the most driven one's level is one. It is
/// empty if the modes are not found.
std::vector<Complex> findField(const WaveModel& model, ModeQuery query, const Eigen::VectorXd& drive,
                               const std::stop_token& stop);

} // namespace lw
