# A million lines of video with one short one, against a tenth of that, both in a 96 MB heap.

# finds_short_line FILE SECONDS: check gives one error or warning, which is the front porch, once, at that time.
finds_short_line() {
    local status=0 result=$scratch/video.json
    JAVA_OPTS="${JAVA_OPTS:-} -Xmx96m" "$root/panelcert" check --device st7262 --format json "$1" >"$result" || status=$?
    tr -d ' \n' <"$result" | tr '{' '\n' | grep -E '"severity":"(error|warning)"' >"$scratch/video.found" || return 1
    [ $status -eq 1 ] && [ "$(wc -l <"$scratch/video.found")" -eq 1 ] &&
        grep '"rule":"st7262.video.hfp"' "$scratch/video.found" | grep '"count":1,' | grep -q "\"time_s\":$2"
}

"$java" "$here/video/VideoSession.java" "$scratch/tenth.sr" 100000 75000 || die "the capture could not be made"
"$java" "$here/video/VideoSession.java" "$scratch/million.sr" 1000000 750000 || die "the capture could not be made"

# A line lasts 32.64 us.
timed tenth finds_short_line "$scratch/tenth.sr" 2.448
timed million finds_short_line "$scratch/million.sr" 24.48
echo 32640 >"$scratch/wire.ms"
verdict "a million video lines against a tenth of them" million tenth 12
verdict "a million video lines against their time on the wire" million wire 1
