/* Saying in words where a scan found larger kernels. It claims nothing of what was not sampled. */
#ifndef FSYM_COMMANDS_SCAN_NOTES_H
#define FSYM_COMMANDS_SCAN_NOTES_H

#include <fsym/scan.h>

#include "driver/case_loop.h"

void note_larger_kernels(const running_case *run, int samples, const fsym_scan_summary *summary);

#endif
