#!/usr/bin/env bash
# Usage: must_test.sh COMMAND...
# Runs a test program that prints TAP, and fails if it ran no test, which Meson would count as a
# skip. A program that means to be skipped says why: "1..0 # SKIP reason".
set -o pipefail
"$@" | awk '{ print; fflush() }
    /^(not )?ok/ && toupper($0) !~ /# SKIP/ || /^1\.\.0 # SKIP ./ { ran = 1 }
    END { if (!ran) print "FAILED: the program ran no test" >"/dev/stderr"; exit !ran }'
