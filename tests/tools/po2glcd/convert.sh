#!/usr/bin/env bash
# From PO files to a header, and from that to what a program shows.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
sample=$SOURCE/tests/tools/po2glcd/ru.po

# run LANGUAGE STATEMENTS: compiles them with languages.h. `show` prints a string.
run() {
    cat >main.c <<END
#include "languages.h"
#include <stdio.h>
#define show(string) printf("[%s]", (string).bytes)
int main(void) { glcd_set_language(&language_$1); $2; return 0; }
END
    cc -std=c11 -Wall -Wextra -Wconversion -Werror -fsanitize=address,undefined -I"$SOURCE/core" \
        main.c "$SOURCE"/core/language/*.c -o main
    ./main
}

# body FILE: the header without its first comment.
body() {
    "$PO2GLCD" -q "$1" | sed '1,/^ \*\//d'
}

shows_the_sample() {
    "$PO2GLCD" "$sample" -o languages.h
    equal $'[Открыть][Открыт][Полон на 50%][ИЗБЫТОК тепла: 90°C\n][Pump][Empty ±][Gone][день][дня][дней]' \
        "$(run ru 'show(GLCD_TR("Open")); show(GLCD_TR_CONTEXT("valve", "Open"));
            show(GLCD_TR("50% full")); show(GLCD_TR("Too hot: 90°C\n")); show(GLCD_TR("Pump"));
            show(GLCD_TR("Empty ±")); show(GLCD_TR("Gone")); show(GLCD_TR_PLURAL("day", "days", 100021));
            show(GLCD_TR_PLURAL("day", "days", 3)); show(GLCD_TR_PLURAL("day", "days", 111))')"
}
check 'translations show; fuzzy, empty and obsolete entries do not' shows_the_sample

reports() {
    printf 'msgid "Open"\nmsgstr "Öffnen"\nmsgid "Lid"\nmsgstr "Deckel"\n' >de.po
    "$PO2GLCD" "$sample" de.po -o languages.h 2>report
    equal 'language_ru: untranslated: "Empty ±"
language_ru: untranslated: "Lid"
language_ru: untranslated: "Pump"' "$(grep 'ru: untr' report)"
    grep -Fx 'language_de: untranslated: "Open" in the context "valve"' report
    grep -Ex 'language_de: 2 of 8 messages translated, [0-9]+ bytes' report
    silent "$PO2GLCD" -q de.po --strict -o languages.h
    cp languages.h before.h
    exits 1 'translations that are missing: 2' "$PO2GLCD" -q --strict "$sample" -o languages.h
    cmp before.h languages.h
}
check 'it reports what is untranslated, and --strict refuses that' reports

true_sizes() {
    "$PO2GLCD" "$sample" -o languages.h 2>report
    avr-gcc -mmcu=atmega328p -Os -I"$SOURCE/core" -c -x c languages.h -o languages.o
    equal "$(avr-size languages.o | awk 'NR == 2 { print $4 }')" \
        "$(awk '/bytes$/ { sum += $(NF - 1) } END { print sum }' report)"
    avr-g++ -mmcu=atmega2560 -Os -std=gnu++11 -Wall -Wextra -Werror -I"$SOURCE/core" -c -x c++ languages.h
}
if command -v avr-gcc >/dev/null; then
    check 'the sizes are those on an AVR, where it is C++ too' true_sizes
fi

# saved_as COMMAND: a filter that changes how the sample is saved, and not what it says.
saved_as() {
    mkdir -p saved
    bash -c "$1" <"$sample" >saved/ru.po
    if cmp -s "$sample" saved/ru.po; then false; fi
    body "$sample" >expected.h
    body saved/ru.po | cmp - expected.h
    equal 2 "$("$PO2GLCD" saved/ru.po 2>&1 >/dev/null | grep -cE 'untranslated: "(Pump|Empty ±)"')"
}
bom="printf '\357\273\277'"
check 'CRLF' saved_as "sed 's/$/\r/'"
check 'CR alone' saved_as "tr '\n' '\r'"
check 'a byte order mark' saved_as "$bom; cat"
check 'a mark, and the header on the first line' saved_as "$bom; tail -n +3"
check 'UTF-16' saved_as "sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16"
check 'UTF-16, high byte first' saved_as "($bom; cat) | iconv -f UTF-8 -t UTF-16BE"
check 'CP1251' saved_as 'sed s/UTF-8/windows-1251/ | iconv -f UTF-8 -t CP1251'
check 'a charset that is wrapped' saved_as "sed 's/set=UTF-8/\"\n\"set=CP\"\n\"1251/' | iconv -f UTF-8 -t CP1251"
check 'UTF-8 under the name of another charset' saved_as 'sed s/UTF-8/CP1251/'
check "a template's CHARSET" saved_as 'sed s/UTF-8/CHARSET/'
check 'no charset' saved_as 'sed /charset/d'
check 'narrow lines' saved_as 'msgcat --width=20 -'
check 'no blank lines, and no last line end' saved_as "grep . | head -c -1"
check 'flags on two lines' saved_as "sed 's/^#, fuzzy/&\n#, max-length:9\n#, no-wrap/'"

escapes() {
    printf '%s\n' 'msgid ""' 'msgstr "Content-Type: text/plain; charset=ISO-8859-1\n"' \
        'msgid "a"' 'msgstr "\344\200"' >de.po
    "$PO2GLCD" de.po -o languages.h
    equal '[ä€]' "$(run de 'show(GLCD_TR("a"))')"
}
check "escapes are in the file's charset" escapes

# shellcheck disable=SC2001,SC2016 # the text is not for the shell
stays_text() {
    local text='"); } */ /* ??/ ??= \ %s $(id) #error 1'
    mkdir -p 'a*/x/LC_MESSAGES'
    printf 'msgid "*/ ??/"\nmsgstr "%s\\0011\\t\342\200\256"\n' "$(sed 's/["\]/\\&/g' <<<"$text")" \
        >'a*/x/LC_MESSAGES/oven.po'
    "$PO2GLCD" 'a*/x/LC_MESSAGES/oven.po' -o languages.h
    equal "[$text"$'\0011\t\342\200\256]' "$(run x 'show(GLCD_TR("*/ ?\?/"))')"
}
check "a translator's text stays text" stays_text

