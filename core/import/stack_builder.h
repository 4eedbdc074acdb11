#pragma once

#include "import/stated_stack.h"
#include "model/design.h"
#include "model/impedance_table_setup.h"
#include "stackups/assumptions.h"

#include <map>
#include <string>
#include <vector>

namespace lw {

/// A stack that is ready for use, with all that had to be assumed to make it so.
struct ImportedStack {
    Design design = {};
    /// Its origin, and the planes and targets where the file has any.
    ImpedanceTableSetup setup = {};
    std::map<std::string, std::string> aliases = {}; ///< From the user's name for a layer to its name in the stack.
};

/// The one step from what a file states to a design with no traces. Throws InputError.
ImportedStack buildStack(const StatedStack& stated);

/// What the steps for a board and for a chip share.
class StackBuilder {
public:
    explicit StackBuilder(const StatedStack& stated);

    /// Appends a layer under a name that no other has, and gives it back.
    StackLayer& add(const std::string& name, double thickness);
    /// These fill in what the stated layer lacks, and record it for the layer called `name`.
    Metal metal(const StatedLayer& layer, const std::string& name, bool inverted);
    Dielectric dielectric(const StatedLayer& layer, const std::string& name, double usualLossTangent);

    void assume(Assumed what, const std::string& layer);
    /// The stated value if there is one above zero, or else `usual`, which is then recorded.
    double statedOr(std::optional<double> value, double usual, Assumed what, const std::string& layer);
    void remark(const std::string& sentence);

    [[nodiscard]] ImportedStack& result() { return m_result; }
    [[nodiscard]] Design& design() { return m_result.design; }

private:
    ImportedStack m_result;
};

/// The two kinds of stack that buildStack() makes. The stated stack must have a conductor.
void buildBoard(const StatedStack& stated, StackBuilder& builder);
void buildChip(const StatedStack& stated, StackBuilder& builder);

} // namespace lw
