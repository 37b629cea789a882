# A whole `./panelcert check` of a 2,500-line header, and of 1,000 files in one call, against that of a small trace.
printf '%s\n' 'bus spi9 5MHz' 'write F0 55 AA 52 08 00' 'write 9A BA' 'write 11' 'delay 120ms' 'write 29' >"$scratch/one.trace"

# As a board package has it: macros, prototypes and comments, and 40 panels' tables of 45 rows.
awk 'BEGIN {
    print "#pragma once\n#include <stdint.h>"
    print "typedef struct { int cmd; const void *data; size_t data_bytes; unsigned delay_ms; } init_cmd_t;"
    for (n = 3; n < 580; n++) {
        if (n % 3 == 0) printf "#define BOARD_PIN_%d (%d + 1) /* connector pin %d */\n", n, n % 48, n
        else if (n % 3 == 1) printf "// Sets up part %d of the board.\n", n
        else printf "int board_part_%d_begin(uint8_t address, const uint8_t *data);\n", n
    }
    for (table = 0; table < 40; table++) {
        printf "\nstatic const init_cmd_t panel_%d_init[] = {\n", table
        print "    {0xF0, (uint8_t []){0x55, 0xAA, 0x52, 0x08, 0x00}, 5, 0},"
        for (row = 0; row < 42; row++) {
            if (row % 6 == 0) print "    {0x3A, (uint8_t []){0x60}, 1, 0}, // pixel format"
            else printf "    {0x%02X, (uint8_t []){0x%02X, 0x%02X, 0x%02X, 0x%02X}, 4, 0},\n", 96 + row % 9, table, row, row * 5, table * 3
        }
        print "    {0x11, NULL, 0, 120},\n    {0x29, NULL, 0, 20},\n};"
    }
}' >"$scratch/panels.h"
[ "$(wc -l <"$scratch/panels.h")" -eq 2500 ] || die "the header does not have 2,500 lines"

mkdir "$scratch/many"
for n in $(seq 500); do
    { echo "# $n" && cat "$scratch/one.trace"; } >"$scratch/many/$n.trace"
    { echo "// $n" && cat "$root/examples/gc9503v/panel.c"; } >"$scratch/many/$n.c"
done
"$root/panelcert" check --device gc9503v "$scratch/panels.h" "$scratch/many" | grep '^1040 results: 1040 passed' >/dev/null ||
    die "not every table and file was judged"

for _ in $(seq 9); do
    timed one "$root/panelcert" check --device gc9503v "$scratch/one.trace"
    timed header "$root/panelcert" check --device gc9503v "$scratch/panels.h"
    timed many "$root/panelcert" check --device gc9503v "$scratch/many"/*
done
verdict "a 2,500-line header against a small trace" header one 2
verdict "1,000 files against a small trace" many one 20
