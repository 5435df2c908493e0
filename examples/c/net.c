#define _POSIX_C_SOURCE 200809L

#include "net.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

typedef union {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
} SocketAddress;

static int family(const Address *address)
{
    return address->ipv6 ? AF_INET6 : AF_INET;
}

bool address_parse_ip(const char *text, Address *out)
{
    *out = (Address){.ipv6 = strchr(text, ':') != NULL};
    return inet_pton(family(out), text, out->ip) == 1;
}

bool address_parse(const char *text, Address *out)
{
    const char *colon = strrchr(text, ':');
    if (!colon || !isdigit((unsigned char)colon[1]))
        return false;
    char *end;
    unsigned long port = strtoul(colon + 1, &end, 10);
    if (*end != '\0' || port < 1 || port > UINT16_MAX)
        return false;

    bool bracketed = text[0] == '[' && colon[-1] == ']';
    size_t length = (size_t)(colon - text) - (bracketed ? 2 : 0);
    char ip[INET6_ADDRSTRLEN] = "";
    if (length >= sizeof ip)
        return false;
    memcpy(ip, bracketed ? text + 1 : text, length);
    if (!address_parse_ip(ip, out) || out->ipv6 != bracketed)
        return false;
    out->port = (uint16_t)port;
    return true;
}

void address_format(const Address *address, char out[MAX_ADDRESS_TEXT])
{
    char ip[INET6_ADDRSTRLEN] = "";
    inet_ntop(family(address), address->ip, ip, sizeof ip);
    snprintf(out, MAX_ADDRESS_TEXT, address->ipv6 ? "[%s]:%u" : "%s:%u", ip, (unsigned)address->port);
}

static socklen_t to_socket_address(const Address *address, SocketAddress *out)
{
    memset(out, 0, sizeof *out);
    if (address->ipv6) {
        out->v6.sin6_family = AF_INET6;
        out->v6.sin6_port = htons(address->port);
        memcpy(&out->v6.sin6_addr, address->ip, sizeof out->v6.sin6_addr);
        return sizeof out->v6;
    }
    out->v4.sin_family = AF_INET;
    out->v4.sin_port = htons(address->port);
    memcpy(&out->v4.sin_addr, address->ip, sizeof out->v4.sin_addr);
    return sizeof out->v4;
}

int udp_open(Address *local)
{
    SocketAddress name;
    socklen_t size = to_socket_address(local, &name);
    int fd = socket(family(local), SOCK_DGRAM, 0);
    if (fd < 0) {
        perror("socket");
        return -1;
    }
    if (bind(fd, &name.any, size) < 0 || getsockname(fd, &name.any, &size) < 0 || fcntl(fd, F_SETFL, O_NONBLOCK) < 0) {
        perror("setting up a socket");
        close(fd);
        return -1;
    }
    local->port = ntohs(local->ipv6 ? name.v6.sin6_port : name.v4.sin_port);
    return fd;
}

void udp_send(int fd, const Address *to, const uint8_t *data, size_t size)
{
    SocketAddress name;
    socklen_t name_size = to_socket_address(to, &name);
    if (sendto(fd, data, size, 0, &name.any, name_size) < 0)
        perror("sendto");
}
