#!/bin/sh
# For `make watch`: builds and starts build/desktop, with these arguments, after each save. It comes
# back to the screen that was up. While the build fails, the last good window stays. Ctrl-C ends it.
shown='' seen=''
rm -f build/watch.keys

close() {
    if [ -n "$shown" ]; then
        kill "$shown" 2>/dev/null
        wait "$shown" 2>/dev/null
    fi
}
trap 'close; exit 0' INT TERM HUP

while :; do
    now=$(cksum Makefile ./*.c ./*.h ./*.po icons/* 2>/dev/null)
    if [ "$now" != "$seen" ]; then
        seen=$now
        if "${MAKE:-make}" --silent --no-print-directory build/desktop; then
            close
            build/desktop --resume build/watch.keys "$@" &
            shown=$!
        fi
        echo 'Waiting for a save. Ctrl-C ends it.'
    fi
    sleep 0.2
done
