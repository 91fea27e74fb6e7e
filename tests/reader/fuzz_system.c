/* The target of `make fuzz`: any bytes give a system or a message, and a system gives schemes. */
#include <fsym/scheme.h>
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

static void try_scheme(const fsym_system *system, fsym_scheme_spec spec)
{
    fsym_scheme *scheme;
    fsym_error error = {{0}};
    if (fsym_scheme_create(system, &spec, &scheme, &error) != FSYM_OK) {
        insist(!scheme && error.message[0]);
        return;
    }
    const fsym_scheme_info *info = fsym_scheme_describe(scheme);
    insist(info->size >= 1 && info->size <= FSYM_MAX_SIZE);
    insist(strlen(info->unknowns[info->size - 1]) > 0);
    fsym_scheme_free(scheme);
}

static void try_schemes(const fsym_system *system)
{
    const fsym_system_info *info = fsym_system_describe(system);
    insist(info->dimension >= 1 && info->dimension <= FSYM_MAX_AXES);
    insist(info->max_speed >= 0);
    for (int i = 0; i < info->fluxes.count && i < MOST_CASES; i++)
        try_scheme(system, (fsym_scheme_spec){.flux = info->fluxes.names[i], .degree = i % 2});
    for (int i = 0; i < info->schemes.count && i < MOST_CASES; i++)
        try_scheme(system, (fsym_scheme_spec){.name = info->schemes.names[i]});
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
