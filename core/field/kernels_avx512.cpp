#include "field/kernel_set.h"

namespace lw {

const Kernels& avx512Kernels()
{
    static constexpr Kernels set = kernelSet("AVX-512");
    return set;
}

} // namespace lw
