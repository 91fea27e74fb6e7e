#include <math.h>

#include "base/names.h"
#include "cli/euler_sweep.h"

static fsym_status list_fields(invocation *call, const euler_sweep *sweep)
{
    static const char *const names[] = {"rho", "u", "v", "p"};
    field_samples *fields = FSYM_NEW(&call->arena, field_samples, sweep->count);
    if (!fields)
        return FSYM_OUT_OF_MEMORY(call->error);
    for (int i = 0; i < sweep->count; i++) {
        const euler_item *item = &sweep->items[i];
        fields[i] = (field_samples){.title = field_title(&call->arena, item->label, item->run.cells,
                                                         item->run.times[item->run.time_count - 1]),
                                    .full_scale = 1,
                                    .points = {item->run.cells, item->run.cells},
                                    .variables = FSYM_COUNT(names),
                                    .names = names,
                                    .velocity = {1, 2},
                                    .values = item->samples};
    }
    call->fields = fields;
    call->field_count = sweep->count;
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}

static void put_verdict(table *rows, const fsym_verdict *verdict)
{
    char text[40];
    snprintf(text, sizeof text, "preserving (order %d)", verdict->order);
    if (verdict->preserving < 0)
        table_put_undecided(rows, "acoustic_verdict");
    else
        table_put_text(rows, "acoustic_verdict", verdict->preserving ? text : "not preserving");
}

static void add_row(table *rows, const euler_item *item, const fsym_euler_report *report)
{
    table_add_row(rows);
    table_put_text(rows, "method", "dg");
    table_put_text(rows, "flux", fsym_euler_flux_name(item->run.flux));
    table_put_integer(rows, "degree", item->run.degree);
    table_put_real(rows, "mach", item->run.mach);
    table_put_integer(rows, "cells", item->run.cells);
    table_put_real(rows, "time", report->time);
    table_put_integer(rows, "steps", report->steps);
    table_put_real(rows, "kinetic_energy", report->kinetic_energy);
    table_put_real(rows, "velocity_error", report->velocity_error);
    table_set_decimals(rows, "kinetic_energy", 6);
    put_verdict(rows, &item->verdict);
}

static void put_details(table *rows, const euler_item *item, const fsym_euler_report *report)
{
    table_put_real(rows, "cfl", item->run.cfl);
    table_put_integer(rows, "quadrature", item->run.quadrature);
    table_put_real(rows, "mass_drift", report->mass_drift);
    table_put_real(rows, "momentum_drift", report->momentum_drift);
    table_put_real(rows, "energy_drift", report->energy_drift);
}

/* The forms that people read have no room for the details. */
static void fill_table(const invocation *call, const euler_sweep *sweep)
{
    bool detailed = call->format == FORMAT_CSV || call->format == FORMAT_JSON;
    double drift = 0;
    for (const euler_item *item = sweep->items; item < sweep->items + sweep->count; item++)
        for (int t = 0; t < item->run.time_count; t++) {
            const fsym_euler_report *report = &item->reports[t];
            add_row(call->table, item, report);
            if (detailed)
                put_details(call->table, item, report);
            drift = fmax(fmax(drift, report->mass_drift),
                         fmax(report->momentum_drift, report->energy_drift));
        }
    if (call->format == FORMAT_TEXT)
        table_add_note(call->table,
                       "Mass, momentum and energy drift by at most %.1e of their scales.", drift);
}

static fsym_status run(invocation *call)
{
    euler_sweep sweep = {0};
    FSYM_TRY(euler_sweep_read(call, &sweep));
    if (call->field_path && !field_file_is_picture(call->field_path) && sweep.count > 1)
        return FSYM_REFUSE(call->error,
                           "--field %s needs one case, but the options choose %d; give one --flux, "
                           "--degree, --mach and --cells, or ask for a picture",
                           call->field_path, sweep.count);
    sweep.wants_samples = call->field_path != NULL;
    FSYM_TRY(euler_sweep_consult_acoustics(call, &sweep));
    FSYM_TRY(euler_sweep_run(call, &sweep));
    fill_table(call, &sweep);
    call->figure = FIGURE_ENERGY;
    call->title = "Gresho vortex";
    return call->field_path ? list_fields(call, &sweep) : FSYM_OK;
}

const command euler_command = {
    .name = "euler",
    .summary = "the Gresho vortex under the Euler equations, at low Mach number",
    .example = "fsym euler -K 1 --mach 0.1,0.03,0.01 --plot energy.png --field speed.png",
    .options =
        (const option_spec[]){
            {"flux", "LIST", "of rusanov, roe and lowmach (default: all three)", 0},
            {"degree", "LIST", "DG degrees up to 8, such as 2 or 1,3 (default 0..2)", 'K'},
            {"mach", "LIST", "Mach numbers (default 0.1); the work grows as their inverse", 0},
            {"cells", "LIST", "cells an axis (default 25)", 0},
            {"times", "LIST", "times to report at (default 1)", 0},
            {"cfl", "NUMBER", "dt max(|v| + c) / dx (default: 0.85 of the acoustic limit)", 0},
            {"quadrature", "N", "Gauss points an axis, K + 1 (default) or more", 0},
            {"field", "FILE", "the last solution: .npy, .vtk, or a picture of |v|", 0},
            {"checkpoint", "FILE", "save there and resume from there; a sweep uses FILE-CASE", 0},
            {"checkpoint-every", "S", "the seconds between saves (default 10)", 0},
            {0},
        },
    .run = run,
};
