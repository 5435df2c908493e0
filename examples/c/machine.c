#include "machine.h"

/* Output */

static void send_on_bearer(const Pf *pf, const Address *to, Bytes packet)
{
    udp_send(pf->bearer_fd, to, packet.data, packet.size);
}

static void send_control(const Pf *pf, const Address *to, Message message)
{
    send_on_bearer(pf, to, (Bytes){message.data, message.size});
}

static void send_unmap(const Pf *pf, const Call *call, const Slot *slot)
{
    send_control(pf, &slot->subchannel.floor, wire_unmap(pf->ssrc, call->group));
}

/* 10.2.2.1: the packet goes out unchanged on the member's other leg. */
static void relay(const Origin *from, Bytes packet)
{
    const Link *link = &from->member->links[from->leg == CLIENT_LEG ? CONTROLLING_LEG : CLIENT_LEG][from->port];
    udp_send(link->fd, &link->peer, packet.data, packet.size);
}

/* 8.2.13: each copy is acknowledged on the leg that it came on. */
static void acknowledge(const Pf *pf, const Origin *from, const FloorMessage *message)
{
    const Link *link = &from->member->links[from->leg][from->port];
    Message ack = wire_floor_ack(pf->ssrc, message);
    udp_send(link->fd, &link->peer, ack.data, ack.size);
}

/* The life of a conversation */

static void restart_t15(const Pf *pf, Call *call)
{
    if (call->conversation.phase == ACTIVE)
        call->conversation.t15 = pf->now + pf->config.t15_ms;
}

/* 10.2.3.7: Map is sent and T16 restarts. This is also all that T16's expiry does. */
static void map(const Pf *pf, Call *call)
{
    const Slot *slot = call->conversation.slot;
    const Bearer *bearer = &pf->config.bearers[slot->bearer];
    send_control(pf, &bearer->general_purpose, wire_map(pf->ssrc, call->group, &bearer->tmgi, &slot->subchannel));
    call->conversation.t16 = pf->now + pf->config.t16_ms;
}

/* 10.2.2.2: a conversation starts on the first bearer that has a listener and a free subchannel. */
static void try_to_start(const Pf *pf, Call *call)
{
    if (call->conversation.phase != START_STOP || call->moved_to_unicast)
        return;
    for (size_t bearer = 0; bearer < pf->config.bearer_count; bearer++) {
        const Slot *slot = pf_free_slot(pf, bearer);
        if (slot && call_has_listener(call, bearer)) {
            call->conversation = (Conversation){.phase = ACTIVE, .slot = slot, .t17 = NEVER};
            map(pf, call);
            restart_t15(pf, call);
            return;
        }
    }
}

/* 10.2.3.8 and 10.2.3.9: Unmap is sent and counted, at each expiry of T17 until the count reaches C17. */
static void unmap(const Pf *pf, Call *call)
{
    Conversation *conversation = &call->conversation;
    send_unmap(pf, call, conversation->slot);
    if (++conversation->unmaps < pf->config.c17)
        conversation->t17 = pf->now + pf->config.t17_ms;
    else
        conversation->phase = START_STOP;
}

/* Leaving ACTIVE here avoids the hazard no-media-after-unmap, and stopping T16 avoids no-map-after-unmap. */
static void begin_unmapping(const Pf *pf, Call *call)
{
    call->conversation.phase = UNMAPPING;
    call->conversation.t15 = NEVER;
    call->conversation.t16 = NEVER;
    unmap(pf, call);
}

/* 10.2.3.6: with nobody to tell, the conversation ends silently. */
static void on_t15_expiry(const Pf *pf, Call *call)
{
    if (call_has_listener(call, call->conversation.slot->bearer))
        begin_unmapping(pf, call);
    else
        call->conversation.phase = START_STOP;
}

/* 10.2.3.11 */
void machine_release_call(Pf *pf, Call *call)
{
    if (call->conversation.phase != START_STOP)
        send_unmap(pf, call, call->conversation.slot);
    call_close(call);
}

/* 10.2.3.12: the call then stays on unicast until it is released. */
void machine_move_to_unicast(Pf *pf, Call *call)
{
    if (call->conversation.phase != ACTIVE)
        return;
    send_control(pf, &call->conversation.slot->subchannel.floor, wire_paging(pf->ssrc, call->group));
    call->moved_to_unicast = true;
    begin_unmapping(pf, call);
}

/* Stage 2, 10.12.6: the new subchannel is mapped before the old one is unmapped. */
void machine_switch_bearer(Pf *pf, Call *call, size_t bearer)
{
    const Slot *old = call->conversation.slot;
    const Slot *next = pf_free_slot(pf, bearer);
    if (call->conversation.phase != ACTIVE || !next || old->bearer == bearer)
        return;
    call->conversation.slot = next;
    map(pf, call);
    send_unmap(pf, call, old);
}

