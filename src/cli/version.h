/* What `fsym --version` prints: the release, then the libraries as they are loaded. */
#ifndef FSYM_CLI_VERSION_H
#define FSYM_CLI_VERSION_H

void print_version(void);

#endif
