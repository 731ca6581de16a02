/*
 * The one algorithm: fold the message down to 128 bits with the same remainder, then reduce those.
 *
 * Each instruction set includes this after defining KERNEL, a `block` of 16 bytes and a `vector`
 * of one or more blocks, with their operations. A block holds its bytes as they come if the CRC is
 * reflected, and else reversed, so that either way it is a polynomial that clmul can multiply.
 */

enum { VECTOR = sizeof(vector), ROUND = 4 * VECTOR };

/* A window on this moves bytes along a block, with zeros behind them. */
static const int8_t SLIDE[48] = {-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
                                 0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                 -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};
static const int8_t REVERSE[16] = {15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0};

INLINE block orient(block value, int reflected) {
  return reflected ? value : shuffle(value, load(REVERSE));
}

INLINE vector input(const uint8_t *p, int reflected) {
  return reflected ? load_vector(p) : shuffle_vector(load_vector(p), broadcast(load(REVERSE)));
}

/* Barrett's reduction: the quotient comes from one product, and the remainder from a second. */
INLINE uint64_t reduce(block sum, const uint64_t *keys, int reflected) {
  block barrett = load(keys + KEY_BARRETT);
  if (reflected) {
    block quotient = low_times_low(sum, barrett);
    return high(sum ^ low_times_high(quotient, barrett)) ^ (low(quotient) & keys[KEY_ODD]);
  }
  block quotient = sum ^ low_times_high(barrett, sum);
  return __builtin_bswap64(low(sum ^ high_times_high(quotient, barrett)));
}

INLINE uint64_t run(const uint64_t *keys, uint64_t crc, const uint8_t *p, size_t n, int reflected) {
  /* Zeros in front change nothing, so the odd bytes go first, and no load passes either end. */
  block carry = from_low(crc);
  size_t odd = n % 16;
  if (__builtin_expect(odd != 0, 0)) {
    block head = orient(shuffle(load(p) ^ carry, load(SLIDE + odd)), reflected);
    carry = orient(shuffle(carry, load(SLIDE + 16 + odd)), reflected);
    carry ^= fold(head, load(keys + KEY_16));
    p += odd;
    n -= odd;
  } else {
    carry = orient(carry, reflected);
  }

  /* A block's last pair is as far before the end of the keys as the block is before its own end. */
  const uint8_t *end = p + n;
  const uint8_t *pairs = (const uint8_t *)(keys + KEY_END);
  ptrdiff_t at = -(ptrdiff_t)n;
  block total;
  if (at > -VECTOR) {
    total = fold(orient(load(p), reflected) ^ carry, load(pairs + at));
    at += 16;
  } else {
    vector a = input(p, reflected) ^ widen(carry);
    vector sum;
    if (__builtin_expect(at > -2 * ROUND, 1)) {
      sum = fold_vector(a, load_vector(pairs + at));
      at += VECTOR;
    } else {
      /* Four chains hide the latency of the multiplier. */
      vector step = broadcast(load(keys + (ROUND == 64    ? KEY_64
                                           : ROUND == 128 ? KEY_128
                                                          : KEY_256)));
      vector b = input(p + VECTOR, reflected);
      vector c = input(p + 2 * VECTOR, reflected);
      vector d = input(p + 3 * VECTOR, reflected);
      for (; at <= -2 * ROUND; at += ROUND) {
        a = fold_vector(a, step) ^ input(end + at + ROUND, reflected);
        b = fold_vector(b, step) ^ input(end + at + ROUND + VECTOR, reflected);
        c = fold_vector(c, step) ^ input(end + at + ROUND + 2 * VECTOR, reflected);
        d = fold_vector(d, step) ^ input(end + at + ROUND + 3 * VECTOR, reflected);
      }
      sum = fold_vector(a, load_vector(pairs + at)) ^
            fold_vector(b, load_vector(pairs + at + VECTOR)) ^
            fold_vector(c, load_vector(pairs + at + 2 * VECTOR)) ^
            fold_vector(d, load_vector(pairs + at + 3 * VECTOR));
      at += ROUND;
    }
    /* What is left goes straight to the end, each part by its own keys, so nothing waits. */
    for (; at <= -VECTOR; at += VECTOR) {
      sum ^= fold_vector(input(end + at, reflected), load_vector(pairs + at));
    }
    total = narrow(sum);
  }
  for (; at < 0; at += 16) {
    total ^= fold(orient(load(end + at), reflected), load(pairs + at));
  }
  return reduce(total, keys, reflected);
}

uint64_t KERNEL(const uint64_t *keys, uint64_t crc, const uint8_t *data, uint64_t range) {
  return keys[KEY_REFLECTED] ? run(keys, crc, data + (range >> 32), (uint32_t)range, 1)
                             : run(keys, crc, data + (range >> 32), (uint32_t)range, 0);
}