/* Timers */

static Time earlier(Time a, Time b)
{
    return a < b ? a : b;
}

static Time next_expiry(const Conversation *conversation)
{
    if (conversation->phase == START_STOP)
        return NEVER;
    return earlier(conversation->t15, earlier(conversation->t16, conversation->t17));
}

Time machine_run_timers(Pf *pf)
{
    Time next = NEVER;
    for (size_t i = 0; i < MAX_CALLS; i++) {
        Call *call = &pf->calls[i];
        Time due;
        while ((due = next_expiry(&call->conversation)) <= pf->now) {
            if (due == call->conversation.t15)
                on_t15_expiry(pf, call);
            else if (due == call->conversation.t16)
                map(pf, call);
            else
                unmap(pf, call);
        }
        next = earlier(next, due);
    }
    return next;
}

/* Packets */

/* Whether this is downlink for a client that the conversation's subchannel reaches. */
static bool is_for_listener(const Origin *from)
{
    const Conversation *conversation = &from->call->conversation;
    return from->leg == CONTROLLING_LEG && conversation->phase == ACTIVE &&
           from->member->listens[conversation->slot->bearer];
}

/* Stores the number if it is new. Comparing modulo 65536 avoids the hazard floor-survives-wrap. */
static bool note_floor_number(Conversation *conversation, uint16_t number)
{
    uint16_t ahead = (uint16_t)(number - conversation->floor_number);
    if (conversation->has_floor_number && (ahead == 0 || ahead >= 0x8000))
        return false;
    conversation->has_floor_number = true;
    conversation->floor_number = number;
    return true;
}

/* Stores the packet if it is new. */
static bool note_rtp(Conversation *conversation, RtpId id)
{
    for (size_t i = 0; i < conversation->rtp_count && i < RTP_HISTORY; i++)
        if (conversation->rtp_history[i].ssrc == id.ssrc && conversation->rtp_history[i].number == id.number)
            return false;
    conversation->rtp_history[conversation->rtp_count++ % RTP_HISTORY] = id;
    return true;
}

/* 10.2.3.2 and 10.2.3.3: of the listeners' copies, the first goes on the subchannel. */
static void on_idle_or_taken(const Pf *pf, const Origin *from, const FloorMessage *message)
{
    static uint8_t copy[MAX_DATAGRAM];
    Conversation *conversation = &from->call->conversation;
    if (!is_for_listener(from)) {
        relay(from, message->bytes);
        return;
    }
    if (note_floor_number(conversation, message->number))
        send_on_bearer(pf, &conversation->slot->subchannel.floor, wire_without_ack_bit(message, copy));
    if (message->wants_ack)
        acknowledge(pf, from, message);
    restart_t15(pf, from->call);
}

/* 10.2.3.4 */
static void on_other_floor(const Pf *pf, const Origin *from, const FloorMessage *message)
{
    relay(from, message->bytes);
    restart_t15(pf, from->call);
}

/* 10.2.3.5: of the listeners' copies, the first goes on the subchannel. */
static void on_rtp(const Pf *pf, const Origin *from, Bytes packet, RtpId id)
{
    Conversation *conversation = &from->call->conversation;
    if (!is_for_listener(from)) {
        relay(from, packet);
        return;
    }
    if (note_rtp(conversation, id))
        send_on_bearer(pf, &conversation->slot->subchannel.media, packet);
    restart_t15(pf, from->call);
}

static void on_floor(const Pf *pf, const Origin *from, const FloorMessage *message)
{
    bool downlink = from->leg == CONTROLLING_LEG;
    if (message->kind == (downlink ? FLOOR_TAKEN : FLOOR_REQUEST))
        try_to_start(pf, from->call);
    if (downlink && (message->kind == FLOOR_TAKEN || message->kind == FLOOR_IDLE))
        on_idle_or_taken(pf, from, message);
    else
        on_other_floor(pf, from, message);
}

/* RTCP that is not for this machine is passed on. What is neither RTP nor RTCP is discarded (10.2.1). */
void machine_receive(Pf *pf, const Origin *from, Bytes datagram)
{
    if (wire_is_rtcp(datagram)) {
        Bytes packet;
        FloorMessage message;
        while (wire_next_rtcp(&datagram, &packet)) {
            if (from->port == FLOOR_PORT && wire_read_floor(packet, &message))
                on_floor(pf, from, &message);
            else
                relay(from, packet);
        }
    } else {
        RtpId id;
        if (from->port == MEDIA_PORT && wire_read_rtp(datagram, &id))
            on_rtp(pf, from, datagram, id);
    }
}
