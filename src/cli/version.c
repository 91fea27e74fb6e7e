#include "cli/version.h"

#include <fsym/status.h>
#include <stdio.h>

#include "cli/cluster.h"

void print_version(void)
{
    printf("fsym %s%s\n", fsym_version(), cluster_support);
}
