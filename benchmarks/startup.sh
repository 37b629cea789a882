# A whole `./panelcert check` of a small trace, launcher included, against a JVM that runs an empty main.
echo 'class Bare { public static void main(String[] args) {} }' >"$scratch/Bare.java"
"${java}c" -d "$scratch" "$scratch/Bare.java" || die "javac is needed for the baseline"
printf '%s\n' 'bus spi9 5MHz' 'write F0 55 AA 52 08 00' 'write 9A BA' 'write 11' 'delay 120ms' 'write 29' >"$scratch/small.trace"

# The two take turns, so that a change in the machine's load meets both.
for _ in $(seq 21); do
    timed bare "$java" -cp "$scratch" Bare
    timed small "$root/panelcert" check --device gc9503v "$scratch/small.trace"
done
verdict "check of a small trace against a bare JVM" small bare 6
