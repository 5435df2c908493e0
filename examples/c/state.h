/* What the participating function knows: its bearers, its calls, and who is in them. */
#ifndef STATE_H
#define STATE_H

#include "wire.h"

/* The limits of the driver protocol. */
enum { MAX_CALLS = 15, MAX_MEMBERS = 16, MAX_BEARERS = 4, MAX_SUBCHANNELS = 15 };

/* How many RTP packets a conversation remembers, to know their copies. */
enum { RTP_HISTORY = 256 };

/* Milliseconds on the monotonic clock. A timer is the time at which it expires. */
typedef int64_t Time;
#define NEVER INT64_MAX

typedef struct {
    Tmgi tmgi;
    Address general_purpose; /* where its Maps go: on the first bearer, if it has no such subchannel itself */
} Bearer;

/* A unit of capacity: one subchannel of one bearer. */
typedef struct {
    size_t bearer;
    Subchannel subchannel;
} Slot;

typedef struct {
    Address bind;
    unsigned t15_ms, t16_ms, t17_ms, c17;
    Bearer bearers[MAX_BEARERS];
    size_t bearer_count;
    Slot slots[MAX_SUBCHANNELS];
    size_t slot_count;
} Config;

typedef enum { CLIENT_LEG, CONTROLLING_LEG, LEGS } Leg;
typedef enum { MEDIA_PORT, FLOOR_PORT, PORTS } Port;

typedef struct {
    int fd;
    Address local, peer;
} Link;

typedef struct {
    char client[MAX_URI + 1];
    Link links[LEGS][PORTS];
    bool listens[MAX_BEARERS];
} Member;

/* UNMAPPING lasts from the first Unmap to the last: the slot is still held, but traffic goes by unicast. */
typedef enum { START_STOP, ACTIVE, UNMAPPING } Phase;

/* Only the phase means anything in START_STOP. */
typedef struct {
    Phase phase;
    const Slot *slot;
    Time t15, t16, t17;
    unsigned unmaps;
    bool has_floor_number;
    uint16_t floor_number;
    RtpId rtp_history[RTP_HISTORY]; /* a ring */
    size_t rtp_count;
} Conversation;

/* An entry with no members is free. */
typedef struct {
    char group[MAX_URI + 1];
    Member members[MAX_MEMBERS];
    size_t member_count;
    bool moved_to_unicast;
    Conversation conversation;
} Call;

/* The participating function. All zeros is its state before the first reset. */
typedef struct {
    bool configured;
    Config config;
    int bearer_fd;
    uint32_t ssrc;
    Time now;
    Call calls[MAX_CALLS];
} Pf;

bool pf_open(Pf *pf, const Config *config);
void pf_close(Pf *pf);

/* These return NULL if there is none. */
Call *pf_find_call(Pf *pf, const char *group);
Member *call_find_member(Call *call, const char *client);

/* Adds a member whose client and peers are filled in, and opens its sockets. Returns NULL if it is out of either room
 * or sockets. */
Member *pf_join(Pf *pf, const char *group, const Member *newcomer);

/* Closes the call's sockets and forgets it, sending nothing. */
void call_close(Call *call);

bool call_has_listener(const Call *call, size_t bearer);

/* The first subchannel of the bearer that no conversation holds, or NULL (4.1.3.1). */
const Slot *pf_free_slot(const Pf *pf, size_t bearer);

#endif
