/* Each shortcut of `table` and `order` against the plain path. */
#include "analysis/cross_check.h"
#include "analysis/refinement.h"
#include "analysis/scratch.h"
#include "base/clear_rank.h"
#include "exact/condensed.h"
#include "exact/generic.h"
#include "exact/nullity.h"
#include "support/schemes.h"

static const fsym_real uneven[] = {{.value = 1}, {.value = 0.375}, {.value = 1.5}};

static const struct {
    const char *system, *parameter, *value;
    fsym_method_spec spec;
} kinds[] = {
    {.system = "acoustics", .spec = {.flux = "upwind", .degree = 4, .spacing = uneven}},
    {.system = "acoustics", .spec = {.flux = "rusanov", .degree = 3}},
    {.system = "acoustics", .spec = {.flux = "central", .degree = 3, .space = "total"}},
    {.system = "acoustics", .spec = {.method = "dgsem", .flux = "lowmach", .degree = 3}},
    {.system = "acoustics", .spec = {.method = "ader", .flux = "upwind", .degree = 2}},
    {.system = "acoustics", .spec = {.flux = "upwind", .degree = 2, .mesh = "triangles"}},
    {.system = "acoustics", .spec = {.method = "compact4"}},
    {.system = "acoustics", .spec = {.method = "fv5", .flux = "lowmach"}},
    {.system = "acoustics-1d", .spec = {.flux = "central", .degree = 5}},
    {.system = "acoustics-3d", .spec = {.flux = "upwind", .degree = 1, .spacing = uneven}},
    {.system = "rotating-shallow-water", .spec = {.flux = "upwind", .degree = 3}},
    {"linearised-euler", "c", "sqrt(1.4)", {.flux = "upwind", .degree = 2}},
    {.system = "acoustics-schemes", .spec = {.method = "active-flux"}},
    {.system = "acoustics-equations", .spec = {.method = "supg"}},
    {.system = "acoustics-equations", .spec = {.method = "yee"}},
    {.system = "shallow-water-grids", .spec = {.method = "c-grid"}},
};
enum { KINDS = sizeof kinds / sizeof *kinds };

static void free_scheme(void *item)
{
    fsym_scheme_free(*(fsym_scheme **)item);
}

/* The kinds above, and after them seeded random fluxes. */
static const fsym_scheme *scheme_number(fsym_pool *pool, int number)
{
    uint64_t seed = (uint64_t)number;
    if (number >= KINDS)
        return dg(random_flux_system(&seed, number % 2 ? 0.8 : 0.5), "random", number % 4);
    const fsym_system *system =
        kinds[number].value
            ? system_with(kinds[number].system, kinds[number].parameter, kinds[number].value)
            : system_of(kinds[number].system);
    fsym_scheme **scheme = fsym_pool_alloc(pool, 1, sizeof(fsym_scheme *), free_scheme);
    assert_ok(fsym_scheme_build(system, &kinds[number].spec, scheme, &error));
    return *scheme;
}

TEST(condensation_changes_no_verdict_and_no_rank)
{
    for (int number = 0; number < KINDS + 40; number++) {
        fsym_pool pool = {0};
        const fsym_scheme *scheme = scheme_number(&pool, number);
        fsym_generic plain = fsym_generic_draw(NULL, scheme, 0, false);
        fsym_generic condensed = fsym_generic_draw(NULL, scheme, 0, true);
        assert_memory_equal(&plain, &condensed, sizeof plain);
        fsym_draw draw = fsym_draw_start(scheme->field, 1, NULL);
        fsym_residue_symbol symbol = fsym_residue_symbol_new(&pool, scheme, &draw);
        fsym_condensed rows = fsym_condense(&pool, &symbol, true);
        fsym_residue_point point = fsym_residue_point_draw(&symbol, &draw);
        for (int special = 0; special <= FSYM_MAX_AXES; special++) {
            if (special)
                point.shift[special - 1] = special == 2 ? symbol.field.n - 1 : 1;
            slong rank = nmod_mat_rank(fsym_residue_symbol_at(&pool, &symbol, &point));
            assert_int_equal(fsym_condensed_rank(&rows, &point, NULL, NULL), rank);
            assert_true(special || plain.kernel_dim == symbol.size - rank);
        }
        fsym_pool_release(&pool);
    }
}

