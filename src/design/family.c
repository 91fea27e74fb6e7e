#include "design/family.h"

#include <math.h>

#include "base/names.h"
#include "number/spelling.h"
#include "reader/free_parameters.h"

/* value * monomial at a place of a matrix. The powers may be negative. */
typedef struct {
    int row, col;
    int powers[FSYM_GRID_VARIABLES];
    const fsym_number *value;
} summand;

typedef struct {
    fsym_pool *pool;
    const fsym_scheme *scheme;
    size_t count;
    summand *items;
} summands;

/* Appends value times aspect[a]^sizes[a], over the axes and time. */
static void append(summands *list, summand added, const int *sizes)
{
    if (added.value->rational && fmpq_is_zero(&added.value->fraction))
        return;
    fsym_number *value = fsym_number_copy(list->pool, added.value);
    for (int axis = 0; axis < FSYM_SPACETIME; axis++)
        for (int i = 0; i < FLINT_ABS(sizes[axis]); i++)
            (sizes[axis] > 0 ? fsym_number_mul : fsym_number_div)(value, value,
                                                                  list->scheme->aspect + axis);
    added.value = value;
    list->items = fsym_pool_grow(list->pool, list->items, list->count, sizeof added);
    list->items[list->count++] = added;
}

static summands stiffness_summands(fsym_pool *pool, const fsym_scheme *scheme)
{
    summands list = {.pool = pool, .scheme = scheme};
    const fsym_operator *sum = &scheme->stencil.stiffness;
    fsym_number *product = fsym_numbers_new(pool, 1);
    for (const fsym_term *term = sum->terms; term < sum->terms + sum->count; term++) {
        const int *shift = term->monomial.shift, *sizes = term->monomial.spacing;
        summand next = {.powers = {shift[0], shift[1], shift[2],
                                   sizes[0] + sizes[1] + sizes[2] + sizes[FSYM_TIME]},
                        .value = product};
        for (int i = 0; i < term->system.count; i++)
            for (int j = 0; j < term->cell.count; j++) {
                const fsym_entry *outer = term->system.entries + i, *inner = term->cell.entries + j;
                next.row = outer->row * term->block + inner->row;
                next.col = outer->col * term->block + inner->col;
                fsym_number_mul(product, outer->value, inner->value);
                append(&list, next, sizes);
            }
    }
    return list;
}

/* A matrix of the PDE, with a derivative along each of the two axes that is not negative. */
static void append_derivative(summands *list, const fsym_number *matrix, int axis, int other)
{
    int size = list->scheme->system->info.variables.count, sizes[FSYM_SPACETIME] = {0};
    fsym_number *value = fsym_numbers_new(list->pool, 1);
    summand next = {.value = value};
    for (int i = 0; i < FSYM_MAX_AXES; i++) {
        next.powers[i] = (i == axis) + (i == other);
        sizes[i] = -next.powers[i];
    }
    for (int at = 0; matrix && at < size * size; at++) {
        next.row = at / size;
        next.col = at % size;
        fsym_number_scale(value, matrix + at, other < 0 ? 1 : -1, 1);
        append(list, next, sizes);
    }
}

static summands pde_summands(fsym_pool *pool, const fsym_scheme *scheme)
{
    summands list = {.pool = pool, .scheme = scheme};
    const fsym_system *system = scheme->system;
    append_derivative(&list, system->source, -1, -1);
    for (int axis = 0; axis < system->info.dimension; axis++) {
        append_derivative(&list, system->jacobian[axis], axis, -1);
        for (int other = axis; other < system->info.dimension; other++)
            append_derivative(&list, system->viscosity[axis][other], axis, other);
    }
    return list;
}

fsym_poly fsym_family_convert(fsym_family *family, const fsym_number *numbers, size_t count,
                              fsym_poly *polys)
{
    fsym_ring *ring = &family->ring;
    fsym_poly common = fsym_ring_integer(ring, 1);
    fsym_poly *denominators = FSYM_POOLED(ring->pool, fsym_poly, count);
    for (size_t i = 0; i < count; i++) {
        fmpz_mpoly_struct *above = fsym_ring_zero(ring), *below = fsym_ring_integer(ring, 1);
        if (numbers[i].rational) {
            fmpz_mpoly_set_fmpz(above, fmpq_numref(&numbers[i].fraction), ring->context);
            fmpz_mpoly_set_fmpz(below, fmpq_denref(&numbers[i].fraction), ring->context);
        } else {
            ring->exhausted |= !fsym_number_field_fraction(family->field, numbers + i, above, below,
                                                           1, ring->context);
        }
        polys[i] = above;
        denominators[i] = below;
        common = fsym_ring_lcm(ring, common, below);
    }
    for (size_t i = 0; i < count; i++)
        polys[i] = fsym_ring_mul(ring, polys[i], fsym_ring_divide(ring, common, denominators[i]));
    return common;
}

