#pragma once

#include "../model/design.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace linewright {

/// `Filament` is the field solution: by filaments where those can represent the design and are quick, and otherwise by
/// finite elements.
enum class Method { Map, ThinMap, Perturbation, Ribbon, Filament };

/// The effective internal impedance of the metal, for the maps and the ribbons.
enum class Eii { Flat, Line, PlaneWave, Numerical };

/// How a map's resistance is made exact at DC.
enum class DcCorrection { Added, Scaled };

struct SolveOptions {
    Method method = Method::Filament;
    std::optional<Eii> eii = {}; ///< Each method has its own default.
    DcCorrection dcCorrection = DcCorrection::Added;
    Mode mode = Mode::Odd;
    /// Field solution only: solve again on a finer mesh, to fill in each point's error.
    bool estimateError = false;
    /// Field solution only: refine until the estimated relative error is below this. Zero keeps the standard mesh.
    double tolerance = 0;
    /// Field solution only: use finite elements even where filaments would serve.
    bool finiteElements = false;
    /// Caution where a stated ground or plane width moves Z0. It can cost a second solve, so drags leave it off.
    bool checkWidths = false;
    /// Field solution only: use a coarser mesh, which is several times quicker and may be some per cent out. It is
    /// for previews. An error estimate or a tolerance overrules it.
    bool draft = false;

    bool operator==(const SolveOptions&) const = default;
};

std::span<const Method> methods();
std::span<const Eii> eiiModels();

/// As on the command line: "thin-map", "plane-wave".
std::string_view name(Method method);
std::string_view name(Eii eii);
/// For people, translated.
std::string label(Method method);
std::string label(Eii eii);

bool takesEii(Method method);
Eii defaultEii(Method method);

} // namespace linewright
