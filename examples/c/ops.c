#include "ops.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "json.h"
#include "machine.h"

enum { MAX_MLINE = 15, MAX_OP_NAME = 32 };

static const char *const LEG_KEYS[LEGS] = {"client_leg", "controlling_leg"};
static const char *const PORT_KEYS[PORTS] = {"media", "floor"};

/* Values. Each reader returns false if the value is missing or bad. */

static bool read_uri(Json value, char out[MAX_URI + 1])
{
    return json_string(value, out, MAX_URI + 1);
}

static bool read_ip(Json value, Address *out)
{
    char text[MAX_ADDRESS_TEXT];
    return json_string(value, text, sizeof text) && address_parse_ip(text, out);
}

static bool read_address(Json value, Address *out)
{
    char text[MAX_ADDRESS_TEXT];
    return json_string(value, text, sizeof text) && address_parse(text, out);
}

static bool read_port(Json value, uint16_t *out)
{
    unsigned port;
    if (!json_unsigned(value, 1, UINT16_MAX, &port))
        return false;
    *out = (uint16_t)port;
    return true;
}

static bool read_tmgi(Json value, Tmgi *out)
{
    char text[2 * MAX_TMGI + 1];
    if (!json_string(value, text, sizeof text))
        return false;
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (text[digits] != '\0' || (digits != 6 && digits != 12))
        return false;
    out->size = digits / 2;
    for (size_t i = 0; i < out->size; i++)
        out->octets[i] = (uint8_t)strtoul((char[]){text[2 * i], text[2 * i + 1], '\0'}, NULL, 16);
    return true;
}

static bool read_timers(Json timers, Config *config)
{
    return json_unsigned(json_get(timers, "t15_ms"), 1, INT_MAX, &config->t15_ms) &&
           json_unsigned(json_get(timers, "t16_ms"), 1, INT_MAX, &config->t16_ms) &&
           json_unsigned(json_get(timers, "t17_ms"), 1, INT_MAX, &config->t17_ms) &&
           json_unsigned(json_get(timers, "c17"), 1, INT_MAX, &config->c17);
}

static bool read_subchannel(Json value, Subchannel *out)
{
    if (!read_ip(json_get(value, "address"), &out->media) ||
        !read_port(json_get(value, "media_port"), &out->media.port) ||
        !json_unsigned(json_get(value, "audio_mline"), 0, MAX_MLINE, &out->audio_mline) ||
        !json_unsigned(json_get(value, "floor_mline"), 0, MAX_MLINE, &out->floor_mline))
        return false;
    out->floor = out->media;
    return out->floor_mline == 0 || read_port(json_get(value, "floor_port"), &out->floor.port);
}

static bool add_subchannel(Json value, size_t bearer, Config *config)
{
    if (config->slot_count == MAX_SUBCHANNELS)
        return false;
    Slot *slot = &config->slots[config->slot_count++];
    slot->bearer = bearer;
    return read_subchannel(value, &slot->subchannel);
}

static bool add_bearer(Json value, Config *config)
{
    if (config->bearer_count == MAX_BEARERS)
        return false;
    size_t index = config->bearer_count++;
    Bearer *bearer = &config->bearers[index];

    Json general_purpose = json_get(value, "general_purpose");
    if (!general_purpose && index > 0)
        bearer->general_purpose = config->bearers[0].general_purpose;
    else if (!read_address(general_purpose, &bearer->general_purpose))
        return false;

    Json subchannel;
    for (size_t i = 0; (subchannel = json_at(json_get(value, "subchannels"), i)); i++)
        if (!add_subchannel(subchannel, index, config))
            return false;
    return read_tmgi(json_get(value, "tmgi"), &bearer->tmgi);
}

/* Finds the index of the bearer with this TMGI. */
static bool find_bearer(const Pf *pf, Json value, size_t *out)
{
    Tmgi tmgi;
    if (!read_tmgi(value, &tmgi))
        return false;
    for (size_t i = 0; i < pf->config.bearer_count; i++) {
        const Tmgi *known = &pf->config.bearers[i].tmgi;
        if (known->size == tmgi.size && memcmp(known->octets, tmgi.octets, tmgi.size) == 0) {
            *out = i;
            return true;
        }
    }
    return false;
}

static Call *find_call(Pf *pf, Json request)
{
    char group[MAX_URI + 1];
    return read_uri(json_get(request, "group"), group) ? pf_find_call(pf, group) : NULL;
}

static Member *find_member(Pf *pf, Json request)
{
    char client[MAX_URI + 1];
    Call *call = find_call(pf, request);
    return call && read_uri(json_get(request, "client"), client) ? call_find_member(call, client) : NULL;
}

/* Ops. Each returns an error that needs no JSON escapes, or NULL. It may print keys for the answer, each followed by
 * a comma. */

