#include "solve/method_choice.h"

#include "base/text.h"
#include "model/parameters.h"
#include "solve/filament_method.h"
#include "solve/map_stage.h"
#include "solve/solver.h"

#include <algorithm>

namespace lw {
namespace {

/// The cost of filaments goes as the cube of their number, and so of the layers in the metal. The frequency is fixed,
/// so that the method does not depend on the band.
bool isThick(const Conductor& conductor)
{
    constexpr double mostSkinDepths = 5;
    return conductor.thickness > mostSkinDepths * skinDepth(FrequencyRange{}.stop, conductor.metal.conductivity);
}

/// The cost of boundary elements goes as the cube of the number of interfaces. Finite elements are quicker past this.
constexpr std::size_t mostRegionsForPanels = 5;

/// The job that shows most of the section: that of the line where there is one.
SolveJob tellingJob(const Design& design, const SolveOptions& options)
{
    const Problem problem(design, {&design.frequencies.stop, 1}, options);
    return design.drive.empty() ? problem.forEveryNet().front() : problem.forLine();
}

std::string describeRoute(const Design& design, const SolveOptions& options, bool byFiniteElements)
{
    const std::string method =
        byFiniteElements ? std::string(translate("core", "Finite elements")) : describeMethod(options);
    return design.correction == Correction::FullWave ? std::string(translate("core", "%1, full wave").arg(method))
                                                     : method;
}

} // namespace

bool estimatesError(Method method)
{
    return method == Method::Field;
}

bool givesFields(Method method)
{
    return method == Method::Field;
}

FieldRoute fieldRoute(const SolveJob& job)
{
    if (job.options.finiteElements || job.features.firstBeyond(FilamentMethod::accepted) ||
        job.section.regions.size() > mostRegionsForPanels)
        return FieldRoute::Elements;
    return job.options.tolerance > 0 || std::ranges::any_of(job.section.conductors, isThick)
               ? FieldRoute::ElementsAndPanels
               : FieldRoute::FilamentsAndPanels;
}

std::optional<std::string> refusal(const SolveJob& job)
{
    const Method method = job.options.method;
    if (method == Method::Field)
        return std::nullopt;
    const std::optional<Feature> feature =
        job.features.firstBeyond(isMap(method) ? mapFeatures(mapKindOf(method)) : FilamentMethod::accepted);
    if (!feature)
        return std::nullopt;
    return translate("core", "This method (%1) cannot represent %2. Use the filament method.")
        .arg(label(method))
        .arg(describe(*feature));
}

std::optional<std::string> refusal(const Design& design, Method method)
{
    if (method == Method::Field)
        return std::nullopt;
    try {
        validateForSolving(design);
    } catch (const InputError& fault) {
        return fault.what();
    }
    return refusal(tellingJob(design, {.method = method}));
}

bool usesFiniteElements(const Design& design, const SolveOptions& options)
{
    return options.method == Method::Field &&
           (design.nets().empty() || !isBuildable(design) ||
            fieldRoute(tellingJob(design, options)) != FieldRoute::FilamentsAndPanels);
}

std::string describeMethod(const Design& design, const SolveOptions& options)
{
    return describeRoute(design, options, usesFiniteElements(design, options));
}

std::string describeMethod(const Result& result)
{
    return describeRoute(result.design, result.options, result.byFiniteElements);
}

} // namespace lw
