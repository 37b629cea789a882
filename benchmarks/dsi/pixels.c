/* The input and the baseline of the dsi benchmark. It shares no code with what it measures.
 *   pixels write FILE BYTES   frames of 864 lines of 480 random 24-bit pixels, with their sync packets
 *   pixels flip FILE OFFSET   inverts one bit of a byte
 *   pixels crc FILE           the baseline: a CRC-16 of the whole file, one table look-up a byte */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINES = 864, LINE_BYTES = 480 * 3, V_SYNC = 0x01, H_SYNC = 0x21, PIXELS = 0x3E };

static uint16_t table[256];
static uint8_t buffer[1 << 16];

static uint16_t crc(uint16_t sum, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) sum = (sum >> 8) ^ table[(sum ^ bytes[i]) & 0xFF];
    return sum;
}

static void header(FILE *file, unsigned type, unsigned word) {
    static const uint8_t syndromes[24] = {0x07, 0x0B, 0x0D, 0x0E, 0x13, 0x15, 0x16, 0x19, 0x1A, 0x1C, 0x23, 0x25,
                                          0x26, 0x29, 0x2A, 0x2C, 0x31, 0x32, 0x34, 0x38, 0x1F, 0x2F, 0x37, 0x3B};
    uint8_t bytes[4] = {type, word & 0xFF, word >> 8, 0};
    for (int bit = 0; bit < 24; bit++) bytes[3] ^= (bytes[bit / 8] >> bit % 8 & 1) * syndromes[bit];
    fwrite(bytes, 1, sizeof bytes, file);
}

static void write_lines(FILE *file, long bytes) {
    uint64_t noise = 1;
    for (long line = 0; line * (4 + 4 + LINE_BYTES + 2) < bytes; line++) {
        for (int at = 0; at < LINE_BYTES; at += sizeof noise) {
            noise ^= noise << 13, noise ^= noise >> 7, noise ^= noise << 17;
            memcpy(buffer + at, &noise, sizeof noise);
        }
        uint16_t sum = crc(0xFFFF, buffer, LINE_BYTES);
        buffer[LINE_BYTES] = sum & 0xFF;
        buffer[LINE_BYTES + 1] = sum >> 8;
        header(file, line % LINES ? H_SYNC : V_SYNC, 0);
        header(file, PIXELS, LINE_BYTES);
        fwrite(buffer, 1, LINE_BYTES + 2, file);
    }
}

int main(int argc, char **argv) {
    for (int value = 0; value < 256; value++) {
        table[value] = value;
        for (int bit = 0; bit < 8; bit++) table[value] = (table[value] >> 1) ^ (table[value] & 1) * 0x8408;
    }
    FILE *file = argc < 3 ? NULL : fopen(argv[2], strcmp(argv[1], "write") ? "r+b" : "wb");
    if (!file) return 2;
    if (argc == 3) {
        uint16_t sum = 0xFFFF;
        for (size_t count; (count = fread(buffer, 1, sizeof buffer, file));) sum = crc(sum, buffer, count);
        printf("%04X\n", sum);
    } else if (!strcmp(argv[1], "write")) {
        write_lines(file, atol(argv[3]));
    } else {
        fseek(file, atol(argv[3]), SEEK_SET);
        int byte = fgetc(file);
        fseek(file, -1, SEEK_CUR);
        fputc(byte ^ 0x10, file);
    }
    return ferror(file) || fclose(file) ? 2 : 0;
}
