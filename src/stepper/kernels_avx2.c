/* The kernels for AVX2. The compiler's flags for it are in src/make/steppers.mk. */
#include "stepper/kernels.h"

#ifdef __x86_64__
#define LANES 4
#include "stepper/vector_kernels.h"

const fsym_kernels fsym_kernels_avx2 = KERNEL_SET("AVX2");
#endif
