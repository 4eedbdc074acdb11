#pragma once

#include "import/stack_builder.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The stack-ups that are at hand: those built in, and the user's own.
namespace lw {

struct CatalogueEntry {
    std::string name = {}; ///< As the command line takes it.
    std::string title = {};
    std::string source = {};
    std::filesystem::path file = {}; ///< Of one of the user's own.
};

/// $XDG_CONFIG_HOME/linewright/stack-ups. Any file there that importStack() reads is one of the user's own.
std::filesystem::path ownStacksFolder();

/// The built-in ones first.
std::vector<CatalogueEntry> stackCatalogue();

/// Whatever its case and punctuation. One of the user's own wins.
std::optional<CatalogueEntry> findInCatalogue(std::string_view name);

/// Throws InputError for a broken file of the user's.
ImportedStack openFromCatalogue(const CatalogueEntry& entry);

/// Where keepStack() writes. Throws InputError for a name that cannot be a file's.
std::filesystem::path ownStackFile(const std::string& name);

/// Saves a design's stack and table as one of the user's own, in place of any of that name. Throws InputError.
void keepStack(const std::string& name, const Design& design, const ImpedanceTableSetup& setup);

} // namespace lw
