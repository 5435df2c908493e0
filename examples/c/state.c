#define _POSIX_C_SOURCE 200809L

#include "state.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A product picks its SSRC at random (RFC 3550). A fixed one keeps captures comparable. */
enum { OWN_SSRC = 0x50460001 };

bool pf_open(Pf *pf, const Config *config)
{
    Address local = config->bind;
    pf->config = *config;
    pf->ssrc = OWN_SSRC;
    pf->bearer_fd = udp_open(&local);
    pf->configured = pf->bearer_fd >= 0;
    return pf->configured;
}

void pf_close(Pf *pf)
{
    for (size_t i = 0; i < MAX_CALLS; i++)
        call_close(&pf->calls[i]);
    if (pf->configured)
        close(pf->bearer_fd);
    pf->configured = false;
}

Call *pf_find_call(Pf *pf, const char *group)
{
    for (size_t i = 0; i < MAX_CALLS; i++)
        if (pf->calls[i].member_count > 0 && strcmp(pf->calls[i].group, group) == 0)
            return &pf->calls[i];
    return NULL;
}

Member *call_find_member(Call *call, const char *client)
{
    for (size_t i = 0; i < call->member_count; i++)
        if (strcmp(call->members[i].client, client) == 0)
            return &call->members[i];
    return NULL;
}

static Call *find_or_add_call(Pf *pf, const char *group)
{
    Call *call = pf_find_call(pf, group);
    for (size_t i = 0; !call && i < MAX_CALLS; i++) {
        if (pf->calls[i].member_count == 0) {
            call = &pf->calls[i];
            snprintf(call->group, sizeof call->group, "%s", group);
        }
    }
    return call;
}

static void close_links(Member *member)
{
    for (Leg leg = 0; leg < LEGS; leg++)
        for (Port port = 0; port < PORTS; port++)
            if (member->links[leg][port].fd >= 0)
                close(member->links[leg][port].fd);
}

static bool open_links(Member *member, const Address *bind)
{
    bool opened = true;
    for (Leg leg = 0; leg < LEGS; leg++) {
        for (Port port = 0; port < PORTS; port++) {
            Link *link = &member->links[leg][port];
            link->local = *bind;
            link->fd = udp_open(&link->local);
            opened = opened && link->fd >= 0;
        }
    }
    if (!opened)
        close_links(member);
    return opened;
}

Member *pf_join(Pf *pf, const char *group, const Member *newcomer)
{
    Call *call = find_or_add_call(pf, group);
    if (!call || call->member_count == MAX_MEMBERS)
        return NULL;
    Member *member = &call->members[call->member_count];
    *member = *newcomer;
    if (!open_links(member, &pf->config.bind))
        return NULL;
    call->member_count++;
    return member;
}

void call_close(Call *call)
{
    for (size_t i = 0; i < call->member_count; i++)
        close_links(&call->members[i]);
    memset(call, 0, sizeof *call);
}

bool call_has_listener(const Call *call, size_t bearer)
{
    for (size_t i = 0; i < call->member_count; i++)
        if (call->members[i].listens[bearer])
            return true;
    return false;
}

static bool is_held(const Pf *pf, const Slot *slot)
{
    for (size_t i = 0; i < MAX_CALLS; i++) {
        const Conversation *conversation = &pf->calls[i].conversation;
        if (conversation->phase != START_STOP && conversation->slot == slot)
            return true;
    }
    return false;
}

const Slot *pf_free_slot(const Pf *pf, size_t bearer)
{
    for (size_t i = 0; i < pf->config.slot_count; i++) {
        const Slot *slot = &pf->config.slots[i];
        if (slot->bearer == bearer && !is_held(pf, slot))
            return slot;
    }
    return NULL;
}