/* Each of the four faces lets in one characteristic, a polynomial along the face. */
TEST(only_the_traces_on_the_faces_vary)
{
    enum { DEGREE = 6, POINTS = DEGREE + 1 };
    fsym_pool pool = {0};
    const fsym_scheme *scheme = dg("acoustics", "upwind", DEGREE);
    fsym_draw draw = fsym_draw_start(scheme->field, 0, NULL);
    fsym_residue_symbol symbol = fsym_residue_symbol_new(&pool, scheme, &draw);
    assert_int_equal(fsym_condense(&pool, &symbol, true).count, 4 * POINTS);
    fsym_pool_release(&pool);
}

TEST(sums_of_the_largest_residues_do_not_overflow)
{
    enum { TERMS = 1000 };
    nmod_t field;
    nmod_init(&field, n_nextprime(UWORD(3) << 60, 1));
    fsym_pool pool = {0};
    fsym_row_sum sum = fsym_row_sum_new(&pool, field, 1);
    fsym_residue_row minus_one = {1, &(int){0}, &(ulong){field.n - 1}};
    for (int i = 0; i < TERMS; i++)
        fsym_row_sum_add(&sum, field.n - 1, minus_one, 0);
    assert_int_equal(fsym_row_sum_take(&pool, &sum, 1, 0).values[0], TERMS);
    fsym_pool_release(&pool);
}

TEST(the_cheap_check_agrees_with_the_svd_and_confirms_no_wrong_dimension)
{
    for (int number = 0; number < KINDS + 20; number++) {
        fsym_pool pool = {0};
        const fsym_scheme *scheme = scheme_number(&pool, number);
        int by_svd, found;
        assert_ok(fsym_cross_check(scheme, FSYM_UNDECIDED, &by_svd, &error));
        assert_int_equal(by_svd, fsym_generic_exact(NULL, scheme).kernel_dim);
        for (int claim = by_svd ? by_svd - 1 : 0; claim <= by_svd + 1; claim++) {
            assert_ok(fsym_cross_check(scheme, claim, &found, &error));
            assert_int_equal(found, by_svd);
        }
        fsym_pool_release(&pool);
    }
}

/* Two reflections turn a diagonal matrix of 1, 1/2, ... 1/RANK and `last` into a dense one. With a
 * `reach` of 2 they mix only the first two rows and columns, and it stays sparse. */
enum { SIZE = 40, RANK = 30 };
static bool has_rank(double last, int reach, int rank)
{
    fsym_arena arena = {0};
    double *matrix = FSYM_NEW_MATRIX(&arena, double, SIZE, SIZE);
    for (int k = 0; k <= RANK; k++)
        for (int at = 0; at < SIZE * SIZE; at++) {
            int i = at % SIZE, j = at / SIZE;
            double left = (i == k) - (i < reach && k < reach ? 2.0 / reach : 0);
            double right =
                (j == k) - (j < reach && k < reach ? ((j + k) % 2 ? -2.0 : 2.0) / reach : 0);
            matrix[at] += left * right * (k < RANK ? 1.0 / (k + 1) : last);
        }
    bool clear = fsym_has_clear_rank(&arena, SIZE, matrix, rank, 2, 2e-15);
    fsym_arena_release(&arena);
    return clear;
}

