# Writes text art of `count` glyphs of noise, each `height` high and from `narrowest` to `widest` wide.
# Their codes start with the digits, and go on from U+0500 in random steps of at most `step`.
function random(below) {
    seed = seed * 16807 % 2147483647
    return seed % below
}

BEGIN {
    seed = 1
    code = 1280
    print "glcdkit-font 1\nheight " height
    for (glyph = 0; glyph <= count; glyph++) {
        code += 1 + random(step)
        print "glyphs", glyph == count ? "placeholder" : sprintf("U+%04X", glyph < 10 ? 48 + glyph : code)
        width = narrowest + random(widest - narrowest + 1)
        for (y = 0; y < height; y++) {
            # A row often repeats, which makes long runs of ink.
            if (y == 0 || random(2 + int(height / 8) * (glyph % 3)) == 0) {
                row = ""
                for (x = 0; x < width; x++) row = row (random(2) ? "#" : ".")
            }
            print row
        }
    }
}
