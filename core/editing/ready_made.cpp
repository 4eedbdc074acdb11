#include "editing/ready_made.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "editing/drive.h"
#include "formats/design_file.h"

#include <algorithm>

namespace lw {

Design readyMadeSection(std::string_view id, int traces)
{
    const auto section = std::ranges::find(readyMadeSections(), id, &ReadyMade::id);
    if (section == readyMadeSections().end())
        throw InputError({}, translate("core", "There is no ready-made section “%1”.").arg(excerpt(id)));
    const std::string text =
        section->textOfTraces != nullptr ? section->textOfTraces(traces) : std::string(section->text);
    return withUsableDrive(parseDesign(text, MaterialLibrary::builtIn()));
}

} // namespace lw
