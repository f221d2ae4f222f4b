/* The fuzz target: fuzz.sh drives it with libFuzzer, and decode_test.c with seeded changes. */
#ifndef FUZZ_H
#define FUZZ_H

#include <stddef.h>
#include <stdint.h>

/* Each reads any bytes, and aborts if the reader breaks its contract. The last calls both. */
void fuzz_image(const uint8_t *data, size_t size);
void fuzz_arrays(const uint8_t *data, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
