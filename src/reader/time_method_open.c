/* Opening a time integrator by its name or path. */
#include <fsym/integrator.h>
#include <strings.h>

#include "base/names.h"
#include "document/source_text.h"
#include "model/time_method.h"

static const char *const classics[] = {"rk1", "rk2", "rk3", "rk4"};

static const struct {
    const char *usual, *ours;
} aliases[] = {{"euler", "rk1"},
               {"forward-euler", "rk1"},
               {"heun", "rk2"},
               {"ssprk22", "rk2"},
               {"ssprk2", "rk2"},
               {"ssprk33", "rk3"},
               {"ssprk3", "rk3"},
               {"implicit-euler", "backward-euler"},
               {"trapezoidal", "crank-nicolson"}};

const char *fsym_time_method_builtin(int index)
{
    return fsym_builtin_name_at(fsym_builtin_integrators, index);
}

/* The built-in name that `name` stands for; or else `name`. */
static const char *own_name(const char *name)
{
    for (int i = 0; i < FSYM_COUNT(aliases); i++)
        if (strcasecmp(name, aliases[i].usual) == 0)
            return aliases[i].ours;
    for (const fsym_builtin *builtin = fsym_builtin_integrators; builtin->name; builtin++)
        if (strcasecmp(name, builtin->name) == 0)
            return builtin->name;
    return name;
}

fsym_status fsym_time_method_open(const char *name_or_path, fsym_time_method **method,
                                  fsym_error *error)
{
    fsym_pool pool = {0};
    const char *name = own_name(name_or_path);
    const void *bytes = NULL;
    size_t length = 0;
    *method = NULL;
    fsym_status status =
        fsym_find_text(&pool, fsym_builtin_integrators, "integrator", name, &bytes, &length, error);
    if (status == FSYM_OK)
        status = fsym_time_method_parse(bytes, length, name, method, error);
    if (status == FSYM_OK)
        (*method)->classic =
            (fsym_integrator)(FSYM_RK1 + fsym_name_index(name, classics, FSYM_COUNT(classics)));
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_time_method_of(fsym_integrator integrator, fsym_time_method **method,
                                fsym_error *error)
{
    *method = NULL;
    if (integrator < FSYM_RK1 || integrator > FSYM_RK4)
        return FSYM_REFUSE(error, "no integrator of order %d; the orders are 1 to 4",
                           (int)integrator);
    return fsym_time_method_open(classics[integrator - FSYM_RK1], method, error);
}
