#!/usr/bin/env bash
# --check reaches every place of an application, and --atlas and --compare show what it reached.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
app=$BUILD/tests/tools/desktop/check-app
screens=$BUILD/tests/tools/desktop/check-screens
way='select,down,select,down,select,down,select,down,select,down,select'

# deep KIND FAULTY NEAR [OPTION]...: each of the two screens is put below five levels of menus.
deep() {
    local status=0
    DEEP=$2 "$screens" --check --strict "${@:4}" >report || status=$?
    cat report
    equal "1 [$1]" "$status $(grep -o '\[[a-z]*\]$' report | uniq)"
    grep -q "Seen with --keys '${way}[,*']" report
    DEEP=$3 "$screens" --check --strict "${@:4}" | tee report
    grep -q '^7 screens on .*: no findings$' report
}
check 'bands, five levels deep' deep bands first-call sound-caches
check 'glyph' deep glyph lacks sound-glyphs
check 'edge' deep edge too-wide sound-ticker
check 'memory' deep memory flash-as-ram sound-memory
check 'slots' deep slots nine-shapes eight-shapes --panel hd44780-16x2
check 'cut' deep cut cuts sound-whole
check 'overlap' deep overlap overlaps sound-covers
check 'focus' deep focus loses-focus sound-menu
check 'fallback' deep fallback russian sound-russian --panel hd44780-20x4
check 'crash' deep crash crashes sound-snug
check 'hang' deep hang hangs sound-slow

"$app" --check >found
seen() {
    grep -A 1 -F "$1" found | tee lines
    grep -qF "Seen with $2 --ms" lines
}
check 'the last row of a menu, by the shortest keys' seen '"5 £"' "--keys 'select,up'"
check 'each choice' seen '"à"' "--keys 'select*2,up*2'"
check 'the answer Yes' seen '"Yes ç"' "--keys 'select,down*3,select,up,select'"
check 'the end of a long list' seen '"Last ï"' "--keys 'select,down*4,select,up'"
check 'both limits of a number' equal 2 "$(grep -cE '"(Least ë|Most î)"' found)"
check 'a row that a limit brings out' grep -F '"Top û"' found
check 'a row that a switch in another menu brings out' grep -F '"Expert ô"' found
check 'a language that no key leads to' seen '"Maß"' "--language de --keys 'select,up*2,select'"
check 'screens are named' grep -E '^home: the font lacks "€"' found
check 'it tells of a row that never showed' grep 'stopped here, as a row stayed hidden' found
check 'and of what it reached' grep -E '^1[0-9] screens in 2 languages on 128x64: 1[0-9] findings' found

repeats() {
    "$app" --check >again || true
    cmp found again
    grep -A 1 'Most î' found | sed -n 's/^ *Seen with //p' | xargs "$app" --check >again || true
    grep 'Most î' again
}
check 'it repeats exactly, and its keys show the finding' repeats

passes_a_pin() {
    seen '"PIN": stopped here, as it asks for a PIN' "--keys 'select,up*4,select'"
    lacks Secret found
    "$app" --check --language de --keys 'select,up*4,select,up*8,select,up*7,select' >past || true
    grep 'Secret ê' past
    grep 'Last ï' past
}
check 'it stops at a PIN, and explores from where --keys lead' passes_a_pin

makes_an_atlas() {
    FORM=plain "$app" --atlas atlas
    grep -F 'data-screen="Home › Prices › Ask › Yes ç, view 1, de"' atlas/index.html
    grep -F '&#60;b&#62;Sure?&#60;/b&#62; &#38; &#34;so&#34;' atlas/index.html
    grep -F "<code> --keys 'select,down,select' --ms 600</code>" atlas/index.html
    grep -F '<b>glyph:</b> the font lacks' atlas/index.html
    lacks -E '<b>Sure|<script|(src|href)="[^d#]' atlas/index.html
}
check "the atlas has each screen's text as text, its keys and its findings" makes_an_atlas

compares() {
    local status=0
    FORM=plain "$app" --compare atlas
    [ ! -e atlas/changes.html ]
    FORM=other "$app" --compare atlas >report || status=$?
    equal 1 $status
    grep -x 'changed: Home › Prices, view 1, source' report
    grep -x 'added: Home › Prices › Level, view 1, de' report
    grep -x 'lost: Home › Prices › Fan, view 1, source' report
    lacks -E '^changed: Home(,| › Prices › Ask)' report
    equal 'Before After Difference' "$(grep -oE 'Before|After|Difference' atlas/changes.html | sed -n 1,3p | xargs)"
}
check '--compare tells what was changed, added and lost' compares
check 'it needs an atlas' exits 1 'nowhere/index.html' "$app" --compare nowhere --ms 0
check 'an atlas needs a folder' exits 1 'cannot make the folder' "$app" --atlas no/where --ms 0
check '--strict alone is refused' exits 2 'needs --check' "$app" --strict
check 'so is an unknown language' exits 2 'no language_fr' "$app" --language fr

resumes() {
    "$app" --keys 'select,cw,select,up:1500,select,down' --screenshot first.pbm --resume keys
    "$app" --screenshot again.pbm --resume keys
    "$app" --screenshot home.pbm
    cmp first.pbm again.pbm
    fails_with '^' cmp -s first.pbm home.pbm
    exits 1 'not a file that --resume' "$app" --screenshot again.pbm --resume found
    grep -q 'findings' found
}
check '--resume comes back to the screen that was up, and spoils no other file' resumes
finish
