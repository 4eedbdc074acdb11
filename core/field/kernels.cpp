#include "field/kernels.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace lw {
namespace {

InstructionSet widestOfProcessor()
{
    InstructionSet widest = InstructionSet::Baseline;
#ifdef LINEWRIGHT_HAVE_AVX2
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return widest;
    widest = InstructionSet::Avx2;
#endif
#ifdef LINEWRIGHT_HAVE_AVX512
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        widest = InstructionSet::Avx512;
#endif
    return widest;
}

InstructionSet widestAllowed()
{
    const char* const limit = std::getenv("LINEWRIGHT_BASELINE"); // NOLINT(concurrency-mt-unsafe)
    if (limit == nullptr)
        return InstructionSet::Avx512;
    return std::string_view(limit) == "avx2" ? InstructionSet::Avx2 : InstructionSet::Baseline;
}

} // namespace

InstructionSet instructionSet()
{
    static const InstructionSet set = std::min(widestOfProcessor(), widestAllowed());
    return set;
}

const Kernels& kernels()
{
#ifdef LINEWRIGHT_HAVE_AVX512
    if (instructionSet() == InstructionSet::Avx512)
        return avx512Kernels();
#endif
#ifdef LINEWRIGHT_HAVE_AVX2
    if (instructionSet() == InstructionSet::Avx2)
        return avx2Kernels();
#endif
    return baselineKernels();
}

} // namespace lw
