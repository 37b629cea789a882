# Whole `./panelcert fuzz` commands that do the same cases, on one core and on all. The JIT compiler and the collector
# would use idle cores beside a single thread, so the whole process is held to one core.
command -v taskset >/dev/null || die "taskset (util-linux) is needed to hold a run to one core"
cores=$(nproc)
[ "$cores" -gt 1 ] || die "the fuzz benchmark needs at least two cores"
core=$(taskset -cp $$ | sed 's/.*: *//; s/[-,].*//')
fuzzing=("$root/panelcert" fuzz --seed 1 --tries "${FUZZ_TRIES:-1000}" --out "$scratch/fuzz")

for _ in 1 2 3; do
    timed fuzz-one taskset -c "$core" "${fuzzing[@]}" --threads 1
    timed fuzz-all "${fuzzing[@]}"
done
cases=$(sed -n 's/^  "cases" *: *\([0-9]*\).*/\1/p' "$scratch/fuzz/fuzz.json" | grep .) || die "fuzz.json has no count of cases"
echo "$cases cases: $((cases * 1000 / $(median fuzz-one))) a second on one core," \
    "$((cases * 1000 / $(median fuzz-all))) on $cores"
verdict "fuzz on $cores cores against one" fuzz-all fuzz-one 0.67
