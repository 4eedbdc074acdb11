#include "editing/drive.h"

#include "circuit/channels.h"

#include <algorithm>

namespace lw {

std::vector<std::string> likelyDrive(const Design& design)
{
    const std::vector<std::string> nets = design.nets();
    if (const std::vector<NamedPair> pairs = pairsByName(nets); !pairs.empty())
        return {pairs.front().begin(), pairs.front().end()};
    if (nets.empty())
        return {};
    return {nets[(nets.size() - 1) / 2]};
}

std::vector<std::string> drivenNets(const Design& design)
{
    if (!design.drive.empty())
        return design.drive;
    std::vector<std::string> nets = design.nets();
    return nets.size() == 1 ? nets : std::vector<std::string>();
}

Design withUsableDrive(Design design)
{
    const std::vector<std::string> nets = design.nets();
    std::erase_if(design.drive, [&](const std::string& net) { return std::ranges::count(nets, net) == 0; });
    if (design.drive.empty() && nets.size() > 1)
        design.drive = likelyDrive(design);
    return design;
}

} // namespace lw
