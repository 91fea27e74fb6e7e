/* Writing an HTML page, piece by piece. Every argument is plain text, and so may be a user's.
 *
 * The page has its style inside, and tells the browser to run no script and to fetch nothing from
 * the network. Errors of the stream are left for its owner to find. */
#ifndef FSYM_TABLE_PAGE_H
#define FSYM_TABLE_PAGE_H

#include <stdio.h>

#include "table/table.h"

/* HTML needs no ending, so the page can be read at any time after this. */
void page_begin(FILE *stream, const char *title);

/* `level` is 2 or 3, since the title is the first. */
void page_heading(FILE *stream, int level, const char *text);
void page_paragraph(FILE *stream, const char *text);
/* A paragraph that stands out, for a warning or the reason why something is missing. */
void page_notice(FILE *stream, const char *text);
/* Text whose lines and spaces count. */
void page_verbatim(FILE *stream, const char *text);
void page_command(FILE *stream, const char *line);
/* To a file in the page's own folder. */
void page_link(FILE *stream, const char *file);

/* The rows and, below them, the notes. */
void page_table(FILE *stream, const table *data);
void page_notes(FILE *stream, const table *data);

/* A PNG file of plot/plot.h. It goes into the page itself, unless it is in the page's folder under
 * the name `file`. */
void page_picture(FILE *stream, const unsigned char *png, size_t size, const char *file,
                  const char *description);

/* A box of facts, each a topic and its sentences. */
void page_card_begin(FILE *stream, const char *title);
void page_fact(FILE *stream, const char *topic, const char *text);
void page_card_end(FILE *stream);

/* What lies between these is hidden until the reader clicks on the summary. */
void page_fold_begin(FILE *stream, const char *summary);
void page_fold_end(FILE *stream);

#endif
