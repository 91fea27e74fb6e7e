#include "reader/scheme_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/names.h"
#include "reader/matrix.h"

enum { HIGHEST_ORDER = 64, COMPARISONS_AN_OPERATION = 64 };

typedef struct {
    const fsym_system_info *system;
    fsym_pool *pool;
    fsym_definitions names;
    fsym_stencil *stencil;
    fsym_error *error;
} scheme_reader;

/* The part of a matrix of Laurent polynomials that goes with one monomial. */
typedef struct {
    fsym_monomial monomial;
    fsym_sparse matrix;
} matrix_part;

typedef struct {
    int count;
    matrix_part *parts;
    long entries;
} split_matrix;

static fsym_status spend(scheme_reader *self, long work, const fsym_node *node)
{
    if (fsym_algebra_spend(self->names.algebra, work, self->error) != FSYM_OK)
        return FSYM_LOCATED(node, self->error);
    return FSYM_OK;
}

static fsym_status read_position(scheme_reader *self, const fsym_node *node,
                                 const fsym_number **position)
{
    if (node->kind == NODE_TEXT && strcasecmp(node->text, "average") == 0)
        return FSYM_OK;
    static const char *const average[] = {"average"};
    if (node->kind == NODE_TEXT && fsym_name_nearest(node->text, average, 1) == 0)
        return FSYM_REFUSE_AT(node, self->error, "did you mean 'average'?");
    FSYM_TRY(fsym_read_constant(&self->names, node, position, self->error));
    *position = fsym_number_copy(self->pool, *position);
    if (fabs(fsym_number_double(*position)) > 0.5)
        return FSYM_REFUSE_AT(node, self->error, "a position lies in [-1/2, 1/2], and %g does not",
                              fsym_number_double(*position));
    return FSYM_OK;
}

static fsym_status read_dofs(scheme_reader *self, const fsym_node *map)
{
    int axes = self->system->dimension, variables = self->system->variables.count;
    FSYM_TRY(fsym_node_check_map(map, "'dofs'", self->error));
    if (map->count == 0 || map->count * variables > FSYM_MAX_SIZE)
        return FSYM_REFUSE_AT(map, self->error,
                              "%d DOFs of %d variables: the matrix must have 1 to %d rows",
                              map->count, variables, FSYM_MAX_SIZE);
    FSYM_TRY(spend(self, (long)map->count * map->count / COMPARISONS_AN_OPERATION, map));
    self->stencil->dof_count = map->count;
    self->stencil->dofs = FSYM_POOLED(self->pool, fsym_dof, map->count);
    for (int i = 0; i < map->count; i++) {
        fsym_dof *dof = self->stencil->dofs + i;
        const fsym_node *list = fsym_node_value(map, i);
        bool bare = axes == 1 && list->kind == NODE_TEXT;
        dof->name = fsym_pool_print(self->pool, "%s", fsym_node_key(map, i)->text);
        if (!bare && (list->kind != NODE_LIST || list->count != axes))
            return FSYM_REFUSE_AT(list, self->error,
                                  "a DOF is a list of %d: for each axis, 'average' or a position",
                                  axes);
        for (int axis = 0; axis < axes; axis++)
            FSYM_TRY(read_position(self, bare ? list : list->items[axis], dof->position + axis));
    }
    return FSYM_OK;
}

static fsym_sparse *part_for(fsym_pool *pool, split_matrix *split, const fsym_monomial *monomial)
{
    for (int i = 0; i < split->count; i++)
        if (fsym_monomial_compare(&split->parts[i].monomial, monomial) == 0)
            return &split->parts[i].matrix;
    split->parts = fsym_pool_grow(pool, split->parts, split->count, sizeof(matrix_part));
    split->parts[split->count].monomial = *monomial;
    return &split->parts[split->count++].matrix;
}

/* Without a node, the identity. */
static fsym_status read_split(scheme_reader *self, const fsym_node *node, int size,
                              const char *unit, split_matrix *split)
{
    enum { MOST_MONOMIALS = 4096 };
    if (!node) {
        *part_for(self->pool, split, &(fsym_monomial){{0}, {0}}) =
            fsym_sparse_identity(self->pool, size);
        split->entries = size;
        return FSYM_OK;
    }
    fsym_laurent *entries;
    FSYM_TRY(fsym_read_matrix(&self->names, node, size, unit, &entries, self->error));
    for (int at = 0; at < size * size; at++)
        for (int i = 0; i < entries[at].count; i++, split->entries++) {
            fsym_sparse_add(self->pool, part_for(self->pool, split, entries[at].monomials + i),
                            at / size, at % size,
                            fsym_number_copy(self->pool, entries[at].coefficients + i));
            if (split->count > MOST_MONOMIALS)
                return FSYM_REFUSE_AT(node, self->error, "runaway expansion: over %d monomials",
                                      MOST_MONOMIALS);
            FSYM_TRY(spend(self, split->count / COMPARISONS_AN_OPERATION, node));
        }
    return FSYM_OK;
}