/* Returns the factor by which the row was scaled, apart from a monomial of the grid. */
static fsym_poly assemble_row(fsym_family *family, summands list, int row, fsym_poly *entries)
{
    fsym_ring *ring = &family->ring;
    const summand **own = FSYM_POOLED(ring->pool, const summand *, list.count);
    int count = 0, lowest[FSYM_GRID_VARIABLES] = {0};
    for (const summand *item = list.items; item < list.items + list.count; item++)
        if (item->row == row)
            own[count++] = item;
    fsym_number *values = fsym_numbers_new(ring->pool, count);
    fsym_poly *polys = FSYM_POOLED(ring->pool, fsym_poly, count);
    for (int i = 0; i < count; i++) {
        fsym_number_set(values + i, own[i]->value);
        for (int g = 0; g < FSYM_GRID_VARIABLES; g++)
            lowest[g] = i ? FLINT_MIN(lowest[g], own[i]->powers[g]) : own[i]->powers[g];
    }
    fsym_poly common = fsym_family_convert(family, values, count, polys);
    for (int i = 0; i < count; i++) {
        for (int g = 0; g < FSYM_GRID_VARIABLES; g++)
            polys[i] = fsym_ring_mul(
                ring, polys[i],
                fsym_ring_power(ring, ring->first_grid + g, own[i]->powers[g] - lowest[g]));
        entries[own[i]->col] = fsym_ring_add(ring, entries[own[i]->col], polys[i]);
    }
    return common;
}

static fsym_ring_matrix assemble(fsym_family *family, summands list, int size)
{
    fsym_ring *ring = &family->ring;
    fsym_pool *owner = ring->pool;
    fsym_ring_matrix matrix = {size, FSYM_POOLED(owner, fsym_poly, (size_t)size * size)};
    fsym_poly zero = fsym_ring_zero(ring);
    for (int row = 0; row < size; row++) {
        fsym_pool scratch = {0};
        fsym_poly *entries = matrix.entries + (size_t)row * size;
        for (int col = 0; col < size; col++)
            entries[col] = zero;
        ring->pool = &scratch;
        fsym_factors poles = fsym_ring_factor(ring, assemble_row(family, list, row, entries));
        ring->pool = owner;
        for (int col = 0; col < size; col++)
            entries[col] = entries[col]->length ? fsym_ring_copy(ring, entries[col]) : zero;
        family->undefined = fsym_polys_join(
            ring, family->undefined, fsym_polys_copy(ring, (fsym_polys){poles.count, poles.bases}));
        fsym_pool_release(&scratch);
    }
    return matrix;
}

/* False if a place depends on a parameter. */
static bool add_places(fsym_number_field *field, const fsym_stencil *stencil)
{
    bool fixed = true;
    for (const fsym_dof *dof = stencil->dofs; dof < stencil->dofs + stencil->dof_count; dof++)
        for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
            if (dof->position[axis]) {
                fsym_number_field_add(field, dof->position[axis], 1);
                fixed &= !dof->position[axis]->symbolic;
            }
            for (int i = 0; dof->element && dof->mode == 0 && i < dof->element->simplex_count; i++)
                for (int j = 0; j < dof->element->simplices[i].count; j++) {
                    const fsym_number *place = dof->element->simplices[i].corners[j]->at + axis;
                    fsym_number_field_add(field, place, 1);
                    fixed &= !place->symbolic;
                }
        }
    return fixed;
}

static void open_ring(fsym_pool *pool, int extra, fsym_family *family)
{
    const fsym_tower *tower = &family->field->tower;
    fsym_ring *ring = &family->ring;
    int count = 1 + tower->count + extra + FSYM_GRID_VARIABLES;
    *ring = (fsym_ring){.context = fsym_pool_ring(pool, count),
                        .pool = pool,
                        .count = count,
                        .first_grid = count - FSYM_GRID_VARIABLES,
                        .parameters = fsym_only(1 + family->parameter_count) - 2,
                        .grid = fsym_only(count) - fsym_only(count - FSYM_GRID_VARIABLES),
                        .allowance = INFINITY};
    slong targets[FSYM_MOST_ATOMS + 1];
    for (int level = 0; level <= FSYM_MOST_ATOMS; level++)
        targets[fsym_atom_variable(level)] = level < tower->count ? 1 + level : -1;
    for (int level = 0; level < tower->count; level++)
        if (tower->atoms[level]->kind == FSYM_ATOM_ROOT) {
            fmpz_mpoly_struct *relation = fsym_ring_zero(ring);
            fmpz_mpoly_compose_fmpz_mpoly_gen(relation, &tower->atoms[level]->relation, targets,
                                              tower->ring, ring->context);
            fsym_chain_append(ring, &family->base, relation, 1 + level);
        }
}

