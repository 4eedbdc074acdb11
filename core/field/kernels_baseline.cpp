#include "field/kernel_set.h"

namespace lw {

const Kernels& baselineKernels()
{
    static constexpr Kernels set = kernelSet("baseline");
    return set;
}

} // namespace lw
