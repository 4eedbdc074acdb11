#include "studies/synthesis_outcome.h"

#include "solve/width_check.h"
#include "studies/retarget.h"
#include "studies/study_support.h"

namespace lw {

std::vector<std::string> synthesisCautions(Solver& solver, const Design& start, std::string_view key,
                                           const Design& found, const Goal& goal, const SolveOptions& options,
                                           const std::stop_token& stop)
{
    std::vector<std::string> cautions;
    warnOfVaried(start, std::vector{parameter(start, key).key}, cautions);
    const std::vector<Caution> reasons =
        goal.frequency ? solver.solveAt(found, std::vector{*goal.frequency}, withWidthsChecked(options), stop).cautions
                       : widthCautions(solver, found, options, stop);
    for (const Caution& caution : reasons)
        cautions.push_back(caution.reason);
    return cautions;
}

DocumentContent withSynthesis(DocumentContent document, const Design& found, double ohms)
{
    if (document.target) {
        document.studies = retargeted(document.studies, document.target->ohms, ohms);
        document.target->ohms = ohms;
    }
    document.design = found;
    return document;
}

} // namespace lw
