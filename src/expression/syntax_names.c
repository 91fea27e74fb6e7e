/* A name and what follows it: the arguments of a function, or the indices of an unknown, as in
 * u[n,i], u[n][i], u(n,i), u_i^n and u^{n+1}_{i+1/2}. */
#include <string.h>

#include "base/names.h"
#include "expression/parser.h"

#define IS_AMONG(name, list) (fsym_name_index(name, list, FSYM_COUNT(list)) >= 0)

static const char *const quotients[] = {"Rational", "Fraction"};
static const char *const powers[] = {"pow", "power", "Power"};
static const char *const extremes[] = {"max", "min", "Max", "Min", "maximum", "minimum"};
static const char *const conversions[] = {"float", "float64", "Float", "Integer", "sym", "dble"};
static const char *const latex_fractions[] = {"frac", "dfrac", "tfrac"};
static const char *const latex_fonts[] = {"mathbf", "mathrm", "boldsymbol", "bm", "vec", "text"};
static const char *const subscripts[] = {"i", "j", "k", "ij", "ijk"};

static bool is_word(fsym_token token, const char *letters)
{
    return token.kind == TOKEN_NAME && token.length == 1 && strchr(letters, *token.start);
}

/* Whether the bracket at hand holds indices, and not a factor whose * is left out. */
static bool holds_indices(const fsym_parser *self)
{
    fsym_token token = fsym_parser_after(self, self->token);
    bool has_letter = false;
    for (; token.kind != TOKEN_END && token.sign != ')'; token = fsym_parser_after(self, token)) {
        if (token.sign == ',')
            return true;
        if (fsym_token_opens(token) || (token.kind == TOKEN_NAME && !is_word(token, "ijkn")))
            return false;
        has_letter |= token.kind == TOKEN_NAME;
    }
    return has_letter;
}

bool fsym_syntax_is_time(const fsym_syntax_node *index)
{
    for (int i = 0; i < index->count; i++)
        if (fsym_syntax_is_time(index->operands[i]))
            return true;
    return index->kind == SYNTAX_NAME && strcmp(index->text, "n") == 0;
}

/* Each letter is an index, as in u_ij. */
static void append_letters(fsym_parser *self, fsym_syntax_node *node, const char *letters, int at)
{
    for (int i = 0; letters[i]; i++)
        fsym_parser_append(self, node, 0, at + i,
                           fsym_parser_node(self, SYNTAX_NAME, at + i,
                                            fsym_pool_print(self->pool, "%c", letters[i])));
}

/* Parses the subscript that begins at `mark`, which is a "_" at the end of what has been read, or
 * inside its last name. Leaves all as it is if there is none. */
static fsym_status parse_subscript(fsym_parser *self, const char *mark, fsym_syntax_node *node)
{
    fsym_token first = fsym_token_next(mark + 1, (fsym_names){0});
    bool braced = first.sign == '{';
    fsym_token word = braced ? fsym_parser_after(self, first) : first;
    fsym_token last = braced ? fsym_parser_after(self, word) : first;
    const char *text = fsym_token_text(self->pool, word);
    if (IS_AMONG(text, subscripts) && (!braced || last.sign == '}')) {
        append_letters(self, node, text, (int)(word.start - self->text));
        self->token = fsym_parser_after(self, last);
    } else if (braced) {
        self->token = first;
        return fsym_parse_list(self, node);
    }
    return FSYM_OK;
}

/* Takes ^n or ^{n+1}, which becomes the first index, with any subscript after it. Without indices
 * before or after it, it is left to be read as a power. */
