/*
 * panelcert.h: runs a C or C++ display driver under `panelcert certify` (adapter protocol 1). C99 and POSIX.
 *
 *     #define PANELCERT_IMPLEMENTATION   // in one file
 *     #include "panelcert.h"
 *
 *     int main(void) {
 *         panelcert_driver driver = {.init = lcd_init, .sleep = lcd_sleep, .wake = lcd_wake};
 *         return panelcert_run(&driver);
 *     }
 *
 * Point the driver's bus, pin and delay functions at the ones below. docs/adapters.md is the manual.
 */
#ifndef PANELCERT_H
#define PANELCERT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define PANELCERT_ATTRIBUTE(...) __attribute__((__VA_ARGS__))
#else
#define PANELCERT_ATTRIBUTE(...)
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Each call returns 0 for success. Leave NULL what the driver does not offer; only init is required. */
typedef struct {
    int (*init)(void);
    int (*sleep)(void);
    int (*wake)(void);
    int (*display)(bool on);
    int (*mirror)(bool x, bool y);
    int (*brightness)(uint8_t level);
    int (*format)(int bits_per_pixel);
    int (*shutdown)(void);
    bool no_bus_faults; /* the real bus cannot report a failure, so no write is ever refused */
} panelcert_driver;

/*
 * Serves panelcert until its input ends. Each sequence runs in a new fork, so static variables start afresh.
 * Compile with -DPANELCERT_NO_FORK to stay in one process, if init sets all of the driver's state.
 */
int panelcert_run(const panelcert_driver *driver);

/* The bus. A write returns 0, or -1 if it is refused, and then nothing of it reaches the chip. */
int panelcert_write(uint8_t address, const void *data, size_t count);
int panelcert_read(uint8_t address, void *data, size_t count); /* on any bus; the model answers */

/* One write, a byte at a time: the data belongs to the last command. */
int panelcert_command(uint8_t address);
int panelcert_data(uint8_t byte);

/* MIPI DSI. One function call is one transmission, and counts as one write. */
typedef enum { PANELCERT_LP, PANELCERT_HS } panelcert_speed;
/* A DCS write on channel 0, as packet type 05h, 15h or 39h by its length. */
int panelcert_dsi_write(panelcert_speed speed, uint8_t command, const void *data, size_t count);
/* Any packet. `id` is channel << 6 | type; the word count, ECC and checksum are added. */
int panelcert_dsi_packet(panelcert_speed speed, uint8_t id, const void *payload, size_t count);
/* Packets that the driver has built itself. */
int panelcert_dsi_raw(panelcert_speed speed, const void *bytes, size_t count);

/* A pin's electrical level, by the datasheet's name, or "reset" or "backlight". */
void panelcert_pin(const char *name, bool level);

/* The clock is virtual. Polling it moves it on by 1 us a look, so that a busy wait ends. */
void panelcert_delay_ms(uint32_t ms);
void panelcert_delay_us(uint64_t us);
uint64_t panelcert_now_us(void);

/* Any other trace line: "bus spi9 5MHz", "strap IM 1010", "mode pclk=%uHz ...", "video off". */
void panelcert_trace(const char *format, ...) PANELCERT_ATTRIBUTE(format(printf, 1, 2));

/* Ends the run without a verdict, for a fault of the adapter and not of the driver. */
void panelcert_abort(const char *format, ...) PANELCERT_ATTRIBUTE(format(printf, 1, 2), noreturn);

#ifdef __cplusplus
}
#endif
#endif

#if defined(PANELCERT_IMPLEMENTATION) && !defined(PANELCERT_IMPLEMENTED)
#define PANELCERT_IMPLEMENTED

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

/* Names that end in _ are private. */
enum panelcert_frame_ { PANELCERT_CLOSED_, PANELCERT_OPEN_, PANELCERT_REFUSED_ };
static struct {
    int in, out; /* the protocol's own descriptors */
    char input[16384], output[16384];
    size_t read_at, input_size, output_size;
    bool in_call, polled;
    enum panelcert_frame_ frame; /* of a byte-wise write */
    unsigned long writes, refuse;
    uint64_t now_us, printed_us;
} panelcert_;

