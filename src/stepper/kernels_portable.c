/* The kernels for any processor: two lanes are what SSE2 and NEON have. */
#define LANES 2
#include "stepper/vector_kernels.h"

const fsym_kernels fsym_kernels_portable = KERNEL_SET("portable");
