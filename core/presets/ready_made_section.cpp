#include "presets/ready_made_section.h"

#include <algorithm>
#include <vector>

namespace lw {

// The build lists the files of presets/sections in ready_made_sections.inc.
namespace ready_made {
#define LINEWRIGHT_EACH(name) ReadyMade name();
#include "ready_made_sections.inc"
#undef LINEWRIGHT_EACH
} // namespace ready_made

std::span<const ReadyMade> readyMadeSections()
{
    static const std::vector<ReadyMade> sections = [] {
        std::vector<ReadyMade> all;
#define LINEWRIGHT_EACH(name) all.push_back(ready_made::name());
#include "ready_made_sections.inc" // NOLINT(readability-duplicate-include): the same list, for another use
#undef LINEWRIGHT_EACH
        std::ranges::stable_sort(all, {}, &ReadyMade::place);
        return all;
    }();
    return sections;
}

} // namespace lw