/* Takes the protocol off stdin and stdout before main, so that a driver's printf goes to stderr. */
static void panelcert_claim_(void) PANELCERT_ATTRIBUTE(constructor(101));
static void panelcert_claim_(void) {
    if (panelcert_.out) return;
    panelcert_.in = dup(0);
    panelcert_.out = dup(1);
    int nothing = open("/dev/null", O_RDONLY);
    if (panelcert_.in < 0 || panelcert_.out < 0 || nothing < 0 || dup2(nothing, 0) < 0 || dup2(2, 1) < 0)
        panelcert_abort("cannot take over stdin and stdout: %s", strerror(errno));
    close(nothing);
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
}

static void panelcert_send_(int to, const char *bytes, size_t count) {
    while (count > 0) {
        ssize_t sent = write(to, bytes, count);
        if (sent < 0 && errno == EINTR) continue;
        if (sent <= 0) _exit(2); /* nobody is listening */
        bytes += sent;
        count -= (size_t) sent;
    }
}

static void panelcert_flush_(void) {
    panelcert_send_(panelcert_.out, panelcert_.output, panelcert_.output_size);
    panelcert_.output_size = 0;
}

static void panelcert_put_(const char *text) {
    for (; *text; text++) {
        if (panelcert_.output_size == sizeof panelcert_.output) panelcert_flush_();
        panelcert_.output[panelcert_.output_size++] = *text;
    }
}

static void panelcert_hex_(const void *bytes, size_t count) {
    if (count > 0 && !bytes) panelcert_abort("the driver sent %lu bytes from NULL", (unsigned long) count);
    for (size_t i = 0; i < count; i++) {
        uint8_t byte = ((const uint8_t *) bytes)[i];
        const char text[] = {' ', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15], 0};
        panelcert_put_(text);
    }
}

/* Reads more input behind what is still unread. False at its end. */
static bool panelcert_fill_(int from) {
    panelcert_.input_size -= panelcert_.read_at;
    memmove(panelcert_.input, panelcert_.input + panelcert_.read_at, panelcert_.input_size);
    panelcert_.read_at = 0;
    size_t room = sizeof panelcert_.input - panelcert_.input_size;
    if (room == 0) panelcert_abort("a line of input is too long");
    ssize_t count;
    do count = read(from, panelcert_.input + panelcert_.input_size, room);
    while (count < 0 && errno == EINTR);
    if (count > 0) panelcert_.input_size += (size_t) count;
    return count > 0;
}

/* The next line, valid until the next is read, or NULL at the end of input. */
static char *panelcert_line_(void) {
    for (;;) {
        char *line = panelcert_.input + panelcert_.read_at;
        char *end = (char *) memchr(line, '\n', panelcert_.input_size - panelcert_.read_at);
        if (end) {
            panelcert_.read_at += (size_t) (end - line) + 1;
            *end = 0;
            return line;
        }
        panelcert_flush_();
        if (!panelcert_fill_(panelcert_.in)) return NULL;
    }
}

void panelcert_abort(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fputs("panelcert.h: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\n", stderr);
    va_end(arguments);
    panelcert_flush_();
    _exit(2);
}

/* Begins a line: ends a byte-wise write, and prints the time that has passed as one delay. */
static void panelcert_begin_(void) {
    if (!panelcert_.in_call) panelcert_abort("the bus or a pin was used outside a call; move that into init");
    if (panelcert_.frame == PANELCERT_OPEN_) panelcert_put_("\n");
    panelcert_.frame = PANELCERT_CLOSED_;
    panelcert_.polled = false;
    unsigned long long us = panelcert_.now_us - panelcert_.printed_us;
    if (us == 0) return;
    char text[40];
    snprintf(text, sizeof text, "delay %llu%s\n", us % 1000 ? us : us / 1000, us % 1000 ? "us" : "ms");
    panelcert_put_(text);
    panelcert_.printed_us = panelcert_.now_us;
}

/* Begins a write with its keyword, unless it is the one to refuse. */
static bool panelcert_accept_(const char *keyword) {
    panelcert_begin_();
    bool refused = ++panelcert_.writes == panelcert_.refuse;
    panelcert_put_(refused ? "refused\n" : keyword);
    return !refused;
}

void panelcert_trace(const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length < 0 || (size_t) length >= sizeof text) panelcert_abort("a trace line is over 1023 characters");
    panelcert_begin_();
    panelcert_put_(text);
    if (length == 0 || text[length - 1] != '\n') panelcert_put_("\n");
}

int panelcert_write(uint8_t address, const void *data, size_t count) {
    if (!panelcert_accept_("write")) return -1;
    panelcert_hex_(&address, 1);
    panelcert_hex_(data, count);
    panelcert_put_("\n");
    return 0;
}

