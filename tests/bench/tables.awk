# Turns the rows of the measure.sh scripts into Markdown tables, with their columns lined up.
# -v page=performance or fitting keeps to the tables of that page.
BEGIN { FS = "\t" }

function commas(number) {
    while (number ~ /[0-9][0-9][0-9][0-9]/) {
        match(number, /^[0-9]+/)
        number = substr(number, 1, RLENGTH - 3) "," substr(number, RLENGTH - 2)
    }
    return number
}

function add(table, cells) { rows[table, ++count[table]] = cells }

# Rows of the fitting topic are a table's name, words, and that table's figures.
$1 == "features" || $1 == "buffers" {
    line = $2
    for (i = 3; i <= NF; i++) line = line "\t" commas($i)
    add($1, line)
    next
}

{
    figure[$1] = commas($3)
    is_bytes = $1 ~ /^(flash|ram|stack)-/
    words = $2 ($1 ~ /^flash-/ ? " (flash)" : $1 ~ /^ram-/ ? " (static RAM)" : is_bytes ? " (stack)" : "")
    line = $1 "\t" words "\t" figure[$1] "\t" commas($4) ($4 != "-" && $3 > $4 + 0 ? " (missed)" : "")
    ratio = $5 == "-" ? "-" : sprintf($5 / $3 < 10 ? "%.2f" : "%.1f", $5 / $3)
    against = line "\t" commas($5) "\t" $6 "\t" ratio
    is_marked = $4 != "-" || $5 != "-"
}

$1 ~ /^[a-z]+-program-/ { add("programs", against); next }

$1 ~ /^flash-font-/ { add("sizes", against); next }

is_bytes {
    if (is_marked) add("sizes", against)
    name = $1
    sub(/^[a-z]+-/, "", name)
    if (!(name in named)) uses[++use_count] = name
    named[name] = $2
    next
}

$1 ~ /-bands$/ {
    whole = $1
    sub(/-bands$/, "", whole)
    if (index(rows["other", count["other"]], whole "\t") == 1 && !marked[whole]) count["other"]--
    add("bands", whole "\t" $2 "\t" figure[whole] "\t" figure[$1])
    if (is_marked) add("other", $1 "\t" $2 ", in 8 bands" substr(line, length($1 $2) + 2))
    next
}

{
    marked[$1] = is_marked
    if ($5 == "-") add("other", line)
    else add("peers", against)
}

function or_none(id) { return id in figure ? figure[id] : "-" }

# `sides` has an l or an r for each column.
function show(table, title, heads, sides,    row, column, cells, width, line, rule) {
    if (!count[table]) return
    rows[table, 0] = heads
    for (row = 0; row <= count[table]; row++) {
        for (column = split(rows[table, row], cells); column; column--) {
            if (length(cells[column]) > width[column]) width[column] = length(cells[column])
        }
    }
    printf "\n## %s\n\n", title
    for (row = 0; row <= count[table]; row++) {
        split(rows[table, row], cells)
        line = rule = "|"
        for (column = 1; column <= length(sides); column++) {
            right = substr(sides, column, 1) == "r"
            line = line sprintf(" %" (right ? "" : "-") width[column] "s |", cells[column])
            rule = rule sprintf("%" (width[column] + 2) "s|", right ? ":" : "")
        }
        gsub(/ /, "-", rule)
        print row ? line : line "\n" rule
    }
}

END {
    for (i = 1; i <= use_count; i++) {
        name = uses[i]
        add("uses", named[name] "\t" or_none("flash-" name) "\t" or_none("ram-" name) "\t" \
            or_none("stack-" name))
    }
    heads = "Scene\tWhat\tOurs\tTarget\tBest peer\tPeer\tRatio"
    if (page != "fitting") {
        show("programs", "Whole programs, in bytes", heads, "llrrrlr")
        show("peers", "Cycles against other libraries", heads, "llrrrlr")
        show("sizes", "Other sizes, in bytes", heads, "llrrrlr")
        show("other", "More frames", "Scene\tWhat\tCycles\tTarget", "llrr")
        show("bands", "More drawing, and widgets", "Scene\tWhat\tWhole frame\tIn 8 bands", "llrr")
    }
    if (page != "performance") {
        show("buffers", "What each buffer costs",
             "Buffers\tRAM\tFlash added\tCycles on I2C\tCycles on SPI", "lrrrr")
        show("features", "What each feature costs", "Feature\tFlash\tStatic RAM", "lrr")
        show("uses", "Small programs", "Program\tFlash\tStatic RAM\tStack", "lrrr")
    }
}
