/*
 * The stored form of a language, as po2glcd writes it. All of it lies in flash.
 *
 * Generated code names the format version in the macros that it uses, and never touches the
 * struct, so that it compiles in every later release.
 *
 * Version 1:
 * - The messages are dealt into 1 to 255 buckets by a hash of the key: see glcd_bucket_v1.
 * - One array has the keys, bucket after bucket, each with its zero. `keys` points at each bucket
 *   in it, and then at its end. The languages of a header share both.
 * - A key is the source text, after its context and the byte 4 if it has one. Keys are stored
 *   whole, since a hash alone would take some other text for one of them.
 * - `texts` is the same for the translations, whose array ends with one more zero. An empty one
 *   stands for the source text. Each plural form after the first follows, after the byte 5.
 * - `forms` is NULL if there are no plural forms. Otherwise it holds a start and a period, and then
 *   the form for each count below their sum. From the start on, the forms repeat with that period.
 */
#ifndef GLCDKIT_LANGUAGE_FORMAT_H
#define GLCDKIT_LANGUAGE_FORMAT_H

#include <glcdkit/base.h>
#include <glcdkit/private/shared_array.h>
#include <glcdkit/private/watch.h>

GLCD_BEGIN_DECLS

#define GLCD_PRIVATE_CONTEXT_END "\4"
#define GLCD_PRIVATE_NEXT_FORM "\5"

/* The hash starts at 0, and takes in each byte of the key. */
GLCD_INLINE uint8_t glcd_hash_v1(uint8_t hash, uint8_t byte)
{
    return (uint8_t)((uint8_t)(hash << 1 | hash >> 7) + byte);
}

GLCD_INLINE uint8_t glcd_bucket_v1(uint8_t hash, uint8_t bucket_count)
{
    return (uint8_t)((uint8_t)(hash * 157U) * (unsigned)bucket_count >> 8);
}

/* These start a definition, which all the files that include the header share. */
#ifdef GLCD_PRIVATE_FLASH_IS_MARKED
/* NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration */
#define GLCD_TEXTS_V1(name) __attribute__((weak)) const char name[] GLCD_FLASH
#else
#define GLCD_TEXTS_V1(name) GLCD_ARRAY_V1(char, name)
#endif
#define GLCD_BUCKETS_V1(name) GLCD_ARRAY_V1(glcd_private_bucket, name)
#define GLCD_DEFINE_LANGUAGE_V1(name)                                                              \
    GLCD_PRIVATE_WATCH_LANGUAGE(name) GLCD_PRIVATE_SHARED(glcd_language, name, #name)

#define GLCD_LANGUAGE_V1(bucket_count, keys, texts, forms)                                         \
    {                                                                                              \
        glcd_private_find_v1, glcd_private_find_source_v1, bucket_count, keys, texts, forms        \
    }

typedef const char *glcd_private_bucket;

/* The members are private. A language names its reader, so that no other program links that. */
typedef struct glcd_language {
    const char *(*find)(const char *key, char end);
    const char *(*find_source)(const char *text);
    uint8_t bucket_count;
    const glcd_private_bucket *keys, *texts;
    const uint8_t *forms;
} glcd_language;

/* In the current language: the translation of a key that stops at `end` or at a zero, or NULL. */
const char *glcd_private_find_v1(const char *key, char end);
const char *glcd_private_find_source_v1(const char *text);

GLCD_END_DECLS

#endif
