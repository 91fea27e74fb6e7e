/* `fsym report`: one HTML page on the chosen schemes, made from the other commands. */
#include "base/atomic_file.h"
#include "commands/integrators.h"
#include "commands/report.h"

static fsym_status check_options(invocation *call)
{
    /* A part that refuses its options is only left out, so these are tried first. */
    integrator_list integrators = {0};
    fsym_status status = integrators_open(call, NULL, MOST_INTEGRATORS, &integrators);
    integrators_close(&integrators);
    FSYM_TRY(status);
    double cfl;
    FSYM_TRY(option_real(call, "cfl", NULL, POSITIVE_REAL, &cfl));
    const char *path = call->output_path;
    if (option_given(call, "format") || call->plot_path)
        return FSYM_REFUSE(call->error, "report writes one HTML page with its pictures inside, so "
                                        "it takes neither --format nor --plot");
    if (!path || !(has_extension(path, ".html") || fsym_is_stream(path)))
        return FSYM_REFUSE(call->error, "report needs -o with a name that ends in .html");
    return FSYM_OK;
}

static fsym_status run_with(invocation *call, report *self)
{
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(check_options(call));
    progress_clear(&call->progress);
    FSYM_TRY(report_run(self, call, option_switch(call, "long")));
    return call->speaks ? fsym_write_file(call->output_path, report_write_page, self, call->error)
                        : FSYM_OK;
}

static fsym_status run(invocation *call)
{
    report self = {0};
    call->messages = table_new("");
    fsym_status status = call->messages ? run_with(call, &self) : FSYM_OUT_OF_MEMORY(call->error);
    report_free(&self);
    table_free(call->messages);
    call->messages = NULL;
    return status;
}

const command report_command = {
    .name = "report",
    .summary = "one HTML page with the findings, the tables and the pictures",
    .example = "fsym report --flux upwind -K 2 -o page.html",
    .chooses_schemes = true,
    .writes_page = true,
    .options =
        (const option_spec[]){
            {"integrator", "LIST", "as for cfl; the first one's region is drawn (default rk3)", 0},
            {"long", NULL, "also run the parts that would take long", 0},
            {0},
        },
    .run = run,
};