static fsym_status parse_time_level(fsym_parser *self, fsym_syntax_node *node)
{
    fsym_token first = fsym_parser_after(self, self->token);
    fsym_token word = fsym_token_opens(first) ? fsym_parser_after(self, first) : first;
    bool has_subscript = word.kind == TOKEN_NAME && strncmp(first.start, "n_", 2) == 0;
    if (self->token.sign != '^' || !(has_subscript || is_word(word, "n")))
        return FSYM_OK;
    const char *mark = has_subscript ? first.start + 1 : strpbrk(word.start, ")]}");
    if (mark && !has_subscript)
        mark++;
    bool braced = fsym_token_opens(first);
    if (!node->count && !has_subscript && !(braced && mark && *mark == '_'))
        return FSYM_OK;
    fsym_token before = self->token;
    fsym_syntax_node *level =
        fsym_parser_node(self, SYNTAX_NAME, (int)(word.start - self->text), "n");
    self->token = braced ? first : fsym_parser_after(self, first);
    if (braced) {
        FSYM_TRY(fsym_parse_bracket(self, &level));
        mark = self->token.start;
    }
    if (!node->count && *mark == '_')
        FSYM_TRY(parse_subscript(self, mark, node));
    else if (has_subscript)
        return FSYM_PARSER_REFUSE(self, level->at, "a second subscript: write u[n,i,j]");
    if (!node->count) {
        self->token = before;
        return braced ? FSYM_PARSER_REFUSE(self, level->at, "write the indices as in u[n+1,i]")
                      : FSYM_OK;
    }
    fsym_parser_append(self, node, 0, level->at, level);
    memmove(node->operands + 1, node->operands, (node->count - 1) * sizeof(fsym_syntax_node *));
    node->operands[0] = level;
    return FSYM_OK;
}

/* `name` is the text of the node, and `end` the place after it. */
static fsym_status parse_indices(fsym_parser *self, char *name, const char *end,
                                 fsym_syntax_node *node)
{
    bool is_own = fsym_parser_is_own(self, name);
    char *mark = strrchr(name, '_');
    if (self->token.sign == '[' && !is_own) {
        do
            FSYM_TRY(fsym_parse_list(self, node));
        while (self->token.sign == '[' && self->token.start[-1] == ']');
    } else if (self->token.sign == '(' && !is_own && holds_indices(self)) {
        FSYM_TRY(fsym_parse_list(self, node));
    } else if (*self->token.start == '_' && self->token.start == end) {
        FSYM_TRY(parse_subscript(self, end, node));
    } else if (mark && mark > name && !is_own && *(end - strlen(mark)) == '_') {
        FSYM_TRY(parse_subscript(self, end - strlen(mark), node));
        if (node->count)
            *mark = 0;
    } else if (self->token.sign == '[' && self->token.start == end) {
        FSYM_TRY(fsym_parse_list(self, node));
    }
    FSYM_TRY(parse_time_level(self, node));
    if (node->count)
        node->kind = SYNTAX_INDEXED;
    return FSYM_OK;
}

/* Takes the braces of c_{0} or \mathbf{q} if they hold one word, and gives that; or NULL. */
static const char *take_braced_word(fsym_parser *self, bool may_be_index, const char **end)
{
    fsym_token word = fsym_parser_after(self, self->token);
    if (self->token.sign != '{' || (word.kind != TOKEN_NAME && word.kind != TOKEN_NUMBER))
        return NULL;
    fsym_token last = fsym_parser_after(self, word);
    const char *text = fsym_token_text(self->pool, word);
    if (last.sign != '}' || (!may_be_index && IS_AMONG(text, subscripts)))
        return NULL;
    *end = last.start + last.length;
    self->token = fsym_parser_after(self, last);
    return text;
}

static fsym_status parse_two_arguments(fsym_parser *self, char sign, fsym_syntax_node **node)
{
    fsym_syntax_node *list = *node;
    FSYM_TRY(fsym_parse_list(self, list));
    if (list->count != 2)
        return FSYM_PARSER_REFUSE(self, list->at, "%s takes two arguments", list->text);
    fsym_syntax_node *copies = FSYM_POOLED(self->pool, fsym_syntax_node, 2);
    copies[0] = *list->operands[0];
    copies[1] = *list->operands[1];
    *node = fsym_parser_join(self, copies, sign, list->at, copies + 1);
    return FSYM_OK;
}

