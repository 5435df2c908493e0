#include "wire.h"

#include <stdlib.h>
#include <string.h>

enum { VERSION_MASK = 0xc0, VERSION_2 = 0x80, SUBTYPE_MASK = 0x1f, ACK_BIT = 0x10 };
enum { RTCP_FIRST = 192, RTCP_APP = 204, RTCP_LAST = 223 };
enum { RTP_HEADER = 12, RTCP_HEADER = 4, APP_HEADER = 12, FIRST_LONG_ID = 192 };

/* 8.4.2 and 8.4.3 */
enum { MCMC_MAP = 0, MCMC_UNMAP = 1, MCMC_PAGING = 2 };
enum { FIELD_SUBCHANNEL = 0, FIELD_TMGI = 1, FIELD_GROUP_ID = 2 };

/* 8.2.2 and 8.2.3 */
enum {
    MCPT_REQUEST = 0,
    MCPT_GRANTED = 1,
    MCPT_TAKEN = 2,
    MCPT_DENY = 3,
    MCPT_RELEASE = 4,
    MCPT_IDLE = 5,
    MCPT_REVOKE = 6,
    MCPT_QUEUE_REQUEST = 8,
    MCPT_QUEUE_INFO = 9,
    MCPT_ACK = 10,
    MCPT_RELEASE_MULTI_TALKER = 15
};
enum { FIELD_SEQUENCE_NUMBER = 8, FIELD_SOURCE = 10, FIELD_MESSAGE_TYPE = 12 };
enum { SOURCE_PARTICIPATING = 1 };

/* Reading */

static uint16_t get16(const uint8_t *p)
{
    return (uint16_t)(p[0] << 8 | p[1]);
}

static uint32_t get32(const uint8_t *p)
{
    return (uint32_t)get16(p) << 16 | get16(p + 2);
}

bool wire_is_rtcp(Bytes datagram)
{
    return datagram.size >= 2 && datagram.data[1] >= RTCP_FIRST && datagram.data[1] <= RTCP_LAST;
}

bool wire_read_rtp(Bytes datagram, RtpId *out)
{
    if (datagram.size < RTP_HEADER || (datagram.data[0] & VERSION_MASK) != VERSION_2)
        return false;
    *out = (RtpId){.ssrc = get32(datagram.data + 8), .number = get16(datagram.data + 2)};
    return true;
}

bool wire_next_rtcp(Bytes *datagram, Bytes *packet)
{
    if (datagram->size < RTCP_HEADER || (datagram->data[0] & VERSION_MASK) != VERSION_2)
        return false;
    size_t size = 4 * ((size_t)get16(datagram->data + 2) + 1);
    if (size > datagram->size)
        return false;
    *packet = (Bytes){datagram->data, size};
    *datagram = (Bytes){datagram->data + size, datagram->size - size};
    return true;
}

/* 8.1.3: fields come in any order, IDs from 192 have a two-octet length, and the whole field is padded. */
static bool find_field(Bytes packet, uint8_t id, Bytes *value)
{
    for (size_t at = APP_HEADER; at + 4 <= packet.size;) {
        const uint8_t *field = packet.data + at;
        bool is_long = field[0] >= FIRST_LONG_ID;
        size_t header = is_long ? 3 : 2;
        size_t length = is_long ? get16(field + 1) : field[1];
        if (header + length > packet.size - at)
            return false;
        if (field[0] == id) {
            *value = (Bytes){field + header, length};
            return true;
        }
        at += (header + length + 3) / 4 * 4;
    }
    return false;
}

static bool read_sequence_number(FloorMessage *message)
{
    Bytes value;
    if (!find_field(message->bytes, FIELD_SEQUENCE_NUMBER, &value) || value.size != 2)
        return false;
    message->number = get16(value.data);
    return true;
}

