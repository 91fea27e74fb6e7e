/* The target of `make fuzz`: any bytes give a system or a message, and a system gives schemes.
 * The corpus starts from the built-in systems, with their equations, meshes and fluxes. */
#include <fsym/method.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CASES = 6 };

static const char origin[] = "fuzz.yaml";

static void insist(bool condition)
{
    if (!condition)
        abort();
}

static void try_scheme(const fsym_system *system, fsym_method_spec spec)
{
    fsym_scheme *scheme;
    fsym_error error = {{0}};
    if (fsym_scheme_build(system, &spec, &scheme, &error) != FSYM_OK) {
        insist(!scheme && error.message[0]);
        return;
    }
    const fsym_scheme_info *info = fsym_scheme_describe(scheme);
    insist(info->size >= 1 && info->size <= FSYM_MAX_SIZE);
    insist(strlen(info->unknowns[info->size - 1]) > 0);
    insist(fsym_scheme_describe(fsym_scheme_one_step(scheme))->size >= info->size);
    fsym_scheme_free(scheme);
}

static void try_schemes(const fsym_system *system)
{
    const fsym_system_info *info = fsym_system_describe(system);
    insist(info->dimension >= 1 && info->dimension <= FSYM_MAX_AXES);
    insist(info->max_speed >= 0);
    for (int i = 0; i < info->fluxes.count && i < MOST_CASES; i++)
        try_scheme(system, (fsym_method_spec){.flux = info->fluxes.names[i], .degree = i % 2});
    for (int i = 0; i < info->schemes.count && i < MOST_CASES; i++)
        try_scheme(system, (fsym_method_spec){.method = info->schemes.names[i], .flux = "rusanov"});
    try_scheme(system, (fsym_method_spec){.method = "fv1", .flux = "central"});
    const char *last_flux = info->fluxes.names[info->fluxes.count - 1];
    for (int i = 1; i < MOST_CASES && fsym_mesh_name(system, i); i++)
        try_scheme(system,
                   (fsym_method_spec){.flux = last_flux, .mesh = fsym_mesh_name(system, i)});
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    fsym_system *system;
    fsym_error error = {{0}};
    fsym_system_options options = {.rationalise = length % 2 ? 1e-6 : 0};
    if (fsym_system_parse_with(bytes, length, origin, &options, &system, &error) == FSYM_OK)
        try_schemes(system);
    else
        insist(!system && strncmp(error.message, origin, strlen(origin)) == 0);
    fsym_system_free(system);
    return 0;
}
