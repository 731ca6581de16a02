/* Four blocks at a time, with VPCLMULQDQ and AVX-512. */
#include "block.h"

typedef __m512i vector;

INLINE vector load_vector(const void *p) { return _mm512_loadu_si512(p); }
INLINE vector shuffle_vector(vector value, vector order) {
  return _mm512_shuffle_epi8(value, order);
}
INLINE vector broadcast(block value) { return _mm512_broadcast_i32x4(value); }
INLINE vector widen(block value) { return _mm512_zextsi128_si512(value); }
INLINE block narrow(vector value) {
  __m256i half = _mm512_castsi512_si256(value) ^ _mm512_extracti64x4_epi64(value, 1);
  return _mm256_castsi256_si128(half) ^ _mm256_extracti128_si256(half, 1);
}
INLINE vector fold_vector(vector value, vector pair) {
  return _mm512_clmulepi64_epi128(value, pair, 0x00) ^ _mm512_clmulepi64_epi128(value, pair, 0x11);
}

#define KERNEL crcsmith_avx512
#include "../fold.h"