static const char *op_hello(Pf *pf, Json request)
{
    (void)pf;
    char role[sizeof "participating"];
    if (!json_string(json_get(request, "role"), role, sizeof role) || strcmp(role, "participating") != 0)
        return "this driver has only the participating role";
    printf("\"name\":\"C example\",\"version\":\"1.0\",\"edition\":\"mcmc\",\"clock\":\"real\","
           "\"features\":[\"ipv6\",\"move-to-unicast\",\"switch-bearer\"],");
    return NULL;
}

static const char *op_reset(Pf *pf, Json request)
{
    pf_close(pf);
    Config config = {.bearer_count = 0};
    if (!read_ip(json_get(request, "bind"), &config.bind))
        return "bad bind address";
    if (!read_timers(json_get(request, "timers"), &config))
        return "bad timers";
    Json bearer;
    for (size_t i = 0; (bearer = json_at(json_get(request, "bearers"), i)); i++)
        if (!add_bearer(bearer, &config))
            return "bad bearer, or too many bearers or subchannels";
    return pf_open(pf, &config) ? NULL : "cannot open a socket at the bind address";
}

static void print_leg(const Member *member, Leg leg)
{
    char media[MAX_ADDRESS_TEXT], floor[MAX_ADDRESS_TEXT];
    address_format(&member->links[leg][MEDIA_PORT].local, media);
    address_format(&member->links[leg][FLOOR_PORT].local, floor);
    printf("\"%s\":{\"media\":\"%s\",\"floor\":\"%s\"},", LEG_KEYS[leg], media, floor);
}

static const char *op_join(Pf *pf, Json request)
{
    char group[MAX_URI + 1];
    Member newcomer = {.client = ""};
    if (!pf->configured)
        return "join before reset";
    if (!read_uri(json_get(request, "group"), group) || !read_uri(json_get(request, "client"), newcomer.client))
        return "bad group or client";
    if (find_member(pf, request))
        return "the client is already in the group";
    for (Leg leg = 0; leg < LEGS; leg++) {
        Json sockets = json_get(request, LEG_KEYS[leg]);
        for (Port port = 0; port < PORTS; port++)
            if (!read_address(json_get(sockets, PORT_KEYS[port]), &newcomer.links[leg][port].peer))
                return "bad address in a leg";
    }

    const Member *member = pf_join(pf, group, &newcomer);
    if (!member)
        return "too many groups, clients or sockets";
    print_leg(member, CLIENT_LEG);
    print_leg(member, CONTROLLING_LEG);
    return NULL;
}

static const char *op_listening(Pf *pf, Json request)
{
    Member *member = find_member(pf, request);
    Json tmgi = json_get(request, "tmgi");
    bool listening;
    size_t bearer = 0;
    if (!member)
        return "the client is not in the group";
    if (!json_bool(json_get(request, "listening"), &listening))
        return "bad listening status";
    if (tmgi && !find_bearer(pf, tmgi, &bearer))
        return "unknown TMGI";
    for (size_t i = 0; i < pf->config.bearer_count; i++)
        if (!tmgi || i == bearer)
            member->listens[i] = listening;
    return NULL;
}

static const char *op_release(Pf *pf, Json request)
{
    Call *call = find_call(pf, request);
    if (call)
        machine_release_call(pf, call);
    return NULL;
}

static const char *op_move_to_unicast(Pf *pf, Json request)
{
    Call *call = find_call(pf, request);
    if (call)
        machine_move_to_unicast(pf, call);
    return NULL;
}

static const char *op_switch_bearer(Pf *pf, Json request)
{
    Call *call = find_call(pf, request);
    size_t bearer;
    if (!find_bearer(pf, json_get(request, "tmgi"), &bearer))
        return "unknown TMGI";
    if (call)
        machine_switch_bearer(pf, call, bearer);
    return NULL;
}

static const struct {
    const char *name;
    const char *(*run)(Pf *pf, Json request);
} OPS[] = {
    {"hello", op_hello},
    {"reset", op_reset},
    {"join", op_join},
    {"listening", op_listening},
    {"release", op_release},
    {"move_to_unicast", op_move_to_unicast},
    {"switch_bearer", op_switch_bearer},
};

static const char *dispatch(Pf *pf, Json request)
{
    char name[MAX_OP_NAME];
    if (!request)
        return "the request is not JSON";
    if (json_string(json_get(request, "op"), name, sizeof name))
        for (size_t i = 0; i < sizeof OPS / sizeof OPS[0]; i++)
            if (strcmp(name, OPS[i].name) == 0)
                return OPS[i].run(pf, request);
    return "unknown op";
}

void ops_handle(Pf *pf, const char *line)
{
    printf("{");
    const char *error = dispatch(pf, json_parse(line));
    if (error)
        printf("\"ok\":false,\"error\":\"%s\"}\n", error);
    else
        printf("\"ok\":true}\n");
    fflush(stdout);
}