TEST(the_cheap_check_sees_a_singular_value_that_squaring_hides)
{
    for (int reach = 2; reach <= SIZE; reach += SIZE - 2) {
        assert_true(has_rank(0, reach, RANK));
        assert_false(has_rank(0, reach, RANK + 1));
        assert_false(has_rank(0, reach, RANK - 1));
        assert_true(has_rank(1e-3, reach, RANK + 1));
        assert_false(has_rank(1e-12, reach, RANK));
    }
}

/* Whether refinement resolved the error at dx = 2^-halvings; if so, it is that of elimination. */
static bool refines(const fsym_scheme *scheme, slong halvings)
{
    fsym_scratch scratch = {0};
    fsym_number *wave = fsym_numbers_new(&scratch.pool, FSYM_MAX_AXES + 1),
                *dx = wave + FSYM_MAX_AXES;
    for (int axis = 0; axis < scheme->info.dimension; axis++)
        fsym_number_set_ratio(wave + axis, 8 - 3 * axis, 7);
    fsym_number_set_halved(dx, halvings);
    fsym_projection_problem problem = {
        .scheme = scheme,
        .point = fsym_point_of_wave(&scratch.pool, scheme, wave, dx),
        .amplitudes = fsym_stationary_amplitudes(&scratch.pool, scheme->system, wave)};
    problem.kernel_dim = fsym_nullity_at(scheme, &problem.point, 0, NULL).dim;
    size_t count = scheme->info.size * acb_mat_ncols(problem.amplitudes);
    double complex *fast = zeros(count + 1, sizeof *fast), *plain = zeros(count + 1, sizeof *plain);
    fsym_decomposition decomposition;
    fsym_residual refined = {FSYM_UNRESOLVED, 0};
    double bound;
    if (count) {
        assert_ok(
            fsym_double_residual(&scratch.arena, &problem, fast, &bound, &decomposition, &error));
        refined = fsym_refined_residual(&problem, &decomposition, fast);
    }
    if (refined.resolution != FSYM_UNRESOLVED) {
        fsym_residual eliminated = fsym_ball_residual(&problem, plain);
        assert_int_equal(refined.resolution, eliminated.resolution);
        double ratio = exp2((double)(refined.exponent - eliminated.exponent));
        for (size_t i = 0; i < count; i++)
            assert_near(cabs(fast[i] * ratio - plain[i]), 0, 1e-13);
    }
    fsym_scratch_finish(&scratch, FSYM_OK);
    return refined.resolution != FSYM_UNRESOLVED;
}

TEST(refinement_gives_the_error_that_elimination_gives)
{
    for (int number = 0; number < KINDS; number++) {
        fsym_pool pool = {0};
        const fsym_scheme *scheme = scheme_number(&pool, number);
        fsym_generic generic = fsym_generic_exact(NULL, scheme);
        bool applies =
            generic.pde_kernel_dim && generic.kernel_dim && generic.dof_order != FSYM_INFINITE;
        require(refines(scheme, 3) == applies, "scheme %d", number);
        refines(scheme, 12);
        fsym_pool_release(&pool);
    }
}

TEST(refinement_raises_its_precision_and_knows_its_limit)
{
    /* An error below 2^-190 has too few digits in 256 bits. */
    assert_true(refines(dg("acoustics", "central", 7), 23));
    /* Doubles cannot see a singular value that falls like a power of dx this far. */
    assert_false(refines(dg("acoustics", "rusanov", 2), 60));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(condensation_changes_no_verdict_and_no_rank),
        cmocka_unit_test(only_the_traces_on_the_faces_vary),
        cmocka_unit_test(sums_of_the_largest_residues_do_not_overflow),
        cmocka_unit_test(the_cheap_check_agrees_with_the_svd_and_confirms_no_wrong_dimension),
        cmocka_unit_test(the_cheap_check_sees_a_singular_value_that_squaring_hides),
        cmocka_unit_test(refinement_gives_the_error_that_elimination_gives),
        cmocka_unit_test(refinement_raises_its_precision_and_knows_its_limit),
    };
    return RUN_TESTS(tests);
}
