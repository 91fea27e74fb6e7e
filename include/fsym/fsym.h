/* libfsym: Fourier symbol analysis of schemes for linear hyperbolic systems.
 *
 * A function that can fail returns a status, and leaves the cause in its last argument. None
 * prints or keeps global state. */
#ifndef FSYM_FSYM_H
#define FSYM_FSYM_H

#include <fsym/basis.h>
#include <fsym/cfl.h>
#include <fsym/context.h>
#include <fsym/design.h>
#include <fsym/euler.h>
#include <fsym/evolve.h>
#include <fsym/field.h>
#include <fsym/integrator.h>
#include <fsym/method.h>
#include <fsym/modified.h>
#include <fsym/projection.h>
#include <fsym/real.h>
#include <fsym/scan.h>
#include <fsym/scheme.h>
#include <fsym/series.h>
#include <fsym/spectrum.h>
#include <fsym/status.h>
#include <fsym/symbol.h>
#include <fsym/system.h>
#include <fsym/verdict.h>

#endif
