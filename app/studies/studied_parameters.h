#pragma once

#include "model/parameters.h"
#include "solve/options.h"

#include <QString>

#include <span>
#include <string>
#include <vector>

// Which of a design's numbers a study may take, and how a study stands to a design that has changed since.
namespace lw {

class Document;

/// Those that the design has now, leaving out the optional ones that are absent.
std::vector<Parameter> presentParameters(const Design& design);
/// Then the dimensions that fabrication may give it although it is drawn without: a groove's offset, a trench.
std::vector<Parameter> uncertainParameters(const Design& design);
/// Also the others that can start from zero on their own, such as a loss tangent.
std::vector<Parameter> sweepableParameters(const Design& design);
/// Those of the dielectrics that hold the field, and not of the coats.
std::vector<Parameter> bulkPermittivities(const Design& design);

bool hasParameter(const Design& design, const std::string& key);
/// As parameter(). For a key that the design has lost, it gives what the key would be, and the label says so.
Parameter studiedParameter(const Design& design, const std::string& key);
/// Adds the parameter of a key to a list that lacks it, so that a form shows all of its set-up.
void addStudied(std::vector<Parameter>& listed, const Design& design, const std::string& key);
/// Throws InputError, naming the first that the design has lost.
void requireParameters(const Design& design, std::span<const std::string> keys);

/// Whether the document's design and method are these, but for the values of `varied`.
bool hasDesign(const Document& document, const Design& design, const SolveOptions& options,
               std::span<const std::string> varied = {});
/// Gives the document's design the values that `found` has for `keys`, and leaves the rest of it as it is now.
/// Returns the reason if they do not fit it.
QString adoptValues(Document& document, const Design& found, std::span<const std::string> keys, const QString& action);

template <typename Keyed>
std::vector<std::string> keysOf(const std::vector<Keyed>& list)
{
    std::vector<std::string> keys;
    keys.reserve(list.size());
    for (const Keyed& each : list)
        keys.push_back(each.key);
    return keys;
}

} // namespace lw
