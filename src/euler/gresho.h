/* The Gresho vortex: its initial data, and what is measured against it. Fields hold the variables
 * of euler_physics.h. */
#ifndef FSYM_EULER_GRESHO_H
#define FSYM_EULER_GRESHO_H

#include "stepper/euler_physics.h"

/* The background pressure is that at the centre, and gives the vortex its Mach number. */
fsym_euler_physics fsym_gresho_physics(fsym_euler_flux flux, double mach);

/* The largest |v| + c. */
double fsym_gresho_fastest_speed(double mach);

fsym_status fsym_gresho_project(fsym_field *field, fsym_error *error);

/* Integrals over the square. */
typedef struct {
    double conserved[FSYM_EULER_VARIABLES];
    double momentum_size; /* of rho |v| */
    double kinetic_energy;
    double velocity_error; /* the L2 norm */
} fsym_gresho_totals;

fsym_status fsym_gresho_measure(const fsym_field *field, fsym_gresho_totals *totals,
                                fsym_error *error);

/* All of a report but its time and its steps. */
fsym_euler_report fsym_gresho_compare(const fsym_euler_physics *physics,
                                      const fsym_gresho_totals *initial,
                                      const fsym_gresho_totals *now);

#endif
