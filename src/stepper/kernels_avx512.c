/* The kernels for AVX-512. The compiler's flags for it are in src/make/steppers.mk. */
#include "stepper/kernels.h"

#ifdef __x86_64__
#define LANES 8
#include "stepper/vector_kernels.h"

const fsym_kernels fsym_kernels_avx512 = KERNEL_SET("AVX-512");
#endif
