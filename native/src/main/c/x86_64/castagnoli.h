/*
 * CRC-32C, with the crc32 instruction beside the multiplier. Include this after fold.h.
 *
 * The instruction takes every other vector, each from a register of zero, and its result is added
 * to the start of the vector that follows, as any register is. The multiplier folds those. So no
 * run of the instruction waits for another, and there are no parts to join.
 */

enum { TURN = 2 * ROUND };
_Static_assert(TURN == 256, "the constants have no pair for a longer turn");

typedef uint64_t word __attribute__((aligned(1), may_alias));

/* The constants cannot tell CRC-32C's generator from that one times a power of x. Such a CRC is
 * the same as CRC-32C only while the extra bits of its register are zero, and they then stay so. */
INLINE int is_castagnoli(const uint64_t *constants, uint64_t crc) {
  return constants[AT_FORM] & 1 && constants[AT_BARRETT + 1] == 0x105ec76f1 && !constants[AT_ODD] &&
         crc >> 32 == 0;
}

INLINE vector two_vectors(const uint8_t *p, uint64_t crc) {
#pragma GCC unroll 8
  for (int at = 0; at < VECTOR; at += 8) {
    crc = _mm_crc32_u64(crc, *(const word *)(p + at));
  }
  return load_vector(p + VECTOR) ^ widen(crc);
}

INLINE vector fold_onto(vector sum, vector step, const uint8_t *p) {
  return add(lows_times_lows(sum, step), highs_times_highs(sum, step), two_vectors(p, 0));
}

/* For two turns or more. The multiplier alone takes what does not fill a turn. */
NOINLINE uint64_t castagnoli(const uint64_t *constants, uint64_t crc, const uint8_t *p, size_t n) {
  size_t head = n % TURN;
  head += head != 0 && head < 16 ? TURN : 0;
  const uint8_t *end = p + n;
  if (head != 0) {
    crc = KERNEL(constants, crc, p, head);
    p += head;
  }
  vector step = broadcast(load(constants + AT_256));
  chains sum = {two_vectors(p, crc), two_vectors(p + 2 * VECTOR, 0), two_vectors(p + 4 * VECTOR, 0),
                two_vectors(p + 6 * VECTOR, 0)};
  for (p += TURN; p != end; p += TURN) {
    sum = (chains){fold_onto(sum.a, step, p), fold_onto(sum.b, step, p + 2 * VECTOR),
                   fold_onto(sum.c, step, p + 4 * VECTOR), fold_onto(sum.d, step, p + 6 * VECTOR)};
  }
  const uint8_t *pairs = last_pairs(constants, TURN - VECTOR);
  return reduce(fold(sum.a, load_pairs(pairs)) ^ fold(sum.b, load_pairs(pairs + 2 * VECTOR)) ^
                    fold(sum.c, load_pairs(pairs + 4 * VECTOR)) ^
                    fold(sum.d, load_pairs(pairs + 6 * VECTOR)),
                constants, 1);
}
