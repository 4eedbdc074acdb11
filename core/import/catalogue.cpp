#include "import/catalogue.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "formats/words.h"
#include "import/built_in_stacks.h"
#include "import/stack_file.h"
#include "stackups/stack.h"

#include <algorithm>

namespace lw {

std::filesystem::path ownStacksFolder()
{
    return MaterialLibrary::userFile().parent_path() / "stack-ups";
}

std::vector<CatalogueEntry> stackCatalogue()
{
    std::vector<CatalogueEntry> entries;
    for (const BuiltInStack& stack : builtInStacks())
        entries.push_back({stack.name, stack.title, stack.source});

    std::vector<std::filesystem::path> files;
    std::error_code ignored; // There is no folder until the first is kept.
    for (const std::filesystem::directory_entry& entry :
         std::filesystem::directory_iterator(ownStacksFolder(), ignored)) {
        if (entry.is_regular_file(ignored) && !entry.path().filename().string().starts_with('.'))
            files.push_back(entry.path());
    }
    std::ranges::sort(files);
    for (const std::filesystem::path& file : files)
        entries.push_back({file.stem().string(), file.stem().string(), file.string(), file});
    return entries;
}

std::optional<CatalogueEntry> findInCatalogue(std::string_view name)
{
    std::optional<CatalogueEntry> found;
    for (const CatalogueEntry& entry : stackCatalogue()) {
        const bool alike = !matchingForm(name).empty() && matchingForm(entry.name) == matchingForm(name);
        if (entry.name == name || (alike && (!found || found->name != name)))
            found = entry;
    }
    return found;
}

ImportedStack openFromCatalogue(const CatalogueEntry& entry)
{
    if (!entry.file.empty())
        return importStack(entry.file);
    for (const BuiltInStack& stack : builtInStacks()) {
        if (stack.name == entry.name) {
            ImportedStack imported = stack.build();
            imported.setup.origin.source = stack.title + ": " + stack.source;
            return imported;
        }
    }
    throw InputError(excerpt(entry.name), translate("core", "There is no such stack-up."));
}

std::filesystem::path ownStackFile(const std::string& name)
{
    const std::string stem(trimmed(name));
    if (stem.empty() || stem.starts_with('.') || stem != singleLine(stem) ||
        stem.find_first_of("/\\:*?\"<>|") != std::string::npos)
        throw InputError(excerpt(name), translate("core", "A stack-up's name must do for a file: not empty, with no "
                                                          "leading dot, and none of / \\ : * ? \" < > |."));
    return ownStacksFolder() / (stem + ".json");
}

void keepStack(const std::string& name, const Design& design, const ImpedanceTableSetup& setup)
{
    const std::filesystem::path file = ownStackFile(name);
    std::error_code ignored; // Writing says what is wrong.
    std::filesystem::create_directories(file.parent_path(), ignored);
    writeDocument(file, {.design = bareStack(design), .studies = {.table = setup}});
}

} // namespace lw
