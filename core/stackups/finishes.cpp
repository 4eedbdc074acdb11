#include "stackups/finishes.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/material_library.h"
#include "formats/words.h"
#include "model/layout.h"
#include "stackups/stack.h"
#include "studies/study_support.h"

#include <algorithm>
#include <iterator>

namespace lw {
namespace {

std::vector<Finish> libraryFinishes()
{
    const MaterialLibrary library = MaterialLibrary::standard();
    std::vector<Finish> finishes;
    std::ranges::transform(library.finishes(), std::back_inserter(finishes), &LibraryEntry<Finish>::material);
    return finishes;
}

struct FinishSynonyms {
    const char* name; ///< In the library. Empty for bare copper.
    std::vector<const char*> others;
};

/// The names of KiCad and Altium, and the codes of IPC-2581. An organic coat is far too thin to matter.
const std::vector<FinishSynonyms> finishSynonyms = {
    {"", {"", "none", "not specified", "OSP", "HT_OSP", "C", "bare copper"}},
    {"ENIG", {"ENIG-N", "ENIG-G", "immersion gold", "IAu"}},
    {"ENEPIG", {"ENEPIG-N", "ENEPIG-G", "ENEPIG-P"}},
    {"immersion silver", {"IAg", "ImAg"}},
    {"immersion tin", {"ISn", "ImSn"}},
    {"hard gold", {"G"}},
    {"HASL", {"HAL", "HAL SnPb", "HAL lead-free", "HASL lead-free", "lead-free HASL", "lead-free", "S"}},
};

/// The metal layers that a finish plates: the two that the covers coat, or would.
template <typename AnyDesign>
auto outerMetals(AnyDesign& design)
{
    std::vector<decltype(&design.stack.front().metal.value())> metals;
    for (const std::size_t i : metalLayers(design)) {
        if (i == coatedLayerIndex(design) || i + 1 == design.stack.size())
            metals.push_back(&design.stack[i].metal.value());
    }
    return metals;
}

} // namespace

std::vector<std::string> finishNames()
{
    std::vector<std::string> names;
    for (const Finish& finish : libraryFinishes())
        names.push_back(finish.name);
    return names;
}

std::vector<Plating> platingOfFinish(std::string_view name)
{
    std::string wanted = matchingForm(name);
    const auto isWanted = [&](const std::string& other) { return matchingForm(other) == wanted; };
    const std::vector<Finish> finishes = libraryFinishes();
    for (const FinishSynonyms& synonyms : finishSynonyms) {
        if (std::ranges::any_of(synonyms.others, isWanted) && std::ranges::none_of(finishes, isWanted, &Finish::name))
            wanted = matchingForm(synonyms.name);
    }
    if (wanted.empty())
        return {};
    if (const auto found = std::ranges::find_if(finishes, isWanted, &Finish::name); found != finishes.end())
        return found->plating;
    throw InputError("finish", translate("core", "There is no finish “%1”. The finishes are none, %2.")
                                   .arg(excerpt(name))
                                   .arg(listOfNames(finishNames())));
}

std::vector<Plating> withTotalThickness(std::vector<Plating> plating, double total)
{
    if (plating.empty())
        return plating;
    double present = 0;
    for (const Plating& layer : plating)
        present += layer.thickness;
    Plating& thickest = *std::ranges::max_element(plating, {}, &Plating::thickness);
    if (const double rest = present - thickest.thickness; total > 2 * rest) {
        thickest.thickness = tidyValue(total - rest, Quantity::Length);
        return plating;
    }
    for (Plating& layer : plating)
        layer.thickness = tidyValue(layer.thickness * total / present, Quantity::Length);
    return plating;
}

std::string finishOf(const Design& design)
{
    for (const Metal* metal : outerMetals(design)) {
        if (metal->plating.empty())
            continue;
        for (const Finish& finish : libraryFinishes()) {
            if (finish.plating == metal->plating)
                return finish.name;
        }
        std::vector<std::string> layers;
        for (const Plating& layer : metal->plating)
            layers.emplace_back(trimmed(displayQuantity(layer.thickness, Quantity::Length, 3) + ' ' + layer.name));
        return listOfNames(layers);
    }
    return {};
}

void setFinish(Design& design, const std::vector<Plating>& plating)
{
    for (Metal* metal : outerMetals(design))
        metal->plating = plating;
}

} // namespace lw
