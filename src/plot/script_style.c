/* How series look, and how text is quoted. */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/names.h"
#include "plot/script.h"
#include "table/text.h"

/* As octal codes these are out of sight of gnuplot's command and macro substitution. It reads four
 * digits after a leading zero. The word joiner, which is invisible, keeps gnuplot from passing an
 * XML entity or the end of a CDATA section into an SVG file. */
static void escape_string(FILE *stream, uint32_t code, char following)
{
    enum { NO_BREAK_SPACE = 0xa0, WORD_JOINER = 0x2060 };
    if (code == '\n')
        fputs("\\n", stream);
    else if (code < 0x80 && strchr("\"'`@\\", (int)code))
        fprintf(stream, code < 0100 ? "\\%04o" : "\\%03o", (unsigned)code);
    else
        text_plain(stream, code == NO_BREAK_SPACE ? ' ' : code, following);
    if ((code == '&' && following == '#') || (code == ']' && following == '>'))
        text_plain(stream, WORD_JOINER, following);
}

static void escape_tick(FILE *stream, uint32_t code, char following)
{
    if (code == '%')
        putc('%', stream);
    escape_string(stream, code, following);
}

void script_write_string(FILE *stream, const char *text, int wrap)
{
    putc('"', stream);
    text_wrap(stream, text ? text : "", wrap > 0 ? wrap : INT_MAX, escape_string);
    putc('"', stream);
}

void script_write_tick(FILE *stream, const char *text)
{
    putc('"', stream);
    text_write(stream, text, escape_tick);
    putc('"', stream);
}

/* Okabe and Ito's colours for colour-blind readers, with a wine red for their pale yellow. The
 * factor evens out how large the markers look. */
static const struct {
    const char *colour, *dashes;
    int marker;
    double factor;
} curves[STYLE_COUNT] = {{"0072b2", "solid", 4, 1},       {"d55e00", "(11,6)", 6, 1},
                         {"009e73", "(6,4)", 12, 1.27},   {"cc79a7", "(3,4)", 8, 1.15},
                         {"000000", "(8,4,1,4)", 7, 0.7}, {"e69f00", "(4,9)", 10, 1.2},
                         {"56b4e9", "(12,9)", 2, 1},      {"882255", "(5,3,1,3,1,3)", 1, 1.2}};

/* In the order of draw_kind, from DRAW_REFERENCE; their line styles follow those of the curves. */
static const struct {
    const char *with, *style, *purpose;
} others[] = {{"lines", "'#d8d8d8' lw 5*line", "reference line"},
              {"lines", "'#000000' lw 0.7*line", "exact line"},
              {"points", "'#000000' lw 0.8*line pt 6 ps 1.5*marker", "exact value"},
              {"points", "'#909090' lw line pt 4 ps 1.6*marker", "reference value"},
              {"points", "'#d55e00' pt 7 ps 0.65*marker", "value"},
              {"points", "'#8ea2b6' pt 7 ps 0.35*marker", "muted value"}};

/* Samples of viridis, which grows lighter evenly. */
static const unsigned viridis[] = {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                   0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
/* From pale to dark. */
static const unsigned shades[] = {0xf3f1e4, 0x7fcdbb, 0x1d91c0, 0x253494, 0x000000};
static const unsigned NO_VALUE = 0xd55e00;

static unsigned colour_of_shade(double shade)
{
    if (isnan(shade))
        return NO_VALUE;
    double position = shade * (FSYM_COUNT(shades) - 1);
    int below = (int)fmin(position, FSYM_COUNT(shades) - 2);
    unsigned colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        double from = shades[below] >> shift & 0xff, to = shades[below + 1] >> shift & 0xff;
        colour |= (unsigned)lround(from + (position - below) * (to - from)) << shift;
    }
    return colour;
}

void script_write_styles(FILE *stream, const page_layout *page)
{
    enum { FIRST_POINTED_MARKER = 8 };
    int count = page->style_count;
    if (count > 0)
        fputs("# Each curve is thinner than the last and has smaller markers, so none is hidden.\n",
              stream);
    for (int i = 0; i < count; i++) {
        double rank = count - 1 - i, step = fmin(0.45, 2.3 / count);
        double size =
            page->marker_scale * curves[i].factor * ((count > 4 ? 0.7 : 0.9) + step * rank);
        fprintf(stream,
                "set style line %d lc rgb '#%s' lw %.2f*line dt %s pt %d ps %.2f*marker%s\n", i + 1,
                curves[i].colour, (0.9 + 0.05 * rank) * sqrt(page->marker_scale), curves[i].dashes,
                curves[i].marker, size, curves[i].marker >= FIRST_POINTED_MARKER ? "*pointed" : "");
    }
    for (int i = 0; i < FSYM_COUNT(others); i++)
        fprintf(stream, "set style line %d lc rgb %s  # %s\n", STYLE_COUNT + 1 + i, others[i].style,
                others[i].purpose);
    for (int i = 0; i < FSYM_COUNT(viridis); i++)
        fprintf(stream, "%s%d '#%06x'", i ? ", " : "set palette defined (", i, viridis[i]);
    fputs(")\n", stream);
}

void script_write_look(FILE *stream, const series *drawn)
{
    int other = (int)drawn->draw - DRAW_REFERENCE;
    if (drawn->draw == DRAW_CURVE)
        fprintf(stream, "with linespoints ls %d", drawn->style + 1);
    else if (drawn->draw == DRAW_PATH)
        fprintf(stream, "with lines lw 1.6*line lc rgb '#%s'", curves[drawn->style].colour);
    else if (drawn->draw == DRAW_MARKS)
        fprintf(stream, "with points pt 7 ps 1.1*marker lc rgb '#%s'", curves[drawn->style].colour);
    else if (drawn->draw == DRAW_REGION)
        fprintf(stream, "with boxxyerror fs solid lw 0.6*line lc rgb '#%06x'",
                colour_of_shade(drawn->shade));
    else if (drawn->draw == DRAW_CELLS)
        fputs("using 1:2:(0.5):(0.5):3 with boxxyerror fs solid lw 0.2*line lc palette", stream);
    else if (drawn->draw == DRAW_IMAGE)
        fprintf(stream, "matrix using (($1+0.5)/%d):(($2+0.5)/%d):3 with image",
                drawn->pixel_count[0], drawn->pixel_count[1]);
    else
        fprintf(stream, "with %s ls %d", others[other].with, STYLE_COUNT + 1 + other);
}
