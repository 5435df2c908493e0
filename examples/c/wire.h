/* The packets of TS 24.380 clause 8 that a participating function reads or writes, in the MCMC edition. */
#ifndef WIRE_H
#define WIRE_H

#include "net.h"

enum { MAX_URI = 255, MAX_TMGI = 6, MAX_MESSAGE = 512 };

typedef struct {
    const uint8_t *data;
    size_t size;
} Bytes;

typedef struct {
    uint8_t octets[MAX_TMGI];
    size_t size;
} Tmgi;

/* 8.4.3.3. With floor m-line 0, both addresses are the same. */
typedef struct {
    unsigned audio_mline, floor_mline;
    Address media, floor;
} Subchannel;

/* What copies of one RTP packet have in common. */
typedef struct {
    uint32_t ssrc;
    uint16_t number;
} RtpId;

typedef enum { FLOOR_REQUEST, FLOOR_TAKEN, FLOOR_IDLE, FLOOR_OTHER } FloorKind;

typedef struct {
    Bytes bytes;
    FloorKind kind;
    bool wants_ack;
    uint16_t number; /* of Floor Taken and Floor Idle */
} FloorMessage;

/* A message of our own. The largest, a Map with IPv6 and the longest URI, has 308 octets. */
typedef struct {
    uint8_t data[MAX_MESSAGE];
    size_t size;
} Message;

bool wire_is_rtcp(Bytes datagram);
bool wire_read_rtp(Bytes datagram, RtpId *out);

/* Takes the first RTCP packet off a datagram. Returns false if no whole one is left. */
bool wire_next_rtcp(Bytes *datagram, Bytes *packet);

/* Returns false unless the packet is a floor message that we know and can act on. */
bool wire_read_floor(Bytes packet, FloorMessage *out);

/* Copies the message with its acknowledgement bit cleared. */
Bytes wire_without_ack_bit(const FloorMessage *message, uint8_t out[MAX_DATAGRAM]);

Message wire_map(uint32_t ssrc, const char *group, const Tmgi *tmgi, const Subchannel *subchannel);
Message wire_unmap(uint32_t ssrc, const char *group);
Message wire_paging(uint32_t ssrc, const char *group);
Message wire_floor_ack(uint32_t ssrc, const FloorMessage *acknowledged);

#endif
