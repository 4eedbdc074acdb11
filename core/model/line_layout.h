#pragma once

#include "model/design.h"
#include "model/section.h"
#include "model/term.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

/// Where the metal of a line lies, in its right half. Both its Section and its free section are made from this.
struct LineLayout {
    /// Top metal.
    struct Strip {
        Role role = Role::Strip;
        Term inner = {}; ///< Zero for one that is centred on the mirror plane.
        Term outer = {};
        Term width = {};
    };

    struct Plane {
        Term width = {};
        Term thickness = {};
    };

    struct Groove {
        Term distance = {};
        Term foot = {};       ///< Where its wall meets the back of the substrate.
        Term mouth = {};      ///< Where the lining's other face meets its flat part. Zero if the groove is filled.
        Term innerDepth = {}; ///< Of that face's apex.
    };

    struct NamedTerm {
        std::string name = {};
        Term term = {};
    };

    Term thickness = {};
    Term lean = {};
    Term depth = {};                      ///< Of the substrate.
    std::optional<Term> heightAbove = {}; ///< From the strip's top to a second plane like `back`.
    std::vector<Strip> strips = {};
    bool imageIsReturn = false; ///< The strip's mirror image is the return, and not a second signal.
    std::optional<Plane> back = {};
    std::optional<Groove> groove = {};
    std::optional<Term> via = {};
    Line inUse = {};
    std::vector<NamedTerm> variables = {}; ///< Those that the formulas use.
};

enum class LayoutForm { Numbers, Formulas };

LineLayout layOutLine(const Design& design, LayoutForm form = LayoutForm::Numbers);

} // namespace lw
