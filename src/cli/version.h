/* What `fsym --version` prints. */
#ifndef FSYM_CLI_VERSION_H
#define FSYM_CLI_VERSION_H

void print_version(void);

#endif
