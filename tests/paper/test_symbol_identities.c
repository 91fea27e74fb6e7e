/* Identities that DG's symbol must satisfy. */
#include "base/linalg.h"
#include "support/schemes.h"

enum { TRIALS = 25 };

typedef struct {
    const fsym_scheme *scheme;
    int flux, size;
    double theta[2], spacing[2];
    double complex *matrix;
} trial;

static trial random_trial(uint64_t *seed, int number, int highest_degree)
{
    trial self = {.flux = number % ACOUSTIC_FLUXES};
    for (int axis = 0; axis < 2; axis++) {
        self.theta[axis] = 7 * random_uniform(seed) - 3.5;
        self.spacing[axis] = 0.2 + random_uniform(seed);
    }
    self.scheme = scheme_of(system_of("acoustics"),
                            (fsym_scheme_spec){.flux = acoustic_fluxes[self.flux],
                                               .degree = random_between(seed, 0, highest_degree),
                                               .spacing = REALS(self.spacing[0], self.spacing[1])});
    self.size = size_of(self.scheme);
    self.matrix = symbol_of(self.scheme, REALS(self.theta[0], self.theta[1]));
    return self;
}

TEST(the_opposite_wave_vector_has_the_conjugate_symbol)
{
    uint64_t seed = 1;
    for (int number = 0; number < TRIALS; number++) {
        trial self = random_trial(&seed, number, 4);
        const double complex *opposite =
            symbol_of(self.scheme, REALS(-self.theta[0], -self.theta[1]));
        for (int at = 0; at < self.size * self.size; at++)
            assert_near(cabs(opposite[at] - conj(self.matrix[at])), 0, 1e-13);
    }
}

TEST(the_hermitian_part_is_positive_semidefinite)
{
    uint64_t seed = 2;
    fsym_arena arena = {0};
    for (int number = 0; number < TRIALS; number++) {
        trial self = random_trial(&seed, number, 4);
        double complex *sum = FSYM_NEW_MATRIX(&arena, double complex, self.size, self.size);
        for (int at = 0; at < self.size * self.size; at++)
            sum[at] =
                self.matrix[at] + conj(self.matrix[at % self.size * self.size + at / self.size]);
        fsym_eigen eigen = fsym_eigen_new(&arena, self.size);
        assert_ok(fsym_eigen_of_complex(&eigen, sum, &error));
        for (int i = 0; i < self.size; i++)
            assert_true(creal(eigen.values[i]) > -1e-11);
    }
    fsym_arena_release(&arena);
}

TEST(constants_are_stationary)
{
    uint64_t seed = 3;
    for (int number = 0; number < TRIALS; number++) {
        trial self = random_trial(&seed, number, number == 0 ? 16 : 5);
        const double complex *matrix = symbol_of(self.scheme, REALS(0, 0));
        for (int row = 0; row < self.size; row++)
            for (int variable = 0; variable < 3; variable++)
                assert_near(cabs(matrix[row * self.size + variable * self.size / 3]), 0, 0);
    }
}

TEST(degree_0_is_the_finite_volume_symbol)
{
    static const double jacobian[3][3] = {{0, 0, 1}, {0, 0, 0}, {1, 0, 0}};
    static const double diffusion[ACOUSTIC_FLUXES][3][3] = {
        [UPWIND] = {{1, 0, 0}, {0, 0, 0}, {0, 0, 1}},
        [RUSANOV] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        [CENTRAL_P] = {{0, 0, 0}, {0, 0, 0}, {0, 0, 1}},
        [LOWMACH] = {{0, 0, 1}, {0, 0, 0}, {-1, 0, 2}},
    };
    static const int along[2][3] = {{0, 1, 2}, {1, 0, 2}};
    uint64_t seed = 4;
    for (int number = 0; number < TRIALS; number++) {
        trial self = random_trial(&seed, number, 0);
        for (int at = 0; at < 9; at++) {
            double complex expected = 0;
            for (int axis = 0; axis < 2; axis++) {
                int row = along[axis][at / 3], col = along[axis][at % 3];
                expected += (I * sin(self.theta[axis]) * jacobian[row][col] +
                             (1 - cos(self.theta[axis])) * diffusion[self.flux][row][col]) /
                            self.spacing[axis];
            }
            assert_near(cabs(self.matrix[at] - expected), 0, 1e-14);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_opposite_wave_vector_has_the_conjugate_symbol),
        cmocka_unit_test(the_hermitian_part_is_positive_semidefinite),
        cmocka_unit_test(constants_are_stationary),
        cmocka_unit_test(degree_0_is_the_finite_volume_symbol),
    };
    return RUN_TESTS(tests);
}
