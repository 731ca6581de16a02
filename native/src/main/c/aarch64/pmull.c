/* One block at a time, with PMULL. */
#include "../constants.h"
#include <arm_neon.h>

typedef uint8x16_t block;

/* The asm constraint for a vector register. */
#define REGISTER "w"

INLINE block load(const void *p) { return vld1q_u8(p); }
INLINE block from_low(uint64_t value) { return vcombine_u8(vcreate_u8(value), vcreate_u8(0)); }
INLINE uint64_t low(block value) { return vgetq_lane_u64(vreinterpretq_u64_u8(value), 0); }
INLINE uint64_t high(block value) { return vgetq_lane_u64(vreinterpretq_u64_u8(value), 1); }
INLINE block shuffle(block value, block order) { return vqtbl1q_u8(value, order); }
INLINE block times(uint64_t a, uint64_t b) { return vreinterpretq_u8_p128(vmull_p64(a, b)); }
INLINE block low_times_low(block a, block b) { return times(low(a), low(b)); }
INLINE block low_times_high(block a, block b) { return times(low(a), high(b)); }
INLINE block high_times_high(block a, block b) {
  return vreinterpretq_u8_p128(vmull_high_p64(vreinterpretq_p64_u8(a), vreinterpretq_p64_u8(b)));
}

#include "../block_vector.h"

#define KERNEL crcsmith_pmull
#include "../fold.h"
