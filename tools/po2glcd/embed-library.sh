#!/bin/sh
# Usage: embed-library.sh CORE_FOLDER DEPFILE OUTPUT
# Writes the C that defines what library.h declares, from the library's own headers and sources.
set -eu
core=$1
exec >"$3"
echo "$3: $(find "$core" | sed 's/ /\\ /g' | tr '\n' ' ')" >"$2"

# arguments CALL_PATTERN PARAMETER_PATTERN FORMAT: the name of each such call, and the place of
# each such parameter in it.
arguments() {
    cat "$core"/glcdkit/*.h | tr '\n\134' '  ' | grep -oE "$1[A-Za-z_0-9]*\([^)]*\)" |
        awk -F '[(,)]' -v parameter="^ *($2) *$" -v format="    \"$3\",\n" '{
            name = $1
            sub(/.*[ *]/, "", name)
            for (i = 2; i < NF; i++) if ($i ~ parameter) printf format, name, i - 1
        }' | sort -u
    echo '    NULL};'
}

echo '#include "library.h"'
echo 'const char *const library_labels[] = {'
arguments '#define GLCD_MENU_' label '-k%s:%d'
echo 'const char *const library_units[] = {'
arguments '#define GLCD_MENU_' unit '-k%s:%d'
echo 'const char *const library_titles[] = {'
arguments 'glcd_(app|menu)_' 'glcd_string (title|question|text|unit)' '--flag=%s:%d:qt-format'
echo 'const unsigned char library_sources[] = {'
for source in "$core"/*/*.[ch]; do
    # The public headers have only examples.
    if [ "${source%/*}" != "$core/glcdkit" ] && grep -qE 'GLCD_TR(_[A-Z]+)?\(' "$source"; then
        printf '#line 1 "glcdkit/%s"\n' "${source#"$core"/}"
        cat "$source"
    fi
done | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
echo '0};'
