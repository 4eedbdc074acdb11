#include "app/window/line_type_memory.h"

#include "model/parameters.h"
#include "presets/line_dimensions.h"
#include "presets/line_type.h"

namespace lw {
namespace {

std::vector<std::string> dimensionKeys(const LineDesign& design)
{
    std::vector<std::string> keys;
    for (const LineDimension& dimension : lineDimensions()) {
        if (design.line.type->takes(dimension.member))
            keys.push_back("line." + std::string(dimension.row.name));
    }
    return keys;
}

/// The gap of parallel plates is the substrate's height, and has nothing to do with a coplanar gap.
std::string meaningOf(const std::string& key, const LineDesign& design)
{
    return design.line.type->hasTwinBelow() && key == "line.gap" ? "line.height" : key;
}

} // namespace

LineDesign LineTypeMemory::switched(const LineDesign& design, const LineType& type, const std::string& solvedKey)
{
    remember(design, solvedKey);
    LineDesign start = design;
    if (const bool buried = type.hasTopPlane(); buried != design.line.type->hasTopPlane()) {
        start.cover = m_coats[buried].cover;
        start.overcoats = m_coats[buried].overcoats;
    }
    if (type.takesBacking())
        start.backing = m_backing;
    m_arrived = recalled(withLineType(start, type));
    return *m_arrived;
}

void LineTypeMemory::remember(const LineDesign& design, const std::string& solvedKey)
{
    const bool stayed = m_arrived && m_arrived->line.type == design.line.type;
    for (const std::string& key : dimensionKeys(design)) {
        const double value = valueOf(design, key);
        const bool edited = !stayed || (key != solvedKey && value != valueOf(*m_arrived, key));
        if (edited || !m_values.contains(meaningOf(key, design)))
            m_values[meaningOf(key, design)] = value;
    }
    if (design.line.type->takesBacking())
        m_backing = design.backing;
    m_coats[design.line.type->hasTopPlane()] = {design.cover, design.overcoats};
}

LineDesign LineTypeMemory::recalled(const LineDesign& design) const
{
    Design all = design;
    Design fitting = design;
    for (const std::string& key : dimensionKeys(design)) {
        const auto known = m_values.find(meaningOf(key, design));
        if (known == m_values.end())
            continue;
        all = withValue(all, key, known->second);
        if (const Design next = withValue(fitting, key, known->second); isBuildable(next))
            fitting = next;
    }
    return *lineOf(isBuildable(all) ? all : fitting);
}

} // namespace lw
