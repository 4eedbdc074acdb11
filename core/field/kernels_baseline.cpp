#include "field/kernel_set.h"

namespace linewright {

const Kernels& baselineKernels()
{
    static constexpr Kernels set = kernelSet("baseline");
    return set;
}

} // namespace linewright
