#pragma once

#include "solve/options.h"

#include <optional>

namespace lw {

/// All that the engine needs to know of a method.
struct MethodRoles {
    /// What previews a drag that the method itself cannot keep up with.
    std::optional<SolveOptions> preview = {};
    /// A far quicker method, which searches for a held impedance wherever it accepts the design.
    std::optional<SolveOptions> standIn = {};
    /// The most accurate method, against which this one is read. That method itself has none: it estimates its own
    /// error, and draws the pictures for all of them.
    std::optional<SolveOptions> reference = {};
};

/// The other methods take the mode of `options`, and their own defaults for the rest.
MethodRoles rolesOf(const SolveOptions& options);

} // namespace lw
