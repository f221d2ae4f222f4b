# Usage: LC_ALL=C awk -f markdown.awk -f tables.awk peers.tsv budgets.tsv headlines.tsv ROWS [PAGE]
# Sorts the rows into tables, by their ids. An id is MEASURE-SUBJECT, or a subject alone for cycles.
BEGIN {
    FS = "\t"
    measures["flash"] = "flash"
    measures["ram"] = "static RAM"
    measures["stack"] = "stack"
    measures["memory"] = "static RAM and stack"
    measures["lines"] = "lines of C"
    measures["click"] = "click to last byte"
    measures["pass"] = "longest pass"
    measures["i2c"] = "on I2C"
    measures["spi"] = "on SPI"

    against = "Scene\tWhat\t>Ours\t>Best peer\tPeer\t>Ratio"
    define("headlines", "\t>glcdkit\t>Best peer")
    define("ovens", "Oven\t>Flash\t>Static RAM\t>Stack\t>Click to last byte\t>Longest pass")
    define("budgets", "What\t>Ours\t>Budget")
    define("programs", against)
    define("peers", against)
    define("sizes", against)
    define("frames", "Scene\tWhat\t>Cycles")
    define("bands", "Scene\tWhat\t>Whole frame\t>In 8 bands")
    define("buffers", "Buffers\t>RAM\t>Flash added\t>Cycles on I2C\t>Cycles on SPI")
    define("features", "Feature\t>Flash\t>Static RAM")
    define("small", "Program\t>Flash\t>Static RAM\t>Stack")
}

function measure_of(id) {
    sub(/-.*/, "", id)
    return id in measures ? id : ""
}

function subject_of(id) { return measure_of(id) ? substr(id, index(id, "-") + 1) : id }

function shown(id, number) {
    if (measure_of(id) ~ /click|pass/) return sprintf("%.1f", number / 1000) + 0 " ms"
    while (number ~ /^[0-9][0-9][0-9][0-9]/) {
        match(number, /^[0-9]+/)
        number = substr(number, 1, RLENGTH - 3) "," substr(number, RLENGTH - 2)
    }
    return number
}

function ours(id) { return id in figure ? shown(id, figure[id]) : "-" }

function described(id) { return words[id] (measure_of(id) ? " (" measures[measure_of(id)] ")" : "") }

function against_peer(id,    line, ratio) {
    line = id "\t" described(id) "\t" ours(id)
    if (!(id in best)) return line "\t-\t-\t-"
    ratio = best[id] / figure[id]
    return line "\t" shown(id, best[id]) "\t" best_peer[id] "\t" sprintf(ratio < 10 ? "%.2f" : "%.1f", ratio)
}

# The cells of a subject for a list of measures: ours, or those of a peer.
function cells(subject, list, peer,    names, total, i, id, line) {
    total = split(list, names, " ")
    for (i = 1; i <= total; i++) {
        id = names[i] "-" subject
        line = line "\t" (peer ? theirs[id, peer] : ours(id))
    }
    return line
}

function add_oven(subject, title,    list, names, total, i) {
    list = "flash ram stack click pass"
    add("ovens", title cells(subject, list))
    sub(/:.*/, ": ", title)
    total = split(peers_of[subject], names)
    for (i = 2; i <= total; i++) add("ovens", title names[i] cells(subject, list, names[i]))
}

function place(id,    subject, is_first) {
    subject = subject_of(id)
    is_first = !placed[subject, measure_of(id) != ""]++
    if (id in budget) {
        add("budgets", described(id) "\t" ours(id) "\t" shown(id, budget[id]) (figure[id] > budget[id] ? " (missed)" : ""))
    }
    if (!measure_of(id)) {
        if (id in best) add("peers", against_peer(id))
        if ((id "-bands") in figure) add("bands", id "\t" words[id] "\t" ours(id) "\t" ours(id "-bands"))
        else if (!(id in best) && id !~ /-bands$/) add("frames", id "\t" words[id] "\t" ours(id))
    } else if (subject ~ /^program-/) {
        add("programs", against_peer(id))
    } else if (subject ~ /^font-/) {
        add("sizes", against_peer(id))
    } else if (subject ~ /^oven-/) {
        if (is_first) add_oven(subject, words[id])
    } else if (subject ~ /^buffer-/) {
        if (is_first) add("buffers", words[id] cells(subject, "ram flash i2c spi"))
    } else if (subject ~ /^feature-/) {
        if (is_first) add("features", words[id] cells(subject, "flash ram"))
    } else {
        if (id in best) add("sizes", against_peer(id))
        if (is_first) add("small", words[id] cells(subject, "flash ram stack"))
    }
}

function add_headline(id, title) {
    if (!(id in best)) add("headlines", title "\t" ours(id) "\tnot measured")
    else add("headlines", title (figure[id] > best[id] ? ", where we lose" : "") "\t" ours(id) "\t" \
        shown(id, best[id]) " (" best_peer[id] ")")
}

FILENAME == ARGV[5] { page[++page_lines] = $0; next }
/^#/ { next }

FILENAME == ARGV[1] {
    theirs[$1, $4] = $5 ? $5 : shown($1, $2)
    if (!is_known[subject_of($1), $4]++) peers_of[subject_of($1)] = peers_of[subject_of($1)] "\t" $4
    if (!($1 in best) || $2 < best[$1]) {
        best[$1] = $2 + 0
        best_peer[$1] = $4
    }
}
FILENAME == ARGV[2] { budget[$1] = $2 + 0 }
FILENAME == ARGV[3] { headline_id[++headlines] = $1; headline[headlines] = $2 }
FILENAME == ARGV[4] { ids[++id_count] = $2; words[$2] = $3; figure[$2] = $4 + 0 }

END {
    for (i = 1; i <= id_count; i++) place(ids[i])
    if (!page_lines) {
        print_tables()
        exit
    }
    for (i = 1; i <= headlines; i++) add_headline(headline_id[i], headline[i])
    print_page(page, page_lines)
}
