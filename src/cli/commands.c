/* The list of commands, in the order of the help. */
#include "driver/command.h"

const command *const commands[] = {
    &report_command, &table_command,  &scan_command,     &order_command,    &symbol_command,
    &basis_command,  &series_command, &modified_command, &spectrum_command, &cfl_command,
    &design_command, &evolve_command, &euler_command,    &list_command,     NULL,
};
