#include "formats/design_file.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "formats/design_format.h"
#include "formats/design_json.h"
#include "formats/files.h"

namespace lw {

Design parseDesign(std::string_view text, const MaterialLibrary& library)
{
    Design design = designFromJson(migrated(parseJson(text)), library);
    validate(design);
    return design;
}

std::string formatDesign(const Design& design)
{
    return dumpJson(designToJson(design));
}

Design readDesign(const std::filesystem::path& path, std::span<const std::string> settings,
                  const MaterialLibrary& library)
{
    const std::string text = readText(path, limits::designFileBytes);
    bool soundAlone = false;
    try {
        const Design saved = designFromJson(migrated(parseJson(text)), library);
        soundAlone = isBuildable(saved);
        Design design = applySettings(saved, settings, library);
        validate(design);
        return design;
    } catch (const InputError& error) {
        if (soundAlone)
            throw;
        throw InputError(path.string(), error.what());
    }
}

void writeDesign(const std::filesystem::path& path, const Design& design)
{
    writeFile(path, formatDesign(design));
}

} // namespace lw
