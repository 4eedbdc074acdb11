#include "app/window/line_type_memory.h"

#include "model/parameters.h"
#include "presets/line_dimensions.h"
#include "presets/line_type.h"

namespace lw {
namespace {

std::vector<std::string> dimensionKeys(const Design& design)
{
    std::vector<std::string> keys;
    for (const LineDimension& dimension : lineDimensions()) {
        if (dimension.isTakenBy(lineType(design.line.kind)))
            keys.push_back("line." + std::string(dimension.row.name));
    }
    return keys;
}

/// The gap of parallel plates is the substrate's height, and has nothing to do with a coplanar gap.
std::string meaningOf(const std::string& key, const Design& design)
{
    return design.line.kind == LineKind::ParallelPlates && key == "line.gap" ? "line.height" : key;
}

bool isBuried(LineKind kind)
{
    return lineType(kind).topPlane;
}

} // namespace

Design LineTypeMemory::switched(const Design& design, LineKind kind, const std::string& solvedKey)
{
    remember(design, solvedKey);
    Design start = design;
    if (const bool buried = isBuried(kind); buried != isBuried(design.line.kind)) {
        start.cover = m_coats[buried].cover;
        start.overcoats = m_coats[buried].overcoats;
    }
    if (takesBacking(lineType(kind)))
        start.backing = m_backing;
    m_arrived = recalled(withLineKind(start, kind));
    return *m_arrived;
}

void LineTypeMemory::remember(const Design& design, const std::string& solvedKey)
{
    const bool stayed = m_arrived && m_arrived->line.kind == design.line.kind;
    for (const std::string& key : dimensionKeys(design)) {
        const double value = valueOf(design, key);
        const bool edited = !stayed || (key != solvedKey && value != valueOf(*m_arrived, key));
        if (edited || !m_values.contains(meaningOf(key, design)))
            m_values[meaningOf(key, design)] = value;
    }
    if (takesBacking(lineType(design.line.kind)))
        m_backing = design.backing;
    m_coats[isBuried(design.line.kind)] = {design.cover, design.overcoats};
}

Design LineTypeMemory::recalled(const Design& design) const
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
    return isBuildable(all) ? all : fitting;
}

} // namespace lw
