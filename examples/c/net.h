/* UDP over IPv4 and IPv6. */
#ifndef NET_H
#define NET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_DATAGRAM = 65535, MAX_ADDRESS_TEXT = 64 };

typedef struct {
    bool ipv6;
    uint8_t ip[16]; /* IPv4 uses the first 4 */
    uint16_t port;
} Address;

/* Reads "127.0.0.1" or "::1". The port is 0. */
bool address_parse_ip(const char *text, Address *out);

/* These read and write "127.0.0.1:5000" or "[::1]:5000". */
bool address_parse(const char *text, Address *out);
void address_format(const Address *address, char out[MAX_ADDRESS_TEXT]);

/* Opens a non-blocking socket, and writes the port that it got into the address. Returns -1 on failure. */
int udp_open(Address *local);

/* Logs a failure and goes on, as if the network had lost the datagram. */
void udp_send(int fd, const Address *to, const uint8_t *data, size_t size);

#endif
