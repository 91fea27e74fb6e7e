/* The processes that mpirun starts. Without MPI there is one, and this does nothing. */
#ifndef FSYM_CLI_CLUSTER_H
#define FSYM_CLI_CLUSTER_H

#include <fsym/context.h>

/* For the version line: empty, or a word on MPI. */
extern const char cluster_support[];

/* For `--version`: a line that names the MPI library, if there is one. */
void cluster_print_library(void);

fsym_cluster cluster_start(void);

/* Prints the message if the exit status is not 0, and then ends every process. Returns the status.
 */
int cluster_finish(const fsym_cluster *cluster, int exit_status, const char *message);

#endif
