#!/usr/bin/env bash
# Usage: tests/tools/bmp2glcd/fuzz.sh BUILD [SECONDS [LIBFUZZER_OPTION...]]
# Fuzzes the decoders and the C array reader under the sanitizers, with clang's libFuzzer. The
# corpus, and any input that fails, stay in BUILD/fuzz.
set -euo pipefail
build=$(realpath "${1:?usage: fuzz.sh BUILD [SECONDS [LIBFUZZER_OPTION...]]}")
here=tests/tools/bmp2glcd
cd "$(dirname "$0")/../../.."

ninja -C "$build" $here/make-samples $here/samples_{glcd,gfx,xbm,hd44780}.h
mkdir -p "$build/fuzz/corpus"
read -ra libraries <<<"$(pkg-config --cflags --libs libpng libjpeg libwebpdemux stb) -lgif"
clang -std=c11 -D_XOPEN_SOURCE=700 -DHAS_LIBWEBP -g -O1 -fsanitize=fuzzer,address,undefined \
    -fno-sanitize-recover=all -Itools/bmp2glcd -Itools/common $here/fuzz.c \
    tools/bmp2glcd/{crisp,format,input,picture,rle,shape}.c tools/bmp2glcd/{array,decode}/*.c \
    tools/common/{error,file_read,memory,parse}.c \
    "${libraries[@]}" -o "$build/fuzz/fuzzer"

cp $here/pasted.txt "$build/$here"/samples_*.h "$build/fuzz/corpus"
cd "$build/fuzz"
"$build/$here/make-samples" corpus
./fuzzer -max_total_time="${2:-300}" -max_len=4096 -timeout=10 -close_fd_mask=2 "${@:3}" corpus
