/* The declarations of release 0.1.0, which programs linked to libfsym.so.0 were compiled with.
 * This is a record: it never changes. */
#ifndef FSYM_TESTS_RELEASED_API_H
#define FSYM_TESTS_RELEASED_API_H

#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

#define FSYM_API

typedef enum {
    FSYM_OK = 0,
    FSYM_BAD_INPUT,
    FSYM_NO_MEMORY,
    FSYM_FAILED,
    FSYM_INTERRUPTED
} fsym_status;
typedef struct {
    char message[1024];
} fsym_error;
FSYM_API const char *fsym_version(void);
typedef struct {
    double value;
    const char *text;
} fsym_real;
typedef struct {
    double re, im;
} fsym_complex;
FSYM_API fsym_status fsym_evaluate(const char *text, double *value, fsym_error *error);
typedef struct {
    int rank;
    int size;
    void (*merge)(void *data, void *bytes, size_t count);
    void *data;
} fsym_cluster;
typedef struct {
    int threads;
    void (*progress)(void *data, double share);
    void *progress_data;
    const fsym_cluster *cluster;
} fsym_context;
enum { FSYM_MAX_AXES = 3, FSYM_MAX_VARIABLES = 32, FSYM_MAX_DEGREE = 16, FSYM_MAX_SIZE = 4096 };
typedef struct fsym_system fsym_system;
typedef struct {
    const char *name;
    fsym_real value;
} fsym_parameter;
typedef struct {
    int count;
    const char *const *names;
} fsym_names;
typedef struct {
    const char *name;
    int dimension;
    fsym_names variables;
    fsym_names fluxes;
    fsym_names schemes;
    fsym_names parameters;
    const double *parameter_values;
    double max_speed;
} fsym_system_info;
typedef struct {
    const char *name;
    const double *diffusion[FSYM_MAX_AXES];
} fsym_flux_arrays;
typedef struct {
    const char *name;
    fsym_names variables;
    const double *jacobian[FSYM_MAX_AXES];
    const double *source;
    int flux_count;
    const fsym_flux_arrays *fluxes;
} fsym_system_arrays;
FSYM_API const char *fsym_builtin_name(int index);
FSYM_API fsym_status fsym_system_open(const char *name_or_path, const fsym_parameter *parameters,
                                      int parameter_count, fsym_system **system, fsym_error *error);
FSYM_API fsym_status fsym_system_parse(const void *bytes, size_t length, const char *origin,
                                       const fsym_parameter *parameters, int parameter_count,
                                       fsym_system **system, fsym_error *error);
FSYM_API fsym_status fsym_system_vary(const fsym_system *original, const fsym_parameter *parameters,
                                      int parameter_count, fsym_system **system, fsym_error *error);
FSYM_API fsym_status fsym_system_create(const fsym_system_arrays *arrays, fsym_system **system,
                                        fsym_error *error);
FSYM_API const fsym_system_info *fsym_system_describe(const fsym_system *system);
FSYM_API void fsym_system_free(fsym_system *system);
typedef struct fsym_scheme fsym_scheme;
typedef struct {
    const char *flux;
    int degree;
    const char *name;
    const fsym_real *spacing;
} fsym_scheme_spec;
typedef struct {
    const char *method;
    const char *flux;
    int degree;
    int design_order;
    int dimension;
    int size;
    const char *const *unknowns;
    double spacing[FSYM_MAX_AXES];
} fsym_scheme_info;
FSYM_API fsym_status fsym_scheme_create(const fsym_system *system, const fsym_scheme_spec *spec,
                                        fsym_scheme **scheme, fsym_error *error);
FSYM_API const fsym_scheme_info *fsym_scheme_describe(const fsym_scheme *scheme);
FSYM_API void fsym_scheme_free(fsym_scheme *scheme);
FSYM_API fsym_status fsym_symbol_at(const fsym_scheme *scheme, const fsym_real *theta,
                                    fsym_complex *matrix, fsym_error *error);
FSYM_API fsym_status fsym_dof_hat(const fsym_scheme *scheme, const fsym_real *theta,
                                  const fsym_complex *amplitude, fsym_complex *dofs,
                                  fsym_error *error);
enum { FSYM_UNDECIDED = -1, FSYM_NONE = -2, FSYM_INFINITE = INT_MAX };
typedef struct {
    bool exact;
    int kernel_dim;
    int svd_kernel_dim;
    int pde_kernel_dim;
    int preserving;
    int dof_order;
    int order;
} fsym_verdict;
FSYM_API fsym_status fsym_classify(const fsym_context *context, const fsym_scheme *scheme,
                                   fsym_verdict *verdict, fsym_error *error);
FSYM_API bool fsym_is_consistent(const fsym_scheme *scheme, fsym_error *reason);
typedef struct {
    int kernel_dim;
    double gap;
} fsym_kernel_sample;
enum { FSYM_ANGLE_OTHER, FSYM_ANGLE_ZERO, FSYM_ANGLE_PI, FSYM_REGIONS = 27 };
typedef struct {
    long long samples, undecided;
    int min_dim, max_dim;
    long long at_min;
    int example[FSYM_MAX_AXES];
} fsym_tally;
typedef struct {
    fsym_tally all, regions[FSYM_REGIONS];
} fsym_scan_summary;
FSYM_API fsym_status fsym_kernel_at(const fsym_scheme *scheme, const fsym_real *theta,
                                    fsym_kernel_sample *sample, fsym_error *error);
FSYM_API fsym_status fsym_scan(const fsym_context *context, const fsym_scheme *scheme, int samples,
                               fsym_scan_summary *summary, fsym_kernel_sample *each,
                               fsym_error *error);
