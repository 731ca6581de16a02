/* Four blocks at a time, with VPCLMULQDQ and AVX-512 with VBMI2, which came together. */
#include "block.h"

typedef __m512i vector;

INLINE vector load_vector(const void *p) { return _mm512_loadu_si512(p); }
INLINE vector shuffle_vector(vector value, vector order) {
  return _mm512_shuffle_epi8(value, order);
}
INLINE vector broadcast(block value) { return _mm512_broadcast_i32x4(value); }
INLINE vector widen(uint64_t value) {
  return _mm512_set_epi64(0, 0, 0, 0, 0, 0, 0, (long long)value);
}
/* Spelt out, since gcc then adds straight from memory. */
INLINE vector add(vector a, vector b, vector c) { return _mm512_ternarylogic_epi64(a, b, c, 0x96); }
INLINE block narrow(vector value) {
  __m256i half = _mm512_extracti64x4_epi64(value, 1) ^ _mm512_castsi512_si256(value);
  return _mm256_extracti128_si256(half, 1) ^ _mm256_castsi256_si128(half);
}
INLINE vector lows_times_lows(vector a, vector b) { return _mm512_clmulepi64_epi128(a, b, 0x00); }
INLINE vector highs_times_highs(vector a, vector b) { return _mm512_clmulepi64_epi128(a, b, 0x11); }
/* A byte that its mask leaves out is not read. */
INLINE vector load_head(const uint8_t *p, size_t count, uint64_t crc) {
  vector bytes = _mm512_maskz_loadu_epi8(_bzhi_u64(UINT64_MAX, count), p) ^ widen(crc);
  return _mm512_maskz_expand_epi8(UINT64_MAX << (64 - count), bytes);
}

#define KERNEL crcsmith_avx512
#include "../fold.h"

#include "planes.h"

/* Each route starts where it was measured to overtake the multiplier. */
NOINLINE uint64_t by_route(const uint64_t *constants, uint64_t crc, const uint8_t *p, size_t n) {
  uint64_t planes = constants[AT_FORM] >> 1;
  return planes == 1                ? by_planes(constants, crc, p, n, 1)
         : planes == 2 && n >= 3072 ? by_planes(constants, crc, p, n, 2)
         : planes == 3 && n >= 5120 ? by_planes(constants, crc, p, n, 3)
         : planes == 4 && n >= 8192 ? by_planes(constants, crc, p, n, 4)
                                    : KERNEL(constants, crc, p, n);
}

__attribute__((aligned(64))) uint64_t crcsmith_gfni(const uint64_t *constants, uint64_t crc,
                                                    const uint8_t *data, uint64_t range) {
  const uint8_t *p = data + (range >> 32);
  uint32_t n = (uint32_t)range;
  if (!LIKELY(n < ROUTES_FROM)) {
    return by_route(constants, crc, p, n);
  }
  return constants[AT_FORM] & 1 ? run(constants, crc, p, n, 1) : run(constants, crc, p, n, 0);
}