static fsym_status read_term(scheme_reader *self, const fsym_node *map)
{
    static const char *const keys[] = {"system", "cell"};
    const fsym_node *fields[2];
    split_matrix system = {0}, cell = {0};
    FSYM_TRY(fsym_node_fields(map, "a term", keys, 2, 1, fields, self->error));
    FSYM_TRY(read_split(self, fields[0], self->system->variables.count, "variable", &system));
    FSYM_TRY(read_split(self, fields[1], self->stencil->dof_count, "DOF", &cell));
    FSYM_TRY(spend(
        self, (long)system.count * cell.count + cell.entries + system.entries * cell.entries / 16,
        map));
    for (const matrix_part *a = system.parts; a && a < system.parts + system.count; a++)
        for (const matrix_part *b = cell.parts; b && b < cell.parts + cell.count; b++)
            fsym_operator_add(self->pool, &self->stencil->stiffness,
                              (fsym_term){fsym_monomial_product(&a->monomial, &b->monomial),
                                          a->matrix, b->matrix, self->stencil->dof_count});
    return FSYM_OK;
}

static fsym_status read_order(scheme_reader *self, const fsym_node *node)
{
    const fsym_number *order;
    FSYM_TRY(fsym_read_constant(&self->names, node, &order, self->error));
    double value = fsym_number_double(order);
    if (!fsym_number_is_integer(order) || value < 1 || value > HIGHEST_ORDER)
        return FSYM_REFUSE_AT(node, self->error, "the order is a whole number from 1 to %d, not %g",
                              HIGHEST_ORDER, value);
    self->stencil->design_order = (int)value;
    return FSYM_OK;
}

static fsym_status read_scheme(scheme_reader *self, const fsym_node *map)
{
    enum { DOFS, TERMS, ORDER, LET, KEYS };
    static const char *const keys[] = {"dofs", "terms", "order", "let"};
    const fsym_node *fields[KEYS];
    FSYM_TRY(fsym_node_fields(map, "a scheme", keys, KEYS, ORDER, fields, self->error));
    FSYM_TRY(fsym_definitions_add(&self->names, fields[LET], "'let'", self->error));
    FSYM_TRY(fsym_definitions_settle(&self->names, self->error));
    FSYM_TRY(read_dofs(self, fields[DOFS]));
    fsym_stencil_share_dofs(self->pool, self->stencil, self->system->variables);
    if (fields[ORDER])
        FSYM_TRY(read_order(self, fields[ORDER]));
    if (fields[TERMS]->kind != NODE_LIST || fields[TERMS]->count == 0)
        return FSYM_REFUSE_AT(fields[TERMS], self->error,
                              "'terms' must be a list, with each term after a dash");
    for (int i = 0; i < fields[TERMS]->count; i++)
        FSYM_TRY(read_term(self, fields[TERMS]->items[i]));
    return FSYM_OK;
}

fsym_status fsym_read_schemes(fsym_system *system, const fsym_definitions *parameters,
                              const fsym_node *schemes, fsym_error *error)
{
    FSYM_TRY(fsym_node_check_map(schemes, "'schemes'", error));
    if (schemes->count > FSYM_MAX_METHODS)
        return FSYM_REFUSE_AT(schemes, error, "a system has at most %d schemes", FSYM_MAX_METHODS);
    const char **names = FSYM_POOLED(&system->pool, const char *, schemes->count);
    system->stencils = FSYM_POOLED(&system->pool, fsym_stencil, schemes->count);
    system->info.schemes = (fsym_names){schemes->count, names};
    for (int i = 0; i < schemes->count; i++) {
        names[i] = fsym_pool_print(&system->pool, "%s", fsym_node_key(schemes, i)->text);
        if (strcmp(names[i], "dg") == 0)
            return FSYM_REFUSE_AT(fsym_node_key(schemes, i), error,
                                  "a scheme cannot be called 'dg': tables use that name for DG");
        scheme_reader reader = {&system->info, &system->pool,
                                fsym_definitions_for_scheme(parameters, system->info.dimension),
                                system->stencils + i, error};
        FSYM_TRY(read_scheme(&reader, fsym_node_value(schemes, i)));
    }
    return FSYM_OK;
}
