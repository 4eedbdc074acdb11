#include "editing/drive.h"

#include "circuit/channels.h"

#include <algorithm>

namespace lw {

std::vector<std::string> likelyDrive(const FreeSection& free)
{
    const std::vector<std::string> nets = free.nets();
    if (const std::vector<NamedPair> pairs = pairsByName(nets); !pairs.empty())
        return {pairs.front().begin(), pairs.front().end()};
    if (nets.empty())
        return {};
    return {nets[(nets.size() - 1) / 2]};
}

std::vector<std::string> drivenNets(const FreeSection& free)
{
    if (!free.drive.empty())
        return free.drive;
    std::vector<std::string> nets = free.nets();
    return nets.size() == 1 ? nets : std::vector<std::string>();
}

Design withUsableDrive(Design design)
{
    if (!design.free)
        return design;
    FreeSection& free = *design.free;
    const std::vector<std::string> nets = free.nets();
    std::erase_if(free.drive, [&](const std::string& net) { return std::ranges::count(nets, net) == 0; });
    if (free.drive.empty() && nets.size() > 1)
        free.drive = likelyDrive(free);
    return design;
}

} // namespace lw
