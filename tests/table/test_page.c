/* The HTML writer. */
#include "support/scratch.h"
#include "table/page.h"

static FILE *open_page(void)
{
    FILE *stream = fopen(scratch_path("page.html"), "w");
    assert_non_null(stream);
    return stream;
}

static const char *close_page(FILE *stream)
{
    assert_int_equal(fclose(stream), 0);
    return scratch_read(scratch_path("page.html"), NULL);
}

TEST(every_piece_keeps_text_as_text)
{
    const char *name = "<q>\"&'\x1b\xff";
    table *rows = table_new("");
    table_add_row(rows);
    table_put_text(rows, name, name);
    table_add_note(rows, "%s", name);
    FILE *stream = open_page();
    void (*const pieces[])(FILE *, const char *) = {page_begin,      page_paragraph, page_notice,
                                                    page_verbatim,   page_command,   page_link,
                                                    page_card_begin, page_fold_begin};
    for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++)
        pieces[i](stream, name);
    page_heading(stream, 2, name);
    page_fact(stream, name, name);
    page_picture(stream, NULL, 0, name, name);
    page_table(stream, rows);
    table_free(rows);
    const char *page = close_page(stream);
    int copies = 0;
    for (const char *at = page; (at = strstr(at, "&#60;q&#62;&#34;&#38;&#39;")); at++)
        copies++;
    assert_int_equal(copies, 2 + 7 + 1 + 2 + 1 + 3);
    assert_contains(page, "href=\"%3Cq%3E%22%26%27%1B%FF\"");
    assert_null(strstr(page, "<q"));
    assert_null(strpbrk(page, "\x1b\xff"));
}

/* The test vectors of RFC 4648, and the two last digits. */
TEST(a_picture_is_embedded_in_base64)
{
    const char *pairs[][2] = {{"f", ",Zg==\""},
                              {"fo", ",Zm8=\""},
                              {"foo", ",Zm9v\""},
                              {"fooba", ",Zm9vYmE=\""},
                              {"\xfb\xff\xbf", ",+/+/\""}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        FILE *stream = open_page();
        page_picture(stream, (const unsigned char *)pairs[i][0], strlen(pairs[i][0]), NULL, "");
        const char *page = close_page(stream);
        assert_contains(page, pairs[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_piece_keeps_text_as_text),
        cmocka_unit_test(a_picture_is_embedded_in_base64),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