typedef enum { FSYM_ORTHOGONAL, FSYM_EVOLUTIONARY, FSYM_SELECTIVE } fsym_projector;
typedef struct {
    fsym_real wave[FSYM_MAX_AXES];
    fsym_projector projector;
    const int *selected;
    int selected_count;
    const fsym_complex *offsets;
    const fsym_complex *amplitude;
} fsym_projection_spec;
typedef enum {
    FSYM_IN_DOUBLE,
    FSYM_IN_HIGH_PRECISION,
    FSYM_NO_STATIONARY_WAVE,
    FSYM_NO_PROJECTOR,
    FSYM_UNRESOLVED
} fsym_resolution;
typedef struct {
    double error;
    fsym_resolution resolution;
} fsym_projection;
FSYM_API fsym_status fsym_project(const fsym_scheme *scheme, const fsym_projection_spec *spec,
                                  fsym_real dx, fsym_projection *result, fsym_complex *residual,
                                  fsym_error *error);
FSYM_API double fsym_fit_order(const double *dx, const double *errors, int count, int most);
typedef enum { FSYM_RIGHT_KERNEL, FSYM_LEFT_KERNEL } fsym_side;
typedef enum { FSYM_SYMPY, FSYM_MATHEMATICA, FSYM_LATEX } fsym_syntax;
typedef struct {
    int count;
    int size;
    const char *const *entries;
    bool fixed_aspect;
} fsym_basis;
FSYM_API fsym_status fsym_basis_find(const fsym_context *context, const fsym_scheme *scheme,
                                     fsym_side side, fsym_syntax syntax, fsym_basis **basis,
                                     fsym_error *error);
FSYM_API void fsym_basis_free(fsym_basis *basis);
typedef struct {
    fsym_complex value;
    int branch;
    fsym_complex exact;
    double roundoff;
} fsym_mode;
FSYM_API fsym_status fsym_spectrum_at(const fsym_scheme *scheme, const fsym_real *theta,
                                      fsym_mode *modes, fsym_error *error);
typedef enum { FSYM_RK1 = 1, FSYM_RK2 = 2, FSYM_RK3 = 3, FSYM_RK4 = 4 } fsym_integrator;
typedef enum { FSYM_STABLE, FSYM_UNSTABLE_INTEGRATOR, FSYM_UNSTABLE_SCHEME } fsym_stability;
typedef struct {
    fsym_stability stability;
    double cfl;
    double theta[FSYM_MAX_AXES];
} fsym_cfl_limit;
FSYM_API fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                              fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error);
typedef struct {
    int cells[2];
    int variables;
    int degree;
    double *coefficients;
} fsym_field;
FSYM_API void fsym_field_sample(const fsym_field *field, int points, double *values);
FSYM_API void fsym_field_free(fsym_field *field);
typedef enum { FSYM_FOURIER, FSYM_RUNGE_KUTTA } fsym_solver;
typedef enum { FSYM_VORTEX, FSYM_MODE } fsym_initial;
typedef struct {
    fsym_solver solver;
    fsym_initial initial;
    int wave[FSYM_MAX_AXES];
    int cells;
    int time_count;
    const double *times;
    int points;
    fsym_integrator integrator;
    double cfl;
} fsym_evolve_spec;
typedef struct {
    double error, pressure_error;
    double roundoff;
} fsym_evolve_sample;
typedef struct {
    bool unstable;
    bool defective;
    bool undamped;
} fsym_evolve_behaviour;
typedef struct {
    int velocity[2], pressure;
    bool has_vortex;
} fsym_roles;
FSYM_API fsym_roles fsym_system_roles(const fsym_system *system);
FSYM_API fsym_status fsym_evolve_check(const fsym_scheme *scheme, const fsym_evolve_spec *spec,
                                       fsym_error *error);
FSYM_API fsym_status fsym_evolve_stepping(const fsym_context *context, const fsym_scheme *scheme,
                                          fsym_evolve_spec *spec, fsym_cfl_limit *limit,
                                          fsym_error *error);
FSYM_API fsym_status fsym_evolve(const fsym_context *context, const fsym_scheme *scheme,
                                 const fsym_evolve_spec *spec, fsym_evolve_sample *samples,
                                 fsym_evolve_behaviour *behaviour, fsym_field **last,
                                 fsym_error *error);
typedef enum { FSYM_EULER_RUSANOV = 0, FSYM_EULER_ROE = 1, FSYM_EULER_LOWMACH = 2 } fsym_euler_flux;
enum {
    FSYM_EULER_FLUXES = 3,
    FSYM_EULER_MAX_DEGREE = 8,
    FSYM_EULER_MAX_CELLS = 4096,
    FSYM_EULER_MAX_QUADRATURE = 40
};
typedef struct {
    fsym_euler_flux flux;
    int degree;
    int cells;
    int quadrature;
    double mach;
    double cfl;
    const double *times;
    int time_count;
    const char *checkpoint;
    double checkpoint_seconds;
    const volatile sig_atomic_t *stop;
} fsym_euler_case;
typedef struct {
    double time;
    long long steps;
    double kinetic_energy;
    double velocity_error;
    double mass_drift, momentum_drift, energy_drift;
} fsym_euler_report;
FSYM_API const char *fsym_euler_flux_name(fsym_euler_flux flux);
FSYM_API const char *fsym_euler_acoustic_flux(fsym_euler_flux flux);
FSYM_API int fsym_euler_default_quadrature(int degree);
FSYM_API fsym_status fsym_euler_check(const fsym_euler_case *run, double *done, fsym_error *error);
FSYM_API fsym_status fsym_euler_run(const fsym_context *context, const fsym_euler_case *run,
                                    fsym_euler_report *reports, fsym_field **field,
                                    fsym_error *error);
FSYM_API void fsym_euler_sample(const fsym_field *field, int points, double *values);

#endif
