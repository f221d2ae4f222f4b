# Usage: awk -f compare.awk peers.tsv BASELINE MEASURED
# Fails where a measured figure has grown by more than 3%, has lost its lead over a peer, or is in
# only one of the two. Topics that were not measured do not count.
BEGIN { FS = "\t"; allowed_percent = 3 }

function complain(message) {
    print message >"/dev/stderr"
    failed = 1
}

function differs(message) {
    complain(message)
    needs_saving = 1
}

/^#/ { next }

FILENAME == ARGV[1] {
    if ($3 == "ahead" && (!($1 in to_beat) || $2 < to_beat[$1])) {
        to_beat[$1] = $2 + 0
        peer[$1] = $4
    }
    next
}

FILENAME == ARGV[2] {
    topic[$2] = $1
    committed[$2] = $4
    next
}

{
    is_measured[$1] = 1
    if (seen[$2]++) complain($2 " is measured twice")
    if (!($2 in committed)) differs($2 " is new")
    else if ($4 * 100 > committed[$2] * (100 + allowed_percent)) differs($2 " has grown from " committed[$2] " to " $4)
    if ($2 in to_beat && $4 >= to_beat[$2]) complain($2 ": " $4 " no longer beats the " to_beat[$2] " of " peer[$2])
}

END {
    for (id in committed) if (topic[id] in is_measured && !(id in seen)) differs(id " was not measured")
    if (needs_saving) print "If that is meant, run: tools/run bench --save" >"/dev/stderr"
    exit failed
}
