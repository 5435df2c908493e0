/* The driver protocol, version 1. */
#ifndef OPS_H
#define OPS_H

#include "state.h"

/* Carries out one request, and writes its answer to standard output. */
void ops_handle(Pf *pf, const char *line);

#endif
