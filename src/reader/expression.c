/* Recursive descent over
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed}
 *     signed  = ("+" | "-") signed | atom ["^" signed]
 *     atom    = number | name | [function] "(" sum ")"
 * so that -c^2 is -(c^2), and a^b^c is a^(b^c). */
#include "reader/expression.h"

#include <string.h>

#include "reader/lexer.h"

typedef struct {
    const fsym_scope *scope;
    fsym_token token;
    const char *blamed; /* where a failure is reported */
    int depth;
    fsym_error *error;
} parser;

static fsym_status parse_sum(parser *self, fsym_laurent *value);

static void advance(parser *self)
{
    self->token = fsym_token_next(self->token.start + self->token.length);
    self->blamed = self->token.start;
}

static fsym_status unexpected(parser *self, const char *expected)
{
    const fsym_token *token = &self->token;
    self->blamed = token->start;
    if (token->kind == TOKEN_END)
        return FSYM_REFUSE(self->error, "the expression ends where %s should follow", expected);
    if (token->sign == ',')
        return FSYM_REFUSE(self->error, "a decimal comma? Write decimals with a point, as in 0.5");
    return FSYM_REFUSE(self->error, "expected %s before '%.*s'", expected,
                       FLINT_MIN(token->length, 40), token->start);
}

static fsym_status expect_end(parser *self, char closing)
{
    if (closing ? self->token.sign == closing : self->token.kind == TOKEN_END)
        return FSYM_OK;
    bool operand = self->token.kind != TOKEN_END &&
                   (self->token.kind != TOKEN_SIGN || self->token.sign == '(');
    return unexpected(self, operand   ? "an operator such as * (write 2*c, not 2c)"
                            : closing ? "')'"
                                      : "an operator");
}

static fsym_status parse_bracket(parser *self, fsym_laurent *value)
{
    if (self->token.sign != '(')
        return unexpected(self, "'('");
    advance(self);
    FSYM_TRY(parse_sum(self, value));
    FSYM_TRY(expect_end(self, ')'));
    advance(self);
    return FSYM_OK;
}

static fsym_status parse_name(parser *self, fsym_laurent *value)
{
    const fsym_scope *scope = self->scope;
    fsym_pool *pool = scope->algebra->pool;
    const char *start = self->token.start;
    const char *name = fsym_pool_print(pool, "%.*s", self->token.length, start);
    FSYM_TRY(fsym_algebra_spend(scope->algebra, 1, self->error));
    advance(self);
    bool is_sqrt = strcmp(name, "sqrt") == 0, is_function = is_sqrt || strcmp(name, "abs") == 0;
    if (is_function)
        FSYM_TRY(parse_bracket(self, value));
    self->blamed = start;
    if (is_function)
        return (is_sqrt ? fsym_algebra_sqrt : fsym_algebra_abs)(scope->algebra, *value, value,
                                                                self->error);
    if (self->token.sign == '(')
        return FSYM_REFUSE(self->error,
                           "'%.40s' is not a function: there are sqrt and abs, and "
                           "a product needs its *",
                           name);
    if (strcmp(name, "pi") == 0 || strcmp(name, "\u03c0") == 0) {
        fsym_number *pi = fsym_numbers_new(pool, 1);
        fsym_number_set_pi(pi);
        *value = fsym_laurent_term(pool, pi, NULL);
        return fsym_algebra_spend(scope->algebra, 16, self->error);
    }
    if (!scope->resolve)
        return FSYM_REFUSE(self->error,
                           "'%.40s' is not a number; write a finite one, such as 0.5, "
                           "1/64, 1e-3 or pi/2",
                           name);
    return scope->resolve(scope->data, name, value, self->error);
}

static fsym_status parse_atom(parser *self, fsym_laurent *value)
{
    if (self->token.kind == TOKEN_NAME)
        return parse_name(self, value);
    if (self->token.sign == '(')
        return parse_bracket(self, value);
    if (self->token.kind != TOKEN_NUMBER)
        return unexpected(self, "a number, a name or '('");
    FSYM_TRY(fsym_algebra_decimal(self->scope->algebra, self->token.start, self->token.length,
                                  value, self->error));
    advance(self);
    return FSYM_OK;
}

/* Takes the operator at hand and the operand after it, and applies them to `value`. */
static fsym_status apply_next(parser *self, fsym_status (*parse_operand)(parser *, fsym_laurent *),
                              fsym_laurent *value)
{
    fsym_token op = self->token;
    fsym_laurent operand = {0};
    advance(self);
    FSYM_TRY(parse_operand(self, &operand));
    self->blamed = op.start;
    return fsym_algebra_apply(self->scope->algebra, *value, op.sign, operand, value, self->error);
}

static fsym_status parse_signed(parser *self, fsym_laurent *value)
{
    if (self->depth++ > FSYM_MAX_NESTING)
        return FSYM_REFUSE(self->error, "nesting over %d levels", FSYM_MAX_NESTING);
    *value = (fsym_laurent){0};
    bool has_sign = self->token.sign == '+' || self->token.sign == '-';
    if (!has_sign)
        FSYM_TRY(parse_atom(self, value));
    if (has_sign || self->token.sign == '^')
        FSYM_TRY(apply_next(self, parse_signed, value));
    self->depth--;
    return FSYM_OK;
}

static fsym_status parse_product(parser *self, fsym_laurent *value)
{
    FSYM_TRY(parse_signed(self, value));
    while (self->token.sign == '*' || self->token.sign == '/')
        FSYM_TRY(apply_next(self, parse_signed, value));
    return FSYM_OK;
}

static fsym_status parse_sum(parser *self, fsym_laurent *value)
{
    FSYM_TRY(parse_product(self, value));
    while (self->token.sign == '+' || self->token.sign == '-')
        FSYM_TRY(apply_next(self, parse_product, value));
    return FSYM_OK;
}

fsym_status fsym_expression_evaluate(const fsym_scope *scope, const char *text, fsym_laurent *value,
                                     int *fault, fsym_error *error)
{
    parser self = {.scope = scope, .token.start = text, .error = error};
    advance(&self);
    fsym_status status = parse_sum(&self, value);
    if (status == FSYM_OK)
        status = expect_end(&self, 0);
    *fault = (int)(self.blamed - text);
    return status;
}
