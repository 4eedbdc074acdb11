#pragma once

#include "app/cli/command.h"
#include "import/stack_builder.h"

#include <vector>

/// What the commands that read a stack-up have in common.
namespace lw::cli {

/// FILE, --assume and --set.
std::vector<Option> stackOptions();

/// The stack in FILE, or the one of that name in the catalogue, with every --assume and --set applied.
/// What was assumed goes to standard error.
ImportedStack givenStack(const Arguments& arguments);

/// Throws InputError if -o names the input, or a file of the user's project.
void checkStackOutput(const Arguments& arguments);

} // namespace lw::cli
