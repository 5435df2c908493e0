/* The poll loop: one thread serves the timers, the sockets and standard input. */
#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "machine.h"
#include "ops.h"

enum { MAX_LINE = 64 * 1024, MAX_SOCKETS = MAX_CALLS * MAX_MEMBERS * LEGS * PORTS };

/* The members' sockets, and after them standard input. */
typedef struct {
    struct pollfd fds[MAX_SOCKETS + 1];
    Origin origins[MAX_SOCKETS];
    size_t sockets;
} PollSet;

typedef struct {
    char text[MAX_LINE];
    size_t size;
} Input;

static _Noreturn void die(const char *what, const char *why)
{
    fprintf(stderr, "%s: %s\n", what, why);
    exit(EXIT_FAILURE);
}

/* Reads the clock and fires the timers that are due. Returns the timeout for poll(). */
static int catch_up(Pf *pf)
{
    struct timespec now;
    if (clock_gettime(CLOCK_MONOTONIC, &now) < 0)
        die("clock_gettime", strerror(errno));
    pf->now = (Time)now.tv_sec * 1000 + now.tv_nsec / 1000000;
    Time next = machine_run_timers(pf);
    return next == NEVER ? -1 : (int)(next - pf->now);
}

static void watch_member(PollSet *set, Call *call, Member *member)
{
    for (Leg leg = 0; leg < LEGS; leg++) {
        for (Port port = 0; port < PORTS; port++) {
            set->fds[set->sockets] = (struct pollfd){.fd = member->links[leg][port].fd, .events = POLLIN};
            set->origins[set->sockets++] = (Origin){call, member, leg, port};
        }
    }
}

static void watch_all(PollSet *set, Pf *pf)
{
    set->sockets = 0;
    for (Call *call = pf->calls; call < pf->calls + MAX_CALLS; call++)
        for (size_t i = 0; i < call->member_count; i++)
            watch_member(set, call, &call->members[i]);
    set->fds[set->sockets] = (struct pollfd){.fd = STDIN_FILENO, .events = POLLIN};
}

/* Takes one datagram from each socket that is ready. Returns false if none was. */
static bool serve_sockets(Pf *pf, const PollSet *set)
{
    static uint8_t datagram[MAX_DATAGRAM];
    bool served = false;
    for (size_t i = 0; i < set->sockets; i++) {
        if (!set->fds[i].revents)
            continue;
        ssize_t size = recv(set->fds[i].fd, datagram, sizeof datagram, 0);
        if (size >= 0) {
            machine_receive(pf, &set->origins[i], (Bytes){datagram, (size_t)size});
            served = true;
        }
    }
    return served;
}

/* Handles each whole line and keeps the rest. Returns false at the end of input. */
static bool serve_input(Pf *pf, Input *input)
{
    ssize_t count = read(STDIN_FILENO, input->text + input->size, sizeof input->text - input->size);
    if (count < 0 && errno != EINTR)
        die("standard input", strerror(errno));
    if (count <= 0)
        return count < 0;
    input->size += (size_t)count;

    char *end;
    while ((end = memchr(input->text, '\n', input->size))) {
        *end = '\0';
        ops_handle(pf, input->text);
        input->size -= (size_t)(end + 1 - input->text);
        memmove(input->text, end + 1, input->size);
    }
    if (input->size == sizeof input->text)
        die("standard input", "the line is too long");
    return true;
}

int main(void)
{
    static Pf pf;
    static PollSet set;
    static Input input;

    for (;;) {
        watch_all(&set, &pf);
        if (poll(set.fds, (nfds_t)set.sockets + 1, catch_up(&pf)) < 0 && errno != EINTR)
            die("poll", strerror(errno));
        catch_up(&pf);

        /* A request waits until the sockets are empty, so that it cannot overtake a packet sent before it. */
        if (serve_sockets(&pf, &set))
            continue;
        if (set.fds[set.sockets].revents && !serve_input(&pf, &input))
            break;
    }
    pf_close(&pf);
    return EXIT_SUCCESS;
}
