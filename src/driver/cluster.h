/* The processes that mpirun starts. Without MPI there is one, and this does nothing. */
#ifndef FSYM_DRIVER_CLUSTER_H
#define FSYM_DRIVER_CLUSTER_H

#include <fsym/context.h>
#include <stdbool.h>
#include <stdio.h>

/* For the version line: empty, or a word on MPI. */
extern const char cluster_support[];

/* For `--version`: a line that names the MPI library, if there is one. */
void cluster_print_library(void);

fsym_cluster cluster_start(void);

/* Open MPI 5 forwards output in pieces, and puts the unfinished line of a piece ahead of the next
 * one, even if that belongs to the other stream. Under such a launcher the streams must take turns:
 * call `cluster_finish_stream` on one before writing to the other. */
bool cluster_mixes_streams(void);
void cluster_finish_stream(FILE *stream);

/* Prints the message if the exit status is not 0, and then ends every process. Returns the status.
 */
int cluster_finish(const fsym_cluster *cluster, int exit_status, const char *message);

#endif
