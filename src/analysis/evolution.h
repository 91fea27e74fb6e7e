/* The symbol E = M^-1 A at one wave vector in doubles, and how far it can be trusted there. */
#ifndef FSYM_ANALYSIS_EVOLUTION_H
#define FSYM_ANALYSIS_EVOLUTION_H

#include "analysis/sampler.h"

/* One a thread. */
typedef struct {
    double complex *matrix; /* E, by columns */
    double scale, noise;    /* as the sampler's, but for E */
    bool singular;          /* M is, as far as doubles show; E is then left 0 */
    double complex *mass;
    int *pivots;
} fsym_evolution;

fsym_evolution fsym_evolution_new(fsym_arena *arena, const fsym_sampler *sampler);
void fsym_evolution_at(fsym_evolution *self, const fsym_sampler *sampler, const double complex *t);

/* The rate lambda with exp(-lambda dt) = 1 - dt mu, for an eigenvalue mu of E; mu if dt is 0. */
double complex fsym_rate_of_step(double complex mu, double dt);

#endif
