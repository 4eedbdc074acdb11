#pragma once

#include "import/stack_builder.h"

#include <string>
#include <vector>

namespace lw {

struct BuiltInStack {
    std::string name = {};
    std::string title = {};
    std::string source = {};
    ImportedStack (*build)() = nullptr;
};

std::vector<BuiltInStack> builtInStacks();

} // namespace lw
