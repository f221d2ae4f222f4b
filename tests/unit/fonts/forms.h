/* Fonts in each stored form. The build makes them; see meson.build. */
#ifndef FONTS_FORMS_H
#define FONTS_FORMS_H

#include "accents_compressed.h"
#include "accents_plain.h"
#include "digits_compressed.h"
#include "digits_plain.h"
#include "huge_compressed.h"
#include "huge_plain.h"
#include "ragged_compressed.h"
#include "ragged_plain.h"
#include "ragged_unindexed.h"
#include "scattered_compressed.h"
#include "scattered_plain.h"
#include "scattered_unindexed.h"

#endif
