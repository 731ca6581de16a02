/* Two blocks at a time, with VPCLMULQDQ and AVX2. */
#include "block.h"

typedef __m256i vector;

INLINE vector load_vector(const void *p) { return _mm256_loadu_si256(p); }
INLINE vector shuffle_vector(vector value, vector order) {
  return _mm256_shuffle_epi8(value, order);
}
INLINE vector broadcast(block value) { return _mm256_broadcastsi128_si256(value); }
INLINE vector widen(block value) { return _mm256_zextsi128_si256(value); }
INLINE block narrow(vector value) {
  return _mm256_castsi256_si128(value) ^ _mm256_extracti128_si256(value, 1);
}
INLINE vector fold_vector(vector value, vector pair) {
  return _mm256_clmulepi64_epi128(value, pair, 0x00) ^ _mm256_clmulepi64_epi128(value, pair, 0x11);
}

#define KERNEL crcsmith_avx2
#include "../fold.h"
