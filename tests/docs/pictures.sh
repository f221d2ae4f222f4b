#!/usr/bin/env bash
# The pictures in docs/pictures are what its make-TOPIC.sh scripts give.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

committed=$SOURCE/docs/pictures
same_picture=$BUILD/tests/docs/same-picture

# Pictures of web pages depend on the browser and its fonts; `tools/run web --picture` renews them.
list_pictures() {
    find "$@" -type f ! -name '*.sh' ! -name 'browser*.png' -printf '%P\n' | sort
}

# The bytes of a PNG depend on the versions of libpng and zlib, so only its pixels count.
fresh() {
    local maker=$1 folder=made/$1 picture status=0
    mkdir -p "$folder"
    "$committed/$maker" "$BUILD" "$PWD/$folder"
    [ -n "$(list_pictures "$folder")" ]
    while read -r picture; do
        cmp -s {"$folder","$committed"}/"$picture" || "$same_picture" {"$folder","$committed"}/"$picture" || status=1
    done < <(list_pictures "$folder")
    [ "$status" -eq 0 ] || { echo "run: docs/pictures/$maker $BUILD docs/pictures" && false; }
}
complete=true
for maker in "$committed"/make-*.sh; do
    if grep -q tools/firmware "$maker" && ! command -v avr-gcc >/dev/null; then
        complete=false
    else
        check "the pictures of ${maker##*/} are fresh" fresh "${maker##*/}"
    fi
done
if $complete; then
    check "each picture has one maker" equal "$(list_pictures "$committed")" "$(list_pictures made/*)"
fi

pixels_count() {
    cp "$SOURCE/tests/docs/battery.pbm" .
    "$BMP2GLCD" battery.pbm --preview-png plain.png >/dev/null
    "$BMP2GLCD" battery.pbm --invert --preview-png inverted.png >/dev/null
    cat plain.png battery.pbm >padded.png
    "$same_picture" plain.png padded.png
    fails_with 'inverted.png differ' "$same_picture" plain.png inverted.png
    fails_with missing.png "$same_picture" plain.png missing.png
}
check "the comparison goes by pixels" pixels_count

finish
