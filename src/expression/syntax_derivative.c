/* The ways to write a time derivative: ddt(u[i]), \partial_t u_i, d/dt u[i] and du[i]/dt. The last
 * two are first parsed as quotients, with / or with \frac, and recognised when the divisor is in.
 */
#include <string.h>

#include "expression/parser.h"

static bool is_name(const fsym_parser *self, const fsym_syntax_node *node, const char *name)
{
    return node->kind == SYNTAX_NAME && strcmp(node->text, name) == 0 &&
           !fsym_parser_is_own(self, name);
}

static bool is_d(const fsym_parser *self, const fsym_syntax_node *node)
{
    return is_name(self, node, "d") || is_name(self, node, "\u2202");
}

static fsym_syntax_node *copy(fsym_parser *self, const fsym_syntax_node *node)
{
    return memcpy(FSYM_POOLED(self->pool, fsym_syntax_node, 1), node, sizeof *node);
}

static fsym_syntax_node *derivative(fsym_parser *self, int at, fsym_syntax_node *operand)
{
    fsym_syntax_node *node = fsym_parser_node(self, SYNTAX_CALL, at, "ddt");
    fsym_parser_append(self, node, 0, operand->at, operand);
    return node;
}

fsym_status fsym_parse_derivative(fsym_parser *self, int at, fsym_syntax_node **node)
{
    fsym_syntax_node *operand;
    self->depth++;
    FSYM_TRY(
        (fsym_token_opens(self->token) ? fsym_parse_bracket : fsym_parse_signed)(self, &operand));
    self->depth--;
    *node = derivative(self, at, operand);
    return FSYM_OK;
}

/* Whether the divisor is dt or ∂t, but not the step Δt. The t of a bare ∂t is taken here. */
static bool divides_by_dt(fsym_parser *self, const fsym_syntax_node *divisor)
{
    if (divisor->kind == SYNTAX_PRODUCT)
        return divisor->count == 2 && is_d(self, divisor->operands[0]) &&
               divisor->operands[1]->sign == '*' && is_name(self, divisor->operands[1], "t");
    if (is_d(self, divisor) && self->token.length == 1 && *self->token.start == 't') {
        fsym_parser_advance(self);
        return true;
    }
    const char *written = self->text + divisor->at;
    return is_name(self, divisor, "dt") && (*written == 'd' || strncmp(written, "\\math", 5) == 0);
}

/* The u[i] of du[i], or of the product d u[i]; or NULL. With a time level, du is a plain name. */
static fsym_syntax_node *differentiated(fsym_parser *self, const fsym_syntax_node *top)
{
    if (top->kind == SYNTAX_PRODUCT && top->count == 2 && is_d(self, top->operands[0]) &&
        top->operands[1]->sign == '*')
        return copy(self, top->operands[1]);
    if (top->kind != SYNTAX_INDEXED || top->text[0] != 'd' || !top->text[1] ||
        fsym_syntax_is_time(top->operands[0]))
        return NULL;
    fsym_syntax_node *unknown = copy(self, top);
    unknown->text++;
    unknown->at++;
    return unknown;
}

fsym_status fsym_parse_leibniz(fsym_parser *self, fsym_syntax_node **product)
{
    fsym_syntax_node *quotient = *product, *result;
    int first = quotient->count - 2;
    const fsym_syntax_node *top = quotient->operands[first];
    bool negated = top->kind == SYNTAX_SUM && top->count == 1;
    const fsym_syntax_node *bare = negated ? top->operands[0] : top;
    if (!self->is_equation || top->sign != '*' || top->kind == SYNTAX_CALL)
        return FSYM_OK;
    fsym_syntax_node *operand = NULL;
    if (first > 0 && is_d(self, quotient->operands[first - 1]) &&
        quotient->operands[first - 1]->sign == '*') {
        operand = copy(self, top);
        bare = top = quotient->operands[--first];
        negated = false;
    } else if (!is_d(self, bare) && !(operand = differentiated(self, bare))) {
        return FSYM_OK;
    }
    if ((!operand && self->token.sign == '*') ||
        !divides_by_dt(self, quotient->operands[quotient->count - 1]))
        return FSYM_OK;
    if (operand)
        result = derivative(self, bare->at, operand);
    else
        FSYM_TRY(fsym_parse_derivative(self, bare->at, &result));
    if (negated) {
        operand = result;
        result = fsym_parser_node(self, SYNTAX_SUM, top->at, NULL);
        fsym_parser_append(self, result, bare->sign, top->at, operand);
    }
    quotient->count = first;
    if (first == 0)
        *product = result;
    else
        fsym_parser_append(self, quotient, '*', top->sign_at, result);
    return FSYM_OK;
}
