# Register writes a second through the model alone, by JMH, for each bundled device that has registers.
(cd "$root" && mvn -B -q -Pbenchmarks -pl benchmarks -am -Dmaven.test.skip=true package) >&2 ||
    die "the JMH module could not be built"
"$java" -cp "$root/benchmarks/target/benchmarks.jar:$root/suite/cli/target/panelcert.jar" org.openjdk.jmh.Main \
    -p workload=gc9503v,gc9503v/dsi,st7262,hx8278,a035vl01,a035vl01-touch \
    -foe true -rf csv -rff "$scratch/model.csv" -o "$scratch/model.log" ||
    die "JMH failed: $(tail -n 20 "$scratch/model.log")"
tr -d '\r"' <"$scratch/model.csv" | awk -F, 'NR > 1 {
    met = $5 >= 5e6
    printf "model, %s: %.1f ± %.1f million writes a second, target at least 5: %s\n", $8, $5 / 1e6, $6 / 1e6, met ? "met" : "MISSED"
    if (!met) status = 1
} END { exit status }' || missed=1
