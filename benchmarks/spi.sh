# A whole `./panelcert convert` of 9-bit SPI in a 96 MB heap, against sigrok-cli's decoder.
command -v sigrok-cli >/dev/null || die "sigrok-cli is needed for the baseline"
"${java}c" -d "$scratch" "$here/spi/SpiSession.java" &&
    "$java" -cp "$scratch" SpiSession "$scratch/dense.sr" 400000 4 &&
    "$java" -cp "$scratch" SpiSession "$scratch/tenfold.sr" 4000000 4 &&
    "$java" -cp "$scratch" SpiSession "$scratch/idle.sr" 2000 1000000 || die "cannot write the captures"
convert_spi() {
    JAVA_OPTS="-Xmx96m ${JAVA_OPTS:-}" "$root/panelcert" convert --bus spi9 "$scratch/$1.sr" >"$scratch/$1.ours" 2>/dev/null
}
sigrok_spi() {
    sigrok-cli -i "$scratch/$1.sr" -P spi:cs=CS:clk=SCK:mosi=SDA:wordsize=9 -A spi=mosi-data >"$scratch/$1.theirs"
}

for _ in $(seq 3); do
    for capture in dense idle; do
        timed "spi-$capture" convert_spi $capture
        timed "sigrok-$capture" sigrok_spi $capture
    done
    timed spi-tenfold convert_spi tenfold
done
verdict "convert of a dense SPI capture against sigrok-cli" spi-dense sigrok-dense 0.1
verdict "convert of a mostly idle SPI capture against sigrok-cli" spi-idle sigrok-idle 0.5
verdict "convert of ten times the dense capture against it" spi-tenfold spi-dense 11

for capture in dense idle; do
    if cmp -s <(awk '$2 == "write" { for (i = 3; i <= NF; i++) print (i > 3 ? "1" : "") $i }' "$scratch/$capture.ours") \
        <(awk '{ print $2 }' "$scratch/$capture.theirs"); then
        echo "the words of the $capture capture equal sigrok-cli's: met"
    else
        echo "the words of the $capture capture equal sigrok-cli's: MISSED" && missed=1
    fi
done
