/* The fluxes of the Euler equations at one point. See euler_physics.h for the variables.
 * They are written for a face across x; for one across y the caller exchanges the momenta. */
#ifndef FSYM_STEPPER_VECTOR_GAS_H
#define FSYM_STEPPER_VECTOR_GAS_H

#include "stepper/euler_physics.h"
#include "stepper/legendre.h"
#include "stepper/vector.h"

typedef struct {
    vector of[FSYM_EULER_VARIABLES];
} conserved;

typedef struct {
    conserved excess; /* over the background */
    vector density, volume, u, v;
    vector excess_pressure, pressure;
    vector enthalpy; /* E + p */
} gas;

INLINE gas gas_of(conserved excess, double background_pressure)
{
    gas state = {.excess = excess, .density = 1 + excess.of[FSYM_DENSITY]};
    vector mx = excess.of[FSYM_MOMENTUM_X], my = excess.of[FSYM_MOMENTUM_Y];
    state.volume = 1 / state.density;
    state.u = mx * state.volume;
    state.v = my * state.volume;
    state.excess_pressure = (FSYM_GAMMA - 1) * excess.of[FSYM_ENERGY] -
                            (FSYM_GAMMA - 1) / 2 * (mx * mx + my * my) * state.volume;
    state.pressure = background_pressure + state.excess_pressure;
    state.enthalpy = FSYM_GAMMA / (FSYM_GAMMA - 1) * background_pressure + excess.of[FSYM_ENERGY] +
                     state.excess_pressure;
    return state;
}

/* False for NaN too. */
INLINE vector_mask is_admissible(gas state)
{
    return (state.density > 0) & (state.pressure > 0);
}

INLINE conserved flux_along_x(gas state)
{
    vector mass = state.excess.of[FSYM_MOMENTUM_X];
    return (conserved){
        {mass, mass * state.u + state.excess_pressure, mass * state.v, state.enthalpy * state.u}};
}

INLINE conserved flux_along_y(gas state)
{
    vector mass = state.excess.of[FSYM_MOMENTUM_Y];
    return (conserved){{mass, state.excess.of[FSYM_MOMENTUM_X] * state.v,
                        mass * state.v + state.excess_pressure, state.enthalpy * state.v}};
}

INLINE vector fastest_speed(gas state)
{
    return vector_abs(state.u) + vector_sqrt(FSYM_GAMMA * state.pressure * state.volume);
}

INLINE conserved rusanov_diffusion(gas left, gas right)
{
    vector speed = vector_max(fastest_speed(left), fastest_speed(right));
    conserved diffusion;
    for (int v = 0; v < FSYM_EULER_VARIABLES; v++)
        diffusion.of[v] = speed * (right.excess.of[v] - left.excess.of[v]);
    return diffusion;
}

typedef struct {
    vector density, u, v, enthalpy, kinetic; /* the last two for a unit of mass */
    vector c, inverse_c_squared;
} roe_average;

INLINE roe_average roe_average_of(gas left, gas right)
{
    vector density = vector_sqrt(left.density * right.density);
    vector scale = 1 / (left.density + density);
    vector of_left = left.density * scale, of_right = density * scale;
    vector u = of_left * left.u + of_right * right.u, v = of_left * left.v + of_right * right.v;
    vector enthalpy = scale * left.enthalpy + of_right * (right.enthalpy * right.volume);
    vector kinetic = 0.5 * (u * u + v * v);
    vector c_squared = (FSYM_GAMMA - 1) * (enthalpy - kinetic);
    return (roe_average){density, u, v, enthalpy, kinetic, vector_sqrt(c_squared), 1 / c_squared};
}

/* The sum over the four waves of |speed| * strength * eigenvector. */
INLINE conserved roe_diffusion(gas left, gas right, roe_average mean)
{
    vector density = mean.density, u = mean.u, v = mean.v, c = mean.c;
    vector by_pressure = (right.excess_pressure - left.excess_pressure) * mean.inverse_c_squared;
    vector by_velocity = density * (right.u - left.u) * c * mean.inverse_c_squared;
    vector backward = vector_abs(u - c) * (by_pressure - by_velocity);
    vector forward = vector_abs(u + c) * (by_pressure + by_velocity);
    vector entropy = vector_abs(u) *
                     (right.excess.of[FSYM_DENSITY] - left.excess.of[FSYM_DENSITY] - by_pressure);
    vector shear = vector_abs(u) * density * (right.v - left.v);

    vector sound = 0.5 * (forward + backward), push = 0.5 * c * (forward - backward);
    vector mass = sound + entropy;
    return (conserved){{mass, mass * u + push, mass * v + shear,
                        sound * mean.enthalpy + push * u + entropy * mean.kinetic + shear * v}};
}

/* The paper's matrix times the jump of (rho, u, v, p), and then dU/dW, at the mean state. */
INLINE conserved low_mach_diffusion(gas left, gas right, double least_speed)
{
    vector density = 0.5 * (left.density + right.density);
    vector u = 0.5 * (left.u + right.u), v = 0.5 * (left.v + right.v);
    vector c_squared = FSYM_GAMMA / 2 * (left.pressure + right.pressure) / density;
    vector speed_squared = u * u + v * v, carried = vector_abs(u) + least_speed;
    vector jump_u = right.u - left.u, jump_p = right.excess_pressure - left.excess_pressure;

    vector of_density =
        carried * (right.excess.of[FSYM_DENSITY] - left.excess.of[FSYM_DENSITY]) - jump_u;
    vector of_u = density * ((vector_sqrt(speed_squared) + least_speed) * jump_u + jump_p);
    vector of_v = density * carried * (right.v - left.v);
    vector of_p = 2 * vector_sqrt(c_squared) * jump_p - c_squared * jump_u;
    return (conserved){
        {of_density, u * of_density + of_u, v * of_density + of_v,
         0.5 * speed_squared * of_density + u * of_u + v * of_v + 1 / (FSYM_GAMMA - 1) * of_p}};
}

INLINE conserved twice_flux(gas left, gas right, conserved diffusion)
{
    conserved from_left = flux_along_x(left), from_right = flux_along_x(right), flux;
    for (int v = 0; v < FSYM_EULER_VARIABLES; v++)
        flux.of[v] = from_left.of[v] + from_right.of[v] - diffusion.of[v];
    return flux;
}

/* The loops are kept short, so that the divisions and roots of several points overlap. */
INLINE void twice_numerical_fluxes(const fsym_euler_physics *physics, int points, const gas *left,
                                   const gas *right, conserved *restrict twice)
{
    if (physics->flux == FSYM_EULER_RUSANOV) {
        for (int q = 0; q < points; q++)
            twice[q] = twice_flux(left[q], right[q], rusanov_diffusion(left[q], right[q]));
    } else if (physics->flux == FSYM_EULER_ROE) {
        roe_average means[FSYM_MOST_POINTS];
        for (int q = 0; q < points; q++)
            means[q] = roe_average_of(left[q], right[q]);
        for (int q = 0; q < points; q++)
            twice[q] = twice_flux(left[q], right[q], roe_diffusion(left[q], right[q], means[q]));
    } else {
        for (int q = 0; q < points; q++)
            twice[q] = twice_flux(left[q], right[q],
                                  low_mach_diffusion(left[q], right[q], physics->least_speed));
    }
}

#endif
