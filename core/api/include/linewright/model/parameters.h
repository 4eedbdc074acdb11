#pragma once

#include "design.h"
#include "names.h"
#include "units.h"

#include <string>
#include <string_view>
#include <vector>

namespace linewright {

struct Interval {
    double low = 0;
    double high = 0;
};

/// One number of a design. The form, the editor, the file reader, --set and the studies all go through these.
struct Parameter {
    /// Its path in the design file: "line.gap", "metal.roughness", "cover.thickness", "layers_below.0.permittivity".
    std::string key = {};
    std::string label = {}; ///< For people, translated, without its group: "Gap", "Loss tangent".
    Quantity quantity = Quantity::Number;
    Interval limits = {};   ///< On its own. The other dimensions may narrow them: see buildableRange().
    bool optional = false;  ///< Zero means that it is absent.
    bool geometric = false; ///< A dimension rather than a material value.
    std::string group = {}; ///< For people, translated: the part that it belongs to, or empty if it needs none.
};

/// Every parameter that this design takes, in the order of the form and the file. Absent optional ones are included,
/// but for the rare ones, such as a penetration depth. The functions below take those too.
std::vector<Parameter> parameters(const Design& design);

/// Also takes "gap" for "line.gap", and "layers_below[0].thickness". In a free section it takes "w" for
/// "variables.w", and a layer's name for its number. The result holds the full key. Throws InputError with the nearest
/// valid key.
Parameter parameter(const Design& design, std::string_view key);

/// The label with its group where that is needed: "Gap", "Substrate: Permittivity".
std::string fullLabel(const Parameter& parameter);

double valueOf(const Design& design, std::string_view key);

/// valueOf(), or for a number that is left to follow the rest, such as a wide plane's width, the value that it takes.
double valueInUse(const Design& design, std::string_view key);

/// A copy with one value changed. It is not validated. A top width and an undercut each replace the other.
/// In a free section the value replaces any formula for it, and the other formulas follow.
Design withValue(Design design, std::string_view key, double value);

/// Throws InputError, naming the field, unless the design is within the limits and can be built.
/// A free section may be unfinished.
void validate(const Design& design);
bool isBuildable(const Design& design);

/// validate(), and also throws for a free section that is unfinished: one with no signal or no ground.
void validateForSolving(const Design& design);

/// The values of one parameter at which a buildable design stays so, ends included.
Interval buildableRange(const Design& design, std::string_view key);

} // namespace linewright