int panelcert_command(uint8_t address) {
    panelcert_.frame = panelcert_accept_("write") ? PANELCERT_OPEN_ : PANELCERT_REFUSED_;
    return panelcert_data(address);
}

int panelcert_data(uint8_t byte) {
    if (panelcert_.frame == PANELCERT_REFUSED_) return -1;
    if (panelcert_.frame == PANELCERT_CLOSED_)
        panelcert_abort("data byte %02Xh has no command before it, which a trace cannot say", byte);
    panelcert_hex_(&byte, 1);
    return 0;
}

int panelcert_read(uint8_t address, void *data, size_t count) {
    panelcert_trace("request %02X %lu", address, (unsigned long) count);
    char *line = panelcert_line_();
    if (!line) _exit(0);
    if (strncmp(line, "data", 4) != 0) panelcert_abort("expected data, but got '%s'", line);
    char *at = line + 4;
    for (size_t i = 0; i < count; i++) {
        char *end;
        ((uint8_t *) data)[i] = (uint8_t) strtoul(at, &end, 16);
        if (end == at) panelcert_abort("expected %lu bytes, but got '%s'", (unsigned long) count, line);
        at = end;
    }
    return 0;
}

int panelcert_dsi_raw(panelcert_speed speed, const void *bytes, size_t count) {
    if (!panelcert_accept_(speed == PANELCERT_HS ? "dsi hs" : "dsi lp")) return -1;
    panelcert_hex_(bytes, count);
    panelcert_put_("\n");
    return 0;
}

int panelcert_dsi_packet(panelcert_speed speed, uint8_t id, const void *payload, size_t count) {
    /* The header bits that each ECC bit covers, from P0 to P5. */
    static const uint32_t covered[] = {0xF12CB7, 0xF2555B, 0x749A6D, 0xB8E38E, 0xDF03F0, 0xEFFC00};
    static uint8_t packet[4 + 0xFFFF + 2];
    bool is_long = (id & 15) == 9 || (id & 15) >= 12;
    if (count > (is_long ? 0xFFFFu : 2u) || (count > 0 && !payload))
        panelcert_abort("cannot build a DSI packet of type %02Xh from these %lu bytes", id & 63, (unsigned long) count);
    packet[0] = id;
    packet[1] = (uint8_t) (is_long ? count : 0);
    packet[2] = (uint8_t) (is_long ? count >> 8 : 0);
    if (count > 0) memcpy(packet + (is_long ? 4 : 1), payload, count);
    uint32_t header = id | (uint32_t) packet[1] << 8 | (uint32_t) packet[2] << 16;
    packet[3] = 0;
    for (int bit = 0; bit < 6; bit++)
        for (uint32_t ones = header & covered[bit]; ones; ones &= ones - 1) packet[3] ^= (uint8_t) (1 << bit);
    if (!is_long) return panelcert_dsi_raw(speed, packet, 4);
    unsigned checksum = 0xFFFF;
    for (size_t i = 0; i < count; i++) {
        checksum ^= packet[4 + i];
        for (int bit = 0; bit < 8; bit++) checksum = checksum >> 1 ^ (checksum & 1 ? 0x8408 : 0);
    }
    packet[4 + count] = (uint8_t) checksum;
    packet[5 + count] = (uint8_t) (checksum >> 8);
    return panelcert_dsi_raw(speed, packet, count + 6);
}

int panelcert_dsi_write(panelcert_speed speed, uint8_t command, const void *data, size_t count) {
    static uint8_t payload[0xFFFF];
    if (count >= sizeof payload || (count > 0 && !data))
        panelcert_abort("cannot build DCS command %02Xh from these %lu bytes", command, (unsigned long) count);
    payload[0] = command;
    if (count > 0) memcpy(payload + 1, data, count);
    return panelcert_dsi_packet(speed, count == 0 ? 0x05 : count == 1 ? 0x15 : 0x39, payload, count + 1);
}

void panelcert_pin(const char *name, bool level) {
    panelcert_trace("pin %s %d", name, level);
}

void panelcert_delay_us(uint64_t us) {
    panelcert_.now_us += us;
    if (us > 0) panelcert_.polled = false;
}

void panelcert_delay_ms(uint32_t ms) {
    panelcert_delay_us((uint64_t) ms * 1000);
}

