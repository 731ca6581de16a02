/* Sixteen bytes, with PCLMULQDQ and SSE4.1. */
#include "../constants.h"
#include <immintrin.h>

typedef __m128i block;

/* The asm constraint for a vector register. */
#define REGISTER "v"

INLINE block load(const void *p) { return _mm_loadu_si128(p); }
INLINE block from_low(uint64_t value) { return _mm_cvtsi64_si128((long long)value); }
INLINE uint64_t low(block value) { return (uint64_t)_mm_cvtsi128_si64(value); }
INLINE uint64_t high(block value) { return (uint64_t)_mm_extract_epi64(value, 1); }
INLINE block shuffle(block value, block order) { return _mm_shuffle_epi8(value, order); }
INLINE block low_times_low(block a, block b) { return _mm_clmulepi64_si128(a, b, 0x00); }
INLINE block low_times_high(block a, block b) { return _mm_clmulepi64_si128(a, b, 0x10); }
INLINE block high_times_high(block a, block b) { return _mm_clmulepi64_si128(a, b, 0x11); }