static fsym_status parse_latex_fraction(fsym_parser *self, fsym_syntax_node **node)
{
    int at = (*node)->at;
    fsym_syntax_node *parts[2];
    for (int i = 0; i < 2; i++) {
        if (self->token.sign != '{')
            return FSYM_PARSER_REFUSE(self, at, "write a fraction as \\frac{1}{2}, or as 1/2");
        FSYM_TRY(fsym_parse_bracket(self, parts + i));
    }
    *node = fsym_parser_join(self, parts[0], '/', at, parts[1]);
    return fsym_parse_leibniz(self, node);
}

static fsym_status parse_call(fsym_parser *self, bool is_radical, fsym_syntax_node *node)
{
    fsym_syntax_node *operand;
    FSYM_TRY((is_radical ? fsym_parse_atom : fsym_parse_bracket)(self, &operand));
    if (self->token.sign == '{' && self->text[node->at] == '\\')
        return FSYM_PARSER_REFUSE(self, node->at, "write a root as a power, as in a^(1/3)");
    node->kind = SYNTAX_CALL;
    node->text = is_radical ? "sqrt" : node->text;
    fsym_parser_append(self, node, 0, operand->at, operand);
    return FSYM_OK;
}

fsym_status fsym_parse_name(fsym_parser *self, fsym_syntax_node **node)
{
    char *name = fsym_token_text(self->pool, self->token);
    const char *end = self->token.start + self->token.length;
    bool is_latex = *self->token.start == '\\', is_own = fsym_parser_is_own(self, name);
    *node = fsym_parser_node(self, SYNTAX_NAME, fsym_parser_at(self), name);
    fsym_parser_advance(self);
    bool is_radical = !is_own && strcmp(name, "\u221a") == 0;
    if (is_radical || strcmp(name, "sqrt") == 0 || strcmp(name, "abs") == 0)
        return parse_call(self, is_radical, *node);
    if (is_latex && IS_AMONG(name, latex_fractions))
        return parse_latex_fraction(self, node);
    if (self->is_equation && strcmp(name, "ddt") == 0)
        return fsym_parse_derivative(self, (*node)->at, node);
    if (!is_own && fsym_token_opens(self->token)) {
        if (IS_AMONG(name, quotients) || IS_AMONG(name, powers))
            return parse_two_arguments(self, IS_AMONG(name, powers) ? '^' : '/', node);
        if (self->token.sign == '(' && IS_AMONG(name, conversions))
            return fsym_parse_bracket(self, node);
        if (IS_AMONG(name, extremes))
            return FSYM_PARSER_REFUSE(self, (*node)->at,
                                      "there is no %s: write %s(a, b) as (a + b %c abs(a - b))/2",
                                      name, name, name[1] == 'a' ? '+' : '-');
    }
    bool is_font = is_latex && IS_AMONG(name, latex_fonts);
    const char *word =
        is_font || name[strlen(name) - 1] == '_' ? take_braced_word(self, is_font, &end) : NULL;
    if (word)
        (*node)->text = name = fsym_pool_print(self->pool, "%s%s", is_font ? "" : name, word);
    else if (is_latex && self->token.sign == '{' && self->token.start == end && end[-1] != '_')
        return FSYM_PARSER_REFUSE(self, (*node)->at,
                                  "\\%.40s is not read: write a plain name such as u_star, and a "
                                  "time derivative as ddt(u[i])",
                                  name);
    if (self->is_equation)
        return parse_indices(self, name, end, *node);
    if (self->token.sign == '(' || self->token.sign == '[')
        return FSYM_PARSER_REFUSE(
            self, (*node)->at,
            "'%.40s' is not a function: there are sqrt and abs, and a product needs its *", name);
    return FSYM_OK;
}
