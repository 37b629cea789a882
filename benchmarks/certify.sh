# Whole `./panelcert certify` commands on the C adapters. These targets are absolute, so the baseline is a budget.
command -v gcc >/dev/null || die "gcc is needed to build the adapters"
drivers=$root/examples/drivers
gcc -O2 -I "$root/adapters/c" "$drivers/gc9503v.c" -o "$scratch/plain" || die "cannot build gc9503v.c"
"$root/adapters/esp-idf/build" -O2 -o "$scratch/forking" "$drivers"/esp-idf/{board.c,demo_panel} ||
    die "cannot build the ESP-IDF example"

# certify ADAPTER OPTION...: leaves the result in a file, which says how many calls ran.
certify() {
    "$root/panelcert" certify --device gc9503v --seed 1 --format json "${@:2}" -- "$scratch/$1" >"$scratch/$1.json"
}

calls() {
    sed -n 's/.*"calls" *: *\([0-9][0-9]*\).*/\1/p' "$scratch/$1.json" | grep . || die "the result has no count of calls"
}

echo 15000 >"$scratch/default-budget.ms"
for run in plain:10000 forking:2000; do
    adapter=${run%:*}
    for _ in 1 2 3; do timed "default-$adapter" certify "$adapter"; done
    verdict "default certify run, $adapter adapter" "default-$adapter" default-budget 1
    for _ in 1 2 3; do timed "long-$adapter" certify "$adapter" --tries "${run#*:}"; done
    count=$(calls "$adapter")
    echo "$adapter adapter: $count calls, $((count * 1000 / $(median "long-$adapter"))) a second"
done
echo $(($(calls plain) / 10)) >"$scratch/calls-budget.ms"
verdict "the plain adapter's calls against 10,000 a second" long-plain calls-budget 1
