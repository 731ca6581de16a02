/* For an instruction set whose vector is one block. */
#include "head.h"

typedef block vector;

INLINE vector load_vector(const void *p) { return load(p); }
INLINE vector shuffle_vector(vector value, vector order) { return shuffle(value, order); }
INLINE vector lows_times_lows(vector a, vector b) { return low_times_low(a, b); }
INLINE vector highs_times_highs(vector a, vector b) { return high_times_high(a, b); }
INLINE vector broadcast(block value) { return value; }
INLINE vector widen(uint64_t value) { return from_low(value); }
INLINE vector add(vector a, vector b, vector c) { return a ^ b ^ c; }
INLINE block narrow(vector value) { return value; }
INLINE vector load_head(const uint8_t *p, size_t count, uint64_t crc) {
  return head_block(p, count, crc);
}
