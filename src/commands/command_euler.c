/* `fsym euler`: the Gresho vortex, for each flux, degree, Mach number and grid. */
#include "commands/euler_sweep.h"

static fsym_status check_plot(invocation *call, const euler_sweep *sweep)
{
    table *sketch = table_new("");
    for (int i = 0; sketch && i < sweep->count; i++) {
        euler_item item = sweep->items[i];
        item.run.time_count = 1;
        euler_add_rows(sketch, FORMAT_TEXT, &item, &(fsym_euler_report){0});
    }
    fsym_status status = plot_check_size(sketch, call->figure, call->error);
    table_free(sketch);
    return status;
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
    call->figure = FIGURE_ENERGY;
    call->title = "Gresho vortex";
    if (call->field_path)
        FSYM_TRY(plot_check_panels(sweep.count, call->error));
    if (call->plot_path)
        FSYM_TRY(check_plot(call, &sweep));
    FSYM_TRY(euler_sweep_consult_acoustics(call, &sweep));
    return euler_sweep_run(call, &sweep);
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
