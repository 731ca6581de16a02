/* Two blocks at a time, with VPCLMULQDQ and AVX2. */
#include "block.h"

#include "../head.h"

typedef __m256i vector;

INLINE vector load_vector(const void *p) { return _mm256_loadu_si256(p); }
INLINE vector shuffle_vector(vector value, vector order) {
  return _mm256_shuffle_epi8(value, order);
}
INLINE vector broadcast(block value) { return _mm256_broadcastsi128_si256(value); }
INLINE vector widen(uint64_t value) { return _mm256_set_epi64x(0, 0, 0, (long long)value); }
INLINE vector add(vector a, vector b, vector c) { return a ^ b ^ c; }
INLINE block narrow(vector value) {
  return _mm256_castsi256_si128(value) ^ _mm256_extracti128_si256(value, 1);
}
INLINE vector lows_times_lows(vector a, vector b) { return _mm256_clmulepi64_epi128(a, b, 0x00); }
INLINE vector highs_times_highs(vector a, vector b) { return _mm256_clmulepi64_epi128(a, b, 0x11); }
INLINE vector load_head(const uint8_t *p, size_t count, uint64_t crc) {
  if (count <= 16) {
    return _mm256_set_m128i(head_block(p, count, crc), _mm_setzero_si128());
  }
  size_t odd = count - 16;
  return _mm256_set_m128i(load(p + odd) ^ from_low(beyond(crc, odd)), head_block(p, odd, crc));
}

#define KERNEL crcsmith_avx2
#include "../fold.h"

#include "castagnoli.h"

uint64_t crcsmith_crc32(const uint64_t *constants, uint64_t crc, const uint8_t *data,
                        uint64_t range) {
  if (LIKELY((uint32_t)range < ROUTES_FROM) || !is_castagnoli(constants, crc)) {
    return KERNEL(constants, crc, data, range);
  }
  return castagnoli(constants, crc, data + (range >> 32), (uint32_t)range);
}