uint64_t panelcert_now_us(void) {
    if (panelcert_.polled) panelcert_.now_us++;
    panelcert_.polled = true;
    return panelcert_.now_us;
}

static int panelcert_call_(const panelcert_driver *driver, const char *call) {
    int x, y;
    if (!strcmp(call, "init")) return driver->init();
    if (driver->sleep && !strcmp(call, "sleep")) return driver->sleep();
    if (driver->wake && !strcmp(call, "wake")) return driver->wake();
    if (driver->display && !strcmp(call, "display on")) return driver->display(true);
    if (driver->display && !strcmp(call, "display off")) return driver->display(false);
    if (driver->mirror && sscanf(call, "mirror %d %d", &x, &y) == 2) return driver->mirror(x != 0, y != 0);
    if (driver->brightness && sscanf(call, "brightness %d", &x) == 1) return driver->brightness((uint8_t) x);
    if (driver->format && sscanf(call, "format %d", &x) == 1) return driver->format(x);
    if (driver->shutdown && !strcmp(call, "shutdown")) return driver->shutdown();
    panelcert_abort("the driver has no call '%s'", call);
}

/* Answers lines up to the next `start`. False at the end of input. */
static bool panelcert_serve_(const panelcert_driver *driver) {
    for (char *line; (line = panelcert_line_()) != NULL;) {
        char text[128];
        if (!strcmp(line, "start")) return true;
        if (!strncmp(line, "hello 1 ", 8)) {
            snprintf(text, sizeof text, "supports init%s%s%s%s%s%s%s%s\n", driver->sleep ? " sleep" : "",
                     driver->wake ? " wake" : "", driver->display ? " display" : "", driver->mirror ? " mirror" : "",
                     driver->brightness ? " brightness" : "", driver->format ? " format" : "",
                     driver->shutdown ? " shutdown" : "", driver->no_bus_faults ? "" : " bus-faults");
            panelcert_put_(text);
        } else if (sscanf(line, "fail %lu", &panelcert_.refuse) == 1) {
            panelcert_put_("ok\n");
        } else if (!strncmp(line, "call ", 5)) {
            panelcert_.in_call = true;
            int status = panelcert_call_(driver, line + 5);
            panelcert_begin_();
            snprintf(text, sizeof text, "error returned %d\n", status);
            panelcert_put_(status == 0 ? "ok\n" : text);
            panelcert_.in_call = false;
            panelcert_.writes = panelcert_.refuse = 0;
        } else {
            panelcert_abort("'%s' is not a line of adapter protocol 1", line);
        }
    }
    return false;
}

int panelcert_run(const panelcert_driver *driver) {
    panelcert_claim_();
    if (!driver->init) panelcert_abort("the driver has no init");
#ifdef PANELCERT_NO_FORK
    while (panelcert_serve_(driver)) {
        panelcert_.now_us = panelcert_.printed_us = 0;
        panelcert_put_("ok\n");
    }
    return 0;
#else
    if (!panelcert_serve_(driver)) return 0;
    panelcert_flush_();
    fflush(NULL);
    for (;;) {
        /* A sequence's process ends at the next `start`, and hands back a mark and the input that it read ahead. */
        int back[2], status = 0;
        pid_t child = pipe(back) == 0 ? fork() : -1;
        if (child < 0) panelcert_abort("cannot start a sequence: %s", strerror(errno));
        if (child == 0) {
            panelcert_put_("ok\n");
            bool again = panelcert_serve_(driver);
            panelcert_flush_();
            fflush(NULL);
            if (again) {
                panelcert_.input[--panelcert_.read_at] = '+';
                panelcert_send_(back[1], panelcert_.input + panelcert_.read_at,
                                panelcert_.input_size - panelcert_.read_at);
            }
            _exit(0);
        }
        close(back[1]);
        panelcert_.read_at = panelcert_.input_size = 0;
        while (panelcert_.input_size < sizeof panelcert_.input && panelcert_fill_(back[0])) continue;
        close(back[0]);
        while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
        if (WIFSIGNALED(status)) {
            fprintf(stderr, "panelcert.h: the driver was ended by signal %d%s\n", WTERMSIG(status),
                    WTERMSIG(status) == SIGSEGV ? " (segmentation fault)" : "");
            return 128 + WTERMSIG(status);
        }
        if (panelcert_.input_size == 0) return WEXITSTATUS(status);
        panelcert_.read_at = 1;
    }
#endif
}
#endif
