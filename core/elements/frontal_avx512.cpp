#include "elements/frontal_loops.h"

namespace lw {

const FrontalKernels& avx512FrontalKernels()
{
    return frontalKernelSet;
}

} // namespace lw
