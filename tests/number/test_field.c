/* Common fields, and their maps to residues. */
#include "number/numbers.h"

#include "number/residue_map.h"

static fsym_number_field *field_of(const char *const *texts, int count)
{
    fsym_number_field *field = fsym_number_field_new(&pool, NULL);
    for (int i = 0; i < count; i++)
        assert_true(fsym_number_field_add(field, number(texts[i]), 1));
    return field;
}

TEST(dependent_roots_do_not_raise_the_degree)
{
    const char *lengths[] = {"sqrt(10)", "sqrt(2)", "sqrt(13)", "sqrt(5)", "sqrt(65)", "pi"};
    fsym_number_field *field = field_of(lengths, 6);
    assert_int_equal(fsym_tower_degree(&field->tower), 8);
    const char *powers[] = {"2^(1/3)", "sqrt(2)", "2^(1/6)", "4^(1/3)"};
    assert_int_equal(fsym_tower_degree(&field_of(powers, 4)->tower), 6);
    assert_false(fsym_number_field_add(field, number("2^pi"), 1));
}

TEST(residues_keep_sums_and_products)
{
    const char *texts[] = {"sqrt(6)", "sqrt(3) + pi",    "1/(sqrt(2) - 5)",
                           "3^(1/3)", "sqrt(1+sqrt(2))", "sqrt(pi)"};
    fsym_number_field *field = field_of((const char *[]){texts[3]}, 1);
    for (int i = 0; i < 6; i++)
        assert_true(fsym_number_field_add(field, number(texts[i]), 1));
    for (int draw_number = 0; draw_number < 3; draw_number++) {
        fsym_draw draw = fsym_draw_start(field, draw_number, NULL);
        for (int at = 0; at < 25; at++) {
            const fsym_number *a = number(texts[at / 5]), *b = number(texts[at % 5]);
            ulong x = fsym_draw_residue(&draw, a), y = fsym_draw_residue(&draw, b);
            assert_int_equal(fsym_draw_residue(&draw, apply(a, '+', b)),
                             nmod_add(x, y, draw.field));
            assert_int_equal(fsym_draw_residue(&draw, apply(a, '/', b)),
                             nmod_div(x, y, draw.field));
        }
        assert_int_equal(nmod_pow_ui(fsym_draw_residue(&draw, number("sqrt(pi)")), 2, draw.field),
                         fsym_draw_residue(&draw, number("pi")));
    }
}

TEST(roots_of_unity_agree_with_the_roots_of_the_field)
{
    /* text = 2 cos(2 pi / order) */
    static const struct {
        const char *text;
        ulong order, multiple;
    } cosines[] = {{"sqrt(3)", 12, 1},           {"sqrt(3)", 12, 1010},
                   {"sqrt(2)", 8, 128},          {"(sqrt(5) - 1)/2", 5, 14},
                   {"sqrt(2 + sqrt(2))", 16, 4}, {"(sqrt(6) + sqrt(2))/2", 24, 15}};
    for (int at = 0; at < 6 * 8; at++) {
        fsym_number_field *field = field_of(&cosines[at / 8].text, 1);
        fsym_roots_of_unity roots;
        assert_true(fsym_number_field_add_roots_of_unity(
            &pool, field, cosines[at / 8].order * cosines[at / 8].multiple, &roots));
        fsym_draw draw = fsym_draw_start(field, at % 8, &roots);
        ulong root = nmod_pow_ui(draw.root_of_unity, cosines[at / 8].multiple, draw.field);
        assert_int_equal(nmod_add(root, nmod_inv(root, draw.field), draw.field),
                         fsym_draw_residue(&draw, number(cosines[at / 8].text)));
    }
}

TEST(exponentials_obey_the_relations_of_their_exponents)
{
    const char *texts[] = {"sqrt(2)/3", "1/2", "1 - sqrt(8)", "sqrt(3)"};
    fsym_draw draw = fsym_draw_start(field_of(texts, 4), 0, NULL);
    const fsym_number *x[] = {number(texts[0]), number(texts[1]), number(texts[2]),
                              number(texts[3])};
    ulong e[4];
    fsym_draw_exponentials(&draw, x, 4, e);
    assert_int_equal(nmod_mul(nmod_pow_ui(e[0], 6, draw.field), e[2], draw.field),
                     nmod_mul(e[1], e[1], draw.field));
    assert_true(e[0] != e[3] && e[1] != e[3] && e[3] != 1);
}

TEST(a_number_is_a_quotient_of_polynomials_in_the_symbols)
{
    const fsym_number *a = symbol("a", 0, "1"), *b = symbol("b", 1, "1");
    const fsym_number *x = apply(apply(b, '/', number("2")), '/', apply(a, '-', apply(b, '*', b)));
    fsym_number_field *field = fsym_number_field_new(&pool, NULL);
    assert_true(fsym_number_field_add(field, a, 1) && fsym_number_field_add(field, x, 1));
    const fmpz_mpoly_ctx_struct *ring = fsym_pool_ring(&pool, 3);
    fmpz_mpoly_struct *p[4];
    for (int i = 0; i < 4; i++)
        p[i] = fsym_pool_polynomial(&pool, ring);
    assert_true(fsym_number_field_fraction(field, x, p[0], p[1], 1, ring));
    const char *names[] = {"t", "a", "b"};
    fmpz_mpoly_set_str_pretty(p[2], "b", names, ring);
    fmpz_mpoly_set_str_pretty(p[3], "2*a - 2*b^2", names, ring);
    assert_int_equal(p[0]->length + p[1]->length, 3);
    fmpz_mpoly_mul(p[0], p[0], p[3], ring);
    fmpz_mpoly_mul(p[1], p[1], p[2], ring);
    assert_true(fmpz_mpoly_equal(p[0], p[1], ring));
    assert_false(fsym_number_field_fraction(field, number("pi"), p[0], p[1], 1, ring));

    fsym_tower tower = fsym_number_field_open(field);
    fsym_number *back = fsym_numbers_new(&pool, 1);
    fsym_number_set_element(back, &tower, fsym_number_field_element(field, &tower, x));
    fsym_tower_close(&tower);
    assert_true(equal(back, x));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dependent_roots_do_not_raise_the_degree),
        cmocka_unit_test(residues_keep_sums_and_products),
        cmocka_unit_test(roots_of_unity_agree_with_the_roots_of_the_field),
        cmocka_unit_test(exponentials_obey_the_relations_of_their_exponents),
        cmocka_unit_test(a_number_is_a_quotient_of_polynomials_in_the_symbols),
    };
    return cmocka_run_group_tests(tests, NULL, release_numbers);
}
