# Prints the ```c blocks of Markdown pages, so that a compiler's messages name the page and line.
# With -v folder=DIR each goes to a file of its own there, named after its page and line.
# -v language=cpp takes the blocks of another language.

BEGIN { language = language == "" ? "c" : language }

$0 ~ "^ *```" language "$" {
    inside = 1
    if (folder != "") {
        page = FILENAME
        sub(/.*\//, "", page)
        file = folder "/" page "-" FNR "." language
    }
    $0 = "#line " FNR + 1 " \"" FILENAME "\""
}

inside && /^ *```$/ {
    inside = 0
    if (file != "") {
        close(file)
    }
}

inside && file != "" { print >file }
inside && file == "" { print }
