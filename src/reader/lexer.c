#include "reader/lexer.h"

#include <stdbool.h>
#include <string.h>

#include "base/names.h"

static const struct {
    const char *spelling;
    char sign;
} spellings[] = {
    {"**", '^'},     {"\u2212", '-'}, {"\u2013", '-'}, {"\u2010", '-'}, {"\u2011", '-'},
    {"\u00d7", '*'}, {"\u00b7", '*'}, {"\u22c5", '*'}, {"\u2217", '*'}, {"\u2215", '/'},
    {"\u00a0", ' '}, {"\u2009", ' '}, {"\u202f", ' '}, {"\u200b", ' '}, {"\t", ' '},
    {"\n", ' '},     {"\r", ' '},
};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* The ASCII character that the text begins with or stands for, and its length in bytes. */
static char plain_character(const char *text, int *length)
{
    for (int i = 0; i < FSYM_COUNT(spellings); i++)
        if (*text == spellings[i].spelling[0]) {
            *length = (int)strlen(spellings[i].spelling);
            if (strncmp(text, spellings[i].spelling, *length) == 0)
                return spellings[i].sign;
        }
    *length = 1;
    return *text;
}

static bool is_letter(const char *text)
{
    int length;
    unsigned char c = (unsigned char)plain_character(text, &length);
    return c >= 0x80 || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static const char *skip_digits(const char *text)
{
    while (is_digit(*text))
        text++;
    return text;
}

static const char *end_of_number(const char *text)
{
    text = skip_digits(text);
    if (*text == '.')
        text = skip_digits(text + 1);
    if (*text != 'e' && *text != 'E')
        return text;
    int length;
    char sign = plain_character(text + 1, &length);
    const char *exponent = text + 1 + (sign == '-' || sign == '+' ? length : 0);
    return is_digit(*exponent) ? skip_digits(exponent) : text;
}

fsym_token fsym_token_next(const char *text)
{
    fsym_token token = {.kind = TOKEN_SIGN, .start = text};
    while ((token.sign = plain_character(token.start, &token.length)) == ' ')
        token.start += token.length;
    const char *end = token.start;
    if (is_digit(*end) || (*end == '.' && is_digit(end[1]))) {
        token.kind = TOKEN_NUMBER;
        end = end_of_number(end);
    } else if (is_letter(end)) {
        token.kind = TOKEN_NAME;
        while (is_letter(end) || is_digit(*end))
            end++;
    } else if (*end) {
        return token;
    } else {
        token.kind = TOKEN_END;
    }
    token.sign = 0;
    token.length = (int)(end - token.start);
    return token;
}
