#pragma once

#include "app/cli/command.h"

#include <vector>

namespace lw::cli {

/// In the order of the help.
std::vector<Command> commands();

/// Returns the exit status: 0 done, 2 bad input or usage, 3 no solution.
int runCommandLine(int argc, const char* const* argv);

} // namespace lw::cli
