# Compares two sets of tables: the committed ones, then the measured ones. It fails where a figure
# has grown by more than 2%, is over its target, or is in only one of them. A whole program may not
# grow at all, and nor may a figure whose target is committed as missed.
#
# -v other_compiler=1 is for figures from another compiler than the committed ones: each may then
# lie 5% over its target, or over its committed figure if that missed the target.
BEGIN { FS = " *[|] *" }

function complain(message) {
    print message >"/dev/stderr"
    failed = 1
}

FNR == 1 { measured = NR > 1 }
!/^[|]/ { heads = 0; next }
!heads { heads = split($0, head); next }

function number(cell) {
    gsub(/,| [(]missed[)]/, "", cell)
    return cell ~ /^[0-9]+$/ ? cell + 0 : -1
}

function check_target(name, key, ours, cell,    target, limit) {
    target = number(cell)
    if (!measured) {
        missed[key] = cell ~ /missed/
        return
    }
    limit = missed[key] ? committed[key] : target
    if (ours * 100 <= limit * (other_compiler ? 105 : 100)) return
    complain(name ": " ours " is over " (missed[key] ? "its committed figure of " : "the target of ") limit)
}

function check_growth(key, ours) {
    seen[key] = 1
    if (!(key in committed)) complain(key " is new")
    else if (!other_compiler && ours * 100 > committed[key] * (key ~ /-program-/ ? 100 : 102))
        complain(key " has grown from " committed[key] " to " ours)
}

{
    name = head[2] == "Scene" ? "scene " $2 : $2
    for (i = 3; i < NF; i++) {
        if (number($i) < 0 || head[i] == "Best peer") continue
        if (head[i] == "Target") {
            check_target(name, key, ours, $i)
            continue
        }
        ours = number($i)
        key = name " (" head[i] ")"
        if (measured) check_growth(key, ours)
        else committed[key] = ours
    }
}

END {
    for (key in committed) if (!(key in seen)) complain(key " was not measured")
    if (failed) print "If that is meant, run: tools/run bench --save" >"/dev/stderr"
    exit failed
}
