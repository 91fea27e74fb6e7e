/* The kernels for AVX-512. The compiler's flags for it are in src/make/steppers.mk. */
#include "solver/kernels.h"

#ifdef __x86_64__
#define LANES 8
#include "solver/vector_kernels.h"

const fsym_kernels fsym_kernels_avx512 = KERNEL_SET("AVX-512");
#endif