static fsym_status convert(fsym_pool *pool, fsym_pool *scratch, int extra, fsym_family *family,
                           fsym_error *error)
{
    const fsym_scheme *scheme = family->scheme;
    summands parts[] = {stiffness_summands(scratch, scheme), pde_summands(scratch, scheme)};
    if (!add_places(family->field, &scheme->stencil))
        return FSYM_REFUSE(error, "a free parameter moves a DOF or a corner of the mesh; only "
                                  "coefficients may depend on it");
    for (int part = 0; part < 2; part++)
        for (size_t i = 0; i < parts[part].count; i++) {
            const fsym_number *value = parts[part].items[i].value;
            if (fsym_number_field_add(family->field, value, 1))
                continue;
            if (value->symbolic && !fsym_number_is_exact(value))
                return FSYM_REFUSE(
                    error, "a coefficient is no rational function of the free parameters: it holds "
                           "a root or an absolute value of them, as upwind and rusanov do of wave "
                           "speeds. Make that a parameter of its own, and write the flux out");
            return FSYM_REFUSE(error, "the coefficients hold more roots or parameters than exact "
                                      "arithmetic can take");
        }
    open_ring(pool, extra, family);
    for (int i = 0; i < family->base.count; i++)
        if (fsym_ring_has_parameters(&family->ring, family->base.links[i].polynomial))
            return FSYM_REFUSE(error, "a coefficient holds a root of a free parameter; make that "
                                      "root the parameter");
    family->stiffness = assemble(family, parts[0], scheme->info.size);
    family->pde = assemble(family, parts[1], scheme->system->info.variables.count);
    return FSYM_OK;
}

/* A symbol only has a value near its default. That serves if the system is not defined there. */
static void find_defaults(const fsym_system *system, fsym_names names, double *defaults)
{
    fsym_system_options settings = system->settings;
    fsym_system *plain;
    fsym_error ignored;
    settings.free = (fsym_names){0};
    fsym_system_parse_with(system->bytes, system->length, system->origin, &settings, &plain,
                           &ignored);
    const fsym_system_info *info = &(plain ? plain : system)->info;
    for (int i = 0; i < names.count; i++)
        defaults[i] = info->parameter_values[fsym_name_index(names.names[i], info->parameters.names,
                                                             info->parameters.count)];
    fsym_system_free(plain);
}

fsym_status fsym_family_open(fsym_pool *pool, const fsym_scheme *scheme, int extra,
                             fsym_family *family, fsym_error *error)
{
    fsym_names parameters = fsym_system_free_parameters(scheme->system);
    *family = (fsym_family){.scheme = scheme,
                            .field = fsym_number_field_new(pool, NULL),
                            .parameter_count = parameters.count};
    fsym_number_field_add(family->field, fsym_system_symbols(scheme->system), parameters.count);
    find_defaults(scheme->system, parameters, family->defaults);
    fsym_pool scratch = {0};
    fsym_status status = convert(pool, &scratch, extra, family, error);
    fsym_pool_release(&scratch);
    return status;
}

const char *fsym_family_spell(fsym_family *family, fsym_pool *pool, fsym_polys conditions,
                              const char **texts)
{
    fsym_ring *ring = &family->ring;
    fsym_variable_texts atoms =
        fsym_tower_spell(ring->pool, &family->field->tower, (fsym_variable_texts){0}, FSYM_SYMPY);
    fsym_variable_text *items = FSYM_POOLED(ring->pool, fsym_variable_text, atoms.count);
    for (int i = 0; i < atoms.count; i++) {
        items[i] = atoms.items[i];
        items[i].index = 1 + fsym_atom_variable(atoms.items[i].index); /* its own inverse */
    }
    const char *all = "";
    for (int i = 0; i < conditions.count; i++) {
        fsym_fraction fraction = {
            ring->context, {atoms.count, items}, conditions.items[i], .bare = true};
        const char *text = fsym_fraction_spell(pool, &fraction, FSYM_SYMPY);
        if (texts)
            texts[i] = text;
        all = fsym_pool_print(pool, "%s%s%s = 0", all, i ? ", " : "", text);
    }
    return all;
}
