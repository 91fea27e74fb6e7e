/* SymPy and Mathematica know too many words to list. So only names of a short shape, less the few
 * of that shape that are taken, are written as they are. */
#include "number/symbol_name.h"

#include <string.h>

#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define LETTERS CAPITALS "abcdefghijklmnopqrstuvwxyz"
#define DIGITS "0123456789"

/* In the order of Unicode, from U+03B1 and U+0391. LaTeX has no commands for the Latin ones. */
static const char small_greek[] = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda "
                                  "mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega";
static const char capital_greek[] =
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T "
    "Upsilon Phi X Psi Omega";

static const char taken_in_sympy[] =
    "E I N O Q S E1 CC Ci EX Ei Eq FF FU GF Ge Gt Id LC LM LT Le Li Lt Ne Or QQ RR Si ZZ QQ_I ZZ_I "
    "ff fu hn1 hn2 im jn li ln oo pi re rf yn as id if in is or beta gamma zeta lambda Lambda Pi";
static const char taken_in_mathematica[] = "C D E I K N O Do Dt If Im In On Or Pi Re Tr Up";

static bool is_listed(const char *list, const char *word, size_t length)
{
    for (size_t step; *list; list += step + (list[step] == ' ')) {
        step = strcspn(list, " ");
        if (step == length && strncmp(list, word, length) == 0)
            return true;
    }
    return false;
}

static bool is_greek(const char *word, size_t length)
{
    return length > 1 &&
           (is_listed(small_greek, word, length) || is_listed(capital_greek, word, length));
}

/* One or two letters or a Greek one, then digits or a subscript of up to two characters. */
static bool is_short(const char *name)
{
    size_t stem = strspn(name, LETTERS);
    const char *rest = name + stem;
    bool subscript =
        *rest == '_' && strlen(rest) <= 3 && !rest[1 + strspn(rest + 1, LETTERS DIGITS)];
    return stem > 0 && (stem <= 2 || is_greek(name, stem)) &&
           (subscript || !rest[strspn(rest, DIGITS)]);
}

static const char *for_sympy(fsym_pool *pool, const char *name)
{
    if (is_short(name) && !is_listed(taken_in_sympy, name, strlen(name)))
        return fsym_pool_print(pool, "%s", name);
    char *quoted = FSYM_POOLED(pool, char, 2 * strlen(name) + 1), *end = quoted;
    for (; *name; name++) {
        if (*name == '\'' || *name == '\\')
            *end++ = '\\';
        *end++ = *name;
    }
    return fsym_pool_print(pool, "Symbol('%s')", quoted);
}

/* Its own names start with a capital, and an underscore would make a pattern. */
static const char *for_mathematica(fsym_pool *pool, const char *name)
{
    bool may_be_taken =
        strspn(name, CAPITALS) > 0 && !strchr(name, '_') &&
        (strspn(name, LETTERS) > 2 || is_listed(taken_in_mathematica, name, strlen(name)));
    char *text =
        fsym_pool_print(pool, "%s%s%s", *name == '_' ? "u$" : "", name, may_be_taken ? "$" : "");
    for (char *at = text; *at; at++)
        if ((unsigned char)*at < 0x80 && !strchr(LETTERS DIGITS, *at))
            *at = '$';
    return text;
}

/* The name of the Greek letter that `text` starts with in UTF-8, up to a space; or NULL. */
static const char *greek_letter(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    int code = (bytes[0] & 0xe0) == 0xc0 ? (bytes[0] & 0x1f) << 6 | (bytes[1] & 0x3f) : 0;
    int index = code - (code >= 0x3b1 ? 0x3b1 : 0x391);
    if (index < 0 || index > 24)
        return NULL;
    const char *list = code >= 0x3b1 ? small_greek : capital_greek;
    while (index-- > 0)
        list += strcspn(list, " ") + 1;
    return list;
}

static const char *latex_word(fsym_pool *pool, const char *word, size_t length)
{
    if (is_greek(word, length))
        return fsym_pool_print(pool, "\\%.*s", (int)length, word);
    const char *text = "";
    int letters = 0;
    for (size_t at = 0; at < length; at++) {
        const char *greek = greek_letter(word + at);
        if (greek) {
            int size = (int)strcspn(greek, " ");
            text = fsym_pool_print(pool, "%s{%s%.*s}", text, size > 1 ? "\\" : "", size, greek);
            at++;
        } else if ((unsigned char)word[at] >= 0x80 || strchr(LETTERS DIGITS, word[at])) {
            text = fsym_pool_print(pool, "%s%c", text, word[at]);
            letters += !strchr(DIGITS, word[at]);
        } else {
            text = fsym_pool_print(pool, "%s\\_", text);
        }
    }
    return letters > 1 ? fsym_pool_print(pool, "\\mathit{%s}", text) : text;
}

/* What follows the first underscore or digit is a subscript. */
static const char *for_latex(fsym_pool *pool, const char *name)
{
    size_t stem = 1 + strcspn(name + 1, "_" DIGITS);
    const char *subscript = name + stem + (name[stem] == '_');
    if (!*subscript)
        return latex_word(pool, name, strlen(name));
    return fsym_pool_print(pool, "%s_{%s}", latex_word(pool, name, stem),
                           latex_word(pool, subscript, strlen(subscript)));
}

const char *fsym_name_spell(fsym_pool *pool, const char *name, fsym_syntax syntax)
{
    return (syntax == FSYM_SYMPY         ? for_sympy
            : syntax == FSYM_MATHEMATICA ? for_mathematica
                                         : for_latex)(pool, name);
}
