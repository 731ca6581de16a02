/*
 * The one algorithm: fold the message down to 128 bits with the same remainder, then reduce those.
 *
 * Each instruction set includes this after defining KERNEL, a `block` of 16 bytes and a `vector`
 * of one or more blocks, with their operations. A block holds its bytes as they come if the CRC is
 * reflected, and else reversed, so that either way it is a polynomial that clmul can multiply.
 *
 * Zeros in front change no remainder, so they fill the message up to whole vectors. For that, each
 * defines load_head(p, count, crc): zeros, and then the first `count` bytes plus the register.
 */

#include "products.h"

#define NOINLINE static __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(condition, 1)

enum { VECTOR = sizeof(vector), ROUND = 4 * VECTOR, AHEAD = 4096 };

/* A message of whole vectors, with the register added to its start. */
typedef struct {
  vector first;
  vector spill; /* what of the register falls in the second vector */
  const uint8_t *second;
  size_t length;
} message;

#define BACKWARDS 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0
static const int8_t REVERSE[64] = {BACKWARDS, BACKWARDS, BACKWARDS, BACKWARDS};

INLINE vector orient(vector value, int reflected) {
  return reflected ? value : shuffle_vector(value, load_vector(REVERSE));
}

INLINE vector input(const uint8_t *p, int reflected) { return orient(load_vector(p), reflected); }

/* Adds the vectors of the last n bytes, from an offset on. Each goes straight to the end by pairs
 * of its own, so none waits for another. `second` is the second vector of those bytes. */
INLINE vector add_last(vector sum, const uint8_t *second, const uint8_t *pairs, size_t from,
                       size_t n, int reflected) {
#pragma GCC unroll 8
  for (size_t at = from; at < 2 * ROUND - VECTOR; at += VECTOR) {
    if (at == n) {
      break;
    }
    sum ^= fold(input(second + (at - VECTOR), reflected), load_pairs(pairs + at));
  }
  return sum;
}

/* For less than two rounds. */
INLINE vector fold_short(const uint64_t *constants, message in, int reflected) {
  const uint8_t *pairs = last_pairs(constants, in.length);
  vector sum = fold(orient(in.first, reflected), load_pairs(pairs));
  if (LIKELY(in.length != VECTOR)) {
    sum ^= fold(orient(load_vector(in.second) ^ in.spill, reflected), load_pairs(pairs + VECTOR));
    sum = add_last(sum, in.second, pairs, 2 * VECTOR, in.length, reflected);
  }
  return sum;
}

/* The widest multiplier outruns the processor's own fetching from memory. This does not fault. */
INLINE void fetch_round(const uint8_t *p) {
#pragma GCC unroll 4
  for (int at = 0; VECTOR == 64 && at < ROUND; at += VECTOR) {
    __builtin_prefetch((const void *)((uintptr_t)p + AHEAD + at));
  }
}

/* For two rounds or more. */
INLINE vector fold_long(const uint64_t *constants, message in, int reflected) {
  const uint8_t *p = in.second;
  const uint8_t *last = p + (in.length - ROUND) / ROUND * ROUND;
  vector step = broadcast(load(constants + (ROUND == 64 ? AT_64 : ROUND == 128 ? AT_128 : AT_256)));
  chains sum = {orient(in.first, reflected), orient(load_vector(p) ^ in.spill, reflected),
                input(p + VECTOR, reflected), input(p + 2 * VECTOR, reflected)};
  do {
    p += ROUND;
    fetch_round(p);
    products by = multiply(sum, (chains){step, step, step, step});
    sum = (chains){add(by.high.a, by.low.a, input(p - VECTOR, reflected)),
                   add(by.high.b, by.low.b, input(p, reflected)),
                   add(by.high.c, by.low.c, input(p + VECTOR, reflected)),
                   add(by.high.d, by.low.d, input(p + 2 * VECTOR, reflected))};
  } while (p != last);
  size_t n = ROUND + in.length % ROUND;
  const uint8_t *pairs = last_pairs(constants, n);
  products by =
      multiply(sum, (chains){load_pairs(pairs), load_pairs(pairs + VECTOR),
                             load_pairs(pairs + 2 * VECTOR), load_pairs(pairs + 3 * VECTOR)});
  vector total =
      by.low.a ^ by.low.b ^ by.low.c ^ by.low.d ^ by.high.a ^ by.high.b ^ by.high.c ^ by.high.d;
  return add_last(total, p, pairs, ROUND, n, reflected);
}

INLINE message whole(const uint8_t *p, size_t n, uint64_t crc) {
  return (message){load_vector(p) ^ widen(crc), (vector){0}, p + VECTOR, n};
}

INLINE message padded(const uint8_t *p, size_t n, uint64_t crc) {
  size_t odd = n % VECTOR;
  return (message){load_head(p, odd, crc), widen(beyond(crc, odd)), p + odd, n - odd + VECTOR};
}

INLINE uint64_t long_or_odd(const uint64_t *constants, uint64_t crc, const uint8_t *p, size_t n,
                            int reflected) {
  if (n % VECTOR == 0) {
    return reduce(fold_long(constants, whole(p, n, crc), reflected), constants, reflected);
  }
  message in = padded(p, n, crc);
  vector sum = in.length < 2 * ROUND ? fold_short(constants, in, reflected)
                                     : fold_long(constants, in, reflected);
  return reduce(sum, constants, reflected);
}

/* Inlined, these would have gcc prepare their registers on every path. */
NOINLINE uint64_t rest_reflected(const uint64_t *constants, uint64_t crc, const uint8_t *p,
                                 size_t n) {
  return long_or_odd(constants, crc, p, n, 1);
}

NOINLINE uint64_t rest_unreflected(const uint64_t *constants, uint64_t crc, const uint8_t *p,
                                   size_t n) {
  return long_or_odd(constants, crc, p, n, 0);
}

/* Short messages and whole rounds leave first, where each instruction is a large share. */
INLINE uint64_t run(const uint64_t *constants, uint64_t crc, const uint8_t *p, uint32_t n,
                    int reflected) {
  if (LIKELY(n == VECTOR)) {
    return reduce(fold_short(constants, whole(p, VECTOR, crc), reflected), constants, reflected);
  }
  if (LIKELY(n == ROUND)) {
    return reduce(fold_short(constants, whole(p, ROUND, crc), reflected), constants, reflected);
  }
  if (LIKELY(n % ROUND == 0)) {
    /* Rounding shows the compiler that there is no tail. */
    message in = whole(p, n / ROUND * ROUND, crc);
    return reduce(fold_long(constants, in, reflected), constants, reflected);
  }
  if (LIKELY(n % VECTOR == 0 && n < 2 * ROUND)) {
    return reduce(fold_short(constants, whole(p, n, crc), reflected), constants, reflected);
  }
  return reflected ? rest_reflected(constants, crc, p, n) : rest_unreflected(constants, crc, p, n);
}

__attribute__((aligned(64))) uint64_t KERNEL(const uint64_t *constants, uint64_t crc,
                                             const uint8_t *data, uint64_t range) {
  return constants[AT_FORM] & 1 ? run(constants, crc, data + (range >> 32), (uint32_t)range, 1)
                                : run(constants, crc, data + (range >> 32), (uint32_t)range, 0);
}
