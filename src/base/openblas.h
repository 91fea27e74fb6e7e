/* The calls that OpenBLAS has beyond CBLAS. With another BLAS they are all NULL. */
#ifndef FSYM_BASE_OPENBLAS_H
#define FSYM_BASE_OPENBLAS_H

/* The builds of OpenBLAS, as `get_parallel` numbers them. */
enum { FSYM_OPENBLAS_SERIAL, FSYM_OPENBLAS_PTHREADS, FSYM_OPENBLAS_OPENMP };

typedef struct {
    int (*get_parallel)(void);
    int (*get_num_threads)(void);
    void (*set_num_threads)(int);
    char *(*get_config)(void);
    char *(*get_corename)(void);
    /* These are not documented, so any OpenBLAS may lack them. */
    int (*thread_shutdown)(void);
    void *(*memory_alloc)(int);
    void (*memory_free)(void *);
} fsym_openblas;

fsym_openblas fsym_openblas_find(void);

#endif