bool wire_read_floor(Bytes packet, FloorMessage *out)
{
    if (packet.size < APP_HEADER || packet.data[1] != RTCP_APP || memcmp(packet.data + 8, "MCPT", 4) != 0)
        return false;
    unsigned subtype = packet.data[0] & SUBTYPE_MASK;
    *out = (FloorMessage){.bytes = packet, .kind = FLOOR_OTHER, .wants_ack = subtype & ACK_BIT};
    switch (subtype & ~(unsigned)ACK_BIT) {
    case MCPT_REQUEST:
        out->kind = FLOOR_REQUEST;
        return !out->wants_ack;
    case MCPT_TAKEN:
        out->kind = FLOOR_TAKEN;
        return read_sequence_number(out);
    case MCPT_IDLE:
        out->kind = FLOOR_IDLE;
        return read_sequence_number(out);
    case MCPT_GRANTED:
    case MCPT_DENY:
    case MCPT_RELEASE:
    case MCPT_QUEUE_INFO:
        return true;
    case MCPT_REVOKE:
    case MCPT_QUEUE_REQUEST:
    case MCPT_ACK:
    case MCPT_RELEASE_MULTI_TALKER:
        return !out->wants_ack;
    default:
        return false;
    }
}

/* Writing */

Bytes wire_without_ack_bit(const FloorMessage *message, uint8_t out[MAX_DATAGRAM])
{
    if (message->bytes.size > MAX_DATAGRAM)
        abort();
    memcpy(out, message->bytes.data, message->bytes.size);
    out[0] &= (uint8_t)~ACK_BIT;
    return (Bytes){out, message->bytes.size};
}

static void put(Message *message, const void *data, size_t size)
{
    if (size > sizeof message->data - message->size)
        abort();
    memcpy(message->data + message->size, data, size);
    message->size += size;
}

static void put8(Message *message, unsigned value)
{
    put(message, &(uint8_t){(uint8_t)value}, 1);
}

static void put32(Message *message, uint32_t value)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        put8(message, value >> shift);
}

/* 8.1.2. The length is that of a message with no fields, until put_field() corrects it. */
static Message begin(const char *name, unsigned subtype, uint32_t ssrc)
{
    Message message = {.size = 0};
    put32(&message, (uint32_t)(VERSION_2 | subtype) << 24 | RTCP_APP << 16 | (APP_HEADER / 4 - 1));
    put32(&message, ssrc);
    put(&message, name, 4);
    return message;
}

static void put_field(Message *message, unsigned id, const void *value, size_t size)
{
    if (size > UINT8_MAX)
        abort();
    put8(message, id);
    put8(message, (unsigned)size);
    put(message, value, size);
    while (message->size % 4 != 0)
        put8(message, 0);

    size_t words = message->size / 4 - 1;
    message->data[2] = (uint8_t)(words >> 8);
    message->data[3] = (uint8_t)words;
}

/* 8.4.3.3 */
static void put_subchannel_field(Message *message, const Subchannel *subchannel)
{
    const Address *media = &subchannel->media;
    Message value = {.size = 0};
    put8(&value, subchannel->audio_mline << 4 | subchannel->floor_mline);
    put8(&value, media->ipv6 ? 0x10 : 0x00);
    if (subchannel->floor_mline != 0)
        put32(&value, subchannel->floor.port);
    put32(&value, media->port);
    put(&value, media->ip, media->ipv6 ? 16 : 4);
    put_field(message, FIELD_SUBCHANNEL, value.data, value.size);
}

static Message group_message(unsigned subtype, uint32_t ssrc, const char *group)
{
    Message message = begin("MCMC", subtype, ssrc);
    put_field(&message, FIELD_GROUP_ID, group, strlen(group));
    return message;
}

/* 8.4.4 */
Message wire_map(uint32_t ssrc, const char *group, const Tmgi *tmgi, const Subchannel *subchannel)
{
    Message message = group_message(MCMC_MAP, ssrc, group);
    put_field(&message, FIELD_TMGI, tmgi->octets, tmgi->size);
    put_subchannel_field(&message, subchannel);
    return message;
}

/* 8.4.5 */
Message wire_unmap(uint32_t ssrc, const char *group)
{
    return group_message(MCMC_UNMAP, ssrc, group);
}

/* 8.4.6 */
Message wire_paging(uint32_t ssrc, const char *group)
{
    return group_message(MCMC_PAGING, ssrc, group);
}

/* 8.2.13. The Message Type is the whole subtype, with its acknowledgement bit. */
Message wire_floor_ack(uint32_t ssrc, const FloorMessage *acknowledged)
{
    const uint8_t source[] = {0, SOURCE_PARTICIPATING};
    const uint8_t type[] = {acknowledged->bytes.data[0] & SUBTYPE_MASK, 0};
    Message message = begin("MCPT", MCPT_ACK, ssrc);
    put_field(&message, FIELD_SOURCE, source, sizeof source);
    put_field(&message, FIELD_MESSAGE_TYPE, type, sizeof type);
    return message;
}
