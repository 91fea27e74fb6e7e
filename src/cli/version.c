/* NOLINTNEXTLINE(bugprone-reserved-identifier): glibc shows dladdr only with this. */
#define _GNU_SOURCE
#include "cli/version.h"

#include <dlfcn.h>
#include <fsym/status.h>
#include <gsl/gsl_version.h>
#include <lapacke.h>
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

#include "base/openblas.h"
#include "driver/cluster.h"
#include "number/flint.h"

/* The kernels that suit this processor, if OpenBLAS has fallen back to its oldest ones. */
static const char *better_kernel(const char *kernel)
{
#ifdef __x86_64__
    if (strcmp(kernel, "Prescott") != 0)
        return NULL;
    if (__builtin_cpu_supports("avx512vl"))
        return "SkylakeX";
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? "Haswell" : NULL;
#else
    (void)kernel;
    return NULL;
#endif
}

/* BLAS has no call that names it, but the file that supplies it does. */
static void print_blas_file(void)
{
    Dl_info found;
    void *function = dlsym(RTLD_DEFAULT, "cblas_dgemm");
    char *path = function && dladdr(function, &found) ? realpath(found.dli_fname, NULL) : NULL;
    printf("BLAS: %s\n", path ? path : "linked statically");
    free(path);
}

static void print_blas(void)
{
    static const char *const builds[] = {"serial", "pthreads", "OpenMP"};
    fsym_openblas blas = fsym_openblas_find();
    if (!blas.get_config || !blas.get_corename) {
        print_blas_file();
        return;
    }
    char release[32] = "";
    sscanf(blas.get_config(), "OpenBLAS %31s", release);
    const char *kernel = blas.get_corename(), *better = better_kernel(kernel);
    printf("BLAS: OpenBLAS %s (%s)\n", release, builds[blas.get_parallel()]);
    printf("BLAS kernel: %s", kernel);
    if (better)
        printf(", which is slow on this processor; set OPENBLAS_CORETYPE=%s", better);
    putchar('\n');
}

void print_version(void)
{
    printf("fsym %s%s\n", fsym_version(), cluster_support);
    print_blas();
    lapack_int major, minor, patch;
    LAPACKE_ilaver(&major, &minor, &patch);
    printf("LAPACK: %d.%d.%d\n", (int)major, (int)minor, (int)patch);
    printf("FLINT: %s\n", flint_version);
#if __FLINT_RELEASE < 30000
    printf("Arb: %s\n", arb_version);
#endif
    printf("GMP: %s\nMPFR: %s\n", gmp_version, mpfr_get_version());
    printf("GSL: %s\nlibyaml: %s\n", gsl_version, yaml_get_version_string());
    cluster_print_library();
}
