#include "field/kernels.h"

#include <cstdlib>

namespace lw {

bool usesAvx2()
{
#ifdef LINEWRIGHT_HAVE_AVX2
    static const bool wide = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                             std::getenv("LINEWRIGHT_BASELINE") == nullptr; // NOLINT(concurrency-mt-unsafe)
    return wide;
#else
    return false;
#endif
}

const Kernels& kernels()
{
#ifdef LINEWRIGHT_HAVE_AVX2
    if (usesAvx2())
        return avx2Kernels();
#endif
    return baselineKernels();
}

} // namespace lw
