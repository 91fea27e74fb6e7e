/* The tokens of an expression, typed or pasted from a typeset page. */
#ifndef FSYM_READER_LEXER_H
#define FSYM_READER_LEXER_H

#include <stddef.h>

typedef enum { TOKEN_END, TOKEN_NUMBER, TOKEN_NAME, TOKEN_SIGN } fsym_token_kind;

typedef struct {
    fsym_token_kind kind;
    const char *start;
    int length; /* bytes */
    char sign;  /* of TOKEN_SIGN, in ASCII: '-' for any minus, '^' for "**" too */
} fsym_token;

/* The first token of `text`, after any spaces. */
fsym_token fsym_token_next(const char *text);

#endif
