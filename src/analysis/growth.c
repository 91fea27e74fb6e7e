#include "analysis/growth.h"

fsym_growth fsym_growth_new(fsym_arena *arena, const fsym_sampler *sampler, const int *parity)
{
    fsym_growth growth = {.sampler = sampler, .parity = parity};
    growth.matrix = FSYM_NEW_MATRIX(arena, double complex, sampler->size, sampler->size);
    growth.real = FSYM_NEW_MATRIX(arena, double, sampler->size, sampler->size);
    growth.eigen = fsym_eigen_new(arena, sampler->size);
    return growth;
}

fsym_status fsym_growth_at(const fsym_growth *growth, const double complex *t, bool *grows,
                           fsym_error *error)
{
    const fsym_sampler *sampler = growth->sampler;
    const fsym_eigen *eigen = &growth->eigen;
    fsym_sample(sampler, t, growth->matrix);
    if (growth->parity)
        fsym_real_form(growth->parity, sampler->size, growth->matrix, growth->real);
    FSYM_TRY(growth->parity ? fsym_eigen_of_real(eigen, growth->real, error)
                            : fsym_eigen_of_complex(eigen, growth->matrix, error));
    bool suspect = false;
    for (int i = 0; i < sampler->size; i++)
        suspect |= creal(eigen->values[i]) < -sampler->noise;
    /* A defective eigenvalue scatters far beyond the noise; its condition number shows that. */
    if (suspect) {
        fsym_sample(sampler, t, growth->matrix);
        FSYM_TRY(fsym_eigen_with_vectors(eigen, growth->matrix, error));
    }
    *grows = false;
    for (int i = 0; i < sampler->size; i++) {
        double re = creal(eigen->values[i]);
        if (suspect && re * eigen->reciprocal_conditions[i] < -8 * sampler->noise)
            *grows = true;
        else if (re < 0)
            eigen->values[i] = fsym_complex_of(0, cimag(eigen->values[i]));
    }
    return FSYM_OK;
}
