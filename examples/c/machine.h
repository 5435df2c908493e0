/* The participating function's state machine, TS 24.380 clause 10.2. The caller keeps pf->now up to date. */
#ifndef MACHINE_H
#define MACHINE_H

#include "state.h"

/* Where a packet came in. */
typedef struct {
    Call *call;
    Member *member;
    Leg leg;
    Port port;
} Origin;

void machine_receive(Pf *pf, const Origin *from, Bytes datagram);

/* Fires the timers that are due, and returns when the next one is, or NEVER. */
Time machine_run_timers(Pf *pf);

void machine_release_call(Pf *pf, Call *call);
void machine_move_to_unicast(Pf *pf, Call *call);
void machine_switch_bearer(Pf *pf, Call *call, size_t bearer);

#endif
