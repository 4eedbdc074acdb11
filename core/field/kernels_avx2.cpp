#include "field/kernel_set.h"

namespace lw {

const Kernels& avx2Kernels()
{
    static constexpr Kernels set = kernelSet("AVX2");
    return set;
}

} // namespace lw
