#include "elements/frontal_loops.h"

namespace lw {

const FrontalKernels& avx2FrontalKernels()
{
    return frontalKernelSet;
}

} // namespace lw
