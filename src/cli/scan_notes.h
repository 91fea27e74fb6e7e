/* Saying in words where a scan found larger kernels. */
#ifndef FSYM_CLI_SCAN_NOTES_H
#define FSYM_CLI_SCAN_NOTES_H

#include <fsym/scan.h>

#include "cli/cases.h"

void note_larger_kernels(invocation *call, const scheme_case *item, int samples,
                         const fsym_scan_summary *summary);

#endif
