# Prints a PO file of 200 messages, in model-written German.
function put(source, translation) {
    printf "msgid \"%s\"\nmsgstr \"%s\"\n\n", source, translation
}

BEGIN {
    parts = split("Air:Luft Soil:Boden Pump:Pumpe Fan:Lüfter Tank:Tank Lamp:Lampe Door:Tür " \
        "Valve:Ventil Heater:Heizer Roof:Dach Mist:Nebel Shade:Blende Drain:Ablauf Feed:Dünger " \
        "Wind:Wind Rain:Regen Frost:Frost Zone:Zone Night:Nacht", part, " ")
    facts = split("mode:Art time:Zeit limit:Ende level:Stand delay:Pause start:Start rate:Rate " \
        "alarm:Alarm test:Test goal:Ziel", fact, " ")
    for (i = 1; i <= parts; i++) {
        for (j = 1; j <= facts; j++) {
            split(part[i], a, ":")
            split(fact[j], b, ":")
            put(a[1] " " b[1], a[2] " " b[2])
        }
    }
    words = split("Settings:Einstellungen Off:Aus Low:Leise High:Laut Back:Zurück min:Min " \
        "sec:Sek days:Tage Yes:Ja No:Nein", word, " ")
    for (i = 1; i <= words; i++) {
        split(word[i], a, ":")
        put(a[1], a[2])
    }
}
