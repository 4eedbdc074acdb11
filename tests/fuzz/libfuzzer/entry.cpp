#include "fuzz/fuzz_targets.h"

#include <cstddef>
#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    lw::fuzzParser(LINEWRIGHT_PARSER, {reinterpret_cast<const char*>(data), size});
    return 0;
}
