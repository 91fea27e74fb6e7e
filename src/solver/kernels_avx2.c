/* The kernels for AVX2. The compiler's flags for it are in src/make/steppers.mk. */
#include "solver/kernels.h"

#ifdef __x86_64__
#define LANES 4
#include "solver/vector_kernels.h"

const fsym_kernels fsym_kernels_avx2 = KERNEL_SET("AVX2");
#endif
