# A whole `./panelcert check` of 1 GB of pixel packets in a 96 MB heap, against a byte-table CRC-16 in C.
pixels=$scratch/pixels
cc -O2 -o "$pixels" "$here/dsi/pixels.c" || die "a C compiler is needed for the baseline"
"$pixels" write "$scratch/tenth.dsi" 100000000 && "$pixels" write "$scratch/whole.dsi" 1000000000 ||
    die "cannot write 1.1 GB to $scratch"
check_packets() {
    JAVA_OPTS="-Xmx96m ${JAVA_OPTS:-}" "$root/panelcert" check --device gc9503v --strict "$@"
}

for _ in $(seq 5); do
    timed dsi-crc "$pixels" crc "$scratch/whole.dsi"
    timed dsi-whole check_packets "$scratch/whole.dsi"
    timed dsi-tenth check_packets "$scratch/tenth.dsi"
done
verdict "check of 1 GB of pixel packets against a CRC-16 in C" dsi-whole dsi-crc 1
verdict "check of 1 GB of pixel packets against a tenth of it" dsi-whole dsi-tenth 11

# A line takes 1,450 bytes, of which its sync packet is the first 4.
packet=$((600000 * 1450 + 4))
"$pixels" flip "$scratch/whole.dsi" $((packet + 777)) || die "cannot flip a bit"
case $(check_packets "$scratch/whole.dsi" || true) in
*"packet at byte $packet: "*checksum*" 1 error, 0 warnings"*) echo "one flipped bit in 1 GB, and nothing else, is found: met" ;;
*) echo "one flipped bit in 1 GB, and nothing else, is found: MISSED" && missed=1 ;;
esac
rm "$scratch/whole.dsi" "$scratch/tenth.dsi"
