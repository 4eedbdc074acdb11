#pragma once

#include "model/preset.h"
#include "model/term.h"
#include "presets/line_type.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

/// Where the metal of a line lies, in its right half.
struct LineLayout {
    /// Top metal.
    struct Strip {
        bool isSignal = true;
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
        Term offset = {};     ///< Of its middle, from which the next four are taken.
        Term top = {};        ///< Where its wall meets its flat top.
        Term innerTop = {};   ///< The same for the lining's other face.
        Term foot = {};       ///< Where its wall meets the back of the substrate.
        Term mouth = {};      ///< Where that other face meets the flat back. Zero if the groove is filled.
        Term innerDepth = {}; ///< Of that face's top.
    };

    struct NamedTerm {
        std::string name = {};
        Term term = {};
        bool isAngle = false;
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
    std::optional<Term> trench = {};
    Line inUse = {};
    std::vector<NamedTerm> variables = {}; ///< Those that the formulas use.
};

/// The parts that a line type is drawn from. Each is placed by those before it, so draw them in this order.
class LineDraughtsman {
public:
    LineDraughtsman(const LineDesign& design, DrawnAs form);

    /// One in the middle, or with a spacing two.
    void strip();
    /// Two strips a gap apart, of which the left is a return.
    void twinBeside();
    void sideGrounds();

    void substrate();
    /// A slab as thick as the gap, and under it a second strip.
    void twinBelow();

    void backPlane();
    void groovedPlane();
    void twoPlanes();
    /// They tie the side grounds or the return strip to the plane, or two planes to each other.
    void vias();

    LineLayout finish() &&;

private:
    Term stripWidth();
    void addGroove(const Term& lining);
    void addPlane(const Term& thickness);
    Term planeThickness();
    [[nodiscard]] Term widePlaneEdge() const;
    [[nodiscard]] std::vector<Layer> layersDownward() const;
    [[nodiscard]] std::vector<Layer> layersUpward() const;

    Term dimension(double Line::*member);
    /// One that follows the others where the design leaves it out.
    template <typename Rule>
    Term dimensionOr(double Line::*member, const Rule& rule);
    Term named(std::string_view name, const Term& term, bool isAngle = false);

    const LineDesign& m_design;
    const Line& m_line;
    DrawnAs m_form;
    LineLayout m_layout;
};

LineLayout layOutLine(const LineDesign& design, DrawnAs form = DrawnAs::Numbers);

} // namespace lw
