/* Putting q_t = L q into the Taylor expansion gives sum_p K_p L^p = 0, which eliminates the time
 * derivatives as in Warming and Hyett (J. Comput. Phys. 14, 1974). Count the grades of each row
 * from the lowest in K_1. Then K_0 has none below 0, the higher K_p none below 1, and so the terms
 * of one grade in L follow from those of the lower grades. */
#include "symbolic/modified_operator.h"

enum {
    HIGHEST_BASE = 8, /* the most grades that cancel in a row of K_1 */
    GRADES = FSYM_HIGHEST_GRADE + 1,
    POWERS = GRADES + HIGHEST_BASE,
};

/* Matrices are by rows, and NULL until they are needed. */
struct fsym_modified_operator {
    fsym_taylor taylor;
    int base[FSYM_MAX_VARIABLES], widest_base; /* above the row's lowest grade */
    int next_grade;
    const fsym_laurent *inverse;                                          /* of grade 0 in K_1 */
    const fsym_laurent *factors[POWERS][GRADES], *powers[POWERS][GRADES]; /* of K_p and L^p */
};

static fsym_laurent *matrix_new(const fsym_taylor *taylor)
{
    return FSYM_POOLED(&taylor->work->pool, fsym_laurent, (size_t)taylor->size * taylor->size);
}

static void add_product(const fsym_taylor *taylor, fsym_laurent *sum, int sign,
                        const fsym_laurent *a, const fsym_laurent *b)
{
    int size = taylor->size;
    for (int at = 0; at < size * size; at++)
        for (int inner = 0; inner < size; inner++)
            sum[at] = fsym_laurent_addmul(taylor->work, sum[at], sign, a[at / size * size + inner],
                                          b[inner * size + at % size]);
}

static bool row_has_terms(const fsym_taylor *taylor, int p, int above_lowest, int row)
{
    for (int col = 0; col < taylor->size; col++)
        if (fsym_taylor_entry(taylor, p, taylor->lowest[row] + above_lowest, row, col).count)
            return true;
    return false;
}

static fsym_laurent *expand_factor(const fsym_modified_operator *self, int p, int grade)
{
    const fsym_taylor *taylor = &self->taylor;
    fsym_laurent *matrix = matrix_new(taylor);
    for (int row = 0; row < taylor->size; row++)
        for (int col = 0; col < taylor->size; col++)
            matrix[row * taylor->size + col] = fsym_taylor_entry(
                taylor, p, taylor->lowest[row] + self->base[row] + grade, row, col);
    return matrix;
}

static const fsym_laurent *factor(fsym_modified_operator *self, int p, int grade)
{
    if (!self->factors[p][grade])
        self->factors[p][grade] = expand_factor(self, p, grade);
    return self->factors[p][grade];
}

static const fsym_laurent *power(fsym_modified_operator *self, int p, int grade)
{
    if (!self->powers[p][grade]) {
        fsym_laurent *sum = matrix_new(&self->taylor);
        for (int i = 0; i <= grade; i++)
            add_product(&self->taylor, sum, 1, self->powers[1][i], power(self, p - 1, grade - i));
        self->powers[p][grade] = sum;
    }
    return self->powers[p][grade];
}

static bool can_divide_by(fsym_laurent a)
{
    return a.count == 1 && !a.monomials->shift[0] && !a.monomials->shift[1] &&
           !a.monomials->shift[2];
}

/* Gauss-Jordan elimination, which destroys the matrix. NULL unless single terms serve as pivots. */
static const fsym_laurent *invert(const fsym_taylor *taylor, fsym_laurent *matrix)
{
    fsym_workspace *work = taylor->work;
    int size = taylor->size, pivots[FSYM_MAX_VARIABLES] = {0};
    bool used[FSYM_MAX_VARIABLES] = {0};
    fsym_laurent *steps = matrix_new(taylor), *inverse = matrix_new(taylor);
    for (int i = 0; i < size; i++)
        steps[i * size + i] = fsym_laurent_ratio(&work->pool, 1, 1);
    for (int col = 0; col < size; col++) {
        int pivot = 0;
        while (pivot < size && (used[pivot] || !can_divide_by(matrix[pivot * size + col])))
            pivot++;
        if (pivot == size)
            return NULL;
        used[pivot] = true;
        pivots[col] = pivot;
        fsym_laurent reciprocal = fsym_laurent_invert(&work->pool, matrix[pivot * size + col]);
        for (int at = pivot * size; at < (pivot + 1) * size; at++) {
            matrix[at] = fsym_laurent_mul(&work->pool, matrix[at], reciprocal);
            steps[at] = fsym_laurent_mul(&work->pool, steps[at], reciprocal);
        }
        for (int row = 0; row < size; row++) {
            fsym_laurent multiple = matrix[row * size + col];
            for (int j = 0; j < size && row != pivot; j++) {
                int to = row * size + j, from = pivot * size + j;
                matrix[to] = fsym_laurent_addmul(work, matrix[to], -1, multiple, matrix[from]);
                steps[to] = fsym_laurent_addmul(work, steps[to], -1, multiple, steps[from]);
            }
        }
    }
    for (int at = 0; at < size * size; at++)
        inverse[at] = steps[pivots[at / size] * size + at % size];
    return inverse;
}

static fsym_status find_base(fsym_modified_operator *self, int row, fsym_error *error)
{
    int base = 0;
    while (base < HIGHEST_BASE && !row_has_terms(&self->taylor, 1, base, row))
        base++;
    self->base[row] = base;
    self->widest_base = FLINT_MAX(self->widest_base, base);
    for (int p = 0; p <= base; p++)
        for (int grade = 0; p != 1 && grade < base + (p > 1); grade++)
            if (row_has_terms(&self->taylor, p, grade, row))
                return FSYM_REFUSE(error,
                                   "there is no modified equation, as equation %d keeps %s when "
                                   "dx and dt tend to 0 in proportion; is the scheme consistent?",
                                   row + 1,
                                   p ? "a higher time derivative" : "a term that grows like 1/dx");
    return FSYM_OK;
}

fsym_status fsym_modified_operator_start(fsym_workspace *work, const fsym_scheme *scheme,
                                         fsym_modified_operator **started, fsym_error *error)
{
    fsym_modified_operator *self = *started = FSYM_POOLED(&work->pool, fsym_modified_operator, 1);
    self->taylor = fsym_taylor_new(work, scheme);
    for (int row = 0; row < self->taylor.size; row++)
        FSYM_TRY(find_base(self, row, error));
    self->inverse = invert(&self->taylor, expand_factor(self, 1, 0));
    if (!self->inverse && !work->exhausted)
        return FSYM_REFUSE(error, "the scheme cannot be solved for q_t with powers of the cell "
                                  "sizes for coefficients; 'series' gives its leading errors");
    return FSYM_OK;
}

const fsym_laurent *fsym_modified_operator_next(fsym_modified_operator *self)
{
    const fsym_taylor *taylor = &self->taylor;
    int grade = self->next_grade++;
    int highest = taylor->scheme->stencil.discrete ? grade + self->widest_base : 1;
    fsym_laurent *rest = expand_factor(self, 0, grade), *terms = matrix_new(taylor);
    for (int p = 1; p <= highest; p++)
        for (int i = FLINT_MAX(1, p - self->widest_base); i <= grade; i++)
            add_product(taylor, rest, 1, factor(self, p, i), power(self, p, grade - i));
    if (self->inverse)
        add_product(taylor, terms, -1, self->inverse, rest);
    return self->powers[1][grade] = terms;
}
