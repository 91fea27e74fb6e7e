/* The order of a time integrator, from its coefficients. */
#ifndef FSYM_MODEL_ORDER_CONDITIONS_H
#define FSYM_MODEL_ORDER_CONDITIONS_H

#include "model/time_method.h"

/* Returns the order for linear problems, or 0 or -1 for an inconsistent method. Corrects the
 * method's terms so that they meet those conditions exactly: taken literally, the last printed
 * digit would make undamped waves grow. */
int fsym_impose_linear_order(fsym_time_method *method);

/* The order of the method's tableau for nonlinear problems. */
int fsym_tableau_order(const fsym_time_method *method);

#endif
