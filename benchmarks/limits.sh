# Input that is built to exhaust a reader must end with exit status 2, in a 256 MB heap and 10 s.
command -v python3 >/dev/null || die "python3 is needed to make the inputs"
mkdir "$scratch/past"
(cd "$scratch/past" && python3 - <<'PYTHON') || die "cannot make the inputs"
import pathlib, random, zipfile

def write(name, text):
    pathlib.Path(name).write_text(text)

deep = 200_000
write("nested.c", "int init[] = " + "{" * deep + "1" + "}" * deep + ";")
write("nested.py", "init = " + "[" * deep + "]" * deep)
write("nested.dts", "/ {" + "a {" * deep + "};" * (deep + 1))
write("doubling.c", "#define A0 1,\n" + "".join(f"#define A{i + 1} A{i} A{i}\n" for i in range(60)) + "char init[] = {A60};")
for extension in "c", "trace", "sr", "dsi":
    pathlib.Path("random." + extension).write_bytes(random.Random(1).randbytes(16 << 20))
with zipfile.ZipFile("bomb.sr", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as session:
    session.writestr("metadata", "capturefile=logic-1\nsamplerate=1 MHz\nprobe1=cs\nprobe2=clk\nprobe3=mosi\nunitsize=1\n")
    for chunk in range(1024):
        session.writestr(f"logic-1-{chunk + 1}", bytes(4 << 20))
PYTHON

refused() {
    local status=0
    JAVA_OPTS=-Xmx256m "$root/panelcert" check --device gc9503v "$1" 2>"$scratch/refusal" || status=$?
    [ $status -eq 2 ] && ! grep -q 'a bug in\|out of memory\|nested too deeply\|^.at ' "$scratch/refusal"
}
echo 10000 >"$scratch/allowed.ms"
for input in "$scratch/past"/*; do
    timed "${input##*/}" refused "$input"
    verdict "refusal of ${input##*/} against 10 s" "${input##*/}" allowed 1
done
