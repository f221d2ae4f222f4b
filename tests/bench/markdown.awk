# Markdown tables with their columns lined up, for tables.awk. Cells are parted by tabs.

# A head that starts with > makes its column stand to the right.
function define(table, heads) {
    tables[++table_count] = table
    rows[table, 0] = heads
}

function add(table, line) { rows[table, ++count[table]] = line }

function characters(text) {
    gsub(/[\200-\277]/, "", text)
    return length(text)
}

function blanks(number) { return number > 0 ? sprintf("%" number "s", "") : "" }

function print_table(table,    columns, is_right, width, cell, row, column, parts, gap, line, rule) {
    for (row = 0; row <= count[table]; row++) {
        columns = split(rows[table, row], parts, "\t")
        for (column = 1; column <= columns; column++) {
            if (row == 0) is_right[column] = sub(/^>/, "", parts[column])
            cell[row, column] = parts[column]
            if (characters(parts[column]) > width[column]) width[column] = characters(parts[column])
        }
    }
    for (row = 0; row <= count[table]; row++) {
        line = rule = "|"
        for (column = 1; column <= columns; column++) {
            gap = blanks(width[column] - characters(cell[row, column]))
            line = line " " (is_right[column] ? gap cell[row, column] : cell[row, column] gap) " |"
            rule = rule blanks(width[column] + 1) (is_right[column] ? ":" : " ") "|"
        }
        gsub(/ /, "-", rule)
        print row ? line : line "\n" rule
    }
}

function print_tables(    i) {
    for (i = 1; i <= table_count; i++) {
        if (!count[tables[i]]) continue
        printf "\n## %s\n\n", tables[i]
        print_table(tables[i])
    }
}

# A line "<!-- bench: TABLE -->" gets that table below it, in place of the one that stood there.
function print_page(lines, total,    i, parts) {
    for (i = 1; i <= total; i++) {
        print lines[i]
        if (lines[i] !~ /^<!-- bench: [a-z]+ -->$/) continue
        split(lines[i], parts, " ")
        print ""
        print_table(parts[3])
        if (lines[i + 2] ~ /^[|]/) for (i++; lines[i + 1] ~ /^[|]/;) i++
    }
}