# plurals FORM_COUNT RULE: the forms are those that the compiler gets from the same rule.
plurals() {
    {
        printf 'msgid ""\nmsgstr "Plural-Forms: nplurals=%s; plural=%s\\n"\n' "$1" "$2"
        printf 'msgid "a"\nmsgid_plural "b"\n'
        for ((form = 0; form < $1; form++)); do echo "msgstr[$form] \"$form\""; done
    } >xx.po
    silent "$PO2GLCD" -q xx.po -o languages.h
    run xx "_Pragma(\"GCC diagnostic ignored \\\"-Wparentheses\\\"\")
        for (uint32_t n = 0; n < 70000; n++) {
            int form = $2;
            if (GLCD_TR_PLURAL(\"a\", \"b\", n).bytes[0] != '0' + form) return 1;
        }"
}
check 'one plural form' plurals 1 '0;'
check 'French plurals' plurals 2 ' n > 1'
check 'Polish plurals' plurals 3 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;'
check "Czech plurals, as Weblate has them" plurals 4 \
    '(n == 1 && n % 1 == 0) ? 0 : (n >= 2 && n <= 4 && n % 1 == 0) ? 1: (n % 1 != 0 ) ? 2 : 3;'
check 'Arabic plurals' plurals 6 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;'
check 'every operator of a rule' plurals 2 '!(n - n / 10 * 10 + 1 < 3);'

no_other_text() {
    for ((i = 0; i < 2000; i += 2)); do printf 'msgid "Row %d"\nmsgstr "Zeile %d"\n' $i $i; done >de.po
    "$PO2GLCD" de.po -o languages.h
    run de 'for (int i = 0; i < 300000; i++) {
        char key[20], text[20];
        sprintf(key, "Row %d", i);
        sprintf(text, i < 2000 && i % 2 == 0 ? "Zeile %d" : "Row %d", i);
        if (__builtin_strcmp(glcd_translate(glcd_flash_string(key)).bytes, text) != 0) return 1;
    }'
}
check 'each of 1,000 messages is found, and no other text is' no_other_text

one_copy() {
    "$PO2GLCD" "$sample" -o languages.h
    printf '#include "languages.h"\nextern "C" const glcd_language *other() { return &language_ru; }\n' >other.cpp
    printf '#include "languages.h"\nconst glcd_language *other(void);\nint main(void) { return other() != &language_ru; }\n' >one.c
    c++ -std=c++11 -Wall -Wextra -Werror -I"$SOURCE/core" -c other.cpp
    cc -I"$SOURCE/core" one.c other.o "$SOURCE"/core/language/*.c -o one
    ./one
}
check 'files that include the header share one language' one_copy

letters() {
    "$PO2GLCD" "$sample" -o languages.h
    "$FONT2GLCD" glcd_font_5x7_all --text languages.h --strict -o font.txt
    equal '° ± Б З И К О П Т Ы а д е й к л н о п р т ы ь я' \
        "$(LC_ALL=C.UTF-8 grep '^glyphs' font.txt | LC_ALL=C.UTF-8 grep -oP '[^\x00-\x7F]' | xargs)"
}
check 'a font from the header has just the letters that can show' letters

# refuses SED_SCRIPT PATTERN
refuses() {
    LC_ALL=C sed "$1" "$sample" >ru.po
    echo old >languages.h
    exits 1 "^po2glcd: ru.po:$2" "$PO2GLCD" ru.po -o languages.h
    equal old "$(<languages.h)"
}
check 'a quote that is missing' refuses '11s/"$//' '1[12]: end-of-line within string'
check 'a word that is no keyword' refuses '11s/msgstr/msgtsr/' '11: keyword "msgtsr" unknown'
check 'a message twice' refuses '/msgctxt/s/.*//' '14: duplicate message definition$'
check 'line ends that differ' refuses '24s/\\n//' "22: .* do not both end with"
check 'bytes of another charset' refuses '15s/"$/\xE4"/' '15: this is not UTF-8'
check 'an escape that is not UTF-8' refuses '15s/"$/\\344"/' '15: an escape'
check 'the byte that marks a plural form' refuses '15s/ "/ "\\005/' '15: .* the byte 5'
check 'a plural form too few' refuses '/msgstr.2/d' "3[4-6]: .*another number of forms"
check 'code in the rule' refuses 's/? 1 : 2/? exit(1) : 2/' '[34]: the rule in Plural-Forms cannot'
check 'a rule that divides by zero' refuses 's/n%100!=11/n%0/' '[34]: the rule in Plural-Forms cannot'
check 'a rule with too many forms' refuses 's/? 1 : 2/? 1 : 3/' '[34]: .* more forms than nplurals'
check "a template's rule" refuses 's/nplurals=3/nplurals=INTEGER/' '[34]: Plural-Forms is not like'
check 'an empty file' refuses d ' the file is empty'
check 'a zero byte' refuses '1s/^/\x00/' ' this is not a text file'

other_faults() {
    exits 1 '/dev/zero: the file is larger than 4 MiB' "$PO2GLCD" /dev/zero
    exits 1 'cannot read none.po: No such file' "$PO2GLCD" none.po
    cp "$sample" ru.po
    exits 1 'would both define language_ru' "$PO2GLCD" ru.po "$sample"
    exits 1 'ru.po: the output is a C header' "$PO2GLCD" "$sample" -o ru.po
    exits 1 'cannot run msgfmt: .*install GNU gettext' env PATH=/none "$PO2GLCD" ru.po
    exits 2 'no PO file given' "$PO2GLCD"
    cmp "$sample" ru.po
}
check 'other faults' other_faults

finish
