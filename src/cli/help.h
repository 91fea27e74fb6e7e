/* The help texts, made from the tables of commands and options. */
#ifndef FSYM_CLI_HELP_H
#define FSYM_CLI_HELP_H

#include "driver/command.h"

void print_overview(FILE *stream);
void print_command_help(const command *self);

#endif
